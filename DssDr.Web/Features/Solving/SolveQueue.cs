using System.Collections.Immutable;
using System.Threading.Channels;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Solving;

/// <summary>The solves that wait or run, at most one for each date. Each is stored before it is confirmed.</summary>
internal sealed class SolveQueue(IDbContextFactory<AppDbContext> contexts, IOptions<SolvingOptions> options, TimeProvider clock)
{
    private readonly Lock _lock = new();
    private readonly Channel<ActiveSolve> _waiting = Channel.CreateUnbounded<ActiveSolve>();
    private volatile ImmutableList<ActiveSolve> _active = [];

    /// <summary>A solve was queued, started, asked to stop or ended. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>The running solve has moved on. Raised a few times a second, on any thread.</summary>
    public event Action? Progressed;

    /// <summary>A solve has ended, with its job as stored and the time that it ran. Raised on any thread.</summary>
    public event Action<SolveJob, TimeSpan>? Ended;

    /// <summary>The solves that run, then those that wait.</summary>
    public IReadOnlyList<ActiveSolve> Active => _active;

    /// <summary>Whether a planner's solve waits or runs. Work that can wait yields to it.</summary>
    public bool IsBusy => !_active.IsEmpty;

    public ActiveSolve? Find(DateOnly date) => _active.Find(solve => solve.Date == date);

    /// <summary>How many solves come before this one.</summary>
    public int Ahead(ActiveSolve solve) => Math.Max(0, _active.IndexOf(solve));

    /// <summary>Does nothing where the date already waits or runs, so two planners who press Solve get one solve.</summary>
    /// <param name="alongside">Adds what must be stored with a new job.</param>
    /// <returns>The date's job.</returns>
    /// <exception cref="SolveQueueFullException">As many solves wait as the settings allow.</exception>
    public async Task<int> EnqueueAsync(DateOnly date, SolveRequest request, Action<AppDbContext>? alongside = null)
    {
        var id = 0;
        await ChangeAsync(db => id = (Find(date) ?? Add(db, SolveJob.For(date, request, clock.GetUtcNow().UtcDateTime), alongside)).JobId);
        return id;
    }

    public async Task<SolveJob?> JobAsync(int id)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<SolveJob>().AsNoTracking().SingleOrDefaultAsync(j => j.Id == id);
    }

    /// <summary>A running solve ends with its best plan so far; a waiting one leaves the queue.</summary>
    public Task StopAsync(DateOnly date) => ChangeAsync(db =>
    {
        if (Find(date) is not { } solve)
        {
            return;
        }

        if (!solve.IsRunning)
        {
            Job(db, solve).Withdraw(clock.GetUtcNow().UtcDateTime);
            db.SaveChanges();
            _active = _active.Remove(solve);
        }

        solve.Stop();
    });

    /// <summary>Why the last solve failed, for each date where it did.</summary>
    public async Task<Dictionary<DateOnly, string>> FailuresAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        var jobs = db.Set<SolveJob>();
        return await jobs.AsNoTracking()
            .Where(j => j.State == JobState.Failed && !jobs.Any(later => later.DeliveryDate == j.DeliveryDate && later.Id > j.Id))
            .ToDictionaryAsync(j => j.DeliveryDate, j => j.Failure!);
    }

    /// <summary>Queues again what the last run of the server left unfinished.</summary>
    public Task ResumeAsync() => ChangeAsync(db =>
    {
        var jobs = db.Set<SolveJob>().Where(j => j.State == JobState.Queued || j.State == JobState.Running).OrderBy(j => j.Id).ToList();
        jobs.ForEach(job => job.Resume(clock.GetUtcNow().UtcDateTime));
        db.SaveChanges();
        jobs.FindAll(job => job.State == JobState.Queued).ForEach(job => Activate(job));
    });

    /// <summary>For the worker: waits for the next solve and marks it as running. It must be handed back to <see cref="Remove"/>.</summary>
    public async Task<ActiveSolve> TakeAsync(CancellationToken cancellation)
    {
        while (true)
        {
            var solve = await _waiting.Reader.ReadAsync(cancellation);
            lock (_lock)
            {
                if (!_active.Contains(solve))
                {
                    continue;
                }

                solve.Start();
            }

            Changed?.Invoke();
            return solve;
        }
    }

    public void Remove(ActiveSolve solve)
    {
        lock (_lock)
        {
            _active = _active.Remove(solve);
        }

        Changed?.Invoke();
    }

    public void AnnounceProgress() => Progressed?.Invoke();

    public void AnnounceEnd(SolveJob job, TimeSpan elapsed) => Ended?.Invoke(job, elapsed);

    public static SolveJob Job(AppDbContext db, ActiveSolve solve) => db.Set<SolveJob>().Single(j => j.Id == solve.JobId);

    private ActiveSolve Add(AppDbContext db, SolveJob job, Action<AppDbContext>? alongside)
    {
        if (_active.Count >= options.Value.MaxRunning + options.Value.MaxWaiting)
        {
            throw new SolveQueueFullException($"The queue is full: {_active.Count} solves wait or run. Try again when one has ended.");
        }

        db.Add(job);
        alongside?.Invoke(db);
        db.SaveChanges();
        return Activate(job);
    }

    private ActiveSolve Activate(SolveJob job)
    {
        var solve = new ActiveSolve(job, clock);
        _active = _active.Add(solve);
        _waiting.Writer.TryWrite(solve);
        return solve;
    }

    private Task ChangeAsync(Action<AppDbContext> change) => Task.Run(() =>
    {
        lock (_lock)
        {
            using var db = contexts.CreateDbContext();
            change(db);
        }

        Changed?.Invoke();
    });
}
