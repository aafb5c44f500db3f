using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Approval;

/// <summary>All that bears on approving one version.</summary>
/// <param name="Steps">The versions that led here, oldest first: since the approved plan, or else since the last solve that was free of wishes.</param>
/// <param name="Revision">What approving it would do to the date's agreements.</param>
internal sealed record ReviewCase(
    PlanVersion Version, PlanReport Report, int NewestVersion, DayReviews Reviews, IReadOnlyList<PlanVersion> Steps, Submission Submission, Revision Revision)
{
    public PlanReview Review { get; } = Reviews.Of(Version.Version);

    public PlanReview? Approved => Reviews.Approved;

    /// <summary>Another version of the date that waits for an approver.</summary>
    public PlanReview? OtherInReview => Reviews.InReview == Review ? null : Reviews.InReview;

    /// <summary>The approver's comment that this version has to answer.</summary>
    public Phrase? EarlierReturn => Review.State switch
    {
        ReviewState.InReview => Review.AnswersReturn,
        ReviewState.Draft when Reviews.Returned is { } last && last.Version < Review.Version => last.ReturnWords,
        ReviewState.Draft => Review.AnswersReturn,
        _ => null,
    };

    public IReadOnlyList<string> DataChanges => Submission.DataChanges;

    /// <summary>What to do about <see cref="DataChanges"/>.</summary>
    public string Advice => Review.State == ReviewState.Approved
        ? T("The approved plan stays as it is. Re-plan the day to take in these changes:")
        : T("This plan cannot be approved. Solve the day again to take in these changes:");

    public IReadOnlyList<Breach> Exceptions => Submission.Breaches;

    public IEnumerable<PlanVersion> HandChanges => Steps.Where(step => step.Origin != PlanOrigin.Solved);

    /// <summary>Set where a planner may release it now.</summary>
    public SmallRevision? Small => Reviews.ReleaseObstacle(Submission) is null ? Reviews.Measure(Submission) : null;

    /// <summary>Why this revision needs an approver, where the company lets small ones go without.</summary>
    public string? WhyNotSmall => Submission.Release is not null && Obstacle is null && Review.Revision is null
        ? Reviews.ReleaseObstacle(Submission)
        : null;

    public string? Obstacle => Reviews.Obstacle(Submission);

    /// <summary>Work of the approved plan that was refused or has lost its truck. An earlier version has nothing to do with it.</summary>
    public List<Agreement> Off => Approved?.Version <= Version.Version ? [.. Revision.Agreements.Off] : [];

    public NextStep NextFor(Access reader) => Review.State switch
    {
        ReviewState.InReview when reader.Has(Role.Approver) => NextStep.Review,
        ReviewState.Approved when reader.Has(Role.Planner) && OtherInReview is null && Off.Count + DataChanges.Count > 0 => NextStep.Replan,
        ReviewState.Approved => NextStep.HandOver,
        _ when Review.State == ReviewState.Superseded || !reader.Has(Role.Planner) => NextStep.None,
        _ when Obstacle is not null => NextStep.Solve,
        _ when Small is not null => NextStep.Release,
        ReviewState.InReview => NextStep.None,
        _ => NextStep.Submit,
    };
}
