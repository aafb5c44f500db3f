using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>A version of a date's plan as it comes before an approver.</summary>
/// <param name="DataChanges">What has changed in the data since it was made. Any of it makes the plan out of date.</param>
internal sealed record Submission(int Version, PricedPlan Plan, IReadOnlyList<string> DataChanges)
{
    public IReadOnlyList<Breach> Breaches { get; init; } = [];

    /// <summary>Says which other date has to be revised first, since its approved plan still carries one of the orders.</summary>
    public string? Awaited { get; init; }

    /// <summary>The accounts of those who made or changed it. Null where people may approve their own plans.</summary>
    public IReadOnlyList<string?>? BarredAuthors { get; init; }

    /// <summary>Null where every revision needs an approver, and before the date's first approval.</summary>
    public ReleaseTerms? Release { get; init; }
}

/// <summary>What a revision is measured by, to be released without an approver.</summary>
/// <param name="Checked">The plan of <see cref="DayReviews.LastChecked"/>.</param>
/// <param name="InForce">The approved plan, which may be a released one.</param>
internal sealed record ReleaseTerms(Money Below, PricedPlan Checked, PricedPlan InForce)
{
    public IEnumerable<string> NewlyUnplanned(PricedPlan plan) => Unplanned(plan).Except(Unplanned(Checked).Intersect(Unplanned(InForce)));

    public bool HasNewDeal(PricedPlan plan) => Deal.In(plan.Plan).Any(deal => !Deal.In(Checked.Plan)
        .Any(seen => seen.Firm == deal.Firm && seen.Agreed.Price == deal.Agreed.Price && seen.Touches(deal.Orders)));

    private static IEnumerable<string> Unplanned(PricedPlan plan) => plan.Plan.Unplanned.Select(order => order.OrderId);
}

/// <summary>A review whose state a step has changed, for the history.</summary>
internal sealed record ReviewStep(PlanReview Review, Phrase Action, Phrase Before);

/// <summary>The reviews of one date: at most one version is in review, and at most one is approved. A refused step changes nothing.</summary>
internal sealed class DayReviews(DateOnly date, IEnumerable<PlanReview> stored)
{
    private readonly List<PlanReview> _all = [.. stored];

    /// <summary>Newest first.</summary>
    public IEnumerable<PlanReview> All => _all.OrderByDescending(r => r.Version);

    public PlanReview? Approved => _all.Find(r => r.State == ReviewState.Approved);

    public PlanReview? InReview => _all.Find(r => r.State == ReviewState.InReview);

    /// <summary>The last plan that an approver approved.</summary>
    public PlanReview? LastChecked => _all.Where(r => r is { Revision: not null, Released: null }).MaxBy(r => r.Revision);

    /// <summary>The returned version that no submission has followed yet.</summary>
    public PlanReview? Returned =>
        _all.Where(r => r.State != ReviewState.Draft).MaxBy(r => (r.SubmittedAt, r.Version)) is { State: ReviewState.Returned } last ? last : null;

    /// <summary>A version that was never submitted is a draft.</summary>
    public PlanReview Of(int version) => _all.Find(r => r.Version == version) ?? new() { DeliveryDate = date, Version = version };

    /// <summary>Why the version can be neither submitted nor approved.</summary>
    public string? Obstacle(Submission plan) =>
        Approved?.Version > plan.Version ? T($"The later version {Approved.Version} is approved. A revision has to be newer.")
        : plan.DataChanges is [var first, ..] ? T($"This plan is out of date and cannot be approved. {first}")
        : Breach.Inexcusable(plan.Plan) is { } violation ? T($"This plan is incomplete and cannot be approved: {violation.Words}.")
        : null;

    public string? Obstacle(Submission plan, string approverId) => Obstacle(plan) ?? plan.Awaited
        ?? (plan.BarredAuthors?.Append(Of(plan.Version).SubmittedById).Contains(approverId) == true
            ? T("You made, changed or submitted this plan, so someone else has to approve it.")
            : null);

    /// <summary>It takes the place of any other version in review.</summary>
    public List<ReviewStep> Submit(Submission plan, Signature by, string? note)
    {
        var (review, other) = (Of(plan.Version), InReview);
        review.RequireOpen();
        RefusalException.For(Obstacle(plan));
        var answered = review.ReturnWords ?? Returned?.ReturnWords ?? other?.AnswersReturn;
        List<ReviewStep> steps = [Step(review, P($"Submitted for approval"), Typed(note), r => r.Submit(by, note, answered))];
        return other is null ? steps : [.. steps, Step(other, P($"Replaced by version {plan.Version}"), null, r => r.Withdraw())];
    }

