using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>
/// Prices one kind's walks by <see cref="LoadLayers"/>. Time and length have no limit here, but the price of their <see cref="Average"/>.
/// A walk is credited with the length that one of its stores allows. A tour may name its farthest, so none is cheaper than the best walk.
/// </summary>
internal sealed class LayerPricer
{
    private const int MostCells = 140, MostDepotsApart = 3;
    private const float Never = float.PositiveInfinity;

    private readonly Instance _instance;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly LoadLayers _layers = new();

    /// <summary>By lane: where it may take orders from, where it is charged for loading, and its start depot.</summary>
    private readonly (int Open, int Loaded, int Start)[] _ways;

    private readonly int[] _first;
    private Move[] _moves = new Move[1024];
    private double _perSecond, _perMetre;

    // These two are set by each pricing before anything reads them.
    private WalkKind _kind = null!;
    private WalkCosts _costs = null!;

    /// <summary>Where the depots are too many for the lanes, collecting from them is taken to be free.</summary>
    public LayerPricer(Instance instance, Neighbourhoods neighbourhoods)
    {
        (_instance, _neighbourhoods, _first) = (instance, neighbourhoods, new int[instance.Stores.Length]);
        var (starts, all) = (Enumerable.Range(0, instance.Depots.Length), (1 << instance.Depots.Length) - 1);
        _ways = instance.Depots.Length > MostDepotsApart ? [.. starts.Select(start => (all, 1 << start, start))]
            : [.. from set in Enumerable.Range(1, all) from start in starts where (set >> start & 1) != 0 select (set, set, start)];
    }

    /// <summary>The load of one layer, or 0 where the lightest order is too light for a table. Loads are rounded down to it.</summary>
    public static int CellOf(FleetGraph graph, Instance instance)
    {
        var (capacity, exact) = (graph.Truck.Capacity, graph.Freight.LoadCell);
        var lightest = Enumerable.Range(0, instance.Orders.Length).Where(graph.Takes).Min(order => instance.Load[order]);
        var cell = Math.Min(lightest, capacity / exact <= MostCells ? exact : (capacity / MostCells) + 1);
        return cell > 0 && capacity / cell <= 2 * MostCells ? cell : 0;
    }

    /// <summary>The best walks; none of the kind is below their <see cref="FoundWalks.Least"/> if all arcs are tried.</summary>
    /// <param name="prices">Of a second's work and a metre's length, in cents.</param>
    public FoundWalks Price(
        WalkKind kind, WalkCosts costs, Drop[][] drops, int cell, (double Second, double Metre) prices, int mostArcs, int mostWalks)
    {
        (_kind, _costs, _perSecond, _perMetre) = (kind, costs, prices.Second, prices.Metre);
        var (graph, cells) = (kind.Graph, kind.Graph.Truck.Capacity / cell);
        _layers.Begin(Sites(drops, cell, mostArcs), cells + 1);
        double[] roots = [.. _ways.Select(way => graph.Collection(way.Loaded, way.Start) is < Legs.NoRoad and var seconds
            ? costs.Tariff.Collection(way.Loaded, way.Start) - costs.Duals.Fleet[graph.Fleet] + (_perSecond * (seconds - graph.Limits[Lane.Work]))
                : Never)];
        foreach (var site in _layers.Sites)
        {
            _layers.At(0, 0, site.First) = ByLane(lane => roots[lane] + Leg(_instance.DepotPlace(_ways[lane].Start), site.Store));
        }

        _layers.Fill(cells);
        double[] freight = [.. Enumerable.Range(0, cells + 1).Select(load => graph.Freight.At(kind.Level, load * cell, 0))];
        var ends = _layers.Sites.Select(site => End(site, freight)).OrderBy(end => end.Cost).ToList();

        // Each addition in single precision loses at most 2^-24 of its result, and a stop takes two.
        var slack = 6e-8 * 4 * (cells + 2) * MostRewards(drops, cell);
        return new([.. ends.TakeWhile(end => end.Cost < -0.1).Take(mostWalks).Select(end => Trace(end.Site, end.Load, end.Lane))],
            ends[0].Cost - slack);
    }

    private Vector512<float> ByLane(Func<int, double> value)
    {
        Span<float> lanes = stackalloc float[LoadLayers.Lanes];
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = lane < _ways.Length ? (float)value(lane) : Never;
        }

