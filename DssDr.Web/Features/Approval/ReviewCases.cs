using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Plans.Storage;

namespace DssDr.Web.Features.Approval;

/// <summary>Brings together a version, what has changed since, and the date's reviews and agreements.</summary>
internal sealed class ReviewCases(PlanStore plans, DataStore data, ApprovalStore approvals, MovedWork moved, RuleStore rules)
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
        var (reviews, agreements) = await approvals.DayAsync(date);
        var approved = reviews.Approved is { } review ? await plans.OpenAsync(date, review.Version) : null;
        var (revision, steps) = (new Revision(agreements, approved?.Day, report.Day, report.Result.Plan), Steps(found, versions, reviews));
        var (settings, broken) = (await approvals.SettingsAsync(), RuleWishes.BrokenBy(report.Result.Plan.Plan, report.Day, await rules.AllAsync()));
        var checkedPlan = settings.ReleaseBelow.Cents > 0 && reviews.LastChecked is { } last ? await plans.OpenAsync(date, last.Version) : null;
        var submission = new Submission(version, report.Result.Plan, changes)
        {
            Breaches = [.. Breach.In(revision), .. broken.Select(rule => Breach.Against(rule, report.Day))],
            Release = checkedPlan is null ? null : new(settings.ReleaseBelow, checkedPlan.Result.Plan, approved!.Result.Plan),
            Awaited = await moved.ObstacleAsync(date),
            BarredAuthors = settings.ForbidOwnApproval ? steps.ConvertAll(step => step.AuthorId) : null,
        };
        return new ReviewCase(found, report, versions[0].Version, reviews, steps, submission, revision);
    }

    private static List<PlanVersion> Steps(PlanVersion last, List<PlanVersion> versions, DayReviews reviews)
    {
        var approved = reviews.All.Where(r => r.Revision is not null).Select(r => r.Version).ToHashSet();
        var isRevision = approved.Any(version => version < last.Version);
        List<PlanVersion> steps = [last];
        while (steps[0].Origin != PlanOrigin.Imported && (isRevision || steps[0] is not { Origin: PlanOrigin.Solved, Wishes: 0 })
            && versions.Find(v => v.Version == steps[0].BasedOnVersion && !approved.Contains(v.Version)) is { } earlier)
        {
            steps.Insert(0, earlier);
        }

        return steps;
    }

    /// <summary>Most changes leave the roads alone, so what is known of them outlasts the rest.</summary>
    private async Task<List<string>> ChangesAsync(PlanVersion plan, Day planned)
    {
        var (stamp, culture) = (await plans.StampAsync(plan.Date), $"{CultureInfo.CurrentCulture} {CultureInfo.CurrentUICulture}");
        List<string> changes =
        [
            .. await _changes.GetAsync(
                (plan.SnapshotHash, stamp, culture), async () => DayChanges.BesidesRoads(planned, await data.LoadDayAsync(plan.Date, roads: false))),
            .. await _roadChanges.GetAsync(
                (plan.SnapshotHash, stamp.Roads, culture), async () => DayChanges.InRoads(planned, await data.LoadDayAsync(plan.Date))),
        ];
        return changes.Count > 0 ? changes : [T("The day's data was stored anew.")];
    }
}