    public List<ReviewStep> Withdraw(int version) => [Step(Of(version), P($"Withdrew from review"), null, r => r.Withdraw())];

    public List<ReviewStep> Return(int version, Signature by, string? comment) =>
        [Step(Of(version), P($"Returned"), Typed(comment), r => r.Return(by, comment))];

    /// <inheritdoc cref="PlanReview.Approve"/>
    public List<ReviewStep> Approve(Submission plan, Signature by, string? comment, IReadOnlyDictionary<string, string> reasons)
    {
        var (review, earlier) = (Of(plan.Version), Approved);
        RefusalException.For(review.State == ReviewState.InReview ? Obstacle(plan, by.Id) : null);
        var approval = Step(review, P($"Approved"), Typed(comment), r =>
            r.Approve(by, earlier?.Revision + 1 ?? 0, comment, plan.Breaches, reasons));
        return earlier is null ? [approval]
            : [Step(earlier, P($"Superseded by version {plan.Version}"), null, r => r.Supersede()), approval];
    }

    /// <summary>Null where <see cref="Submission.Release"/> is.</summary>
    public SmallRevision? Measure(Submission plan) => plan.Release is { } terms && LastChecked is { } last
        ? new(last.Version, (plan.Plan.Cost - terms.Checked.Cost).Cents, terms.Below.Cents)
        : null;

    /// <summary>Why a planner may not release the version without an approver.</summary>
    public string? ReleaseObstacle(Submission plan) =>
        Approved is not { } approved ? T("A day's first plan always needs an approver.")
        : Of(plan.Version).Revision is not null ? T($"Version {plan.Version} has been approved or released already.")
        : Measure(plan) is not { } change ? T("Every revision needs an approver. An admin can allow small ones to go without.")
        : (Obstacle(plan) ?? plan.Awaited) is { } obstacle ? obstacle
        : plan.Breaches.Count > 0 ? T("It has an exception, which only an approver can accept.")
        : plan.Release!.NewlyUnplanned(plan.Plan).ToList() is [_, ..] left
            ? T($"It leaves {Format.List(left)} unplanned, so it needs an approver.")
        : plan.Release.HasNewDeal(plan.Plan) ? T("It has a price that was agreed by phone, which an approver has to see.")
        : _all.Exists(r => r.Version > approved.Version && (r.State == ReviewState.Returned || r.AnswersReturn is not null))
            ? T("An approver has returned a revision of this plan, so the next one goes to an approver too.")
        : InReview is { } other && other.Version != plan.Version ? T($"Version {other.Version} is in review. Withdraw it first.")
        : !change.IsBelowLimit
            ? T($"The cost changes by {Format.Signed(new Money(change.ChangeCents))} against version {change.AgainstVersion}, "
                + $"the last that an "
                + $"approver saw. From {Format.Money(plan.Release.Below)} on, a revision needs an approver.")
        : null;

    /// <summary>Makes a small revision the approved plan, submitted or not.</summary>
    public List<ReviewStep> Release(Submission plan, Signature by)
    {
        RefusalException.For(ReleaseObstacle(plan));
        var (review, earlier, small) = (Of(plan.Version), Approved!, Measure(plan)!);
        var release = Step(review, P($"Released as a small revision, without an approver"), P($"{small.Words}"), r =>
        {
            if (r.State != ReviewState.InReview)
            {
                r.Submit(by, null, null);
            }

            r.Release(by, earlier.Revision!.Value + 1, small);
        });
        return [Step(earlier, P($"Superseded by version {plan.Version}"), null, r => r.Supersede()), release];
    }

    private static Phrase? Typed(string? remark) => string.IsNullOrWhiteSpace(remark) ? null : Phrase.AsIs(remark.Trim());

    private ReviewStep Step(PlanReview review, Phrase action, Phrase? remark, Action<PlanReview> step)
    {
        var before = review.StateWords;
        step(review);
        if (!_all.Contains(review))
        {
            _all.Add(review);
        }

        return new(review, remark is null ? action : P($"{action}: {remark}"), before);
    }
}
