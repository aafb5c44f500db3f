using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Improving;

/// <summary>
/// For tours with so many stops that even a sector's routes cannot be listed: take out the orders of a few neighbouring
/// stores, put each back where it costs least, and go on from there unless the plan got much dearer. It proves nothing.
/// </summary>
internal sealed class Reinsertion(Instance instance, Random random)
{
    private List<Candidate> _tours = [];
    private int[] _trucks = [];

    public void Improve(Incumbent incumbent, int rounds, CancellationToken stop)
    {
        List<Candidate> current = [.. incumbent.Best.Tours.Select(WithSequence).OfType<Candidate>()];
        var heat = 0.03 * Math.Max(0, incumbent.Best.Value - (incumbent.Best.Unplanned * instance.UnplannedCost)) / instance.Stores.Length;
        for (var round = 0; round < rounds && !stop.IsCancellationRequested; round++)
        {
            (_tours, _trucks) = ([.. current], [.. instance.Available]);
            _tours.ForEach(tour => _trucks[tour.Fleet]--);
            TakeOut().ForEach(PutBack);
            _tours.RemoveAll(tour => tour.Cost >= instance.ShippingCost(tour.Orders));
            if (Saving(_tours) >= Saving(current) + (heat * (rounds - round) / rounds * Math.Log(1 - random.NextDouble())))
            {
                incumbent.Offer(current = _tours);
            }
        }
    }

    private long Saving(List<Candidate> tours) => tours.Sum(tour => instance.ShippingCost(tour.Orders) - tour.Cost);

    private Candidate? WithSequence(Candidate tour) => tour.Sequence is not null ? tour
        : new TourQuotes(instance, tour.Stores, TourQuotes.Wide).Best(tour.Orders, tour.Fleet) is { } quote ? Cheapest(tour.Orders, quote.Stops.Calls, tour.Fleet, onlyOwn: true) : null;

    /// <summary>Returns the orders of a few stores, and of the tours that are invalid without them, in groups to put back together.</summary>
    private List<int[]> TakeOut()
    {
        var seed = random.Next(instance.Stores.Length);
        var stores = Enumerable.Range(0, instance.Stores.Length).OrderBy(s => instance.Legs.Metres(seed, s) * (0.2 + random.NextDouble())).Take(random.Next(2, 9)).ToHashSet();
        HashSet<int> orders = [.. stores.SelectMany(instance.OrdersOf)];
        foreach (var tour in _tours.FindAll(tour => stores.Overlaps(tour.Stores)))
        {
            var rest = Array.FindAll(tour.Orders, order => !stores.Contains(instance.StoreOf[order]));
            var shorter = rest.Length == 0 || random.Next(30) == 0 ? null : Cheapest(rest, Array.FindAll(tour.Sequence!, s => !stores.Contains(s)), tour.Fleet);
            orders.UnionWith(shorter is null ? rest : []);
            Replace(tour, shorter);
        }

        return [.. orders.Where(instance.MayTour).GroupBy(order => instance.StoreOf[order]).Select(group => group.ToArray()).OrderBy(_ => random.Next())];
    }

    /// <summary>Puts a store's orders on one tour, or where none takes them all, each on its own.</summary>
    private void PutBack(int[] orders)
    {
        var store = instance.StoreOf[orders[0]];

        // A new tour pays only once others join it, so it is given a random part of its price.
        var (from, best) = ((Candidate?)null, Cheapest([.. orders.Order()], [store], -1));
        var least = Math.Min(instance.ShippingCost(orders), best is null ? double.PositiveInfinity : best.Cost * (0.3 + random.NextDouble()));
        best = least < instance.ShippingCost(orders) ? best : null;
        var load = orders.Sum(order => instance.Load[order]);
        foreach (var tour in _tours)
        {
            if (tour.Orders.Sum(order => instance.Load[order]) + load <= instance.Contracts.MaxCapacity && random.Next(20) > 0
                && Cheapest([.. tour.Orders.Concat(orders).Order()], Inserted(tour.Sequence!, store), tour.Fleet) is { } larger && larger.Cost - tour.Cost < least)
            {
                (from, best, least) = (tour, larger, larger.Cost - tour.Cost);
            }
        }

        if (from is null && orders.Length > 1 && (best is null || random.Next(2) == 0))
        {
            Array.ForEach(orders, order => PutBack([order]));
        }
        else if (best is not null)
        {
            Replace(from, best);
        }
    }

    /// <summary>The sequence with the store where it adds the least length.</summary>
    private int[] Inserted(int[] sequence, int store)
    {
        var (best, least) = (0, long.MaxValue);
        for (var at = 0; at <= sequence.Length; at++)
        {
            var before = at == 0 ? instance.DepotPlace(0) : sequence[at - 1];
            var more = (long)instance.Legs.Metres(before, store) + (at == sequence.Length ? 0 : instance.Legs.Metres(store, sequence[at]) - instance.Legs.Metres(before, sequence[at]));
            (best, least) = more < least ? (at, more) : (best, least);
        }

        return sequence.Contains(store) ? sequence : [.. sequence[..best], store, .. sequence[best..]];
    }

    /// <param name="own">The fleet whose truck the tour has now, or -1.</param>
    private Candidate? Cheapest(int[] orders, int[] sequence, int own, bool onlyOwn = false)
    {
        var trucks = onlyOwn ? new int[instance.Fleets.Length] : [.. _trucks];
        if (own >= 0)
        {
            trucks[own]++;
        }

        return TourQuotes.Cheapest(instance, orders, trucks, sequence);
    }

    private void Replace(Candidate? old, Candidate? replacement)
    {
        if (old is not null)
        {
            _tours.Remove(old);
            _trucks[old.Fleet]++;
        }

        if (replacement is not null)
        {
            _tours.Add(replacement);
            _trucks[replacement.Fleet]--;
        }
    }
}
