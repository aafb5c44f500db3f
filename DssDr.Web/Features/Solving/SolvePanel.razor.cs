using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Solving;

/// <summary>A date's solve while it waits or runs; otherwise nothing.</summary>
public partial class SolvePanel
{
    private ActiveSolve? _solve;
    private IReadOnlyList<SolveProgress> _trace = [];

    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [Inject]
    private SolveQueue Queue { get; set; } = null!;

    [Inject]
    private Scheduler Scheduler { get; set; } = null!;

    [Inject]
    private SolveDesk Desk { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private string Heading => _solve switch
    {
        { IsRunning: false } => T("Waiting in the queue"),
        { Trouble: not null } => T("Waiting to be saved"),
        { Stopped.IsCancellationRequested: true } => T("Stopping"),
        { IsYielding: true } => T("Paused: an urgent re-plan goes first"),
        { Request.Author: { Length: > 0 } author } when _solve.Request.AuthorId != Access.Current?.Id =>
            T($"Looking for the cheapest plan, started by {author}"),
        _ => T("Looking for the cheapest plan"),
    };

    private string Detail => _solve switch
    {
        null => "",
        { IsYielding: true } => T("The best plan so far is kept, and the pause does not count against the time limit"),
        { IsRunning: false } when Queue.Ahead(_solve) == 0 && Scheduler.Has(Priority.Replan) => T("An urgent re-plan goes first"),
        { IsRunning: false } => T($"{Format.Count(Queue.Ahead(_solve), "solve")} ahead"),
        { Request.TimeLimitSeconds: { } limit } => T($"{Format.Elapsed(_solve.Elapsed)} of at most {Format.Number(limit)} s"),
        _ => T($"{Format.Elapsed(_solve.Elapsed)}, with no limit: it ends with the proof, or when you stop it"),
    } + ". " + T("You can leave this page; the solve goes on.");

    private protected override void Subscribe()
    {
        Queue.Changed += Refresh;
        Queue.Progressed += RefreshWhileRunning;
    }

    private protected override void Unsubscribe()
    {
        Queue.Changed -= Refresh;
        Queue.Progressed -= RefreshWhileRunning;
    }

    private protected override Task LoadAsync()
    {
        _solve = Queue.Find(Date);
        _trace = _solve?.Trace ?? [];
        return Task.CompletedTask;
    }

    private async Task StopAsync() => await Snackbar.TryAsync(() => Desk.StopAsync(Date));

    private void RefreshWhileRunning()
    {
        if (_solve is { IsRunning: true })
        {
            Refresh();
        }
    }
}
