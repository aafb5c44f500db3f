using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// What a fleet's walks cost, in cents, as a sum over their legs and stops. No tour costs less: waits and breaks are free, the free stops
/// are granted in full, and each rounding to cents is taken to go down.
/// </summary>
internal sealed class WalkTariff
{
    private readonly Instance _instance;
    private readonly double _perLength, _perMetre, _perSecond, _perTour, _perStop;

    public WalkTariff(Instance instance, FleetGraph graph)
    {
        var provider = instance.Provider(graph.Truck);
        var rates = DrivingRates.Of(provider, graph.Truck.AtCost);
        (_instance, Graph, _perStop) = (instance, graph, provider.StopFee.Cents);
        (_, _perLength, _perMetre, _perSecond) = rates;
        _perTour = rates.LeastPerTour - (_perStop * provider.FreeStops);
    }

    public FleetGraph Graph { get; }

    public double Collection(int depots, int start) =>
        _perTour + (_perMetre * _instance.Runs.Front(depots, start)[^1].Metres) + (_perSecond * Graph.Collection(depots, start));

    public double Leg(int from, int to) =>
        ((_perMetre + (to == Graph.End ? 0 : _perLength)) * Graph.Metres(from, to)) + (_perSecond * Graph.Seconds(from, to));

    public double Stop(int store, int load) =>
        _perStop + (_perSecond * _instance.Service[store]) + _instance.FeesAt(store, Graph.Truck.Provider, load) + (Graph.Freight.Slope * load);

    public double Of(Walk walk) => Collection(walk.Depots, walk.Start) + Graph.LegsOf(walk).Sum(leg => Leg(leg.From, leg.To))
        + walk.Stores.Zip(walk.Drops, (store, orders) => Stop(store, orders.Sum(order => _instance.Load[order]))).Sum()
        + Graph.Freight.At(
            walk.Kind?.Level ?? walk.Stores.Max(store => Graph.Levels[store]),
                Math.Min(Graph.Truck.Capacity, walk.Orders.Sum(order => _instance.Load[order])),
            Graph.KeepsWeight && walk.Kind is null ? walk.Orders.Sum(order => Legs.Limit(_instance.Grams[order] / 1000)) : 0);
}
