namespace DssDr.Optimization.Selection;

/// <summary>Stores that the LP's tours tie together.</summary>
/// <param name="Holds">By store.</param>
/// <param name="Key">Names the same stores across nodes.</param>
/// <param name="Tours">Those that call at any of its stores.</param>
/// <param name="Isolation">High where few of these tours also call outside it.</param>
internal sealed record Region(bool[] Holds, long Key, Column[] Tours, double Isolation);

/// <summary>
/// Finds regions to branch on. Where the LP serves a corner of the map with three and a half trucks, a branch on a store or an order
/// only moves the half truck next door. A branch on the number of tours into the corner removes it.
/// </summary>
internal static class Regions
{
    /// <summary>Starts from each store on a fractional tour, and joins the two groups that share most of their tours until none share any.</summary>
    public static List<Region> Of(List<Column> columns, int storeCount)
    {
        var callsAt = columns.Where(c => c.Value > 1e-7 && c.Candidate.IsTour).SelectMany(c => c.Candidate.Stores, (tour, store) => (tour, store)).ToLookup(call => call.store, call => call.tour);
        var groupOf = new Group?[storeCount];
        var pairs = new PriorityQueue<(Group, Group), double>();
        foreach (var calls in callsAt.Where(calls => calls.Any(tour => tour.Value < 1 - 1e-6)))
        {
            Add(new Group([calls.Key], [.. calls]));
        }

        List<Region> regions = [];
        while (pairs.TryDequeue(out var pair, out _))
        {
            var (first, second) = pair;
            if (groupOf[first.Stores[0]] == first && groupOf[second.Stores[0]] == second)
            {
                var joined = new Group([.. first.Stores, .. second.Stores], [.. first.Tours.Union(second.Tours)]);
                Add(joined);
                regions.Add(Describe(joined, storeCount));
            }
        }

        return regions;

        void Add(Group group)
        {
            Array.ForEach(group.Stores, store => groupOf[store] = group);
            Dictionary<Group, (double Shared, Column? Counted)> neighbours = [];
            foreach (var tour in group.Tours)
            {
                foreach (var store in tour.Candidate.Stores)
                {
                    if (groupOf[store] is { } other && other != group && neighbours.GetValueOrDefault(other) is var known && known.Counted != tour)
                    {
                        neighbours[other] = (known.Shared + tour.Value, tour);
                    }
                }
            }

            foreach (var (other, (shared, _)) in neighbours)
            {
                pairs.Enqueue((group, other), -shared / (group.Weight + other.Weight - shared));
            }
        }
    }

    private static Region Describe(Group group, int storeCount)
    {
        var (holds, key) = (new bool[storeCount], 0L);
        foreach (var store in group.Stores)
        {
            // A sum of scrambled numbers does not depend on their order.
            var scrambled = (store + 1) * 6364136223846793005;
            (holds[store], key) = (true, key + (scrambled * (scrambled >>> 29)));
        }

        var leaving = group.Tours.Where(tour => !Array.TrueForAll(tour.Candidate.Stores, store => holds[store])).Sum(tour => tour.Value);
        return new Region(holds, key, group.Tours, group.Weight / (leaving + 0.5));
    }

    private sealed class Group(int[] stores, Column[] tours)
    {
        public int[] Stores => stores;

        public Column[] Tours { get; } = tours;

        public double Weight { get; } = tours.Sum(tour => tour.Value);
    }
}
