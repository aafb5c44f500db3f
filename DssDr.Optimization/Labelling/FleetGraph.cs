using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// Where one fleet's walks can go, and the limits that they keep. The nodes are the places, then one for the tour's end. Each limit is at
/// least as lenient as the rule that it stands for: breaks count only against the day's work, a truck returns to the nearest depot, and
/// the detour is measured from the depot that allows most. Limits that seem far off are left out until the LP breaks them.
/// </summary>
internal sealed class FleetGraph
{
    /// <summary>The sides from which stages grow.</summary>
    public const int Out = 0, Back = 1;

    /// <summary>A limit below this many times the direct distance is sure to bind.</summary>
    private const double UsualDetour = 4;

    private readonly Instance _instance;
    private readonly int[] _metres, _seconds;
    private readonly int _maxWork;

    public FleetGraph(Instance instance, int fleet)
    {
        (_instance, Fleet, End, Truck) = (instance, fleet, instance.Legs.Size, instance.Fleets[fleet]);
        var (provider, contracts, stores) = (instance.Provider(Truck), instance.Contracts, Enumerable.Range(0, instance.Stores.Length));
        int[] depots = [.. Enumerable.Range(0, instance.Depots.Length)];
        int[] zones = [.. stores.Select(store => instance.OrdersOf(store).Any(Takes)
            ? (int)depots.Min(start => (uint)instance.Zones[store][contracts.Slot(fleet, start)]) : -1)];
        Freight = new LeastFreight(instance, fleet, zones);
        Levels = Array.ConvertAll(zones, Freight.Level);
        Served = [.. stores.Where(store => Levels[store] >= 0)];
        AllowedFrom = Array.ConvertAll(depots, start =>
            stores.Select(store => FleetGroup.MaxMetres(provider, instance.Legs.Metres(instance.DepotPlace(start), store))).ToArray());
        Allowed = [.. stores.Select(store => AllowedFrom.Max(allowed => allowed[store]))];
        _maxWork = Legs.Limit(provider.MostWorkSeconds);
        Clock = WalkClock.Of(instance, provider.MaxDuration.Seconds);
        (_metres, _seconds) = (Table(instance.Legs.Metres, provider.Returns), Table(instance.Legs.Seconds, provider.Returns));
        Arcs = [[.. Enumerable.Range(0, End + 1).Select(ArcsInto)], [.. Enumerable.Range(0, End + 1).Select(ArcsOutOf)]];
        var (byLoad, byWork) = UsualStops();
        KeepsWork = Clock is null ? byWork < 4 * byLoad : Clock.Span > _maxWork;
        Main = Clock?.Span < 1.5 * _maxWork ? Lane.Clock : KeepsWork && byWork < byLoad ? Lane.Work : Lane.Load;
        KeepsDetour = Served.Length > 0 && Served.Average(store => (double)Allowed[store] / (1 + Metres(Levels.Length, store))) < UsualDetour;
        KeepsWeight = Freight.ByKg is not null || (contracts.LimitsWeight && Truck.Truck.MaxWeight is not null);
        SetLimits();
    }

    public int Fleet { get; }

    public FleetType Truck { get; }

    public int End { get; }

    public LeastFreight Freight { get; }

    public WalkClock? Clock { get; }

    /// <summary>By store: the level of its zone, or -1 where the fleet cannot serve it.</summary>
    public int[] Levels { get; }

    public int[] Served { get; }

    /// <summary>By start depot and store: the greatest length of a tour whose farthest store it is.</summary>
    public int[][] AllowedFrom { get; }

    /// <summary>By store: the same from the depot that allows most.</summary>
    public int[] Allowed { get; }

    /// <summary>By side and node: the nodes from which that side's stages come to it. Depots or the end are first, then the nearest.</summary>
    public int[][][] Arcs { get; }

    public bool KeepsWork { get; private set; }

    public bool KeepsDetour { get; private set; }

    public bool KeepsWeight { get; }

    /// <summary>The lane that runs out first. Stages are made in its order, and the two sides share it.</summary>
    public int Main { get; }

    public Vector256<int> Limits { get; private set; }

