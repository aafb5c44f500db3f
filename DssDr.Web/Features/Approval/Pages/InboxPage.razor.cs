using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Approval.Pages;

public partial class InboxPage
{
    private const int ApprovedShown = 10;

    private List<ReviewCase>? _waiting;
    private List<PlanReview> _decided = [];

    [Inject]
    private ReviewCases Cases { get; set; } = null!;

    private protected override async Task LoadAsync()
    {
        var open = await Approvals.OpenAsync();
        List<ReviewCase> waiting = [];
        foreach (var review in open.Where(r => r.State == ReviewState.InReview))
        {
            waiting.Add((await Cases.LoadAsync(review.DeliveryDate, review.Version))!);
        }

        _decided = [.. open.Where(r => r.State == ReviewState.Returned).Concat(await Approvals.LastApprovedAsync(ApprovedShown)).OrderByDescending(r => r.DecidedAt)];
        _waiting = waiting;
    }

    private static List<Badge> Flags(ReviewCase found)
    {
        (bool Applies, Badge Badge)[] flags =
        [
            (found.Version.Shortfall.Any, new($"{found.Version.Shortfall.Words}", "bad")),
            (found.DataChanges.Count > 0, new(T("Out of date"), "warn")),
            (found.Exceptions.Count > 0, new(Format.Count(found.Exceptions.Count, "exception"), "bad")),
            (found.Report.Notices.Count > 0, new(T("A lock or wish has changed"), "warn")),
            (found.HandChanges.Any(), new(T($"{Format.Count(found.HandChanges.Count(), "change")} by hand"), "info")),
            (found.Version.Wishes > 0, new(T("Locks or wishes"))),
            (found.Report.Rules.Count > 0, new(Format.Count(found.Report.Rules.Count, "standing rule"))),
            (found.Small is not null, new(T("Small: a planner may release it"))),
        ];
        return [.. flags.Where(flag => flag.Applies).Select(flag => flag.Badge).DefaultIfEmpty(new(T("As solved")))];
    }
}