        return Vector512.Create<float>(lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Leg(int from, int to) => _costs.Arc(from, to) is var cost && cost == WalkCosts.NoArc ? Never
        : (cost / _costs.Scale) + (_perSecond * _kind.Graph.Seconds(from, to))
            + (to == _kind.Graph.End ? 0 : _perMetre * _kind.Graph.Metres(from, to));

    private Site[] Sites(Drop[][] drops, int cell, int mostArcs)
    {
        var (states, moves) = (0, 0);
        Array.Fill(_first, -1);
        Array.ForEach(_kind.Stores, store => (_first[store], states) = (states, states + (1 << _neighbourhoods.Size(store))));
        return Array.ConvertAll(_kind.Stores, store =>
        {
            var portions = Array.ConvertAll(drops[store], drop => new Portion(drop.Use[Lane.Load] / cell, ByLane(lane =>
                ((int)(drop.Depots >> Stage.FirstDepot) & ~_ways[lane].Open) != 0 ? Never
                    : (drop.Use[Lane.Cost] / _costs.Scale) + (_perSecond * _instance.Service[store])), drop.Orders));
            var (begin, end) = (moves, moves = AddMoves(store, mostArcs, moves));
            return new Site(store, _first[store], 1 << _neighbourhoods.Size(store), portions, new(_moves, begin, end - begin),
                ByLane(lane => _kind.Farthest.Contains(store) ? -_perMetre * _kind.Allowed(_ways[lane].Start, store) : Never));
        });
    }

    /// <summary>A leg has a move for each subset of what both of its ends can remember.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddMoves(int from, int mostArcs, int count)
    {
        var all = (1 << _neighbourhoods.Size(from)) - 1;
        foreach (var to in _kind.Graph.Arcs[FleetGraph.Back][from])
        {
            if (to == _kind.Graph.End || _first[to] < 0)
            {
                continue;
            }

            if (--mostArcs < 0)
            {
                break;
            }

            var (shared, cost) = (_neighbourhoods.Shared(from, to), (float)Leg(from, to));
            var free = all & ~shared & ~(int)_neighbourhoods.Bit(from, to);
            for (var kept = shared; kept >= 0; kept = kept == 0 ? -1 : (kept - 1) & shared)
            {
                _moves = count < _moves.Length ? _moves : [.. _moves, .. _moves];
                _moves[count++] = new(kept | free, _first[to] + (int)_neighbourhoods.Carry((ulong)kept, from, to), cost);
            }
        }

        return count;
    }

    private double MostRewards(Drop[][] drops, int cell) =>
        (_kind.Graph.Truck.Capacity * _kind.Stores.Max((int store) => drops[store].Max((Drop drop) =>
            (Math.Abs(drop.Use[Lane.Cost] / _costs.Scale) + _costs.MostForEntering[store]) / (drop.Use[Lane.Load] / cell * cell))))
        + (_perMetre * _kind.Stores.Max(store => _kind.Graph.Allowed[store])) + (_perSecond * _kind.Graph.Limits[Lane.Work])
        + Math.Abs(_costs.Tariff.Collection(1, 0)) + Math.Abs(_kind.Graph.Freight.ByLoad[0][0]);

    /// <summary>The cheapest whole walk that ends at the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Cost, Site Site, int Load, int Lane) End(Site site, double[] freight)
    {
        var (best, back) = ((Cost: (double)Never, site, Load: 0, Lane: 0), Leg(site.Store, _kind.Graph.End));
        for (var load = freight.Length - 1; load > 0; load--)
        {
            var (walks, rest) = (_layers.Leaving(site, load, 1, site.States - 1), back + freight[load]);
            var lanes = (uint)Vector512.LessThan(walks, Vector512.Create(MathF.BitIncrement((float)(best.Cost - rest))))
                .ExtractMostSignificantBits();
            for (; lanes != 0; lanes &= lanes - 1)
            {
                var lane = BitOperations.TrailingZeroCount(lanes);
                best = walks[lane] + rest < best.Cost ? (walks[lane] + rest, site, load, lane) : best;
            }
        }

        return best;
    }

    /// <summary>Follows a walk back by its costs, as the same sums give the same results.</summary>
    private Walk Trace(Site site, int load, int lane)
    {
        var (half, memory) = (1, site.States - 1);
        List<(int Store, int[] Orders)> stops = [];
        while (true)
        {
            var served = site.Portions.Where(portion => portion.Cells <= load)
                .MinBy(portion => _layers.At(load - portion.Cells, half, site.First + memory)[lane] + portion.Cost[lane]);
            stops.Insert(0, (site.Store, served.Orders));
            if ((load -= served.Cells) == 0)
            {
                var (_, loaded, start) = _ways[lane];
                return new(_kind.Graph.Fleet, loaded, start,
                    [.. stops.Select(stop => stop.Store)], [.. stops.Select(stop => stop.Orders)])
                { Kind = _kind };
            }

            half = _layers.At(load, half, site.First + memory)[lane] == _layers.At(load, 0, site.First + memory)[lane] + site.Credit[lane]
                ? 0 : half;
            (site, memory) = Before(site, load, half, memory, lane);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Site Site, int Memory) Before(Site site, int load, int half, int memory, int lane)
    {
        var (best, least, arrival) = ((site, 0), Never, _layers.At(load, half, site.First + memory)[lane]);
        foreach (var from in _layers.Sites)
        {
            if (!(_layers.Leaving(from, load, half, from.States - 1)[lane] + (float)Leg(from.Store, site.Store) <= arrival))
            {
                continue;
            }

            foreach (var move in from.Moves.AsSpan())
            {
                if (move.Target >= site.First && ((move.Target - site.First) & ~memory) == 0
                    && _layers.Leaving(from, load, half, move.Memory)[lane] + move.Cost is var cost && cost < least)
                {
                    (best, least) = ((from, move.Memory), cost);
                }
            }
        }

        return best;
    }
}
