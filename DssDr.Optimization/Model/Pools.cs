namespace DssDr.Optimization.Model;

/// <summary>
/// Groups of like orders of one busy store and depot. A pool has one row in the LP, the sum of its orders' rows, each in proportion to its
/// load. With a row each, the LP would need thousands of rounds to learn that like orders are worth the same. Every plan satisfies the
/// sum, and its dual is a dual for each order, so bounds hold as ever. But a solution may now take one order twice and a like one never.
/// </summary>
internal sealed class Pools
{
    private readonly bool[] _holds;

    public Pools(Instance instance)
    {
        (Row, Share, _holds) = (new int[instance.Orders.Length], new double[instance.Orders.Length], new bool[instance.Orders.Length]);
        for (var order = 0; order < Row.Length; order++)
        {
            (Row[order], Share[order]) = (order, 1);
        }

        for (var store = 0; store < instance.Stores.Length; store++)
        {
            if (instance.IsPooled(store))
            {
                Gather(instance, store);
            }
        }
    }

    public bool IsEmpty { get; private set; } = true;

    /// <summary>By order: the order whose row it counts in.</summary>
    public int[] Row { get; }

    /// <summary>By order: how much it counts there.</summary>
    public double[] Share { get; }

    public bool Holds(int order) => _holds[order];

    /// <summary>Equal orders where there are few kinds; otherwise equally many, by density and load.</summary>
    private static IEnumerable<int[]> Split(Instance instance, int[] orders)
    {
        var weighs = instance.Contracts.BillsWeight || instance.Contracts.LimitsWeight;
        var most = instance.Thresholds.PoolsPerDepot;
        var kinds = orders.GroupBy(order => (instance.Load[order], weighs ? instance.Grams[order] : 0))
            .Select(kind => kind.ToArray()).ToList();
        return kinds.Count <= most ? kinds : orders
            .OrderBy(order => weighs ? (double)instance.Grams[order] / instance.Load[order] : instance.Load[order])
            .Chunk((orders.Length + most - 1) / most);
    }

    /// <summary>Orders that a wish names stay on their own, and so do a few that are far larger than the rest.</summary>
    private void Gather(Instance instance, int store)
    {
        var usual = instance.OrdersOf(store).Select(order => instance.Load[order]).OrderDescending().Take(Instance.UsualOrders + 1).Last();
        var free = instance.OrdersOf(store).Where(order => instance.MayTour(order) && instance.Load[order] > 0
            && (instance.Load[order] <= 1.5 * usual || !instance.IsBusy(store)) && !instance.Wishes.Binds(order)
            && !Array.Exists(instance.Preferred, tour => tour.Orders.Contains(order)));
        foreach (var pool in free.GroupBy(order => (instance.DepotOf[order], instance.Singles[order].Fleet))
            .SelectMany(way => Split(instance, [.. way])).Where(pool => pool.Length > 1))
        {
            var mean = pool.Average(order => instance.Load[order]);
            foreach (var order in pool)
            {
                (Row[order], Share[order], _holds[order], IsEmpty) = (pool[0], instance.Load[order] / mean, true, false);
            }
        }
    }
}
