using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// One fleet's reduced costs under given duals, as whole numbers. Each is rounded or capped downwards, so a walk's sum is never above its
/// tour's reduced cost. A capacity cut pays for each entry into its region, and a cut on orders is forgotten outside its memory.
/// </summary>
internal sealed class WalkCosts
{
    /// <summary>No single term is larger, and no stage's cost more than twice as large, so that sums fit an int.</summary>
    public const int Most = 1 << 28;

    public const int MostCuts = 128, NoArc = int.MaxValue;

    private readonly int[] _arcs, _penalties;
    private readonly int[][] _byLoad;
    private readonly int[][]? _byKg;
    private readonly int _nodes, _loadCell, _kgCell;

    public WalkCosts(Instance instance, WalkTariff tariff, Duals duals)
    {
        var graph = tariff.Graph;
        (Graph, Tariff, Duals, _nodes) = (graph, tariff, duals, graph.End + 1);
        var regions = Array.ConvertAll(duals.OnStores, term => (Holds: term.Sum.Region!, term.Dual));
        var perStop = graph.Served.Max(MostFor);
        var stops = Math.Min(2 * graph.Served.Length, graph.Truck.Capacity / Math.Max(1, instance.Load.Min()));
        var perTour = Math.Abs(tariff.Collection(1, 0)) + (graph.Freight.Slope * graph.Truck.Capacity);
        Scale = Math.Min(256, Most / (1 + ((stops + 1) * (perStop + regions.Sum(region => region.Dual))) + perTour));
        (_loadCell, _kgCell) = (graph.Freight.LoadCell, graph.Freight.KgCell);
        (_byLoad, _byKg) = (Whole(graph.Freight.ByLoad), graph.Freight.ByKg is { } byKg ? Whole(byKg) : null);
        _arcs = Arcs(regions);
        MostForEntering = [.. graph.Levels.Select((_, store) => regions.Sum(region => region.Holds[store] ? region.Dual : 0))];

        var cuts = duals.SideRows.Where(side => side is { Row: Cut, Dual: < 0 }).Take(MostCuts).ToList();
        _penalties = [.. cuts.Select(side => Whole(-side.Dual))];
        (Remembered, CutsOf) = (new UInt128[_nodes], new UInt128[instance.Orders.Length]);
        foreach (var (bit, cut) in cuts.Select(side => (Cut)side.Row).Index())
        {
            Array.ForEach(cut.Orders, order => CutsOf[order] |= UInt128.One << bit);
            Array.ForEach(graph.Served, store => Remembered[store] |= cut.Memory![store] ? UInt128.One << bit : 0);
        }

        double MostFor(int store) => instance.OrdersOf(store).Where(graph.Takes).Sum(order => Math.Max(0, duals.Order[order]));
    }

    public FleetGraph Graph { get; }

    public WalkTariff Tariff { get; }

    public Duals Duals { get; }

    /// <summary>Units in a cent.</summary>
    public double Scale { get; }

    /// <summary>By node: the cuts that are not forgotten there.</summary>
    public UInt128[] Remembered { get; }

    /// <summary>By store: the most that cuts on capacity pay for a leg to it, in cents.</summary>
    public double[] MostForEntering { get; }

    /// <summary>By order.</summary>
    public UInt128[] CutsOf { get; }

    public int Whole(double cents) => (int)Math.Min(Math.Floor(cents * Scale), Most);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Arc(int from, int to) => _arcs[(from * _nodes) + to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Freight(int level, int load, int kg) =>
        _byKg is null ? _byLoad[level][load / _loadCell] : Math.Max(_byLoad[level][load / _loadCell], _byKg[level][kg / _kgCell]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Penalty(UInt128 cuts) => cuts == 0 ? 0 : Penalty((ulong)cuts, 0) + Penalty((ulong)(cuts >> 64), 64);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Penalty(ulong cuts, int first)
    {
        long penalty = 0;
        for (; cuts != 0; cuts &= cuts - 1)
        {
            penalty += _penalties[first + BitOperations.TrailingZeroCount(cuts)];
        }

        return penalty;
    }

    private int[][] Whole(double[][] rows) => Array.ConvertAll(rows, row => Array.ConvertAll(row, Whole));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Arcs((bool[] Holds, double Dual)[] regions)
    {
        var (arcs, rewards) = (new int[_nodes * _nodes], new double[_nodes]);
        Array.Fill(arcs, NoArc);
        for (var from = 0; from < Graph.End; from++)
        {
            Array.Clear(rewards);
            foreach (var (holds, dual) in regions)
            {
                for (var to = 0; to < holds.Length && !(from < holds.Length && holds[from]); to++)
                {
                    rewards[to] += holds[to] ? dual : 0;
                }
            }

            foreach (var to in Graph.Arcs[FleetGraph.Back][from])
            {
                arcs[(from * _nodes) + to] = Whole(Tariff.Leg(from, to) - rewards[to]);
            }
        }

        return arcs;
    }
}
