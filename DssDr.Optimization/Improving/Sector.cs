using DssDr.Optimization.Model;

namespace DssDr.Optimization.Improving;

/// <summary>Some tours of a plan, their orders with the shipments among them (ascending), and their trucks with the spare ones.</summary>
internal sealed record Sector(List<Candidate> Tours, int[] Orders, int[] Trucks)
{
    /// <summary>About <paramref name="size"/> orders that lie in the seed's direction, less those that are busy.</summary>
    /// <param name="strangers">Tours from elsewhere to add, so that scarce trucks can move to where they save most.</param>
    public static Sector Around(int seed, Instance instance, Solution plan, bool[] busy, int size, int strangers, Random random)
    {
        var (tourOf, trucks) = (new Candidate?[instance.Orders.Length], (int[])instance.Available.Clone());
        foreach (var tour in plan.Tours)
        {
            trucks[tour.Fleet]--;
            Array.ForEach(tour.Orders, order => tourOf[order] = tour);
        }

        SortedSet<int> orders = [];
        List<Candidate> tours = [];
        foreach (var store in ByNearness(seed, instance, random).TakeWhile(_ => orders.Count < size))
        {
            for (var order = instance.FirstOrder[store]; order < instance.FirstOrder[store + 1]; order++)
            {
                Take(order);
            }
        }

        for (var i = 0; i < strangers && size >= 30; i++)
        {
            Take(random.Next(tourOf.Length));
        }

        tours.ForEach(tour => trucks[tour.Fleet]++);
        return new Sector(tours, [.. orders], trucks);

        void Take(int order)
        {
            var members = tourOf[order]?.Orders ?? [order];
            if (!orders.Contains(order) && !Array.Exists(members, member => busy[member]))
            {
                orders.UnionWith(members);
                tours.AddRange(tourOf[order] is { } tour ? [tour] : []);
            }
        }
    }

    /// <summary>By a mix, drawn afresh each time, of the distance to the seed and the detour of calling at both.</summary>
    private static int[] ByNearness(int seed, Instance instance, Random random)
    {
        var (stores, keys) = (new int[instance.Stores.Length], new double[instance.Stores.Length]);
        var (depot, weight) = (instance.DepotPlace(random.Next(instance.Depots.Length)), 6 * random.NextDouble());
        for (var store = 0; store < stores.Length; store++)
        {
            double between = instance.Legs.Metres(store, seed);
            var detour = between - Math.Abs(instance.Legs.Metres(depot, store) - instance.Legs.Metres(depot, seed));
            (stores[store], keys[store]) = (store, (between + (weight * Math.Max(0, detour))) * (1 + (0.5 * random.NextDouble())));
        }

        Array.Sort(keys, stores);
        return stores;
    }
}
