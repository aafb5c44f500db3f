using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DssDr.Domain.Timetables;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Labelling.Stages;

/// <summary>How hard a pass looks. Only one that tries every arc and compares in full proves anything.</summary>
/// <param name="Arcs">How many of the nearest stores each stage may come from.</param>
/// <param name="IsRough">Whether stages are compared by cost, load and time alone.</param>
/// <param name="Beam">The most stages that a store gets in a round.</param>
internal sealed record Reach(int Arcs, bool IsRough, int Beam = int.MaxValue)
{
    public static readonly Reach Full = new(int.MaxValue, false);
}

/// <summary>
/// Grows one side's stages, in rounds by their use of the main lane, so that few are kept before one that beats them is known.
/// Every stage is in the end tried on every arc, so the rounds decide the time taken and nothing else.
/// </summary>
internal sealed class Sweep(Instance instance, Neighbourhoods neighbourhoods, int side, CancellationToken stop)
{
    private const int Rounds = 40;

    private readonly int[][] _cursors = [.. instance.Stores.Select(_ => Array.Empty<int>())];
    private Stage[] _fresh = new Stage[64];
    private long[] _keys = [];
    private int _freshCount, _upTo;
    private bool _overflows;

    // These three are set by each run before anything reads them.
    private WalkCosts _costs = null!;
    private Drop[][] _drops = null!;
    private Reach _reach = null!;

    /// <summary>By node.</summary>
    public StageList[] Lists { get; } = [.. Enumerable.Range(0, instance.Legs.Size + 1).Select(_ => new StageList())];

    public long Count { get; private set; }

    /// <summary>Where a stage lies in the main lane: in the middle of its stop, so that a walk's two sides add up to its whole use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Position(int use, int ofStop) => use - ((ofStop + 1) / 2);

