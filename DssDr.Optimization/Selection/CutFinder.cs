using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Looks for rank-1 cuts that the LP's solution breaks. From each order it builds a cut of each pattern greedily, then swaps
/// orders while the violation grows. Missing a cut costs time, never exactness.
/// </summary>
internal sealed class CutFinder
{
    private const int CutsPerOrder = 4;

    private static readonly (int[] Weights, int Divisor)[] Patterns =
    [
        ([1, 1, 1], 2), ([2, 1, 1, 1], 3), ([1, 1, 1, 1, 1], 3), ([1, 1, 1, 1, 1], 2),
        ([2, 2, 1, 1, 1], 4), ([3, 1, 1, 1, 1], 4), ([3, 2, 2, 1, 1], 5), ([2, 2, 2, 1, 1], 3), ([3, 3, 2, 2, 1], 4),
        ([1, 1, 1, 1, 1, 1, 1], 2), ([1, 1, 1, 1, 1, 1, 1, 1], 3), ([2, 2, 1, 1, 1, 1], 3), ([1, 1, 1, 1, 1, 1, 1], 4),
        ([2, 1, 1, 1, 1, 1], 4), ([1, 1, 1, 1], 3), ([2, 2, 2, 1, 1, 1, 1, 1], 3), ([1, 1, 1, 1, 1, 1, 1, 1, 1], 2),
    ];

    // Orders that lie in the same fractional columns are one "point".
    private readonly List<int> _orderOf = [];
    private readonly int[][] _columnsOf, _pointsOf;
    private readonly float[] _value, _gain;
    private readonly int[] _tally, _seen, _touched;
    private int _visit;

    private CutFinder(List<Column> fractional, Instance instance)
    {
        var orders = instance.Orders.Length;
        var columnsOf = new List<int>?[orders];
        var signatures = new long[orders];
        for (var c = 0; c < fractional.Count; c++)
        {
            foreach (var order in fractional[c].Candidate.Orders)
            {
                (columnsOf[order] ??= []).Add(c);
                signatures[order] = (signatures[order] * 1_000_003) + c + 1;
            }
        }

        var (pointsOf, known) = (fractional.ConvertAll(_ => new List<int>()), new HashSet<long>());
        for (var order = 0; order < orders; order++)
        {
            if (columnsOf[order] is { } columns && !instance.Pools.Holds(order) && IsAmongLargest(order, instance) && known.Add(signatures[order]))
            {
                columns.ForEach(c => pointsOf[c].Add(_orderOf.Count));
                _orderOf.Add(order);
            }
        }

        _columnsOf = [.. _orderOf.ConvertAll(order => columnsOf[order]!.ToArray())];
        _pointsOf = [.. pointsOf.ConvertAll(points => points.ToArray())];
        (_value, _gain) = (new float[fractional.Count], new float[_orderOf.Count]);
        (_tally, _seen, _touched) = (new int[fractional.Count], new int[fractional.Count], new int[_orderOf.Count]);
        for (var c = 0; c < fractional.Count; c++)
        {
            _value[c] = (float)fractional[c].Value;
        }
    }

    /// <summary>The most violated cuts, spread so that no order is in more than a few.</summary>
    public static List<Cut> Find(List<Column> fractional, Instance instance, bool triplesOnly, int most, CancellationToken stop)
    {
        var finder = new CutFinder(fractional, instance);
        List<Found> found = [];
        HashSet<long> known = [];
        foreach (var (weights, divisor) in Patterns.AsSpan(0, triplesOnly ? 1 : Patterns.Length))
        {
            stop.ThrowIfCancellationRequested();
            var (points, limit) = (new int[weights.Length], weights.Sum() / divisor);
            for (var seed = 0; seed < finder._orderOf.Count; seed++)
            {
                if (finder.Grow(seed, points, weights, divisor) - limit is var violation and > 0.04 && known.Add(Key(points, weights, divisor)))
                {
                    found.Add(new Found([.. points], weights, divisor, violation / Math.Sqrt(weights.Length * limit)));
                }
            }
        }

        found.Sort((a, b) => b.Score.CompareTo(a.Score));
        var (uses, cuts) = (new int[finder._orderOf.Count], new List<Cut>());
        foreach (var cut in found)
        {
            if (cuts.Count < most && Array.TrueForAll(cut.Points, point => uses[point] < CutsPerOrder))
            {
                Array.ForEach(cut.Points, point => uses[point]++);
                cuts.Add(new Cut(Array.ConvertAll(cut.Points, point => finder._orderOf[point]), cut.Weights, cut.Divisor));
            }
        }

        return cuts;
    }

