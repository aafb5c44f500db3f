using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Results;

/// <summary>Says why an order is on neither a tour nor a shipment, in the evaluator's words.</summary>
internal static class UnplannedReasons
{
    public static Phrase For(Instance instance, int number)
    {
        var order = instance.Orders[number];
        var day = instance.Day;
        return day.HoursOf(day.Stores[order.StoreId]).IsClosed ? P($"The store {order.StoreId} is closed all day.")
            : day.HoursOf(day.Depots[order.DepotId]).IsClosed
                ? P($"{NoShipment(instance, order)} The depot {order.DepotId} is closed to trucks all day.")
            : P($"{NoShipment(instance, order)} {NoTour(instance, order)}");
    }

    private static Phrase NoShipment(Instance instance, Order order)
    {
        var day = instance.Day;
        var refusals = day.Carriers.Keys.Order(StringComparer.Ordinal).Select(carrier => Evaluator.Evaluate(day, new Shipment(order.Id, carrier)).Violations).ToList();
        return refusals.Count == 0 ? P($"There is no carrier.")
            : refusals.TrueForAll(r => r.Count > 0) ? P($"No carrier takes it ({Join(refusals)}).")
            : instance.Wishes.All.Any(wish => wish.Rule is not null && day.Carriers.Keys.Any(id => !wish.Allows(new Shipment(order.Id, id))))
                ? P($"A standing rule rules out a carrier that could take it.")
            : instance.Wishes.All.All(wish => wish.AllowsShipping(order.Id)) ? P($"Each carrier that could take it has refused it.")
            : P($"A wish rules out a shipment.");
    }

    private static Phrase NoTour(Instance instance, Order order)
    {
        var alone = instance.Fleets
            .Select(f => Evaluator.Evaluate(instance.Day, new Tour(instance.Provider(f).Id, f.Truck.Id, [order.DepotId], [order.StoreId], [order.Id]))).ToList();
        var valid = alone.FindAll(tour => tour.IsValid);
        return alone.Count == 0 ? P($"No provider has a truck on this day.")
            : valid.Count == 0
                ? P($"No truck can take it alone ({Join(alone.Select(t => t.Violations))}), and no tour of this plan can add it.")
            : valid.Exists(tour => instance.Wishes.All.All(wish => wish is KeepTour || wish.Allows(tour.Tour)))
                ? P($"Every truck that could take it is in use.")
            : valid.Exists(tour => instance.Wishes.All.All(wish => wish is KeepTour || wish.Rule is not null || wish.Allows(tour.Tour)))
                ? P($"A standing rule rules out a tour of its own, and no other tour that keeps the rules has room for it.")
            : P($"A wish or a refusal rules out a tour of its own, and no other tour that honours the wishes has room for it.");
    }

    private static Phrase Join(IEnumerable<IReadOnlyList<Violation>> refusals) =>
        P($"{refusals.Select(r => r[0]).OrderBy(v => v.Rule != Rule.Window).Distinct().Take(4).Select(v => v.Words):semicolon}");
}
