using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Selection.Pooling;

/// <summary>How <see cref="Pools"/> enter the LP. The rows of a pool's other orders stay empty.</summary>
internal static class PoolRows
{
    public static void AddEntries(this Pools pools, int[] orders, SparseLines entries)
    {
        var first = entries.Entries;
        foreach (var order in orders)
        {
            var known = pools.Holds(order) ? entries.Index.AsSpan(first..entries.Entries).IndexOf(pools.Row[order]) : -1;
            if (known < 0)
            {
                entries.Add(pools.Row[order], pools.Share[order]);
            }
            else
            {
                entries.Value[first + known] += pools.Share[order];
            }
        }
    }

    /// <summary>No fewer than the times that the LP can take the column.</summary>
    public static int Copies(this Pools pools, Candidate candidate)
    {
        foreach (var order in candidate.Orders)
        {
            if (!pools.Holds(order) || candidate.IsSingle)
            {
                return 1;
            }
        }

        return pools.Row.Length;
    }

    /// <summary>The orders' rows.</summary>
    public static void AddRows(this Pools pools, MasterState state, DualSimplex lp)
    {
        var (demands, duals) = (new double[pools.Row.Length], new double[pools.Row.Length]);
        for (var order = 0; order < demands.Length; order++)
        {
            if (!state.Taken[order])
            {
                demands[pools.Row[order]] += pools.Share[order];
                duals[pools.Row[order]] = state.OrderDuals[order] / pools.Share[order];
            }
        }

        for (var row = 0; row < demands.Length; row++)
        {
            lp.AddRow(demands[row], demands[row], demands[row] == 0 ? 1 : state.RowWeights[row], dual: duals[row]);
        }
    }

    /// <summary>
    /// Gives each open order its part of its row's dual, less what its single undercuts that by. The bound loses the same either way, and
    /// pricing then does not offer an order that the LP already ships in full.
    /// </summary>
    public static void Spread(this Pools pools, MasterState state, DualSimplex lp, double[] orderDuals)
    {
        for (var order = 0; order < orderDuals.Length; order++)
        {
            orderDuals[order] = state.Taken[order] ? Duals.Taken : pools.Share[order] * lp.Dual(pools.Row[order]);
        }

        foreach (var column in state.Columns)
        {
            if (column.Candidate.IsSingle && pools.Holds(column.Candidate.Orders[0]))
            {
                orderDuals[column.Candidate.Orders[0]] += Math.Min(0, column.ReducedCost);
            }
        }
    }

    /// <summary>Whether the sum is about an order that only stands for its like, so that a branch on it would change nothing.</summary>
    public static bool Blurs(this Pools pools, Sum sum) => sum.Kind is SumKind.Single or SumKind.OrderOn or SumKind.OrderPair
        && (pools.Holds(sum.A) || (sum.Kind == SumKind.OrderPair && pools.Holds(sum.B)));
}