    /// <summary>False where the stages are too many.</summary>
    /// <param name="upTo">The last position at which stages are kept.</param>
    /// <param name="isWanted">Asked of each stage that none beats, with its store.</param>
    public bool Run(WalkCosts costs, Drop[][] drops, Reach reach, int upTo, long most, Func<Stage, int, bool>? isWanted = null)
    {
        (_costs, _drops, _reach, _upTo, Count, _overflows) = (costs, drops, reach, upTo, 0, false);
        var graph = costs.Graph;
        Array.ForEach(Lists, list => list.Clear());
        AddRoots();
        foreach (var store in graph.Served)
        {
            _cursors[store] = Buffers.Grown(_cursors[store], Math.Min(reach.Arcs, graph.Arcs[side][store].Length) * drops[store].Length);
            Array.Clear(_cursors[store]);
        }

        var width = Math.Max(graph.Main == Lane.Load ? graph.Freight.LoadCell : 1, upTo / (reach.IsRough ? Rounds / 2 : Rounds));
        for (long edge = width, before = -1; edge < int.MaxValue || before < Count; edge = edge > upTo ? int.MaxValue : edge + width)
        {
            before = edge < int.MaxValue ? -1 : Count;
            foreach (var store in graph.Served)
            {
                stop.ThrowIfCancellationRequested();
                Gather(store, edge);
                Settle(store, isWanted);
                if (Count > most || _overflows)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The stage after one more stop, but for what it remembers. False where that breaks a limit.</summary>
    /// <param name="step">The use of the leg and the drop.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Extend(WalkCosts costs, in Stage stage, Vector256<int> step, int store, Drop drop, out Stage next)
    {
        var (graph, use) = (costs.Graph, stage.Use + step);
        next = default;
        if (graph.Clock is { } clock)
        {
            var begins = clock.Hours[side][store].Next(use[Lane.Clock]);
            use = use.WithElement(Lane.Clock, begins == Hours.Never ? int.MaxValue : (int)begins + instance.Service[store]);
        }

        if (Vector256.GreaterThanAny(use, graph.Limits) || (side == FleetGraph.Out && (stage.Marks & drop.Depots) != 0))
        {
            return false;
        }

        if (graph.KeepsDetour)
        {
            use = use.WithElement(Lane.Excess, Math.Min(use[Lane.Excess], use[Lane.Metres] - graph.Allowed[store]));
        }

        var cuts = stage.Cuts & costs.Remembered[store];
        next.Use = use.WithElement(Lane.Cost, (int)Math.Min(use.ToScalar() + costs.Penalty(cuts & drop.Cuts), 2 * WalkCosts.Most));
        next.Marks = stage.Marks | (side == FleetGraph.Out ? 0 : drop.Depots) | (((1UL << graph.Levels[store]) - 1) << Stage.FirstLevel);
        next.Cuts = cuts ^ drop.Cuts;
        return true;
    }

    private void AddRoots()
    {
        var (graph, all) = (_costs.Graph, (1 << instance.Depots.Length) - 1);
        if (side == FleetGraph.Back)
        {
            Lists[graph.End].Add(new Stage { From = -1 });
            return;
        }

        for (var (depots, start) = (1, 0); depots <= all;
            (depots, start) = start + 1 < instance.Depots.Length ? (depots, start + 1) : (depots + 1, 0))
        {
            var members = Enumerable.Range(0, instance.Depots.Length)
                .Where(depot => (depots >> depot & 1) != 0).Select(instance.DepotPlace).ToList();
            var seconds = graph.Collection(depots, start);
            if (seconds <= graph.Limits[Lane.Work] && !members.Exists(place => instance.Hours[place].IsClosed))
            {
                var cost = _costs.Whole(_costs.Tariff.Collection(depots, start) - _costs.Duals.Fleet[graph.Fleet]);
                var leaves = graph.Clock is { } clock ? Math.Max(0, members.Min(place => clock.Hours[side][place].FirstOpens)) + seconds : 0;
                Lists[instance.DepotPlace(start)].Add(new Stage
                {
                    Use = Vector256.Create(cost, 0, graph.KeepsWork ? seconds : 0, leaves, 0, 0, 0, 0),
                    Marks = (ulong)(all & ~depots) << Stage.FirstDepot,
                    Parent = depots,
                    From = -1,
                });
            }
        }
    }

    /// <summary>Brings to the store the stages that reach it by the round's edge, and keeps those that no settled one beats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int store, long edge)
    {
        var (costs, graph, list, cursors, drops) = (_costs, _costs.Graph, Lists[store], _cursors[store], _drops[store]);
        var (main, arcs, cursor) = (graph.Main, graph.Arcs[side][store], 0);
        _freshCount = 0;
        if (main == Lane.Clock && edge < graph.Clock!.Hours[side][store].FirstOpens)
        {
            return;
        }

        foreach (var from in arcs.AsSpan(0, Math.Min(_reach.Arcs, arcs.Length)))
        {
            var (stages, count) = (Lists[from].Stages, Lists[from].Count);
            var (tail, head) = side == FleetGraph.Out ? (from, store) : (store, from);
            var seconds = main == Lane.Load ? 0 : graph.Seconds(tail, head);
            for (var d = 0; d < drops.Length; d++, cursor++)
            {
                var (i, drop) = (cursors[cursor], drops[d]);
                var ofStop = main == Lane.Load ? drop.Use[Lane.Load] : instance.Service[store];
                var due = edge - seconds - ofStop;
                if (i == count || stages[i].At(main) > due)
                {
                    continue;
                }

                var (step, barred) = (graph.Use(tail, head, costs.Arc(tail, head)) + drop.Use, neighbourhoods.Bit(from, store));
                for (var last = _upTo - Position(seconds + ofStop, ofStop); i < count && stages[i].At(main) <= due; i++)
                {
                    if (stages[i].At(main) <= last && (stages[i].Marks & barred) == 0
                        && Extend(costs, stages[i], step, store, drop, out var next)
                        && Position(next.At(main), ofStop) <= _upTo)
                    {
                        (next.Marks, next.Parent, next.From, next.Drop) =
                            (neighbourhoods.Carry(next.Marks, from, store), i, (short)from, (short)d);
                        if (!IsBeaten(list, 0, next))
                        {
                            _fresh = _freshCount < _fresh.Length ? _fresh : [.. _fresh, .. _fresh];
                            _fresh[_freshCount++] = next;
                        }
                    }
                }

                cursors[cursor] = i;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(int store, Func<Stage, int, bool>? isWanted)
    {
        var (list, first) = (Lists[store], Lists[store].Count);
        var keys = (_keys = Buffers.Grown(_keys, _freshCount)).AsSpan(0, _freshCount);
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)_fresh[i].Cost << 32) + i;
        }

        keys.Sort();
        foreach (var key in keys)
        {
            ref readonly var stage = ref _fresh[(int)key];
            if (!IsBeaten(list, first, stage) && isWanted?.Invoke(stage, store) != false)
            {
                _overflows |= stage.Cost < -WalkCosts.Most;
                list.Add(stage);
                Count++;
                if (list.Count - first >= _reach.Beam)
                {
                    return;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBeaten(StageList list, int first, in Stage stage) => _reach.IsRough
        ? list.Beats(first, Vector256.Create(stage.Use.GetLower(), Vector128.Create(int.MaxValue)),
            stage.Marks | Stage.Memory, UInt128.MaxValue, _costs)
        : list.Beats(first, stage.Use, stage.Marks, stage.Cuts, _costs);
}
