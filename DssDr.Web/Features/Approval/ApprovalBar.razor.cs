using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Approval;

/// <summary>Where one version of a plan stands, and the next step for whoever looks at it.</summary>
public partial class ApprovalBar
{
    private bool _isBusy;

    /// <summary>The note of a submission that was refused.</summary>
    private string? _unsent;

    /// <summary>While the day is solved, no step of this version is the next one.</summary>
    [Parameter]
    public bool IsSolving { get; set; }

    [CascadingParameter]
    private ReviewCase? Case { get; set; }

    [Inject]
    private ApprovalDesk Desk { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private bool IsPlanner => Access.Has(Role.Planner);

    private static string? Answers(ReviewCase found) => found.Revision.Agreements.Tours.Where(t => t.IsCurrent).ToList() is [_, ..] tours
        ? T($"{tours.Count(t => t.State == TourState.Accepted)} of {Format.Count(tours.Count, "tour")} accepted.")
        : null;

    private static string? Exceptions(ReviewCase found) =>
        found.Exceptions.Count > 0 ? T($"An approver has to accept {Format.Count(found.Exceptions.Count, "exception")}.") : null;

    private string When(DateTime? utc) => utc is { } moment ? Format.Moment(moment, Clock) : "";

    private string Sentence(ReviewCase found) => found.Review switch
    {
        { State: ReviewState.InReview } review =>
            T($"{review.SubmittedBy} submitted version {review.Version} on {When(review.SubmittedAt)}."),
        { State: ReviewState.Returned } review => Decided(review),
        { State: ReviewState.Approved } review => $"{Decided(review)} {Answers(found)}",
        { State: ReviewState.Superseded } => T($"Version {found.Approved?.Version} is the approved plan now."),
        _ when found is { Obstacle: { } obstacle, DataChanges.Count: 0 } => obstacle,
        _ when found.Approved is { } approved =>
            $"{T($"Version {approved.Version} stays the approved plan until this revision is approved.")} {Exceptions(found)}",
        _ => $"{T("Not submitted yet.")} {Exceptions(found)}",
    };

    private string Decided(PlanReview review) => review.Released is null
        ? T($"By {review.DecidedBy} on {When(review.DecidedAt)}.")
        : T($"By {review.DecidedBy} on {When(review.DecidedAt)}, as a small revision without an approver.");

    private async Task<bool> TryAsync(Func<Task> step)
    {
        _isBusy = true;
        try
        {
            return await Snackbar.TryAsync(step);
        }
        finally
        {
            _isBusy = false;
        }
    }

    private async Task ReleaseAsync(ReviewCase found)
    {
        var (date, version) = (found.Version.Date, found.Version.Version);
        var text = T($"It becomes the approved plan at once, with no approver: {found.Small!.Words}.");
        if (await Dialogs.ShowMessageBoxAsync(T($"Release version {version}"), text, T("Release|button"), cancelText: T("Cancel")) == true)
        {
            await TryAsync(() => Desk.ReleaseAsync(date, version));
        }
    }

    private async Task SubmitAsync(ReviewCase found)
    {
        // The page may move on to a later version while the dialog is open; the planner submits the one named in it.
        var (date, version, cost) = (found.Version.Date, found.Version.Version, found.Version.Cost);
        var text = (found.Version.Shortfall.Words is { } left ? T($"{left}. The rest costs {cost:C}.") : T($"The plan costs {cost:C}."))
            + (found.OtherInReview is { } other ? " " + T($"It takes the place of version {other.Version}, which is in review.") : "");
        if (await RemarkDialog.AskAsync(Dialogs, T($"Submit version {version}"), text,
            T("Note for the approver (optional)"), T("Submit"), _unsent) is { } note)
        {
            _unsent = await TryAsync(() => Desk.SubmitAsync(date, version, note)) ? null : note;
        }
    }
}
