using DssDr.Domain.Orders;
using DssDr.Domain.Units;

namespace DssDr.Domain.Plans;

/// <summary>What is left of a tour that was planned on earlier data.</summary>
internal static class TourRemainder
{
    /// <summary>
    /// Its orders without those that were cancelled since, or now go to a place where it does not call. Of one that was split it keeps
    /// the first part, and the others as far as its truck has room.
    /// </summary>
    public static List<Order> OrdersLeft(this Tour tour, Day day)
    {
        var groups = tour.Orders
            .Select(id => day.OrderOrParts(id).FindAll(order => tour.Stops.Contains(order.StoreId) && tour.Depots.Contains(order.DepotId)))
            .ToList();
        List<Order> kept = [.. groups.SelectMany(parts => parts.Take(1))];
        var truck = day.VehicleTypes.GetValueOrDefault(tour.VehicleTypeId);
        foreach (var part in groups.SelectMany(parts => parts.Skip(1)))
        {
            if (!(kept.Total(o => o.Load) + part.Load > truck?.Capacity) && !(kept.Total(o => o.Weight) + part.Weight > truck?.MaxWeight))
            {
                kept.Add(part);
            }
        }

        return [.. groups.SelectMany(parts => parts).Where(kept.Contains)];
    }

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
