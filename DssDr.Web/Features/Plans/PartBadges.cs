using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>States that a surrounding component knows of a plan's tours and shipments. It reaches the lists as a cascading value.</summary>
internal sealed class PartBadges : Dictionary<PlanSelection, Badge>
{
    /// <summary>The references that the providers know, by the tour's place in the plan.</summary>
    public Dictionary<int, string> References { get; } = [];
}
