using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling.Stages;

/// <summary>
/// Grows stages from both ends up to a middle, and joins them. A walk's first stop beyond the middle is within reach of the other side,
/// so each walk, or one as good, is met on some arc. The middle moves so that both sides have about as much to do.
/// </summary>
internal sealed class StagePricer(Instance instance, Neighbourhoods neighbourhoods, CancellationToken stop) : IWalkSource
{
    private static readonly Reach[] Reaches = [new(12, true, 2), new(30, false, 8), Reach.Full];

    private readonly double[] _middles = [.. instance.Fleets.Select(_ => 0.5)];

    public Sweep Out { get; } = new(instance, neighbourhoods, FleetGraph.Out, stop);

    public Sweep Back { get; } = new(instance, neighbourhoods, FleetGraph.Back, stop);

    public int Cares => Reaches.Length;

    public int FullEvery => int.MaxValue;

    public List<(Selection.SideRow Row, double Dual)> Rows => [];

    /// <summary>The most stages on one side.</summary>
    public long MostStages { get; set; }

    public FoundWalks? Price(WalkCosts costs, int care)
    {
        var (graph, middle, reach) = (costs.Graph, Middle(costs.Graph), Reaches[care]);
        var mostWalks = 10 + (instance.Stores.Length / (1 + instance.Fleets.Length));
        if (Drop.All(instance, costs, all: false) is not { } drops || !Out.Run(costs, drops, reach, middle, MostStages)
            || !Back.Run(costs, drops, reach, graph.Limits[graph.Main] - middle, MostStages))
        {
            return null;
        }

        if (!reach.IsRough)
        {
            var shift = Math.Clamp(0.03 * Math.Log((Back.Count + 99.0) / (Out.Count + 99)), -0.05, 0.05);
            _middles[graph.Fleet] = Math.Clamp(_middles[graph.Fleet] + shift, 0.2, 0.8);
        }

        var (completions, joins) = (new Completions(costs, Back.Lists, reach), new List<Join>());
        for (var (node, threshold) = (0, 0); node < graph.End; node++)
        {
            stop.ThrowIfCancellationRequested();
            JoinFrom(node, costs, completions, node < instance.Stores.Length ? reach.Arcs : int.MaxValue, threshold, joins);
            joins.Sort((a, b) => a.Cost.CompareTo(b.Cost));
            joins.RemoveRange(Math.Min(mostWalks, joins.Count), Math.Max(0, joins.Count - mostWalks));
            threshold = joins.Count == mostWalks ? joins[^1].Cost : 0;
        }

        return new(joins.ConvertAll(join => Trace(join, graph, drops)), joins is [var best, ..] ? best.Cost / costs.Scale : 0);
    }

    /// <summary>
    /// Leaves in <see cref="Back"/> the stages, of any length, that are part of a walk below the threshold. False where they are too many.
    /// </summary>
    public bool ReachBack(WalkCosts costs, int threshold)
    {
        var (graph, middle) = (costs.Graph, Middle(costs.Graph));
        if (Drop.All(instance, costs, all: false) is not { } drops || !Out.Run(costs, drops, Reach.Full, middle, MostStages))
        {
            return false;
        }

        var (beginnings, limit) = (new Completions(costs, Out.Lists, Reach.Full), graph.Limits[graph.Main]);
        return Back.Run(costs, drops, Reach.Full, limit, MostStages, (stage, store) =>
            stage.At(graph.Main) < limit - middle || HasBeginning(stage, store, costs, beginnings, threshold));
    }

    private int Middle(FleetGraph graph) => (int)(_middles[graph.Fleet] * graph.Limits[graph.Main]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasBeginning(in Stage stage, int store, WalkCosts costs, Completions beginnings, int threshold)
    {
        foreach (var from in costs.Graph.Arcs[FleetGraph.Out][store])
        {
            var use = stage.Use + costs.Graph.Use(from, store, costs.Arc(from, store));
            if ((stage.Marks & neighbourhoods.Bit(store, from)) == 0 && beginnings.MayUndercut(from, use, stage.Marks, threshold)
                && beginnings.Best(from, use, neighbourhoods.Carry(stage.Marks, store, from),
                    stage.Cuts, ref threshold, isAnyEnough: true) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds the best join from the node, and one over another arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinFrom(int node, WalkCosts costs, Completions completions, int mostArcs, int threshold, List<Join> joins)
    {
        var (graph, list, arcs) = (costs.Graph, Out.Lists[node], costs.Graph.Arcs[FleetGraph.Back][node]);
        Join? best = null, second = null;
        foreach (var to in arcs.AsSpan(0, Math.Min(mostArcs, arcs.Length)))
        {
            var (step, barred, before) = (graph.Use(node, to, costs.Arc(node, to)), neighbourhoods.Bit(node, to), best);
            for (var i = list.Count - 1; i >= 0; i--)
            {
                ref readonly var stage = ref list.Stages[i];
                var use = stage.Use + step;
                if ((stage.Marks & barred) == 0 && completions.MayUndercut(to, use, stage.Marks, threshold)
                    && completions.Best(to, use, neighbourhoods.Carry(stage.Marks, node, to),
                        stage.Cuts, ref threshold, isAnyEnough: false) is >= 0 and var other)
                {
                    (best, second) = (new Join(node, i, to, other, threshold), before);
                }
            }
        }

        joins.AddRange(new[] { best, second }.OfType<Join>());
    }

    private Walk Trace(Join join, FleetGraph graph, Drop[][] drops)
    {
        var (first, last) = (Stops(Out, join.From, join.Out), Stops(Back, join.To, join.Back));
        var stops = first.SkipLast(1).Reverse().Concat(last.SkipLast(1)).ToList();
        return new(graph.Fleet, first[^1].Stage.Parent, first[^1].Node - instance.Stores.Length,
            [.. stops.Select(each => each.Node)], [.. stops.Select(each => drops[each.Node][each.Stage.Drop].Orders)]);

        static List<(int Node, Stage Stage)> Stops(Sweep sweep, int node, int number)
        {
            List<(int Node, Stage Stage)> stops = [];
            for (; node >= 0; (node, number) = (stops[^1].Stage.From, stops[^1].Stage.Parent))
            {
                stops.Add((node, sweep.Lists[node].Stages[number]));
            }

            return stops;
        }
    }

    private sealed record Join(int From, int Out, int To, int Back, int Cost);
}
