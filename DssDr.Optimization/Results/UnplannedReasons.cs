using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Results;

/// <summary>Says why an order is on neither a tour nor a shipment, in the evaluator's words.</summary>
internal static class UnplannedReasons
{
    public static string For(Instance instance, int number)
    {
        var order = instance.Orders[number];
        var day = instance.Day;
        return day.HoursOf(day.Stores[order.StoreId]).IsClosed ? $"The store {order.StoreId} is closed all day."
            : day.HoursOf(day.Depots[order.DepotId]).IsClosed
                ? $"{NoShipment(instance, order)} The depot {order.DepotId} is closed to trucks all day."
            : $"{NoShipment(instance, order)} {NoTour(instance, order)}";
    }

    private static string NoShipment(Instance instance, Order order)
    {
        var day = instance.Day;
        var refusals = day.Carriers.Keys.Order(StringComparer.Ordinal).Select(carrier => Evaluator.Evaluate(day, new Shipment(order.Id, carrier)).Violations).ToList();
        return refusals.Count == 0 ? "There is no carrier."
            : refusals.TrueForAll(r => r.Count > 0) ? $"No carrier takes it ({Join(refusals)})."
            : instance.Wishes.All.Any(wish => wish.Rule is not null && day.Carriers.Keys.Any(id => !wish.Allows(new Shipment(order.Id, id))))
                ? "A standing rule rules out a carrier that could take it."
            : instance.Wishes.All.All(wish => wish.AllowsShipping(order.Id)) ? "Each carrier that could take it has refused it."
            : "A wish rules out a shipment.";
    }

    private static string NoTour(Instance instance, Order order)
    {
        var alone = instance.Fleets
            .Select(f => Evaluator.Evaluate(instance.Day, new Tour(instance.Provider(f).Id, f.Truck.Id, [order.DepotId], [order.StoreId], [order.Id]))).ToList();
        var valid = alone.FindAll(tour => tour.IsValid);
        return alone.Count == 0 ? "No provider has a truck on this day."
            : valid.Count == 0 ? $"No truck can take it alone ({Join(alone.Select(t => t.Violations))}), and no tour of this plan can add it."
            : valid.Exists(tour => instance.Wishes.All.All(wish => wish is KeepTour || wish.Allows(tour.Tour))) ? "Every truck that could take it is in use."
            : valid.Exists(tour => instance.Wishes.All.All(wish => wish is KeepTour || wish.Rule is not null || wish.Allows(tour.Tour)))
                ? "A standing rule rules out a tour of its own, and no other tour that keeps the rules has room for it."
            : "A wish or a refusal rules out a tour of its own, and no other tour that honours the wishes has room for it.";
    }

    private static string Join(IEnumerable<IReadOnlyList<Violation>> refusals) =>
        string.Join("; ", refusals.Select(r => r[0]).OrderBy(v => v.Rule != Rule.Window).Select(v => v.Message).Distinct().Take(4));
}
