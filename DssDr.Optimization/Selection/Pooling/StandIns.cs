using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Selection.Pooling;

/// <summary>Replaces a column's pooled orders that are taken by open ones of the same store, depot and total load.</summary>
internal sealed class StandIns(Instance instance, Pools pools, CancellationToken stop)
{
    private readonly bool _weighs = instance.Contracts.BillsWeight || instance.Contracts.LimitsWeight;

    /// <summary>Null where there are none, or where another of its orders is taken.</summary>
    public Candidate? For(Candidate column, bool[] taken)
    {
        var (orders, lost) = (column.Orders.Where(order => !taken[order]).ToList(), Array.FindAll(column.Orders, order => taken[order]));
        if (lost.Length == 0 || !Array.TrueForAll(lost, pools.Holds))
        {
            return lost.Length == 0 ? column : null;
        }

        foreach (var way in lost.GroupBy(order => (instance.StoreOf[order], instance.DepotOf[order])))
        {
            if (!Replace([.. way], orders, taken))
            {
                return null;
            }
        }

        orders.Sort();
        return Price(column, [.. orders]);
    }

    /// <summary>Each by the likest with the same load. The rest is made up as a total, failing which all are chosen anew.</summary>
    private bool Replace(int[] lost, List<int> orders, bool[] taken)
    {
        var way = instance.OrdersOf(instance.StoreOf[lost[0]])
            .Where(order => pools.Holds(order) && !taken[order] && instance.DepotOf[order] == instance.DepotOf[lost[0]]).ToList();
        var (open, missing) = (way.FindAll(order => !orders.Contains(order)), 0);
        foreach (var order in lost)
        {
            var like = open.Where(other => instance.Load[other] == instance.Load[order])
                .OrderBy(other =>
                    (_weighs ? Math.Abs(instance.Grams[other] - instance.Grams[order]) : 0, pools.Row[other] != pools.Row[order]))
                .FirstOrDefault(-1);
            if (like < 0)
            {
                missing += instance.Load[order];
                continue;
            }

            orders.Add(like);
            open.Remove(like);
        }

        if (missing == 0 || MakeUp(missing, open, orders))
        {
            return true;
        }

        missing += orders.Where(way.Contains).Sum(order => instance.Load[order]);
        orders.RemoveAll(way.Contains);
        return MakeUp(missing, way, orders);
    }

    /// <summary>Adds open orders of exactly this load. It prefers large ones, which leaves the small to fill later trucks.</summary>
    private bool MakeUp(int load, List<int> open, List<int> orders)
    {
        // For each total, the order that first reached it.
        var reachedBy = new int[load + 1];
        Array.Fill(reachedBy, -1, 1, load);
        foreach (var order in open.OrderByDescending(order => instance.Load[order]).TakeWhile(_ => reachedBy[load] < 0))
        {
            for (var (total, size) = (load, instance.Load[order]); total >= size; total--)
            {
                reachedBy[total] = reachedBy[total] < 0 && reachedBy[total - size] >= 0 ? order : reachedBy[total];
            }
        }

        for (var left = load; left > 0 && reachedBy[load] >= 0; left -= instance.Load[reachedBy[left]])
        {
            orders.Add(reachedBy[left]);
        }

        return reachedBy[load] >= 0;
    }

    private Candidate? Price(Candidate column, int[] orders)
    {
        if (!column.IsTour)
        {
            return orders.Length > 1 ? instance.Consignments.Join(orders) : null;
        }

        if (!_weighs)
        {
            return instance.Wishes.Allows(orders, instance.Fleets[column.Fleet].Provider)
                ? new Candidate(orders, column.Stores, column.Fleet, column.Cost) { Sequence = column.Sequence } : null;
        }

        return new TourQuotes(instance, column.Stores, TourQuotes.Quick, stop).Best(orders, column.Fleet) is { } quote
            ? new Candidate(orders, column.Stores, column.Fleet, quote.Cost) { Sequence = quote.Stops.Calls } : null;
    }
}
