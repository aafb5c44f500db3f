using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>A valid way to drive a set of orders, and its price in cents.</summary>
internal sealed record Quote(long Cost, Sequence Run, Sequence Stops)
{
    public int BackMetres { get; init; }

    public long Metres => (long)Run.Metres + Stops.Metres + BackMetres;

    public Tour ToTour(Instance instance, int[] orders, int fleet) => new(
        instance.Provider(instance.Fleets[fleet]).Id,
        instance.Fleets[fleet].Truck.Id,
        Array.ConvertAll(Run.Calls, depot => instance.Depots[depot].Id),
        Array.ConvertAll(Stops.Calls, store => instance.Stores[store].Id),
        Array.ConvertAll(orders, order => instance.Orders[order].Id));
}

/// <summary>Prices sets of orders over one set of stores, for any fleet. It remembers the sequences that it has worked out.</summary>
internal sealed class TourQuotes(Instance instance, int[] stores, int beam, CancellationToken stop = default)
{
    /// <summary>A beam that is exact up to four stops and quick at any size.</summary>
    public const int Quick = 24;

    public const int Wide = 300, Exact = int.MaxValue;

    /// <summary>No search: the stores are driven in the order given.</summary>
    public const int AsGiven = 0;

    private readonly List<Sequence>?[] _fronts = new List<Sequence>?[instance.Depots.Length];
    private readonly long _service = stores.Sum(s => (long)instance.Service[s]);
    private TimedSearch? _timed;

    private int[] Zones => field ??= JoinZones();

    /// <summary>The limits on duration and driving where nothing waits, in seconds.</summary>
    public static bool InTime(Provider provider, long driving, long handling) =>
        driving + handling + provider.Breaks(new Duration(driving), new Duration(handling)).Seconds <= provider.MaxDuration.Seconds
        && !(driving > provider.DrivingLimit?.Seconds);

    /// <summary>The orders (ascending) on the cheapest fleet that has a truck left; null where a quick search finds none valid.</summary>
    public static Candidate? Cheapest(Instance instance, int[] orders, int[] trucks, int[]? sequence = null)
    {
        var stores = instance.StoresOf(orders);
        var quotes = new TourQuotes(instance, sequence ?? stores, sequence is null ? Quick : AsGiven);
        Candidate? best = null;
        for (var fleet = 0; fleet < trucks.Length; fleet++)
        {
            if (trucks[fleet] > 0 && quotes.Best(orders, fleet) is { } quote && (best is null || quote.Cost < best.Cost))
            {
                best = new Candidate(orders, stores, fleet, quote.Cost) { Sequence = quote.Stops.Calls };
            }
        }

        return best;
    }

    /// <summary>The cheapest valid way, and of those the shortest; null where there is none.</summary>
    /// <param name="orders">Ascending, for exactly this object's stores.</param>
    public Quote? Best(ReadOnlySpan<int> orders, int fleet)
    {
        var truck = instance.Fleets[fleet];
        var provider = instance.Provider(truck);
        long load = 0, grams = 0;
        var depots = 0;
        foreach (var order in orders)
        {
            (load, grams, depots) = (load + instance.Load[order], grams + instance.Grams[order], depots | (1 << instance.DepotOf[order]));
        }

        if (load > truck.Capacity || grams > truck.MaxGrams || stores.Length > provider.MaxStops || !instance.Wishes.Allows(orders, truck.Provider))
        {
            return null;
        }

        Quote? best = null;
        var (steps, fees) = (truck.Steps(load, grams), provider.StopFees(stores.Length).Cents + instance.FeesOf(orders, truck.Provider));
        for (var start = 0; start < instance.Depots.Length; start++)
        {
            if (instance.Runs.Front(depots, start).Count > 0
                && instance.Contracts.Freight(fleet, start,
                    Zones[instance.Contracts.Slot(fleet, start)])?.At(steps) is < FreightCurve.NoPrice and var freight)
            {
                best = BestFrom(fleet, start, depots, freight + fees, best);
            }
        }

        return best;
    }

    /// <summary>The least that the fleet pays for driving the route from these depots; null where it has no valid sequence.</summary>
    public long? ForDriving(int fleet, int start, int depots) =>
        BestFrom(fleet, start, depots, 0, null, isAnyEnough: !instance.Contracts.PaysForDriving(fleet))?.Cost;

    private int[] JoinZones()
    {
        int[] zones = [.. instance.Zones[stores[0]]];
        foreach (var store in stores.AsSpan(1))
        {
            instance.Contracts.Join(zones, instance.Zones[store]);
        }

        return zones;
    }

    private Quote? BestFrom(int fleet, int start, int depots, long fixedCents, Quote? best, bool isAnyEnough = false)
    {
        var (provider, group, direct) = (instance.Provider(instance.Fleets[fleet]), instance.Contracts.GroupOf(fleet), 0);
        foreach (var store in stores)
        {
            direct = Math.Max(direct, instance.Legs.Metres(instance.DepotPlace(start), store));
        }

        var maxMetres = FleetGroup.MaxMetres(provider, direct);
        if (!group.IsPlain || MeetsWindows(depots))
        {
            foreach (var run in instance.Runs.All(depots, start))
            {
                best = isAnyEnough && best is not null ? best
                    : (_timed ??= new(instance, stores, beam, stop)).Best(fleet, run, fixedCents, maxMetres, best, isAnyEnough);
            }

            return best;
        }

        foreach (var stops in _fronts[start] ??= Front(start, group, direct))
        {
            var cost = fixedCents + instance.Contracts.ForDriving(fleet, stops.Metres, 0, 0);
            foreach (var run in instance.Runs.Front(depots, start))
            {
                if (stops.Metres <= maxMetres && InTime(provider, run.Seconds + stops.Seconds, instance.Runs.Loading(depots) + _service)
                    && (best is null || cost < best.Cost || (cost == best.Cost && run.Metres + stops.Metres < best.Metres)))
                {
                    best = new Quote(cost, run, stops);
                }
            }
        }

        return best;
    }

    private bool MeetsWindows(int depots)
    {
        var meets = instance.HasWindows && Array.Exists(stores, store => !instance.Hours[store].IsAlways);
        for (var depot = 0; depot < instance.Depots.Length && instance.HasWindows; depot++)
        {
            meets |= (depots >> depot & 1) != 0 && !instance.Hours[instance.DepotPlace(depot)].IsAlways;
        }

        return meets;
    }

    private List<Sequence> Front(int start, FleetGroup group, int direct) => beam == AsGiven
        ? Sequencer.Drive(instance.Legs, instance.DepotPlace(start), stores)
        : Sequencer.Front(
            instance.Legs, instance.DepotPlace(start), stores, group.MaxMetres(direct),
                Legs.Limit(group.MaxWork - _service - instance.Runs.Loading(1 << start)), beam, stop);
}
