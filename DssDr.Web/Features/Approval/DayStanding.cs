using DssDr.Domain.Agreements;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Approval;

/// <summary>How far a date has come, for lists. The counts are of the approved plan.</summary>
/// <param name="Open">The version that is in review, or was returned and not followed by another.</param>
/// <param name="Off">Tours and shipments that were refused, or are without a truck.</param>
internal sealed record DayStanding(PlanReview? Approved, PlanReview? Open, int Tours, int Accepted, int Off)
{
    public IEnumerable<int> Versions => new[] { Open, Approved }.OfType<PlanReview>().Select(review => review.Version);

    /// <summary>The states that this version has, and no other's.</summary>
    public IEnumerable<Badge> BadgesOf(int version) =>
        version == Approved?.Version ? new[] { Approved.Badge, Answers }.OfType<Badge>()
        : version != Open?.Version ? [new(T("Draft"))]
        : Approved is null ? [Open.Badge]
        : [Open.Badge with { Text = Open.State == ReviewState.Returned ? T("Revision returned") : T("Revision in review") }];

    private Badge? Answers =>
        Off > 0 ? new(T($"{Off} to re-plan"), "bad")
        : Accepted > 0 ? new(T($"{Accepted} of {Tours} accepted"), Accepted == Tours ? "good" : "")
        : null;
}
