using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;

namespace DssDr.Web.Tests.Optimization;

/// <summary>
/// Tries every split of the orders, every carrier, truck and sequence, asking only the evaluator. It shares no code with the engine.
/// </summary>
internal sealed class BruteForce(Day day, IReadOnlyList<Wish> wishes)
{
    private readonly Dictionary<(string Orders, int Fleet), long?> _tours = [];

    /// <summary>The fewest unplanned orders and then the least cost in cents, less the worth of each preferred tour that is kept.</summary>
    public static (int Unplanned, long Cents) Best(Day day, IReadOnlyList<Wish>? wishes = null)
    {
        var kept = (wishes ?? []).OfType<KeepTour>().Select(k => k.Tour).ToList();
        var trucks = day.Data.Fleets.Select(f => (wishes ?? []).OfType<LimitTrucks>()
            .Where(w => (w.ProviderId, w.VehicleTypeId) == (f.ProviderId, f.VehicleTypeId))
            .Select(w => w.Most).Append(f.Available).Min() - kept.Count(t => t.ProviderId == f.ProviderId && t.VehicleTypeId == f.VehicleTypeId)).ToArray();
        var rest = new BruteForce(day, wishes ?? []).Split([.. day.Data.Orders.Where(o => !kept.Exists(t => t.Orders.Contains(o.Id)))], trucks);
        return (rest.Unplanned, rest.Cents + kept.Sum(t => Evaluator.Evaluate(day, t).Cost.Cents));
    }

    /// <summary>A plan's figures on the same scale.</summary>
    public static (int Unplanned, long Cents) Value(PricedPlan plan, IReadOnlyList<Wish>? wishes = null) =>
        (plan.Plan.Unplanned.Count, plan.Cost.Cents - plan.Plan.Tours.Sum(tour => Worth(tour, wishes ?? [])));

    private static long Worth(Tour tour, IReadOnlyList<Wish> wishes) => wishes.OfType<PreferTour>().Where(w => w.Tour == tour).Sum(w => w.Worth.Cents);

    private static IEnumerable<List<string>> Permutations(List<string> items) => items.Count <= 1 ? [items]
        : items.SelectMany(first => Permutations(items.FindAll(item => item != first)).Select(rest => (List<string>)[first, .. rest]));

    private (int Unplanned, long Cents) Split(List<Order> orders, int[] trucks)
    {
        if (orders.Count == 0)
        {
            return (0, 0);
        }

        var others = orders[1..];
        var best = Split(others, trucks);
        best = (best.Unplanned + 1, best.Cents);
        for (var subset = 0; subset < 1 << others.Count; subset++)
        {
            List<Order> aboard = [orders[0], .. others.Where((_, i) => (subset >> i & 1) != 0)];
            if (Shipped(aboard) is { } price)
            {
                var rest = Split(others.FindAll(o => !aboard.Contains(o)), trucks);
                best = (rest.Unplanned, rest.Cents + price).CompareTo(best) < 0 ? (rest.Unplanned, rest.Cents + price) : best;
            }

            for (var fleet = 0; fleet < trucks.Length; fleet++)
            {
                if (trucks[fleet] > 0 && Cheapest(aboard, fleet) is { } cost)
                {
                    trucks[fleet]--;
                    var rest = Split(others.FindAll(o => !aboard.Contains(o)), trucks);
                    trucks[fleet]++;
                    best = (rest.Unplanned, rest.Cents + cost).CompareTo(best) < 0 ? (rest.Unplanned, rest.Cents + cost) : best;
                }
            }
        }

        return best;
    }

    private long? Shipped(List<Order> orders)
    {
        var key = (string.Join(',', orders.Select(o => o.Id)), -1);
        if (!_tours.TryGetValue(key, out var cheapest))
        {
            _tours[key] = cheapest = day.Carriers.Keys
                .Select(carrier => ConsignmentCheck.Run(day, orders.ConvertAll(o => new Shipment(o.Id, carrier) { Consignment = "K" })))
                .Where(parts => parts.All(s => s.Violations.Count == 0 && wishes.All(w => w.Allows(s.Shipment))))
                .Min(parts => (long?)parts.Sum(s => s.Cost.Cents));
        }

        return cheapest;
    }

    private long? Cheapest(List<Order> orders, int fleet)
    {
        var (ids, truck) = (orders.ConvertAll(o => o.Id), day.Data.Fleets[fleet]);
        if (!_tours.TryGetValue((string.Join(',', ids), fleet), out var cheapest))
        {
            _tours[(string.Join(',', ids), fleet)] = cheapest = (
                from depots in Permutations([.. orders.Select(o => o.DepotId).Distinct()])
                from stops in Permutations([.. orders.Select(o => o.StoreId).Distinct()])
                select Evaluator.Evaluate(day, new Tour(truck.ProviderId, truck.VehicleTypeId, depots, stops, ids)))
                .TakeWhile(tour => !tour.Violations.Any(v => v.Rule is Rule.Capacity or Rule.TruckAdmitted))
                .Where(tour => tour.IsValid && wishes.All(w => w.Allows(tour.Tour)))
                .Min(tour => (long?)(tour.Cost.Cents - Worth(tour.Tour, wishes)));
        }

        return cheapest;
    }
}
