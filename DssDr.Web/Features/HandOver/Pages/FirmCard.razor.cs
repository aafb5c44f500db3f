using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Sending;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>A firm's papers, mail and work, and what a planner records for it.</summary>
public partial class FirmCard
{
    private readonly Dictionary<string, (string?, bool)> _unsaved = [];
    private bool _isUnfolded;

    [Parameter, EditorRequired]
    public BoardLine Line { get; set; } = null!;

    [Inject]
    private HandOverDesk Desk { get; set; } = null!;

    [Inject]
    private SendDesk Sending { get; set; } = null!;

    [Inject]
    private LinkDesk Links { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private string Summary
    {
        get
        {
            var current = Line.Rows.FindAll(row => row.Work.IsCurrent);
            var cost = new Shortfall(0, current.Count(row => row.Cost is null)).Before(current.Total(row => row.Cost ?? default));
            var summary = $"{Line.To.Counted(current.Count)}, {cost}";
            var states = current.CountBy(row => (IsOverdue: Line.Overdue.Contains(row), row.Work.State)).Select(each => each.Key switch
            {
                (true, _) => T($"{each.Value} overdue"),
                (_, TourState.NotOffered) => T($"{each.Value} not offered"),
                (_, TourState.Offered) => T($"{each.Value} offered"),
                (_, TourState.Accepted) => T($"{each.Value} accepted"),
                _ => T($"{each.Value} refused"),
            });
            return Line.To.Kind == RecipientKind.Carrier && current.Count > 0 ? $"{summary} · {string.Join(", ", states)}" : summary;
        }
    }

    /// <summary>What can be done for all of the firm's work at once.</summary>
    private IEnumerable<(string Label, Func<Task> Step)> FirmSteps()
    {
        if (Line.Rows.Where(row => row.IsToTell).Select(row => row.Work).ToList() is { Count: > 0 } changed)
        {
            yield return (T($"Mark {Format.Count(changed.Count, "change")} as told"), () => Desk.TellAsync(changed));
        }

        foreach (var (from, to) in new[] { (TourState.NotOffered, TourState.Offered), (TourState.Offered, TourState.Accepted) })
        {
            if (Line.Rows.Select(row => row.Work).Where(work => work.IsCurrent && work.State == from).ToList() is { Count: > 0 } due)
            {
                var count = Line.To.Kind == RecipientKind.Carrier ? Line.To.Counted(due.Count) : $"{due.Count}";
                var label = to == TourState.Offered ? T($"Mark {count} as offered") : T($"Mark {count} as accepted");
                yield return (label, () => Desk.RecordAsync(due, to));
            }
        }

        if (Line.HasLiveLink)
        {
            yield return (T("Revoke the link"), RevokeAsync);
        }
    }

    private string Remark(WorkRow row) => row.Work switch
    {
        _ when row.IsToTell => row.Work is HandedTour ? T("Tell the provider") : T("Tell the carrier"),
        { RecordedBy: null } => "",
        var work => (work is HandedTour { State: TourState.Refused, RefusesMore: true } ? T("No more trucks today.") + " " : "")
            + $"{HistoryWords.Actor(work.RecordedBy)}, {When(work.RecordedAt)}{(work.Note.Length > 0 ? $": {work.Note}" : "")}",
    };

    private async Task RecordAsync(Agreement work, TourState state)
    {
        _unsaved.Remove(work.Key, out var draft);
        var answer = state == TourState.Refused ? await RefusalDialog.AskAsync(Dialogs, work, Line.Approved.Day, draft) : (null, false);
        if (answer is var (reason, noMoreTrucks)
            && !await Snackbar.TryAsync(() => Desk.RecordAsync([work], state, reason, noMoreTrucks)))
        {
            _unsaved[work.Key] = (reason, noMoreTrucks);
        }
    }

    private async Task RemindAsync() => await Snackbar.TryAsync(() => Sending.RemindAsync(Line.Date, Line.To));

    private async Task RevokeAsync()
    {
        var effect = T("Their links for this date stop working. Their answers stay, and their next mail holds a new link.");
        if (await Dialogs.ShowMessageBoxAsync(T($"Revoke the link of {Line.To.Title}?"), effect, T("Revoke"),
            cancelText: T("Cancel")) == true)
        {
            await Links.RevokeAsync(Line.Date, Line.Firm);
        }
    }
}
