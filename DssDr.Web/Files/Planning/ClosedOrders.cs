using DssDr.Domain.Orders;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Points out the orders whose store or depot is closed on their date.</summary>
internal static class ClosedOrders
{
    private const int MostNamed = 10;

    /// <summary>A sentence for each such place and date, the earliest first.</summary>
    public static IEnumerable<Phrase> Warnings(IEnumerable<Order> orders, IEnumerable<Window> windows)
    {
        var hours = windows.GroupBy(window => window.PlaceId).ToDictionary(place => place.Key, place => place.ToList());
        if (hours.Count == 0)
        {
            return [];
        }

        var closed = orders
            .SelectMany(order => new[] { new Call(order, isDepot: false), new Call(order, isDepot: true) }, (order, call) => (order.Id, Call: call))
            .Where(visit => hours.ContainsKey(visit.Call.Place)).GroupBy(visit => visit.Call, visit => visit.Id)
            .Where(call => Window.On(call.Key.Date, hours[call.Key.Place]) is [_, ..] rows && rows.TrueForAll(row => row.Opening is null))
            .OrderBy(call => call.Key.Date).ToList();
        var named = closed.Take(MostNamed).Select(call => call.Key.Words([.. call]));
        var others = closed.Skip(MostNamed).Select(call => Dated(call.Key.Place, call.Key.Date));
        return closed.Count <= MostNamed ? named : named.Append(P($"Also closed on the date of an order: {Few(others)}."));
    }

    private readonly record struct Call(string Place, DateOnly Date, bool IsDepot)
    {
        public Call(Order order, bool isDepot)
            : this(isDepot ? order.DepotId : order.StoreId, order.DeliveryDate, isDepot)
        {
        }

        public Phrase Words(List<string> orders) => (IsDepot, orders.Count, Dated(Date), Few(orders)) switch
        {
            (true, 1, var date, var ids) =>
                P($"The depot {Place} is closed on {Date.DayOfWeek}, {date}, so no tour can load its order {ids}."),
            (true, _, var date, var ids) =>
                P($"The depot {Place} is closed on {Date.DayOfWeek}, {date}, so no tour can load its orders {ids}."),
            (false, 1, var date, var ids) =>
                P($"The store {Place} is closed on {Date.DayOfWeek}, {date}, so nothing can deliver its order {ids}."),
            (false, _, var date, var ids) =>
                P($"The store {Place} is closed on {Date.DayOfWeek}, {date}, so nothing can deliver its orders {ids}."),
        };
    }
}
