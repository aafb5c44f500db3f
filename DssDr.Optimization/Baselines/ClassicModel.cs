using DssDr.Domain.Tariffs;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Baselines;

/// <summary>
/// The classic vehicle routing problem, which the routing solver models exactly: one depot, one fleet, one order for each store, a cost by
/// tour, stop and distance, single windows and no breaks. An order that is left out costs its shipment.
/// </summary>
internal sealed class ClassicModel
{
    /// <summary>Costs are this much finer than cents, as a tour's price is rounded once and not leg by leg.</summary>
    public const int PerCent = 1000;

    /// <summary>A detour limit this wide stands for none, and is left out. A route that broke it would be cut like any invalid one.</summary>
    private const decimal WideDetourPercent = 1000;

    private readonly Instance _instance;
    private readonly FleetType _fleet;
    private readonly Provider _provider;
    private readonly long _freight;
    private readonly int _depot;

    private ClassicModel(Instance instance, long freight) =>
        (_instance, _fleet, _provider, _freight, _depot) =
            (instance, instance.Fleets[0], instance.Provider(instance.Fleets[0]), freight, instance.DepotPlace(0));

    /// <summary>Null for a day of another kind.</summary>
    public static ClassicModel? Of(Instance instance) =>
        instance is { Depots.Length: 1, Fleets: [{ AtCost: null or { CostPerHour: null or 0 } } fleet] }
        && instance.Orders.Length == instance.Stores.Length
        && Array.TrueForAll(instance.Hours, hours => hours.Openings.Length <= 1)
        && instance.Provider(fleet) is { DriverBreaks: false, DetourLimit: null or >= WideDetourPercent } provider
        && (provider.FreeStops <= 1 || provider.StopFee == default)
        && FlatFreight(instance, fleet) is { } freight ? new(instance, freight) : null;

    /// <summary>Limits that no route can reach are left out, as each slows the search.</summary>
    public RoutingProblem Build()
    {
        var problem = new RoutingProblem(_instance, Math.Min(_instance.Available[0], _instance.Orders.Length));
        var model = problem.Model;
        problem.SetCosts(Cost);
        model.SetFixedCostOfAllVehicles(PerCent * (_freight + (_fleet.AtCost?.CostPerTour?.Cents ?? 0)));
        Limit(_instance.Load.Select(load => (long)load), _fleet.Capacity, "load");
        Limit(_instance.Grams, _fleet.MaxGrams, "weight");
        Limit(_instance.Orders.Select(_ => 1L), _provider.MaxStops ?? int.MaxValue, "stops");
        if (_provider.DrivingLimit is { } driving)
        {
            model.AddDimension(problem.Register(Driving), 0, driving.Seconds, true, "driving");
        }

        var closed = _instance.HasWindows || MayTakeTooLong() ? AddClock(problem) : [];
        for (var store = 0; store < _depot; store++)
        {
            var node = problem.Nodes.NodeToIndex(store);
            model.AddDisjunction([node], PerCent * _instance.Singles[store].Cost);
            if (closed.Contains(store) || !MayCall(_instance, store))
            {
                model.ActiveVar(node).SetValue(0);
            }
        }

        return problem;

        void Limit(IEnumerable<long> byOrder, long most, string name)
        {
            if (byOrder.Sum() > most)
            {
                model.AddDimension(problem.Register(byOrder), 0, most, true, name);
            }
        }
    }

    private static bool MayCall(Instance instance, int store) => instance.MayTour(store) && instance.Serves(0, store)
        && (instance.Provider(instance.Fleets[0]).LacksDetourLimit || instance.Legs.Metres(instance.DepotPlace(0), store) < Legs.NoRoad);

