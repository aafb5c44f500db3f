using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Costing;

/// <summary>
/// A price on each row. Any prices of the right sign will do: a plan costs at least <see cref="Constant"/> plus the
/// reduced costs of its columns. Every bound and every dropped tour rests on that alone, not on the LP being solved well.
/// </summary>
internal sealed class Duals
{
    /// <summary>The price of an order that a fixed tour has taken: no other tour is worth having it.</summary>
    public const double Taken = -1e15;

    public Duals(Instance instance, double[] orders, double[] fleets, List<(SideRow Row, double Dual)> sideRows)
    {
        (Order, Fleet, SideRows) = (orders, (double[])fleets.Clone(), sideRows);
        FleetRows = fleets;
        foreach (var dual in orders)
        {
            Constant += dual;
        }

        for (var fleet = 0; fleet < fleets.Length; fleet++)
        {
            Constant += fleets[fleet] * instance.Available[fleet];
        }

        List<(Cut, int)> cuts = [];
        List<(Sum, double)> sums = [];
        CutPenalty = new double[sideRows.Count];
        foreach (var (row, dual) in sideRows)
        {
            Constant += dual * row.Limit;
            if (dual == 0)
            {
                continue;
            }

            if (row is Cut cut)
            {
                CutPenalty[cuts.Count] = -dual;
                cuts.Add((cut, cuts.Count));
            }
            else if (row is Branch { Sum.Kind: SumKind.Tours } tours)
            {
                for (var fleet = 0; fleet < fleets.Length; fleet++)
                {
                    Fleet[fleet] += tours.Sum.Counts([], [], fleet) ? dual : 0;
                }
            }
            else if (row is Branch branch)
            {
                sums.Add((branch.Sum, dual));
            }
        }

        Cuts = new CutIndex(orders.Length, cuts);
        OnStores = [.. sums.FindAll(term => term.Item1.IsOnStores)];
        OnOrders = [.. sums.FindAll(term => !term.Item1.IsOnStores)];
    }

    public double Constant { get; }

    public double[] Order { get; }

    /// <summary>By fleet: all that depends on a tour's fleet alone.</summary>
    public double[] Fleet { get; }

    public double[] FleetRows { get; }

    public List<(SideRow Row, double Dual)> SideRows { get; }

    public CutIndex Cuts { get; }

    /// <summary>By the numbers in <see cref="Cuts"/>; never negative, so leaving cuts out of a reduced cost keeps it a lower bound.</summary>
    public double[] CutPenalty { get; }

    /// <summary>The branches that count a tour by its stores and its fleet alone.</summary>
    public (Sum Sum, double Dual)[] OnStores { get; }

    public (Sum Sum, double Dual)[] OnOrders { get; }

    /// <summary>The given share of the first and the rest of the second, without side rows.</summary>
    public static Duals Blend(Instance instance, Duals first, Duals second, double share)
    {
        return new Duals(instance, Mix(first.Order, second.Order), Mix(first.FleetRows, second.FleetRows), []);

        double[] Mix(double[] a, double[] b)
        {
            var mixed = new double[a.Length];
            for (var i = 0; i < a.Length; i++)
            {
                mixed[i] = (share * a[i]) + ((1 - share) * b[i]);
            }

            return mixed;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Total((Sum Sum, double Dual)[] terms, ReadOnlySpan<int> orders, ReadOnlySpan<int> stores, int fleet)
    {
        double total = 0;
        foreach (ref readonly var term in terms.AsSpan())
        {
            total += term.Sum.Counts(orders, stores, fleet) ? term.Dual : 0;
        }

        return total;
    }

    /// <summary>Whether a branch makes it matter which tour takes this very order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Names(int order)
    {
        foreach (ref readonly var term in OnOrders.AsSpan())
        {
            if ((term.Sum.Kind is SumKind.OrderOn or SumKind.OrderPair && term.Sum.A == order)
                || (term.Sum.Kind == SumKind.OrderPair && term.Sum.B == order))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The reduced cost, or a lower bound on it that is at least <paramref name="enough"/>.</summary>
    /// <param name="tally">Zeros, one for each cut; left as found.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ReducedCost(Candidate candidate, double enough, int[] tally)
    {
        var cost = candidate.Cost - (candidate.IsTour ? Fleet[candidate.Fleet] : 0)
            - Total(OnStores, candidate.Orders, candidate.Stores, candidate.Fleet) - Total(OnOrders, candidate.Orders, candidate.Stores, candidate.Fleet);
        foreach (var order in candidate.Orders)
        {
            cost -= Order[order];
        }

        if (cost >= enough || Cuts.Size == 0)
        {
            return cost;
        }

        foreach (var order in candidate.Orders)
        {
            cost += Enter(order, tally);
        }

        Array.Clear(tally, 0, Cuts.Size);
        return cost;
    }

    /// <summary>Counts an order into the cuts' tallies and returns the penalty that it sets off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Enter(int order, int[] tally)
    {
        double penalty = 0;
        foreach (var entry in Cuts.Of(order))
        {
            var count = tally[entry.Cut] + entry.Weight;
            var full = count >= entry.Divisor ? 1 : 0;
            tally[entry.Cut] = count - (full * entry.Divisor);
            penalty += full * CutPenalty[entry.Cut];
        }

        return penalty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(int order, int[] tally)
    {
        foreach (var entry in Cuts.Of(order))
        {
            var count = tally[entry.Cut] - entry.Weight;
            tally[entry.Cut] = count + ((count >> 31) & entry.Divisor);
        }
    }
}
