using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;

namespace DssDr.Web.Features.HandOver.Replanning;

/// <summary>A re-planned day that nobody has taken yet. Nothing of it is stored, the incident included.</summary>
/// <param name="Approved">The approved plan and the providers' answers that it was worked out for.</param>
/// <param name="Current">The stored data that it was worked out for.</param>
/// <param name="Day">That data after the incident.</param>
internal sealed record Proposal(ApprovedDay Approved, int NewestVersion, Day Current, Consequence Consequence, Day Day, IReadOnlyList<Wish> Wishes, SolveResult Result)
{
    public Plan Plan => Result.Plan.Plan;

    /// <summary>The tour that goes on under this one's reference. Null where the revision would withdraw it.</summary>
    public Tour? Successor(HandedTour tour) => tour.Reference == Consequence.LostTour ? null : Plan.Tours.FirstOrDefault(later => tour.GoesOnAs(Day, later));
}
