using DssDr.Optimization;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;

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

    private string Heading => _solve switch
    {
        { IsRunning: false } => "Waiting in the queue",
        { Stopped.IsCompleted: true } => "Stopping",
        { Request.Method: SolveMethod.Sequential } => "Simulating manual planning",
        _ => "Looking for the cheapest plan",
    };

    private string Detail => _solve switch
    {
        null => "",
        { IsRunning: false } => $"{Format.Count(Queue.Ahead(_solve), "solve")} ahead",
        { Request.TimeLimitSeconds: { } limit } => $"{Format.Elapsed(_solve.Elapsed)} of at most {Format.Number(limit)} s",
        _ => Format.Elapsed(_solve.Elapsed),
    } + ". You can leave this page; the solve goes on.";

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

    private void RefreshWhileRunning()
    {
        if (_solve is { IsRunning: true })
        {
            Refresh();
        }
    }
}