    public bool Takes(int order) =>
        _instance.MayTour(order) && _instance.Load[order] <= Truck.Capacity && _instance.Grams[order] <= Truck.MaxGrams;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Metres(int from, int to) => _metres[(from * (End + 1)) + to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Seconds(int from, int to) => _seconds[(from * (End + 1)) + to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Use(int from, int to, int cost)
    {
        var (seconds, metres) = (Seconds(from, to), KeepsDetour && to != End ? Metres(from, to) : 0);
        return Vector256.Create(cost, 0, KeepsWork ? seconds : 0, Clock is null ? 0 : seconds, metres, metres, 0, 0);
    }

    /// <summary>The least time from the beginning of loading until the truck leaves the start depot.</summary>
    public int Collection(int depots, int start) =>
        _instance.Runs.Front(depots, start) is [var run, ..] ? Legs.Limit((long)run.Seconds + _instance.Runs.Loading(depots)) : Legs.NoRoad;

    /// <summary>From now on, keeps the limits that the walk breaks. Says whether there was one.</summary>
    public bool Tighten(Walk walk)
    {
        var (work, detour) = (!KeepsWork && IsTooSlow(walk), !KeepsDetour && Strays(walk));
        (KeepsWork, KeepsDetour) = (KeepsWork || work, KeepsDetour || detour);
        SetLimits();
        return work || detour;
    }

    public bool Allows(Walk walk) => !(KeepsWork && IsTooSlow(walk)) && !(KeepsDetour && Strays(walk));

    public IEnumerable<(int From, int To)> LegsOf(Walk walk) =>
        walk.Stores.Prepend(_instance.DepotPlace(walk.Start)).Zip(walk.Stores.Append(End));

    public long Work(Walk walk) => Collection(walk.Depots, walk.Start) + walk.Stores.Sum(store => (long)_instance.Service[store])
        + LegsOf(walk).Sum(leg => (long)Seconds(leg.From, leg.To));

    public long Length(Walk walk) => LegsOf(walk).SkipLast(1).Sum(leg => (long)Metres(leg.From, leg.To));

    private bool IsTooSlow(Walk walk) => Work(walk) > _maxWork;

    private bool Strays(Walk walk) => Length(walk) > walk.Stores.Max(store => Allowed[store]);

    private void SetLimits() => Limits = Vector256.Create(
        int.MaxValue, Truck.Capacity, _maxWork, Clock?.Span ?? 0, KeepsDetour ? Served.Max(store => Allowed[store]) : 0, int.MaxValue,
        Legs.Limit(Truck.MaxGrams / 1000), _instance.Provider(Truck).MaxStops ?? 0);

    private int[] Table(Func<int, int, int> leg, bool returns)
    {
        var table = new int[(End + 1) * (End + 1)];
        for (var from = 0; from < End; from++)
        {
            for (var to = 0; to < End; to++)
            {
                table[(from * (End + 1)) + to] = leg(from, to);
            }

            table[(from * (End + 1)) + End] =
                returns ? table.Skip((from * (End + 1)) + _instance.Stores.Length).Take(_instance.Depots.Length).Min() : 0;
        }

        return table;
    }

    private int[] ArcsInto(int to) => to < Levels.Length && Levels[to] >= 0
        ? [.. Enumerable.Range(Levels.Length, _instance.Depots.Length).Where(from => Joins(from, to)), .. Nearest(from => (from, to))] : [];

    private int[] ArcsOutOf(int from) => from >= Levels.Length ? Array.FindAll(Served, to => from < End && Joins(from, to))
        : Levels[from] >= 0 ? [.. Enumerable.Repeat(End, Joins(from, End) ? 1 : 0), .. Nearest(to => (from, to))] : [];

    /// <summary>A wait that cannot be avoided counts as distance.</summary>
    private int[] Nearest(Func<int, (int From, int To)> legWith)
    {
        var others = Array.FindAll(Served, other => legWith(other) is var (from, to) && from != to && Joins(from, to));
        Array.Sort(Array.ConvertAll(others, other => legWith(other) is var (from, to)
            ? Seconds(from, to)
                + (Math.Max(0L, (long)_instance.Hours[to].FirstOpens - _instance.Hours[from].LastCloses - _instance.Service[from]) / 5)
            : 0), others);
        return others;
    }

    private bool Joins(int from, int to) => Metres(from, to) < Legs.NoRoad && Seconds(from, to) <= _maxWork
        && (from >= Levels.Length || to == End
            || (long)_instance.Hours[from].FirstOpens + _instance.Service[from] + Seconds(from, to) <= _instance.Hours[to].LastCloses);

    private double LoadAt(int store) => 1.0 + _instance.OrdersOf(store).Where(Takes).Sum(order => (double)_instance.Load[order]);

    /// <summary>Roughly how many stops fit in the truck, and how many in the day.</summary>
    private (double ByLoad, double ByWork) UsualStops() => Served.Length == 0 ? (1, 1) : (
        Truck.Capacity / Served.Average(LoadAt),
        (_maxWork - Served.Average(store => (double)Math.Min(_maxWork, Seconds(Levels.Length, store))))
            / Served.Average(store => 1.0 + _instance.Service[store] + Seconds(store, Arcs[Back][store].Take(4).LastOrDefault(End))));
}
