using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Improving;

/// <summary>
/// The first plan, in milliseconds: from the farthest open order, add the store that saves most against shipping until the
/// truck is full, and keep the tour at the size that saves most.
/// </summary>
internal sealed class Greedy
{
    private const int Neighbours = 10;

    /// <summary>Up to this many stops, a tour's sequence is searched. Further stops are put where they add the least length.</summary>
    private const int SearchedStops = 4;

    private readonly Instance _instance;
    private readonly bool[] _taken;
    private readonly int[] _trucks, _open, _reach;

    private Greedy(Instance instance)
    {
        (_instance, _taken, _trucks) = (instance, new bool[instance.Orders.Length], [.. instance.Available]);
        (_open, _reach) = (new int[instance.Stores.Length], new int[instance.Stores.Length]);
        for (var order = 0; order < _taken.Length; order++)
        {
            _taken[order] = !instance.MayTour(order);
            _open[instance.StoreOf[order]] += _taken[order] ? 0 : 1;
            _reach[instance.StoreOf[order]] = instance.Legs.Metres(instance.DepotPlace(0), instance.StoreOf[order]);
        }
    }

    /// <summary>The given tours, and more for the orders and trucks that they leave. At a stop it returns what it has.</summary>
    public static List<Candidate> Complete(Instance instance, IEnumerable<Candidate> given, CancellationToken stop)
    {
        var greedy = new Greedy(instance);
        List<Candidate> tours = [.. given];
        tours.ForEach(greedy.Take);
        int[] seeds = [.. Enumerable.Range(0, instance.Stores.Length)];
        Array.Sort([.. greedy._reach], seeds);
        for (var i = seeds.Length - 1; i >= 0; i--)
        {
            while (!stop.IsCancellationRequested && greedy._open[seeds[i]] > 0 && greedy.Grow(seeds[i]) is { } tour)
            {
                greedy.Take(tour);
                tours.Add(tour);
            }
        }

        return tours;
    }

    private void Take(Candidate tour)
    {
        _trucks[tour.Fleet]--;
        foreach (var order in tour.Orders)
        {
            _open[_instance.StoreOf[order]] -= _taken[order] ? 0 : 1;
            _taken[order] = true;
        }
    }

    private Candidate? Grow(int seed)
    {
        var near = Near(seed);
        Candidate? best = null;
        for (var tour = With(null, seed); tour is not null;)
        {
            best = Saving(tour) > Math.Max(0, Saving(best)) ? tour : best;
            var current = tour;
            tour = null;
            foreach (var key in near.Take(Neighbours + Math.Max(0, current.Stores.Length - SearchedStops)))
            {
                var store = (int)(key & 0xFFFF);
                if (!current.Stores.Contains(store) && With(current, store) is { } larger && Saving(larger) > Saving(tour))
                {
                    tour = larger;
                }
            }
        }

        return best;
    }

    /// <summary>The open stores, in the low 16 bits: first those nearest to the way to the seed, and to the seed itself.</summary>
    private List<long> Near(int seed)
    {
        List<long> keys = [];
        for (var store = 0; store < _open.Length; store++)
        {
            if (_open[store] > 0 && store != seed)
            {
                long between = _instance.Legs.Metres(store, seed);
                keys.Add(((between + (2 * Math.Max(0, _reach[store] + between - _reach[seed]))) << 16) + store);
            }
        }

        keys.Sort();
        return keys;
    }

    /// <summary>The tour with as many of the store's open orders as the truck holds, on the fleet that saves most.</summary>
    private Candidate? With(Candidate? smaller, int store)
    {
        var orders = smaller?.Orders ?? [];
        TourQuotes? quotes = null;
        Candidate? best = null;
        var loaded = 0;
        Array.ForEach(orders, order => loaded += _instance.Load[order]);
        for (var fleet = 0; fleet < _trucks.Length; fleet++)
        {
            var (more, room) = (new List<int>(orders), _instance.Fleets[fleet].Capacity - loaded);
            for (var order = _instance.FirstOrder[store]; order < _instance.FirstOrder[store + 1] && _trucks[fleet] > 0; order++)
            {
                if (!_taken[order] && _instance.Load[order] <= room)
                {
                    more.Add(order);
                    room -= _instance.Load[order];
                }
            }

            if (more.Count > orders.Length)
            {
                more.Sort();
                int[] all = [.. more];
                quotes ??= smaller?.Stores.Length >= SearchedStops
                    ? new TourQuotes(_instance, Inserted(smaller, store), TourQuotes.AsGiven)
                    : new TourQuotes(_instance, _instance.StoresOf(all), TourQuotes.Quick);
                if (quotes.Best(all, fleet) is { } quote
                    && _instance.Make(all, fleet, quote.Cost, quote.Stops.Calls) is var tour && Saving(tour) > Saving(best))
                {
                    best = tour;
                }
            }
        }

        return best;
    }

    private int[] Inserted(Candidate tour, int store)
    {
        var (stops, legs, best, least) = (tour.Sequence!, _instance.Legs, 0, long.MaxValue);
        for (var at = 0; at <= stops.Length; at++)
        {
            var before = at == 0 ? _instance.DepotPlace(_instance.DepotOf[tour.Orders[0]]) : stops[at - 1];
            long more = legs.Metres(before, store)
                + (at == stops.Length ? 0 : legs.Metres(store, stops[at]) - legs.Metres(before, stops[at]));
            (best, least) = more < least ? (at, more) : (best, least);
        }

        return [.. stops.AsSpan(0, best), store, .. stops.AsSpan(best)];
    }

    private long Saving(Candidate? tour) => tour is null ? long.MinValue : _instance.ShippingCost(tour.Orders) - tour.Cost;
}
