using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.HandOver.Replanning;

/// <summary>A re-planned day that nobody has taken yet. Nothing of it is stored, the incident included.</summary>
/// <param name="Approved">The approved plan and the firms' answers that it was worked out for.</param>
/// <param name="Current">The stored data that it was worked out for.</param>
/// <param name="Revision">What it would do to the agreements, with the data after the incident.</param>
internal sealed record Proposal(
    ApprovedDay Approved, int NewestVersion, Day Current, Consequence Consequence, Revision Revision, IReadOnlyList<Wish> Wishes, SolveResult Result)
{
    /// <summary>The locks and wishes that would go or shrink.</summary>
    public IReadOnlyList<Phrase> WishNotices { get; init; } = [];

    public RuleCost? RuleCost { get; init; }

    public Day Day => Revision.Day;

    public Plan Plan => Result.Plan.Plan;
}
