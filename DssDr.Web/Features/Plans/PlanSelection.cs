namespace DssDr.Web.Features.Plans;

public enum PlanPart
{
    Tour,
    Shipment,
    Unplanned,
}

/// <summary>A tour, shipment or unplanned order, by its place in the plan's list of them.</summary>
public sealed record PlanSelection(PlanPart Part, int Index);
