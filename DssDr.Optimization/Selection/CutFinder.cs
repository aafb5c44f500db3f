using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Looks for rank-1 cuts that the LP's solution breaks. From each order it grows a cut of each pattern, and it eliminates for wider ones.
/// Missing a cut costs time, never exactness.
/// </summary>
internal sealed class CutFinder
{
    private const int CutsPerOrder = 10, MostPoints = 30;
    private const double LeastViolation = 0.04;

    /// <summary>One elimination for each.</summary>
    private static readonly int[] WideDivisors = [2, 2, 2, 2, 3, 3];

    private static readonly (int[] Weights, int Divisor)[] Patterns =
    [
        ([1, 1, 1], 2), ([2, 1, 1, 1], 3), ([1, 1, 1, 1, 1], 3), ([1, 1, 1, 1, 1], 2),
        ([2, 2, 1, 1, 1], 4), ([3, 1, 1, 1, 1], 4), ([3, 2, 2, 1, 1], 5), ([2, 2, 2, 1, 1], 3), ([3, 3, 2, 2, 1], 4),
        ([1, 1, 1, 1, 1, 1, 1], 2), ([1, 1, 1, 1, 1, 1, 1, 1], 3), ([2, 2, 1, 1, 1, 1], 3), ([1, 1, 1, 1, 1, 1, 1], 4),
        ([2, 1, 1, 1, 1, 1], 4), ([1, 1, 1, 1], 3), ([2, 2, 2, 1, 1, 1, 1, 1], 3), ([1, 1, 1, 1, 1, 1, 1, 1, 1], 2),
    ];

    // Orders that lie in the same fractional columns are one "point".
    private readonly List<int> _orderOf = [];
    private readonly CutGrower _grower;
    private readonly WideCuts _wide;
    private readonly List<Found> _found = [];
    private readonly HashSet<long> _known = [];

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

        // A point's largest order stands for it, as that is the hardest for other tours to do without.
        Dictionary<long, int> points = [];
        for (var order = 0; order < orders; order++)
        {
            if (columnsOf[order] is null || instance.Pools.Holds(order) || !IsAmongLargest(order, instance))
            {
                continue;
            }

            if (points.TryAdd(signatures[order], _orderOf.Count))
            {
                _orderOf.Add(order);
            }
            else if (instance.Load[order] > instance.Load[_orderOf[points[signatures[order]]]])
            {
                _orderOf[points[signatures[order]]] = order;
            }
        }

        int[][] passing = [.. _orderOf.ConvertAll(order => columnsOf[order]!.ToArray())];
        float[] values = [.. fractional.ConvertAll(column => (float)column.Value)];
        (_grower, _wide) = (new CutGrower(passing, values), new WideCuts(passing, values));
    }

    /// <summary>The most violated cuts, spread so that no order is in more than a few.</summary>
    public static List<Cut> Find(List<Column> fractional, Instance instance, bool triplesOnly, int most, CancellationToken stop)
    {
        var (finder, random) = (new CutFinder(fractional, instance), new Random(fractional.Count));
        foreach (var (weights, divisor) in Patterns.AsSpan(0, triplesOnly ? 1 : Patterns.Length))
        {
            stop.ThrowIfCancellationRequested();
            var (points, limit) = (new int[weights.Length], weights.Sum() / divisor);
            for (var seed = 0; seed < finder._orderOf.Count; seed++)
            {
                finder.Note(points, weights, divisor, finder._grower.Grow(seed, points, weights, divisor) - limit);
            }
        }

        foreach (var divisor in triplesOnly ? [] : WideDivisors)
        {
            stop.ThrowIfCancellationRequested();
            finder._wide.Find(divisor, MostPoints, LeastViolation, random, finder.Note);
        }

        return finder.Best(most);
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

    private void Note(int[] points, int[] weights, int divisor, double violation)
    {
        if (violation > LeastViolation && _known.Add(Cut.KeyOf(points, weights, divisor)))
        {
            _found.Add(new Found([.. points], weights, divisor, violation / Math.Pow(weights.Length * (weights.Sum() / divisor), 0.25)));
        }
    }

    private List<Cut> Best(int most)
    {
        _found.Sort((a, b) => b.Score.CompareTo(a.Score));
        var (uses, cuts) = (new int[_orderOf.Count], new List<Cut>());
        foreach (var cut in _found)
        {
            if (cuts.Count < most && Array.TrueForAll(cut.Points, point => uses[point] < CutsPerOrder))
            {
                Array.ForEach(cut.Points, point => uses[point]++);
                cuts.Add(new Cut(Array.ConvertAll(cut.Points, point => _orderOf[point]), cut.Weights, cut.Divisor));
            }
        }

        return cuts;
    }

    private sealed record Found(int[] Points, int[] Weights, int Divisor, double Score);
}
