using DssDr.Domain.Plans;

namespace DssDr.Domain.Editing;

/// <summary>A tour as a planner wrote it down. The truck and the sequence of stops may be left open.</summary>
internal sealed record HandMadeTour(string Name, string ProviderId, IReadOnlyList<string> Orders, string? VehicleTypeId, IReadOnlyList<string>? Stops);

/// <summary>Orders of one depot and store that a planner sends as one. The carrier may be left open.</summary>
internal sealed record HandMadeConsignment(IReadOnlyList<string> Orders, string? CarrierId);

/// <summary>Fills in what a hand-made plan leaves open, each time in the planner's favour.</summary>
internal static class HandMadePlan
{
    /// <summary>All sequences of up to six depots.</summary>
    private const int MostDepotSequences = 720;

    /// <param name="carriers">The carriers that the planner chose. Any other order on no tour goes with its cheapest, joined where that saves.</param>
    public static Plan Complete(
        PlanEditor editor, IReadOnlyList<HandMadeTour> tours, IReadOnlyList<HandMadeConsignment> named,
        IReadOnlyDictionary<string, string> carriers)
    {
        var day = editor.Day;
        var joined = named.SelectMany(whole => CarrierOf(day, whole) is { } carrier ? Shipper.Together(whole.Orders, carrier) : []).ToList();
        var left = day.Orders.Keys.Except(tours.SelectMany(t => t.Orders)).Except(joined.Select(s => s.OrderId)).ToList();
        var shipper = new Shipper(day, shipment => carriers.GetValueOrDefault(shipment.OrderId, shipment.CarrierId) == shipment.CarrierId);
        var taken = shipper.Ship(left.Select(id => new[] { day.Orders[id] })).ToDictionary(shipment => shipment.OrderId);
        var shipped = left.ToLookup(id => taken.ContainsKey(id) || carriers.ContainsKey(id));
        return new Plan(
            OnTrucks(editor, tours),
            [.. joined, .. shipped[true].Select(id => taken.GetValueOrDefault(id) ?? new Shipment(id, carriers[id]))],
            [.. shipped[false].Select(id => new UnplannedOrder(id, P($"It is on no tour, and no carrier takes it.")))]);
    }

    /// <summary>Where none takes the orders as one, the carrier whose rules they break least. Null where the day has no carrier.</summary>
    private static string? CarrierOf(Day day, HandMadeConsignment whole) => whole.CarrierId ?? day.Carriers.Keys.Order(StringComparer.Ordinal)
        .Select(carrier => new Consignment(ConsignmentCheck.Run(day, [.. Shipper.Together(whole.Orders, carrier)])))
        .MinBy(offer => (offer.Violations.Count(), !offer.HasPrice, offer.Cost))?.CarrierId;

    /// <summary>The tours with the fewest suitable trucks choose first, and each takes the smallest that is still free.</summary>
    private static Tour[] OnTrucks(PlanEditor editor, IReadOnlyList<HandMadeTour> tours)
    {
        var (day, chosen) = (editor.Day, new Tour[tours.Count]);
        foreach (var (index, choices) in tours.Select(tour => Choices(editor, tour)).Index().OrderBy(t => t.Item.Count))
        {
            chosen[index] = choices.MaxBy(tour => Math.Min(1, day.Available(tour.ProviderId, tour.VehicleTypeId)
                - chosen.Count(other => other?.ProviderId == tour.ProviderId && other.VehicleTypeId == tour.VehicleTypeId)))!;
        }

        return chosen;
    }

    /// <summary>The tour on each truck on which it breaks the fewest rules, the smallest first. One that is too heavy for all gets the largest.</summary>
    private static List<Tour> Choices(PlanEditor editor, HandMadeTour tour)
    {
        var day = editor.Day;
        var offered = day.Data.VehicleTypes.Where(truck => tour.VehicleTypeId is { } given ? truck.Id == given : day.Available(tour.ProviderId, truck.Id) > 0).ToList();
        var tried = (offered.Count > 0 ? offered : day.Data.VehicleTypes).OrderBy(truck => truck.Capacity).Select(truck => Sequenced(editor, tour, truck.Id)).ToList();
        var best = tried.FindAll(t => t.Violations.Count == tried.Min(other => other.Violations.Count));
        return [.. (best.TrueForAll(t => t.Violations.Any(v => v.Rule is Rule.Capacity or Rule.Weight)) ? best.TakeLast(1) : best).Select(t => t.Tour)];
    }

    private static PricedTour Sequenced(PlanEditor editor, HandMadeTour tour, string truck)
    {
        var best = editor.Sequence(tour.Orders, tour.ProviderId, truck);
        return tour.Stops is null ? best : Sequences(best.Tour.Depots).Take(MostDepotSequences)
            .Select(depots => Evaluator.Evaluate(editor.Day, best.Tour with { Depots = depots, Stops = tour.Stops }))
            .MinBy(t => (t.Violations.Count, t.Cost, t.Duration))!;
    }

    private static IEnumerable<string[]> Sequences(IReadOnlyList<string> depots) =>
        depots.Count == 0 ? [[]] : depots.SelectMany(first => Sequences([.. depots.Except([first])]).Select(string[] (rest) => [first, .. rest]));
}
