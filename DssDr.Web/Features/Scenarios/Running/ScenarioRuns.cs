using System.Threading.Channels;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>The queue of runs. It lives in the scenarios' table, so it outlasts the server; one lock orders all changes of state.</summary>
internal sealed class ScenarioRuns(IDbContextFactory<AppDbContext> contexts)
{
    private const int MostCrashes = 3;

    private readonly Lock _lock = new();
    private readonly Channel<bool> _wake = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
    private volatile ActiveRun? _current;

    /// <summary>A scenario or its state has changed. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>The run in hand has moved on. Raised on any thread.</summary>
    public event Action? Progressed;

    public RunProgress? ProgressOf(int scenarioId) => _current is { } run && run.ScenarioId == scenarioId ? run.Progress : null;

    public void Announce()
    {
        _wake.Writer.TryWrite(true);
        Changed?.Invoke();
    }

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

        return true;
    });

    /// <summary>At start: a run that is still marked as running went down with the server, and may have been the cause.</summary>
    public Task ResumeAsync() => LockedAsync(db =>
    {
        foreach (var scenario in db.Set<Scenario>().Where(s => s.State == RunState.Running))
        {
            (scenario.State, scenario.Failure) = ++scenario.Crashes < MostCrashes
                ? (RunState.Waiting, null)
                : (RunState.Failed, "The server went down three times during this run. Tighter limits or a shorter time limit need less memory.");
        }

        return db.SaveChanges();
    });

    /// <summary>For the worker: waits for the next scenario and marks it as running. Its run must be handed back to <see cref="Release"/>.</summary>
    public async Task<(Scenario Scenario, ActiveRun Run)> TakeAsync(CancellationToken shutdown)
    {
        while (true)
        {
            if (await Task.Run(() => Next(shutdown), shutdown) is { } taken)
            {
                Changed?.Invoke();
                return taken;
            }

            await _wake.Reader.ReadAsync(shutdown);
        }
    }

    public void Release()
    {
        lock (_lock)
        {
            _current?.Dispose();
            _current = null;
        }

        Progressed?.Invoke();
    }

    private (Scenario, ActiveRun)? Next(CancellationToken shutdown)
    {
        lock (_lock)
        {
            using var db = contexts.CreateDbContext();
            if (db.Set<Scenario>().Where(s => s.State == RunState.Waiting).OrderBy(s => s.QueuedAt).FirstOrDefault() is not { } scenario)
            {
                return null;
            }

            scenario.State = RunState.Running;
            db.SaveChanges();
            var run = new ActiveRun(scenario.Id, () => Progressed?.Invoke(), shutdown);
            _current = run;
            return (scenario, run);
        }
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
}
