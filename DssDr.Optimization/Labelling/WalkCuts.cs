using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling;

/// <summary>The cuts that labelling can price. Each holds for every plan, so missing one costs time and never exactness.</summary>
internal static class WalkCuts
{
    private const int MostAtOnce = 25;

    /// <summary>
    /// A region whose orders fill more than k trucks needs more than k tours or shipments. Regions grow from each store, by the store that
    /// the LP ties most closely to them. A consignment can be larger than any truck, so days with those get none.
    /// </summary>
    public static List<SideRow> OnCapacity(List<WalkColumn> used, Instance instance)
    {
        var (count, capacity) = (instance.Stores.Length, instance.Contracts.MaxCapacity);
        if (instance.Consignments.Ways.Length > 0 || capacity == 0)
        {
            return [];
        }

        var (ties, calls) = (new double[count, count], new double[count]);
        foreach (var column in used)
        {
            var stores = column.Walk?.Stores ?? column.Candidate.Sequence ?? column.Candidate.Stores;
            Array.ForEach(stores, store => calls[store] += column.Value);
            foreach (var (from, to) in stores.Zip(stores.Skip(1)))
            {
                ties[to, from] = ties[from, to] += column.Value;
            }
        }

        long[] loads = [.. Enumerable.Range(0, count)
            .Select(store => instance.OrdersOf(store).Where(instance.MayTour).Sum(order => (long)instance.Load[order]))];
        return [.. Enumerable.Range(0, count).SelectMany(seed => Grow(seed, ties, calls, loads, capacity))
            .OrderByDescending(found => found.Shortfall / Math.Sqrt(found.Row.Limit)).Select(found => found.Row)
            .DistinctBy(row => string.Concat(row.Sum.Region!)).Take(MostAtOnce)];
    }

    /// <summary>
    /// Only one tour can take two of three orders. A walk is charged for that only while it stays among the stores that the LP's walks pass
    /// between two of them, which lets most stages forget most cuts.
    /// </summary>
    public static List<SideRow> OnOrders(List<WalkColumn> used, Instance instance, int most, CancellationToken stop)
    {
        var fractional = used.FindAll(column => column.Value < 1 - 1e-6);
        var cuts = CutFinder.Find(fractional.ConvertAll(column => new Column(column.Candidate, 1, column.Value, 0)),
            instance, true, Math.Min(most, MostAtOnce), stop);
        return cuts.ConvertAll<SideRow>(cut =>
        {
            var memory = new bool[instance.Stores.Length];
            Array.ForEach(cut.Orders, order => memory[instance.StoreOf[order]] = true);
            foreach (var walk in fractional.Select(column => column.Walk).OfType<Walk>())
            {
                foreach (var pair in walk.Drops.SelectMany((orders, at) => orders.Where(cut.Orders.Contains).Select(_ => at)).Chunk(2))
                {
                    Array.ForEach(walk.Stores[pair[0]..pair[^1]], store => memory[store] = true);
                }
            }

            return cut with { Memory = memory };
        });
    }

    /// <summary>The region that falls shortest for each number of trucks.</summary>
    private static List<(Branch Row, double Shortfall)> Grow(int seed, double[,] ties, double[] calls, long[] loads, int capacity)
    {
        var (holds, pull, entries, load) = (new bool[calls.Length], new double[calls.Length], 0.0, 0L);
        Dictionary<int, (Branch Row, double Shortfall)> worst = [];
        for (var next = seed; next >= 0;)
        {
            (holds[next], entries, load) = (true, entries + calls[next] - pull[next], load + loads[next]);
            var (trucks, added) = ((int)((load + capacity - 1) / capacity), next);
            if (trucks - entries > (worst.TryGetValue(trucks, out var known) ? known.Shortfall : 0.05))
            {
                worst[trucks] =
                    (new Branch(new Sum(SumKind.Region, Region: [.. holds]) { CountsShipped = true }, trucks, AtLeast: true), trucks - entries);
            }

            next = -1;
            for (var store = 0; store < holds.Length; store++)
            {
                pull[store] += ties[added, store];
                next = !holds[store] && (next < 0 || pull[store] - calls[store] > pull[next] - calls[next]) ? store : next;
            }
        }

        return [.. worst.Values];
    }
}
