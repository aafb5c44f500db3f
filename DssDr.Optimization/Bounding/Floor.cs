using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// A bound in milliseconds: each order's least possible share of whatever carries it. A tour's freight is shared by load, and a stop's
/// costs, with the cheapest leg into it, by the store's whole load. So no tour, consignment or shipment costs less than its orders'
/// shares.
/// </summary>
internal static class Floor
{
    /// <summary>The load of a way whose consignments are not written out is judged in this many ranges.</summary>
    private const int Ranges = 32;

    /// <summary>By order.</summary>
    public static double[] Shares(Instance instance, FleetTerms[] fleets)
    {
        var shares = Array.ConvertAll(instance.Singles, single => (double)single.Cost);
        var isDrivingPaid = Array.Exists(fleets, terms => instance.Contracts.PaysForDriving(terms.Fleet));
        var metres = isDrivingPaid ? LeastInto(instance, instance.Legs.AllMetres) : new int[instance.Stores.Length];
        var seconds = isDrivingPaid ? LeastInto(instance, instance.Legs.AllSeconds) : metres;
        foreach (var terms in fleets)
        {
            for (var start = 0; start < instance.Depots.Length; start++)
            {
                OnTours(instance, terms, start, metres, seconds, shares);
            }
        }

        foreach (var way in instance.Consignments.Ways)
        {
            Array.ForEach(way.Joined, joined => Within(instance, joined, shares));
            if (way.Splits is null)
            {
                InConsignments(instance, way, shares);
            }
        }

        Array.ForEach(instance.Preferred, tour => Within(instance, tour, shares));
        return shares;
    }

    private static void OnTours(Instance instance, FleetTerms terms, int start, int[] metres, int[] seconds, double[] shares)
    {
        // A tour is billed in a store's zone or a higher one.
        var slot = instance.Contracts.Slot(terms.Fleet, start);
        var rates = new double[instance.Zones.Select(zones => zones[slot]).DefaultIfEmpty(-1).Max() + 2];
        var perTour = terms.PerTour + (terms.PerSecond * instance.Runs.Loading(1 << start));
        rates[^1] = double.PositiveInfinity;
        for (var zone = rates.Length - 2; zone >= 0; zone--)
        {
            var curve = instance.Contracts.Freight(terms.Fleet, start, zone);
            rates[zone] = curve is null ? rates[zone + 1] : Math.Min(rates[zone + 1], terms.LeastRate(curve, Math.Max(0, perTour)));
        }

        for (var store = 0; store < instance.Stores.Length; store++)
        {
            if (instance.Zones[store][slot] is >= 0 and var zone && double.IsFinite(rates[zone]))
            {
                var stop = terms.AtStore[store] + (terms.Provider.FreeStops == 0 ? terms.StopFee : 0) + Math.Min(0, perTour)
                    + ((terms.PerLength + terms.PerDriven) * metres[store]) + (terms.PerSecond * seconds[store]);
                var whole = instance.OrdersOf(store).Sum(order => (long)instance.Load[order]);
                var mostLoad = Math.Max(1, Math.Min(whole, terms.Truck.Capacity));
                foreach (var order in instance.OrdersOf(store).Where(terms.Takes))
                {
                    var load = instance.Load[order];
                    var share = (rates[zone] * load) + terms.ForOrder[order] + Math.Min(stop, stop * load / mostLoad);
                    shares[order] = Math.Min(shares[order], share);
                }
            }
        }
    }

    private static void InConsignments(Instance instance, Way way, double[] shares)
    {
        var (load, grams) = (way.Orders.Sum(order => (long)instance.Load[order]), way.Orders.Sum(order => instance.Grams[order]));
        var lanes = instance.Day.Lanes(instance.Orders[way.Orders[0]]);
        foreach (var lane in lanes.Where(lane => lane is { Obstacle: null, Carrier.JoinsOrders: true }))
        {
            var mostLoad = Math.Min(load, lane.Carrier.MaxLoad?.Hundredths ?? load);
            var mostSteps = lane.Card.Scale.Steps(new(mostLoad), new(grams));
            var curve = lane.Column is { } column ? new FreightCurve(column, mostSteps) : FreightCurve.Free;
            var rate = Enumerable.Range(0, Ranges).Min(range =>
            {
                long from = mostLoad * range / Ranges, to = mostLoad * (range + 1) / Ranges;
                var freight = curve.Least(lane.Card.Scale.Steps(new(from), default), mostSteps);
                return (lane.BesideFreight(new(from)).Cents + freight) / Math.Max(1.0, to);
            });
            Array.ForEach(way.Orders, order => shares[order] = Math.Min(shares[order], rate * instance.Load[order]));
        }
    }

    /// <summary>Lowers the shares of a candidate's orders to their part of its cost.</summary>
    private static void Within(Instance instance, Candidate? candidate, double[] shares)
    {
        var load = candidate?.Orders.Sum(order => instance.Load[order] + 1.0);
        foreach (var order in candidate?.Orders ?? [])
        {
            shares[order] = Math.Min(shares[order], candidate!.Cost * (instance.Load[order] + 1.0) / load!.Value);
        }
    }

    private static int[] LeastInto(Instance instance, int[] table)
    {
        var (least, size) = (new int[instance.Stores.Length], instance.Legs.Size);
        Array.Fill(least, Legs.NoRoad);
        for (var from = 0; from < size; from++)
        {
            for (var to = 0; to < least.Length; to++)
            {
                least[to] = to == from ? least[to] : Math.Min(least[to], table[(from * size) + to]);
            }
        }

        return least;
    }
}
