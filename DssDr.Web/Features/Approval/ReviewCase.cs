using System.Globalization;
using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Storage;

namespace DssDr.Web.Features.Approval;

/// <summary>All that bears on approving one version.</summary>
/// <param name="Reviews">Those of the whole date.</param>
/// <param name="Steps">The versions that led here, oldest first: since the approved plan, or since the last solve that was free of wishes.</param>
/// <param name="DataChanges">What has changed in the data since the version was made. Any of it makes the plan out of date.</param>
internal sealed record ReviewCase(
    PlanVersion Version,
    PlanReport Report,
    int NewestVersion,
    IReadOnlyList<PlanReview> Reviews,
    IReadOnlyList<PlanVersion> Steps,
    IReadOnlyList<string> DataChanges,
    IReadOnlyList<HandedTour> Tours,
    ApprovalSettings Settings)
{
    public PlanReview Review { get; } = Reviews.FirstOrDefault(r => r.Version == Version.Version) ?? new() { DeliveryDate = Version.Date, Version = Version.Version };

    public PlanReview? Approved => Reviews.FirstOrDefault(r => r.State == ReviewState.Approved);

    /// <summary>Another version of the date that waits for an approver.</summary>
    public PlanReview? OtherInReview => Reviews.FirstOrDefault(r => r.State == ReviewState.InReview && r.Version != Version.Version);

    /// <summary>For a draft: the earlier version whose comment it answers.</summary>
    public PlanReview? LastReturned =>
        Review.State == ReviewState.Draft && Reviews.FirstOrDefault(r => r.State != ReviewState.Draft) is { State: ReviewState.Returned } last && last.Version < Version.Version ? last : null;

    /// <summary>What to do about <see cref="DataChanges"/>.</summary>
    public string Advice => Review.State == ReviewState.Approved
        ? "The approved plan stays as it is. Re-plan the day under “Hand over” to take in these changes:"
        : "This plan cannot be approved. Solve the day again to take in these changes:";

    public IReadOnlyList<Breach> Exceptions { get; } = Breach.In(Report.Day, Report.Result.Plan, Tours);

    public IEnumerable<PlanVersion> HandChanges => Steps.Where(step => step.Origin != PlanOrigin.Solved);

    /// <summary>Why the version can be neither submitted nor approved.</summary>
    public string? Obstacle =>
        Approved?.Version > Version.Version ? $"The later version {Approved.Version} is approved. A revision has to be newer."
        : DataChanges.Count > 0 ? $"This plan is out of date and cannot be approved. {DataChanges[0]}"
        : Breach.Inexcusable(Report.Result.Plan) is { } violation ? $"This plan is incomplete and cannot be approved: {violation.Message}."
        : null;

    public string? ObstacleFor(Actor approver) =>
        Obstacle ?? (Settings.ForbidOwnApproval && IsOwn(approver) ? "You made, changed or submitted this plan, so someone else has to approve it." : null);

    private bool IsOwn(Actor actor) => Review.SubmittedById == actor.Id || Steps.Any(step => step.AuthorId == actor.Id);
}

internal sealed class ReviewCases(PlanStore plans, DataStore data, ApprovalStore approvals, HandOverStore handOver)
{
    private readonly Memo<(string Snapshot, DayStamp Now, string Culture), List<string>> _changes = new(kept: 50);
    private readonly Memo<(string Snapshot, string Roads, string Culture), List<string>> _roadChanges = new(kept: 50);

    public async Task<ReviewCase?> LoadAsync(DateOnly date, int version)
    {
        var versions = await plans.VersionsAsync(date);
        if (versions.Find(v => v.Version == version) is not { } found || await plans.OpenAsync(date, version) is not { } report)
        {
            return null;
        }

        var changes = await plans.IsOutOfDateAsync(found) ? await ChangesAsync(found, report.Day) : [];
        var reviews = await approvals.ReviewsAsync(date);
        return new ReviewCase(found, report, versions[0].Version, reviews, Steps(found, versions, reviews), changes, await handOver.ToursAsync(date), await approvals.SettingsAsync());
    }

    private static List<PlanVersion> Steps(PlanVersion last, List<PlanVersion> versions, List<PlanReview> reviews)
    {
        var approved = reviews.Where(r => r.Revision is not null).Select(r => r.Version).ToHashSet();
        List<PlanVersion> steps = [last];
        while (steps[0] is not { Origin: PlanOrigin.Imported } and not { Origin: PlanOrigin.Solved, Wishes: 0 }
            && versions.Find(v => v.Version == steps[0].BasedOnVersion && !approved.Contains(v.Version)) is { } earlier)
        {
            steps.Insert(0, earlier);
        }

        return steps;
    }

    /// <summary>Most changes leave the roads alone, so what is known of them outlasts the rest.</summary>
    private async Task<List<string>> ChangesAsync(PlanVersion plan, Day planned)
    {
        var (stamp, culture) = (await plans.StampAsync(plan.Date), CultureInfo.CurrentCulture.Name);
        List<string> changes =
        [
            .. await _changes.GetAsync((plan.SnapshotHash, stamp, culture), async () => DayChanges.BesidesRoads(planned, await data.LoadDayAsync(plan.Date, roads: false))),
            .. await _roadChanges.GetAsync((plan.SnapshotHash, stamp.Roads, culture), async () => DayChanges.InRoads(planned, await data.LoadDayAsync(plan.Date))),
        ];
        return changes.Count > 0 ? changes : ["The day's data was stored anew."];
    }
}
