namespace DssDr.Web.Features.Scenarios.Running;

/// <param name="Reused">Those of <paramref name="Done"/> that needed no solve.</param>
/// <param name="IsYielding">Whether it waits for a planner's solve.</param>
public sealed record RunProgress(int Done = 0, int Total = 0, int Reused = 0, string Doing = "Reading the data", bool IsYielding = false);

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

    public void Stop() => _stop.Cancel();

    public void Dispose() => _stop.Dispose();
}
