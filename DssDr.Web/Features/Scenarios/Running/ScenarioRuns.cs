using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Solving;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>The runs that wait or run. They live in the scenarios' table, so they outlast the server; one lock orders all changes of state.</summary>
internal sealed partial class ScenarioRuns(
    Scheduler scheduler, ScenarioStore store, SolutionStore solutions, IDbContextFactory<AppDbContext> contexts, IOptions<ScenarioOptions> options,
    TimeProvider clock, ILogger<ScenarioRuns> log)
    : IHostedService
{
    private const int MostCrashes = 3;

    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromSeconds(10);

    private readonly Lock _lock = new();
    private volatile ActiveRun? _current;

    /// <summary>A scenario or its state has changed. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>The run in hand has moved on. Raised on any thread.</summary>
    public event Action? Progressed;

    public RunProgress? ProgressOf(int scenarioId) => _current is { } run && run.ScenarioId == scenarioId ? run.Progress : null;

    public void Announce() => Changed?.Invoke();

    /// <summary>Stores a change to a scenario. If that ends or removes the one in hand, its run stops.</summary>
    /// <returns>False where there is no such scenario.</returns>
    public Task<bool> UpdateAsync(int id, Action<AppDbContext, Scenario> change) => LockedAsync(db =>
    {
        if (db.Set<Scenario>().Find(id) is not { } scenario)
        {
            return false;
        }

        change(db, scenario);
        var goesOn = scenario.State == RunState.Running && db.Entry(scenario).State != EntityState.Deleted;
        db.SaveChanges();
        if (!goesOn && _current is { } run && run.ScenarioId == id)
        {
            run.Stop();
        }

        if (scenario.State == RunState.Waiting)
        {
            AskForTurn();
        }

        return true;
    });

    /// <summary>At start: a run that is still marked as running went down with the server, and may have been the cause.</summary>
    public Task StartAsync(CancellationToken cancellationToken) => LockedAsync(db =>
    {
        foreach (var scenario in db.Set<Scenario>().Where(s => s.State == RunState.Running))
        {
            (scenario.State, scenario.Failure) = ++scenario.Crashes < MostCrashes
                ? (RunState.Waiting, null)
                : (RunState.Failed,
                    P($"The server went down three times during this run. Tighter limits or a shorter time limit need less memory."));
        }

        db.SaveChanges();
        db.Set<Scenario>().Where(s => s.State == RunState.Waiting).Select(s => s.Id).ToList().ForEach(_ => AskForTurn());
        return true;
    });

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>A turn goes to the scenario that has waited longest by then, or lapses if none waits any more.</summary>
    private void AskForTurn() => _ = scheduler.RunAsync(Priority.Scenario, async turn =>
    {
        try
        {
            await RunNextAsync(turn);
        }
        catch (Exception fault)
        {
            // Not even the start or the failure could be stored, as on a full disk.
            LogFault(fault);
            await Task.Delay(PauseAfterFault, clock, turn.Shutdown);
            AskForTurn();
        }
    });

    private async Task RunNextAsync(Turn turn)
    {
        if (await LockedAsync(db => TakeNext(db, turn)) is not (var scenario, var run))
        {
            return;
        }

        try
        {
            turn.Changed += () => run.Report(p => p with { IsYielding = turn.IsYielding });
            var end = await RunAsync(scenario.Definition, run, turn);

            // After a Stop, the state is the negotiator's to set: they may have started it again already.
            await UpdateAsync(scenario.Id, (_, stored) =>
            {
                if (stored.State == RunState.Running)
                {
                    end(stored);
                }
            });
        }
        finally
        {
            await LockedAsync(_ => _current = null);
            run.Dispose();
            Progressed?.Invoke();
        }

        await solutions.ForgetUnusedAsync();
    }

    private (Scenario, ActiveRun)? TakeNext(AppDbContext db, Turn turn)
    {
        if (db.Set<Scenario>().Where(s => s.State == RunState.Waiting).OrderBy(s => s.QueuedAt).FirstOrDefault() is not { } scenario)
        {
            return null;
        }

        scenario.State = RunState.Running;
        db.SaveChanges();
        var run = new ActiveRun(scenario.Id, () => Progressed?.Invoke(), turn.Shutdown);
        _current = run;
        return (scenario, run);
    }

    /// <returns>What to record on the scenario.</returns>
    private async Task<Action<Scenario>> RunAsync(Definition definition, ActiveRun run, Turn turn)
    {
        try
        {
            var inputs = await store.InputsAsync(definition);
            var daysAtOnce = Math.Min(options.Value.DaysAtOnce, Environment.ProcessorCount);
            var bench = new Workbench(solutions, turn, run, definition.SecondsPerDay, daysAtOnce) { Rules = inputs.Live.Rules };
            var result = await inputs.RunAsync(bench);
            return s => (s.State, s.Result) = (RunState.Finished, result with { FinishedAt = clock.GetUtcNow().UtcDateTime });
        }
        catch (OperationCanceledException) when (run.Stopped.IsCancellationRequested || turn.Shutdown.IsCancellationRequested)
        {
            return s => s.State = RunState.Waiting;
        }
        catch (RefusalException refusal)
        {
            return Fail(refusal.Words);
        }
        catch (Exception fault)
        {
            LogFault(fault);
            return Fail(fault is OutOfMemoryException
                ? P($"The server ran out of memory.")
                : P($"The run met a fault. The server's log has the details."));
        }

        static Action<Scenario> Fail(Phrase why) => s => (s.State, s.Failure) = (RunState.Failed, why);
    }

    private Task<T> LockedAsync<T>(Func<AppDbContext, T> work) => Task.Run(() =>
    {
        T result;
        lock (_lock)
        {
            using var db = contexts.CreateDbContext();
            result = work(db);
        }

        Announce();
        return result;
    });

    [LoggerMessage(LogLevel.Error, "A scenario's run met a fault.")]
    private partial void LogFault(Exception fault);
}
