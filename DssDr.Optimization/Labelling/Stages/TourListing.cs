using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DssDr.Domain.Timetables;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Labelling.Stages;

/// <summary>
/// Lists a fleet's valid tours whose reduced cost is within a gap. Sequences grow from the depot, with no store twice, as long as some walk
/// completes them within the gap; each whole one is then priced by the real rules. One sequence displaces another only with the same
/// orders and ends, and where it is as short and as quick in a way that no rule can reverse.
/// </summary>
internal sealed class TourListing(
    Instance instance, Neighbourhoods neighbourhoods, StagePricer pricer, WalkCosts costs, double gap, CancellationToken stop)
{
    private readonly FleetGraph _graph = costs.Graph;
    private readonly int _threshold = int.CreateSaturating((gap * costs.Scale) + 2);
    private readonly List<Step> _steps = [];
    private readonly Dictionary<ulong, int> _alike = [];
    private readonly Dictionary<Candidate, Candidate> _cheapest = [];
    private readonly int[] _visited = new int[instance.Legs.Size + 1], _tally = new int[costs.Duals.Cuts.Size];

    /// <summary>With windows, a break or a second window can make the later of two sequences the better.</summary>
    private readonly bool _compares = !instance.HasWindows
        || (!instance.Provider(costs.Graph.Truck).DriverBreaks && Array.TrueForAll(instance.Hours, hours => hours.Openings.Length < 2));

    private Drop[][] _drops = [];

    /// <summary>Null where it would take more than this many steps.</summary>
    public List<Candidate>? List(long most)
    {
        if (Drop.All(instance, costs, all: true) is not { } drops || !pricer.ReachBack(costs, _threshold))
        {
            return null;
        }

        _drops = drops;
        for (var node = instance.Stores.Length; node < _graph.End; node++)
        {
            var (roots, hours) = (pricer.Out.Lists[node], instance.Depots.Length == 1 ? instance.Hours[node] : Hours.Always);
            _steps.AddRange(roots.Stages.Take(roots.Count).Select((root, number) => new Step
            {
                Stage = root with { Parent = -1 },
                Node = node,
                Hash = Scrambled(-1 - node - (number << 16)),
                Depots = root.Parent,
                Ready = hours.FirstOpens + instance.Runs.Loading(root.Parent),
                Latest = hours.LastCloses + instance.Runs.Loading(root.Parent),
            }));
        }

        var (completions, whole) = (new Completions(costs, pricer.Back.Lists, Reach.Full), new List<int>());
        for (var step = 0; step < _steps.Count; step++)
        {
            stop.ThrowIfCancellationRequested();
            if (_steps.Count > most)
            {
                return null;
            }

            Grow(step, completions, whole);
        }

        whole.ForEach(Price);
        return [.. _cheapest.Values];
    }

    private static ulong Scrambled(int number) => ((ulong)number + 1) * 0x9E3779B97F4A7C15 is var mixed ? mixed * ((mixed >> 29) | 1) : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int number, Completions completions, List<int> whole)
    {
        var step = _steps[number];
        if (step.IsDisplaced)
        {
            return;
        }

        Span<int> stores = stackalloc int[step.Stops];
        for (var (at, i) = (number, 0); i < stores.Length; at = _steps[at].Stage.Parent, i++)
        {
            _visited[stores[i] = _steps[at].Node] = number + 1;
        }

        foreach (var to in _graph.Arcs[FleetGraph.Back][step.Node])
        {
            var (leg, marks, threshold) = (_graph.Use(step.Node, to, costs.Arc(step.Node, to)), step.Stage.Marks, _threshold);
            if (_visited[to] == number + 1 || !completions.MayUndercut(to, step.Stage.Use + leg, marks, threshold))
            {
                continue;
            }

            foreach (var store in stores)
            {
                marks |= neighbourhoods.Bit(to, store);
            }

            if (completions.Best(to, step.Stage.Use + leg, marks, step.Stage.Cuts, ref threshold, isAnyEnough: true) < 0)
            {
                continue;
            }

            if (to == _graph.End)
            {
                whole.Add(number);
                continue;
            }

            for (var drop = 0; drop < _drops[to].Length; drop++)
            {
                if (pricer.Out.Extend(costs, step.Stage, leg + _drops[to][drop].Use, to, _drops[to][drop], out var next))
                {
                    Add(After(step, next with { Parent = number, Drop = (short)drop }, to));
                }
            }
        }
    }

    /// <summary>With several depots, the times count from the first store, which two steps must then share.</summary>
    private Step After(in Step before, in Stage stage, int store)
    {
        var (next, hours, begins) = (before, instance.Hours[store], before.Stops == 0 && instance.Depots.Length > 1);
        var drive = begins ? 0 : _graph.Seconds(before.Node, store);
        (next.Stage, next.Node, next.Stops, next.First) = (stage, store, before.Stops + 1, begins ? store : before.First);
        (next.Metres, next.Work) = (before.Metres + _graph.Metres(before.Node, store), before.Work + drive + instance.Service[store]);
        if (instance.HasWindows)
        {
            next.Ready = Math.Max(before.Ready + drive, hours.FirstOpens) + instance.Service[store];
            next.Latest = Math.Min(before.Latest, hours.LastCloses - before.Work - drive);
            next.IsLate |= before.Ready + drive > hours.LastCloses;
        }

        foreach (var order in _drops[store][stage.Drop].Orders)
        {
            next.Hash += Scrambled(order);
        }

        return next;
    }

    private void Add(Step step)
    {
        if (step.IsLate || step.Metres >= Legs.NoRoad)
        {
            return;
        }

        ref var head = ref CollectionsMarshal.GetValueRefOrAddDefault(_alike, step.Hash + ((ulong)step.Node << 16) + (ulong)step.First, out _);
        var steps = CollectionsMarshal.AsSpan(_steps);
        for (var other = head; other > 0 && _compares; other = steps[other].NextAlike)
        {
            var (loses, wins) = (steps[other].IsAsGoodAs(step), step.IsAsGoodAs(steps[other]));
            if ((loses || wins) && IsAlike(steps[other], step))
            {
                if (loses)
                {
                    return;
                }

                steps[other].IsDisplaced = true;
            }
        }

        (step.NextAlike, head) = (head, _steps.Count);
        _steps.Add(step);
    }

    private bool IsAlike(in Step a, in Step b)
    {
        Span<int> first = stackalloc int[a.Stops + 1], second = stackalloc int[b.Stops + 1];
        return (a.Node, a.First, a.Depots) == (b.Node, b.First, b.Depots) && Calls(a, first).SequenceEqual(Calls(b, second));
    }

    /// <summary>The start depot and each store with its drop, sorted.</summary>
    private Span<int> Calls(Step step, Span<int> calls)
    {
        for (var i = 0; i < calls.Length; step = ++i < calls.Length ? _steps[step.Stage.Parent] : step)
        {
            calls[i] = (step.Node << 16) + step.Stage.Drop;
        }

        calls.Sort();
        return calls;
    }

    private void Price(int number)
    {
        stop.ThrowIfCancellationRequested();
        var (sequence, orders) = (new int[_steps[number].Stops], new List<int>());
        for (var at = _steps[number]; at.Stops > 0; at = _steps[at.Stage.Parent])
        {
            orders.AddRange(_drops[sequence[at.Stops - 1] = at.Node][at.Stage.Drop].Orders);
        }

        orders.Sort();
        var key = instance.Make([.. orders], _graph.Fleet, 0);
        if (new TourQuotes(instance, sequence, TourQuotes.AsGiven, stop).Best(key.Orders, key.Fleet) is { } quote
            && !(_cheapest.GetValueOrDefault(key)?.Cost <= quote.Cost)
            && new Candidate(key.Orders, key.Stores, key.Fleet, quote.Cost) { Sequence = sequence } is var tour
            && costs.Duals.ReducedCost(tour, gap, _tally) < gap)
        {
            _cheapest[key] = tour;
        }
    }

    /// <summary>A sequence so far. Its stage is as walks see it, and its length and times are the real ones.</summary>
    private struct Step
    {
        public Stage Stage;
        public ulong Hash;
        public int Node, First, Depots, Stops, NextAlike, Metres, Work, Ready, Latest;
        public bool IsDisplaced, IsLate;

        public readonly bool IsAsGoodAs(in Step other) =>
            Metres <= other.Metres && Work <= other.Work && Ready <= other.Ready && Latest >= other.Latest;
    }
}
