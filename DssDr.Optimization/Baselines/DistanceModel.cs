using DssDr.Optimization.Model;

namespace DssDr.Optimization.Baselines;

/// <summary>
/// Any day, as ordinary routing software would see it: the least distance of open routes from one depot, within capacities, admitted
/// trucks and the duration limit. It knows no tariff, detour limit, window or shipment price.
/// </summary>
internal static class DistanceModel
{
    private const long DroppedOrderMetres = 10_000_000;

    public static RoutingProblem Build(Instance instance)
    {
        var orders = instance.Orders.Length;
        FleetType[] trucks = [.. instance.Fleets.SelectMany((fleet, f) => Enumerable.Repeat(fleet, Math.Min(instance.Available[f], orders)))];
        var problem = new RoutingProblem(instance, trucks.Length);
        var model = problem.Model;
        problem.SetCosts(ByNode(instance.Legs.Metres));
        var loads = problem.Register(instance.Load.Select(load => (long)load));
        model.AddDimensionWithVehicleCapacity(loads, 0, Array.ConvertAll(trucks, truck => (long)truck.Capacity), true, "load");

        // It cannot tell which depots a route needs, so each leaves time to collect at all of them.
        var all = (1 << instance.Depots.Length) - 1;
        var collecting = instance.Runs.Loading(all) + (instance.Runs.Front(all, 0).FirstOrDefault()?.Seconds ?? 0);
        var limits = Array.ConvertAll(trucks, truck => Math.Max(0, instance.Provider(truck).MaxDuration.Seconds - collecting));
        var times = problem.Register(ByNode((from, to) => instance.Legs.Seconds(from, to) + instance.Service[to]));
        model.AddDimensionWithVehicleCapacity(times, 0, limits, true, RoutingProblem.Time);

        for (var order = 0; order < orders; order++)
        {
            var (node, store) = (problem.Nodes.NodeToIndex(order), instance.Stores[instance.StoreOf[order]]);
            var admitted = trucks.Index().Where(truck => store.Admits(truck.Item.Truck.Id)).Select(truck => (long)truck.Index);
            model.AddDisjunction([node], DroppedOrderMetres);
            model.VehicleVar(node).SetValues([-1, .. admitted]);
        }

        return problem;

        // The way back, and a further order at the same store, are free.
        Func<int, int, long> ByNode(Func<int, int, int> leg) => (from, to) =>
            to == problem.Depot || problem.Place(from) == problem.Place(to) ? 0 : leg(problem.Place(from), problem.Place(to));
    }
}
