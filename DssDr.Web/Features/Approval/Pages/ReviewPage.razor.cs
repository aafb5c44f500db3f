using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Comparing;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Approval.Pages;

/// <summary>What an approver needs to decide on one version, and afterwards the record of that decision.</summary>
public partial class ReviewPage
{
    private Dictionary<string, string> _reasons = [];
    private ReviewCase? _case;
    private ComparedPlan? _before;
    private string? _against;
    private string? _comment;
    private bool _isMissing;

    [Parameter]
    public string DateText { get; set; } = "";

    [Parameter]
    public int Version { get; set; }

    [Inject]
    private ReviewCases Cases { get; set; } = null!;

    [Inject]
    private ApprovalDesk Desk { get; set; } = null!;

    private protected override async Task LoadAsync()
    {
        var found = Format.ParseIsoDate(DateText) is { } date ? await Cases.LoadAsync(date, Version) : null;
        if (found is not null && found.Version == _case?.Version)
        {
            // What was typed, and the choice in the comparison, stay.
            _case = found;
            return;
        }

        (_before, _against) = found is null ? default : await BeforeAsync(found);
        (_case, _isMissing, _comment) = (found, found is null, null);

        // A revision offers the reasons that were given for the same exceptions before.
        _reasons = found?.Approved?.Exceptions.ToDictionary(e => e.Key, e => e.Reason) ?? [];
    }

    private protected override bool Follows(DateOnly date) => date == Format.ParseIsoDate(DateText);

    /// <summary>The change in cost, where both costs are whole.</summary>
    private static string CostOf(PlanVersion step, PlanVersion? before) =>
        before is { Shortfall.Any: false } && !step.Shortfall.Any ? Format.Signed(step.Cost - before.Cost) : step.CostWords;

    /// <summary>A revision is set against the plan that it supersedes, and any other plan against the one that the planner started from.</summary>
    private async Task<(ComparedPlan? Plan, string? Heading)> BeforeAsync(ReviewCase found)
    {
        var approved = found.Reviews.All.FirstOrDefault(r => r.Revision is not null && r.Version < found.Version.Version);
        var version = approved?.Version ?? found.Steps[0].Version;
        var (label, heading) = approved is null
            ? (T($"Version {version}"), T($"Against version {version}"))
            : (T($"Approved version {version}"), T($"Against approved version {version}"));
        return version != found.Version.Version && await Plans.OpenAsync(found.Version.Date, version) is { } report
            ? (new ComparedPlan(label, report.Day, report.Result.Plan), heading)
            : default;
    }

    private string Subtitle(ReviewCase found) =>
        found.Review.State == ReviewState.Draft ? T($"Version {Version}")
            : T($"Version {Version}, submitted by {found.Review.SubmittedBy} on {When(found.Review.SubmittedAt)}");
}
