using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Approval;

/// <summary>Where one version of a plan stands, whether it is out of date, and the next step for whoever looks at it.</summary>
public partial class ApprovalBar
{
    private ReviewCase? _case;
    private (DateOnly, int)? _asked;

    /// <summary>The note of a submission that was refused.</summary>
    private string? _unsent;

    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [Parameter, EditorRequired]
    public int Version { get; set; }

    [Inject]
    private ReviewCases Cases { get; set; } = null!;

    [Inject]
    private ApprovalDesk Desk { get; set; } = null!;

    /// <summary>The page around it renders far more often than it moves to another version.</summary>
    protected override Task OnParametersSetAsync()
    {
        var isSame = _asked == (Date, Version);
        _asked = (Date, Version);
        return isSame ? Task.CompletedTask : base.OnParametersSetAsync();
    }

    private protected override async Task LoadAsync() => _case = await Cases.LoadAsync(Date, Version);

    private protected override bool Follows(DateOnly date) => date == Date;

    private static string Answers(ReviewCase found)
    {
        var tours = found.Revision.Agreements.Tours.Where(t => t.IsCurrent).ToList();
        var off = found.Revision.Agreements.Off.Count();
        return tours.Count == 0 ? "" : $" {tours.Count(t => t.State == TourState.Accepted)} of {Format.Count(tours.Count, "tour")} accepted{(off > 0 ? $", {off} to re-plan" : "")}.";
    }

    private string Sentence(ReviewCase found) => found.Review switch
    {
        { State: ReviewState.InReview } review => $"{review.SubmittedBy} submitted version {review.Version} on {When(review.SubmittedAt)}.",
        { State: ReviewState.Returned } review => $"{review.DecidedBy}, {When(review.DecidedAt)}: “{review.Comment}”",
        { State: ReviewState.Approved, Released: not null } review =>
            $"By {review.DecidedBy} on {When(review.DecidedAt)}, as a small revision without an approver.{Answers(found)}",
        { State: ReviewState.Approved } review => $"By {review.DecidedBy} on {When(review.DecidedAt)}.{Answers(found)}",
        { State: ReviewState.Superseded } => $"Version {found.Approved?.Version} is the approved plan now.",
        _ when found is { Obstacle: { } obstacle, DataChanges.Count: 0 } => obstacle,
        _ => (found.Approved is { } approved ? $"Version {approved.Version} stays the approved plan until this revision is approved." : "Not submitted yet.")
            + (found.Exceptions.Count > 0 ? $" An approver has to accept {Format.Count(found.Exceptions.Count, "exception")}." : ""),
    };

    private async Task ReleaseAsync(ReviewCase found)
    {
        var (date, version) = (Date, Version);
        var text = $"It becomes the approved plan at once, with no approver: {found.Small!.Words}.";
        if (await Dialogs.ShowMessageBoxAsync($"Release version {version}", text, "Release", cancelText: "Cancel") == true)
        {
            await TryAsync(() => Desk.ReleaseAsync(date, version));
        }
    }

    private async Task SubmitAsync(ReviewCase found)
    {
        // The page may move on to a later version while the dialog is open; the planner submits the one named in it.
        var (date, version) = (Date, Version);
        var text = $"{(found.Version.Shortfall.Words is { } shortfall ? $"{shortfall}. The rest" : "The plan")} costs {Format.Money(found.Version.Cost)}."
            + (found.OtherInReview is { } other ? $" It takes the place of version {other.Version}, which is in review." : "");
        if (await RemarkDialog.AskAsync(Dialogs, $"Submit version {version}", text,
            "Note for the approver (optional)", "Submit", _unsent) is { } note)
        {
            _unsent = await TryAsync(() => Desk.SubmitAsync(date, version, note)) ? null : note;
        }
    }
}
