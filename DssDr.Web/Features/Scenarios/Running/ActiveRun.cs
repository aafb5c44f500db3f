using System.Collections.Immutable;
using System.Diagnostics;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Scenarios.Running;

/// <param name="Reused">Those of <paramref name="Done"/> that needed no solve.</param>
/// <param name="IsYielding">Whether it waits for more urgent work.</param>
internal sealed record RunProgress(int Done = 0, int Total = 0, int Reused = 0, Phrase? Doing = null, bool IsYielding = false)
{
    /// <summary>The solves that have begun, by what they are for, with how far each is.</summary>
    public ImmutableDictionary<Phrase, SolveProgress?> InHand { get; init; } = ImmutableDictionary<Phrase, SolveProgress?>.Empty;
}

/// <summary>The run in hand: how far it is, and its Stop.</summary>
internal sealed class ActiveRun(int scenarioId, Action progressed, CancellationToken shutdown) : IDisposable
{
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
        }

        progressed();
    }

    /// <summary>Adds a solve to those in hand, and follows it.</summary>
    public IProgress<SolveProgress> Begin(Phrase solve)
    {
        Report(p => p with { InHand = p.InHand.SetItem(solve, null) });
        return new Follower(this, solve);
    }

    public void Stop() => _stop.Cancel();

    public void Dispose() => _stop.Dispose();

    /// <summary>Passes on a report a second at most.</summary>
    private sealed class Follower(ActiveRun run, Phrase solve) : IProgress<SolveProgress>
    {
        private readonly Stopwatch _sinceReport = Stopwatch.StartNew();

        public void Report(SolveProgress value)
        {
            if (_sinceReport.Elapsed.TotalSeconds >= 1)
            {
                _sinceReport.Restart();
                run.Report(p => p with { InHand = p.InHand.SetItem(solve, value) });
            }
        }
    }
}
