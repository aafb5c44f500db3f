using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>
/// What a plan's cost would do if one store left or joined it and all else stayed. These are estimates that rank moves; only a solve
/// says what a move saves.
/// </summary>
internal sealed class PlanMargins(Day day, PricedPlan plan)
{
    private const int NearestTours = 10;

    private readonly Dictionary<string, Money> _saved = [];
    private readonly Load _largestTruck = day.Data.VehicleTypes.Select(v => v.Capacity).DefaultIfEmpty().Max();

    public Money SavedWithout(string storeId)
    {
        if (!_saved.TryGetValue(storeId, out var saved))
        {
            _saved[storeId] = saved = plan.Shipments.Where(s => day.Orders[s.Shipment.OrderId].StoreId == storeId).Total(s => s.Cost)
                + plan.Tours.Where(t => t.Tour.Stops.Contains(storeId)).Total(t => t.Cost - CostWithout(t.Tour, storeId));
        }

        return saved;
    }

    /// <summary>The cheapest of: all on one tour of the plan, all on a free truck, or all shipped. Null where none of them is possible.</summary>
    public Money? CostOfAdding(IReadOnlyList<Order> orders)
    {
        var (store, load) = (day.Stores[orders[0].StoreId], orders.Total(o => o.Load));
        var joined = plan.Tours.Where(t => t.Load + load <= _largestTruck)
            .OrderBy(t => t.Tour.Stops.Min(id => day.Stores[id].Location.MetresTo(store.Location))).Take(NearestTours)
            .Select(t => Cheapest([.. t.Tour.Orders.Select(id => day.Orders[id]), .. orders], Insertions(t.Tour.Stops, store.Id), t.Tour) - t.Cost);
        return joined.Append(Cheapest(orders, [[store.Id]], null)).Append(Shipped(orders)).Min();
    }

    private static List<IReadOnlyList<string>> Insertions(IReadOnlyList<string> stops, string storeId) => stops.Contains(storeId)
        ? [stops]
        : [.. Enumerable.Range(0, stops.Count + 1).Select(at => (IReadOnlyList<string>)[.. stops.Take(at), storeId, .. stops.Skip(at)])];

    /// <summary>Where the rest is neither a valid tour nor can be shipped, nothing is saved.</summary>
    private Money CostWithout(Tour tour, string storeId)
    {
        List<Order> rest = [.. tour.Orders.Select(id => day.Orders[id]).Where(o => o.StoreId != storeId)];
        return rest.Count == 0 ? default
            : new[] { Cheapest(rest, [[.. tour.Stops.Where(id => id != storeId)]], tour), Shipped(rest) }.Min() ?? Evaluator.Evaluate(day, tour).Cost;
    }

    private Money? Shipped(IEnumerable<Order> orders) => orders.Aggregate((Money?)default(Money), (sum, order) => sum + Evaluator.CheapestCarrier(day, order)?.Cost);

    /// <summary>The cheapest valid tour along one of the sequences, on a free truck or on that of the tour which it replaces.</summary>
    private Money? Cheapest(IReadOnlyList<Order> orders, IReadOnlyList<IReadOnlyList<string>> sequences, Tour? replaced)
    {
        var (ids, depots, load) = (orders.Select(o => o.Id).ToList(), orders.Select(o => o.DepotId).Distinct().ToList(), orders.Total(o => o.Load));
        var trucks = plan.Fleets
            .Where(f => f.Used < f.Available || (f.ProviderId == replaced?.ProviderId && f.VehicleTypeId == replaced.VehicleTypeId))
            .Where(f => day.VehicleTypes.GetValueOrDefault(f.VehicleTypeId)?.Capacity >= load && sequences[0].All(id => day.Stores[id].Admits(f.VehicleTypeId)))
            .DistinctBy(f => f.ProviderId);
        var tours =
            from truck in trucks
            from last in depots
            from stops in sequences
            select Evaluator.Evaluate(day, new Tour(truck.ProviderId, truck.VehicleTypeId, [.. depots.Where(id => id != last), last], stops, ids));
        return tours.Where(t => t.IsValid).Min(t => (Money?)t.Cost);
    }
}
