using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Warns of orders whose date, load or weight is likely a slip.</summary>
internal static class OrderDoubts
{
    /// <summary>Less than a year, so that last year's number in a date of January stands out.</summary>
    private const int MostDaysAgo = 300, MostDaysAhead = 730;

    public static void Check(List<Order> orders, ReadContext context)
    {
        if (context.Options.Today is { } today
            && orders.FindAll(order => order.DeliveryDate.DayNumber - today.DayNumber is < -MostDaysAgo or > MostDaysAhead) is [_, ..] far)
        {
            var dates = far.Select(order => order.DeliveryDate).Distinct().Order().Select(Dated);
            context.Log.Warn("", P($"Orders are dated far from today: {Few(dates)}. Check the year."));
        }

        var trucks = context.Trucks;
        bool IsTooLarge(Order order) => !trucks.Exists(truck => order.Load <= truck.Capacity && !(order.Weight > truck.MaxWeight))
            && !(context.Options.SplitsOrders && OrderSplit.Truckloads(order, trucks).Count > 1);
        if (trucks.Count > 0 && orders.FindAll(IsTooLarge) is [_, ..] large)
        {
            var named = large.Select(order => order.Weight == default ? P($"{order.Id} ({order.Load.Words()})")
                : P($"{order.Id} ({order.Load.Words()}, {order.Weight})"));
            context.Log.Warn("",
                P($"Too large or too heavy for every truck, and so on no tour: {Few(named)}. Check the unit, or split them."));
        }
    }
}
