using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

public sealed record PricedShipment(Shipment Shipment, Leg Leg, Money Cost, string Arithmetic, IReadOnlyList<Violation> Violations)
{
    /// <summary>In English.</summary>
    public string Arithmetic { get => Text.English; init => Text = new(value); }

    internal Phrase ArithmeticWords => Text.Words;

    internal Said Text { get; init; } = new(Arithmetic);
}

public sealed record FleetUse(string ProviderId, string VehicleTypeId, int Used, int Available)
{
    internal Violation Overdrawn(Day day) =>
        new(Rule.Fleet, P($"{Used} tours on {VehicleTypeId} trucks, {day.ProviderNamed(ProviderId)} has {Available}"));
}

/// <summary>What a plan's tours would cost as shipments, each tour's orders in their cheapest consignments.</summary>
/// <param name="WithoutCarrier">Tours with an order that no carrier takes. They count at their own cost.</param>
internal readonly record struct ToursShipped(Money Cost, int WithoutCarrier);

/// <summary>A plan as the evaluator sees it. <paramref name="PlanViolations"/> are those of no single tour or shipment.</summary>
public sealed record PricedPlan(
    Plan Plan,
    IReadOnlyList<PricedTour> Tours,
    IReadOnlyList<PricedShipment> Shipments,
    IReadOnlyList<FleetUse> Fleets,
    IReadOnlyList<Violation> PlanViolations)
{
    internal ToursShipped ToursShipped { get; init; }

    /// <summary>What each tour is called. Null until the plan is numbered: its tours then count from 1.</summary>
    internal IReadOnlyList<TourTag>? Tags { get; init; }

    /// <summary>The highest number that a tour has had in this version or an earlier one.</summary>
    internal int LastNumber { get; init; }

    public Money Cost => Tours.Total(t => t.Cost) + Shipments.Total(s => s.Cost);

    /// <summary>Tours and shipments without a price, which <see cref="Cost"/> leaves out.</summary>
    internal int Unpriced => Tours.Count(t => t.Price is null)
        + Consignment.Of(Shipments.Where(s => s.Violations.Count > 0)).Count(c => !c.HasPrice);

    internal IReadOnlyList<Consignment> Consignments => Consignment.Of(Shipments);

    internal Shortfall Shortfall => new(Plan.Unplanned.Count, Unpriced);

    public IEnumerable<Violation> Violations =>
        PlanViolations.Concat(Tours.SelectMany(t => t.Violations)).Concat(Shipments.SelectMany(s => s.Violations));

    public bool IsValid => !Violations.Any();

    /// <summary>How many of the plan's legs are estimates, not rows of the distance table.</summary>
    public int EstimatedLegs => Tours.Sum(t => t.Visits.Count(v => v.Leg.IsEstimate) + (t.WayBack?.IsEstimate == true ? 1 : 0))
        + Consignments.Count(c => c.Leg.IsEstimate);

    /// <summary>Null for an order that is not shipped.</summary>
    internal Consignment? ConsignmentOf(string orderId) => Consignments.FirstOrDefault(c => c.Orders.Contains(orderId));

    internal TourTag TagOf(int index) => Tags?[index] ?? new(index + 1);

    /// <summary>Whether the difference in cost means anything: both price all their work, and leave the same orders behind.</summary>
    internal bool ComparesWith(PricedPlan other) => Unpriced + other.Unpriced == 0
        && Plan.Unplanned.Select(u => u.OrderId).ToHashSet().SetEquals(other.Plan.Unplanned.Select(u => u.OrderId));
}