    /// <summary>Each order in a cut doubles the choices that pricing must tell apart, so a store with many lends only its largest few.</summary>
    private static bool IsAmongLargest(int order, Instance instance)
    {
        var (store, larger) = (instance.StoreOf[order], 0);
        for (var other = instance.FirstOrder[store]; other < instance.FirstOrder[store + 1]; other++)
        {
            larger += instance.Load[other] > instance.Load[order] || (instance.Load[other] == instance.Load[order] && other < order) ? 1 : 0;
        }

        return larger < Instance.UsualOrders;
    }

    private static long Key(int[] points, int[] weights, int divisor)
    {
        long key = divisor;
        for (var i = 0; i < points.Length; i++)
        {
            var mixed = ((points[i] * 8L) + weights[i]) * 6364136223846793005;
            key += mixed * (mixed >>> 29);
        }

        return key;
    }

    /// <summary>Fills <paramref name="points"/> and returns the cut's left side; 0 where there are too few neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Grow(int seed, int[] points, int[] weights, int divisor)
    {
        var filled = 0;
        for (var next = seed; next >= 0; next = filled < points.Length ? Best(points.AsSpan(0, filled), -1, weights[filled], divisor) : -1)
        {
            Count(points[filled] = next, weights[filled]);
            filled++;
        }

        for (int step = 0, unchanged = 1; filled == points.Length && unchanged < filled && step < 3 * filled; step++)
        {
            var (at, before) = (step % filled, points[step % filled]);
            Count(before, -weights[at]);
            points[at] = Best(points, at, weights[at], divisor);
            Count(points[at], weights[at]);
            unchanged = points[at] == before ? unchanged + 1 : 1;
        }

        double total = 0;
        foreach (var point in points.AsSpan(0, filled))
        {
            foreach (var c in _columnsOf[point])
            {
                total += _value[c] * (_tally[c] / divisor);
                _tally[c] = 0;
            }
        }

        return filled == points.Length ? total : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int point, int weight)
    {
        foreach (var c in _columnsOf[point])
        {
            _tally[c] += weight;
        }
    }

    /// <summary>The point that adds most to the left side, in place of the one at <paramref name="replaced"/> or (-1) as a further one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Best(ReadOnlySpan<int> points, int replaced, int weight, int divisor)
    {
        var (touched, visit, gains) = (0, ++_visit, _gain);
        foreach (var member in points)
        {
            foreach (var c in _columnsOf[member])
            {
                var completes = (_tally[c] % divisor) + weight >= divisor;
                if (_seen[c] == visit || (!completes && replaced >= 0))
                {
                    continue;
                }

                _seen[c] = visit;
                var gain = _value[c] * (completes ? 1 : _tally[c] % divisor == 0 ? 0.001f : 0.3f);
                foreach (var point in _pointsOf[c])
                {
                    if (gains[point] == 0)
                    {
                        _touched[touched++] = point;
                    }

                    gains[point] += gain;
                }
            }
        }

        var (best, most) = replaced < 0 ? (-1, 0) : (points[replaced], gains[points[replaced]] + 1e-4f);
        foreach (var member in points)
        {
            gains[member] = 0;
        }

        foreach (var point in _touched.AsSpan(0, touched))
        {
            (best, most) = gains[point] > most ? (point, gains[point]) : (best, most);
            gains[point] = 0;
        }

        return best;
    }

    private sealed record Found(int[] Points, int[] Weights, int Divisor, double Score);
}
