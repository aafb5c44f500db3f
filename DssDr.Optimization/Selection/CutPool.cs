using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Selection;

/// <summary>
/// The cuts that have lately bound in some node, shared by the searchers. Every plan satisfies a cut, so it holds in all nodes, and
/// nodes that were split in one region have much the same fractions in the others.
/// </summary>
internal sealed class CutPool(int orders)
{
    private const int KeptPerOrder = 10, CutsPerOrder = 6;
    private const double LeastViolation = 0.02;

    private readonly Cut?[] _cuts = new Cut?[KeptPerOrder * (orders + 1)];
    private readonly HashSet<long> _keys = [];
    private readonly Lock _gate = new();
    private int _next;

    public void Remember(List<Side> sides)
    {
        lock (_gate)
        {
            foreach (var side in sides)
            {
                if (side is { Row: Cut cut, Weight: 0 } && _keys.Add(cut.Key))
                {
                    _keys.Remove(_cuts[_next]?.Key ?? 0);
                    (_cuts[_next], _next) = (cut, (_next + 1) % _cuts.Length);
                }
            }
        }
    }

    /// <summary>Those that the solution breaks most, spread so that no order is in more than a few.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Cut> Broken(List<Column> columns)
    {
        var used = columns.FindAll(column => column.Value > 1e-6);
        var (columnsOf, values, rests) = (ColumnsOf(used), new float[used.Count], new int[used.Count]);
        for (var c = 0; c < used.Count; c++)
        {
            values[c] = (float)used[c].Value;
        }

        List<Broke> broken = [];
        foreach (var cut in _cuts)
        {
            if (cut is null)
            {
                break;
            }

            var (excess, divisor) = (-(float)cut.Limit, cut.Divisor);
            for (var i = 0; i < cut.Orders.Length; i++)
            {
                var weight = cut.Weights[i];
                foreach (var c in columnsOf[cut.Orders[i]])
                {
                    var full = (divisor - 1 - rests[c] - weight) >>> 31;
                    rests[c] += weight - (full * divisor);
                    excess += full * values[c];
                }
            }

            Array.Clear(rests);
            if (excess > LeastViolation)
            {
                broken.Add(new Broke(cut, excess));
            }
        }

        broken.Sort((a, b) => b.By.CompareTo(a.By));
        var (uses, cuts) = (new int[orders], new List<Cut>());
        foreach (var (cut, _) in broken)
        {
            if (Array.TrueForAll(cut.Orders, order => uses[order] < CutsPerOrder))
            {
                Array.ForEach(cut.Orders, order => uses[order]++);
                cuts.Add(cut);
            }
        }

        return cuts;
    }

    private int[][] ColumnsOf(List<Column> used)
    {
        var (columnsOf, counts) = (new int[orders][], new int[orders]);
        used.ForEach(column => Array.ForEach(column.Candidate.Orders, order => counts[order]++));
        for (var order = 0; order < orders; order++)
        {
            columnsOf[order] = new int[counts[order]];
        }

        for (var c = 0; c < used.Count; c++)
        {
            foreach (var order in used[c].Candidate.Orders)
            {
                columnsOf[order][--counts[order]] = c;
            }
        }

        return columnsOf;
    }

    private sealed record Broke(Cut Cut, float By);
}
