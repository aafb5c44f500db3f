using System.Diagnostics;
using DssDr.Optimization;

namespace DssDr.Web.Features.Scenarios.Running;

/// <param name="Reused">Those of <paramref name="Done"/> that needed no solve.</param>
/// <param name="IsYielding">Whether it waits for a planner's solve.</param>
/// <param name="Solve">How far the solve in hand is.</param>
public sealed record RunProgress(int Done = 0, int Total = 0, int Reused = 0, string Doing = "Reading the data", bool IsYielding = false, SolveProgress? Solve = null);

/// <summary>The run in hand: how far it is, and its Stop.</summary>
internal sealed class ActiveRun(int scenarioId, Action progressed, CancellationToken shutdown) : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromSeconds(1);

    private readonly Stopwatch _sinceReport = Stopwatch.StartNew();
    private readonly Lock _lock = new();
    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);

    public int ScenarioId => scenarioId;

    public RunProgress Progress { get; private set; } = new();

    public CancellationToken Stopped => _stop.Token;

    public void Report(Func<RunProgress, RunProgress> change)
    {
        lock (_lock)
        {
            Progress = change(Progress);
            _sinceReport.Restart();
        }

        progressed();
    }

    void IProgress<SolveProgress>.Report(SolveProgress value)
    {
        if (_sinceReport.Elapsed >= BetweenReports)
        {
            Report(p => p with { Solve = value });
        }
    }

    public void Stop() => _stop.Cancel();

    public void Dispose() => _stop.Dispose();
}
