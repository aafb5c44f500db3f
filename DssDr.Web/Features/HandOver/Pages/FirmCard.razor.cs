using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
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
            var summary = $"{Format.Count(current.Count, Line.To.Noun)}, {cost}";
            var states = current.CountBy(row => Line.Overdue.Contains(row) ? "overdue" : row.Work.StateWords.ToLowerInvariant())
                .Select(state => $"{state.Value} {state.Key}");
            return Line.To.Kind == RecipientKind.Carrier && current.Count > 0 ? $"{summary} · {string.Join(", ", states)}" : summary;
        }
    }

    /// <summary>What can be done for all of the firm's work at once.</summary>
    private IEnumerable<(string Label, Func<Task> Step)> FirmSteps()
    {
        if (Line.Rows.Where(row => row.IsToTell).Select(row => row.Work).ToList() is { Count: > 0 } changed)
        {
            yield return ($"Mark {Format.Count(changed.Count, "change")} as told", () => Desk.TellAsync(changed));
        }

        foreach (var (from, to) in new[] { (TourState.NotOffered, TourState.Offered), (TourState.Offered, TourState.Accepted) })
        {
            if (Line.Rows.Select(row => row.Work).Where(work => work.IsCurrent && work.State == from).ToList() is { Count: > 0 } due)
            {
                var count = Line.To.Kind == RecipientKind.Carrier ? Format.Count(due.Count, Line.To.Noun) : $"{due.Count}";
                yield return ($"Mark {count} as {to.ToString().ToLowerInvariant()}", () => Desk.RecordAsync(due, to));
            }
        }

        if (Line.HasLiveLink)
        {
            yield return ("Revoke the link", RevokeAsync);
        }
    }

    private string Remark(WorkRow row) => row.Work switch
    {
        _ when row.IsToTell => row.Work is HandedTour ? "Tell the provider" : "Tell the carrier",
        { RecordedBy: null } => "",
        var work => (work is HandedTour { State: TourState.Refused, RefusesMore: true } ? "No more trucks today. " : "")
            + $"{work.RecordedBy}, {When(work.RecordedAt)}{(work.Note.Length > 0 ? $": {work.Note}" : "")}",
    };

    private async Task RecordAsync(Agreement work, TourState state)
    {
        _unsaved.Remove(work.Name, out var draft);
        if ((state == TourState.Refused ? await RefusalDialog.AskAsync(Dialogs, work, draft) : (null, false)) is var (reason, noMoreTrucks)
            && !await Snackbar.TryAsync(() => Desk.RecordAsync([work], state, reason, noMoreTrucks)))
        {
            _unsaved[work.Name] = (reason, noMoreTrucks);
        }
    }

    private async Task RemindAsync() => await Snackbar.TryAsync(() => Sending.RemindAsync(Line.Date, Line.To));

    private async Task RevokeAsync()
    {
        const string Effect = "Their links for this date stop working. Their answers stay, and their next mail holds a new link.";
        if (await Dialogs.ShowMessageBoxAsync($"Revoke the link of {Line.To.Title}?", Effect, "Revoke", cancelText: "Cancel") == true)
        {
            await Links.RevokeAsync(Line.Date, Line.Firm);
        }
    }
}
