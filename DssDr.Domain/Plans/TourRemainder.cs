using DssDr.Domain.Orders;

namespace DssDr.Domain.Plans;

/// <summary>What is left of a tour that was planned on earlier data.</summary>
internal static class TourRemainder
{
    /// <summary>Its orders without those that were cancelled since, or now go to a place where it does not call.</summary>
    public static List<Order> OrdersLeft(this Tour tour, Day day) =>
    [
        .. tour.Orders.Where(day.Orders.ContainsKey).Select(id => day.Orders[id])
            .Where(order => tour.Stops.Contains(order.StoreId) && tour.Depots.Contains(order.DepotId)),
    ];

    /// <summary>The tour with the orders that are left. Null where there is nothing to drive, or nothing to drive it.</summary>
    public static Tour? Remainder(this Tour tour, Day day)
    {
        var orders = tour.OrdersLeft(day);
        var canRun = orders.Count > 0 && (tour.Agreed is not null || day.Tariffs.ContainsKey(tour.ProviderId))
            && day.VehicleTypes.ContainsKey(tour.VehicleTypeId);
        return !canRun ? null : tour with
        {
            Depots = [.. tour.Depots.Where(id => orders.Exists(o => o.DepotId == id))],
            Stops = [.. tour.Stops.Where(id => orders.Exists(o => o.StoreId == id))],
            Orders = [.. orders.Select(o => o.Id)],
        };
    }
}