    /// <summary>The freight, where it is the same for every zone and load.</summary>
    private static long? FlatFreight(Instance instance, FleetType fleet)
    {
        var least = instance.Load.Zip(instance.Grams, (load, grams) => fleet.Steps(load, grams)).Min();
        var most = fleet.AtCost is null ? fleet.Steps(fleet.Capacity, fleet.MaxGrams) : least;
        long? flat = null;
        var served = Enumerable.Range(0, instance.Stores.Length).Where(store => MayCall(instance, store));
        foreach (var zone in served.Select(store => instance.Zones[store][0]).Distinct())
        {
            var curve = instance.Contracts.Freight(0, 0, zone);
            for (var steps = least; steps <= most; steps++)
            {
                if (curve?.At(steps) is not (< FreightCurve.NoPrice and var cents) || cents != (flat ??= cents))
                {
                    return null;
                }
            }
        }

        return flat;
    }

    /// <summary>The way back pays no toll, and the first stop may be free.</summary>
    private long Cost(int from, int to)
    {
        var km = IsDriven(from, to) ? _instance.Legs.Metres(from, to) / 1000m : 0;
        var perKm = (_fleet.AtCost?.CostPerKm ?? 0) + (to == _depot ? 0 : _provider.PricePerKm);
        var fees = to == _depot ? 0 : _provider.StopFees(from == _depot ? 1 : 2).Cents - _provider.StopFees(from == _depot ? 0 : 1).Cents
            + _instance.FeesAt(to, _fleet.Provider, _instance.Load[to]);
        return (long)Math.Round(PerCent * ((100 * perKm * km) + fees));
    }

    private bool IsDriven(int from, int to) => from != to && (to != _depot || _provider.Returns);

    /// <summary>A missing road takes longer than any limit allows.</summary>
    private long Driving(int from, int to) => IsDriven(from, to) ? _instance.Legs.Seconds(from, to) : 0;

    /// <summary>From the beginning of the work at one place to the arrival at the next.</summary>
    private long Gap(int from, int to) =>
        from == to ? 0 : (from == _depot ? _instance.Runs.Loading(1) : _instance.Service[from]) + Driving(from, to);

    private bool MayTakeTooLong()
    {
        var load = 0L;
        var mostStops = _instance.Load.Order().TakeWhile(next => (load += next) <= _fleet.Capacity).Count();
        var places = Enumerable.Range(0, _depot + 1).ToList();
        var longestGaps = places.Select(from => places.Max(to => Gap(from, to))).OrderDescending();
        return longestGaps.Take(mostStops + 1).Sum() > _provider.MaxDuration.Seconds;
    }

    /// <returns>The stores whose window no tour can meet.</returns>
    private List<int> AddClock(RoutingProblem problem)
    {
        var (model, hours, longest) = (problem.Model, _instance.Hours, Legs.Limit(_provider.MaxDuration.Seconds));
        var windows = hours.Where(place => place.Openings.Length > 0).ToList();

        // The clock starts at the earliest departure that can be of use.
        var (first, last) = hours[_depot].Openings.Length > 0 ? (hours[_depot].FirstOpens, hours[_depot].LastCloses)
            : windows.Count > 0 ? (windows.Min(place => place.FirstOpens) - longest, windows.Max(place => place.LastCloses))
            : (0L, 0L);
        var end = last - first + longest;
        model.AddDimension(problem.Register(Gap), windows.Count > 0 ? longest : 0, end, first == last, RoutingProblem.Time);
        var clock = model.GetMutableDimension(RoutingProblem.Time);

        // With a fixed departure, the clock's end is the duration limit. A limit on the span is much slower to check.
        for (var truck = 0; truck < model.Vehicles() && first < last; truck++)
        {
            clock.CumulVar(model.Start(truck)).SetMax(last - first);
            clock.SetSpanUpperBoundForVehicle(longest, truck);
        }

        List<int> closed = [];
        for (var store = 0; store < _depot; store++)
        {
            var (opens, closes) = (Math.Max(0, hours[store].FirstOpens - first), Math.Min(end, hours[store].LastCloses - first));
            if (opens > closes)
            {
                closed.Add(store);
            }
            else
            {
                clock.CumulVar(problem.Nodes.NodeToIndex(store)).SetRange(opens, closes);
            }
        }

        return closed;
    }
}
