using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Domain.Editing;

/// <summary>A change that a planner could make, with the plan that would result.</summary>
/// <param name="Tour">The tour that takes the orders or is changed; null for shipments.</param>
internal sealed record Edit(Plan Plan, Money CostChange, PricedTour? Tour)
{
    /// <summary>The shipments that the change adds.</summary>
    public IReadOnlyList<PricedShipment> Shipments { get; init; } = [];

    /// <summary>The consignments that those are in, with any orders that were shipped before.</summary>
    public IReadOnlyList<Consignment> Consignments { get; init; } = [];

    /// <summary>Set where the tour's truck would be one more than its provider has.</summary>
    public FleetUse? SoldOut { get; init; }

    /// <summary>The rules that <see cref="Tour"/> would break, its fleet's limit among them.</summary>
    public IReadOnlyList<Violation> Broken { get; init; } = [];

    /// <summary>The rules that would be broken by what remains of the tour or consignment that the orders leave.</summary>
    public IReadOnlyList<Violation> LeftBroken { get; init; } = [];

    /// <summary>Whether the orders leave a consignment, and not a tour.</summary>
    public bool LeavesConsignment { get; init; }

    public bool IsValid => Broken.Count == 0 && LeftBroken.Count == 0;
}
