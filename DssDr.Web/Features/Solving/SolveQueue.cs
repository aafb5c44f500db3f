using System.Collections.Immutable;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Solving;

/// <summary>The planners' solves that wait or run, at most one for each date. Each is stored before it is confirmed.</summary>
internal sealed partial class SolveQueue(
    Scheduler scheduler, PlannerSolve planner, IDbContextFactory<AppDbContext> contexts, IOptions<SolvingOptions> options, TimeProvider clock,
    IAgreedWishes agreed, DataStore data, ILogger<SolveQueue> log)
    : IHostedService
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(200);

    private readonly Lock _lock = new();
    private volatile ImmutableList<ActiveSolve> _active = [];

    /// <summary>A solve was queued, started, held up by the database, asked to stop or ended. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>The running solve has moved on. Raised a few times a second, on any thread.</summary>
    public event Action? Progressed;

    /// <summary>A solve has ended, with its job as stored and the time that it ran. Raised on any thread.</summary>
    public event Action<SolveJob, TimeSpan>? Ended;

    /// <summary>The solves that run, then those that wait.</summary>
    public IReadOnlyList<ActiveSolve> Active => _active;

    /// <summary>Whether a planner's solve waits or runs.</summary>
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

    /// <summary>Why the last solve failed, for each date where it did and whose data, plan and answers are still the same.</summary>
    public async Task<Dictionary<DateOnly, Phrase>> FailuresAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        var jobs = db.Set<SolveJob>();
        var failed = await jobs.AsNoTracking()
            .Where(j => j.State == JobState.Failed && !jobs.Any(later => later.DeliveryDate == j.DeliveryDate && later.Id > j.Id))
            .Where(j => !db.Set<StoredPlan>().Any(plan => plan.DeliveryDate == j.DeliveryDate && plan.CreatedAt > j.FinishedAt))
            .ToListAsync();
        Dictionary<DateOnly, Phrase> failures = [];
        foreach (var job in failed)
        {
            if (job.FailedOn is null || job.FailedOn == await GroundsAsync(job.DeliveryDate))
            {
                failures[job.DeliveryDate] = job.Failure!;
            }
        }

        return failures;
    }

    /// <summary>Queues again what the last run of the server left unfinished.</summary>
    public Task StartAsync(CancellationToken cancellationToken) => ChangeAsync(db =>
    {
        var jobs = db.Set<SolveJob>().Where(j => j.State == JobState.Queued || j.State == JobState.Running).OrderBy(j => j.Id).ToList();
        jobs.ForEach(job => job.Resume(clock.GetUtcNow().UtcDateTime));
        db.SaveChanges();
        jobs.FindAll(job => job.State == JobState.Queued).ForEach(job => Activate(job));
    });

    Task IHostedService.StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public static SolveJob Job(AppDbContext db, ActiveSolve solve) => db.Set<SolveJob>().Single(j => j.Id == solve.JobId);

    private ActiveSolve Add(AppDbContext db, SolveJob job, Action<AppDbContext>? alongside)
    {
        if (_active.Count >= options.Value.MaxRunning + options.Value.MaxWaiting)
        {
            throw new SolveQueueFullException(T($"The queue is full: {_active.Count} solves wait or run. Try again when one has ended."));
        }

        db.Add(job);
        alongside?.Invoke(db);
        db.SaveChanges();
        return Activate(job);
    }

    private ActiveSolve Activate(SolveJob job)
    {
        var solve = new ActiveSolve(job);
        solve.TroubleChanged += () => Changed?.Invoke();
        _active = _active.Add(solve);
        _ = scheduler.RunAsync(Priority.Planner, turn => RunAsync(solve, turn), solve.Stopped);
        return solve;
    }

    private async Task RunAsync(ActiveSolve solve, Turn turn)
    {
        lock (_lock)
        {
            if (!_active.Contains(solve))
            {
                return;
            }

            solve.Start(turn);
        }

        Phrase? trouble = null;
        try
        {
            Changed?.Invoke();
            using var ticks = clock.CreateTimer(_ => Tick(), null, ProgressInterval, ProgressInterval);
            await planner.RunAsync(solve, turn);
            if (await JobAsync(solve.JobId) is { FinishedAt: not null } job)
            {
                Ended?.Invoke(job, solve.Elapsed);
                if (job.State == JobState.Failed)
                {
                    var grounds = await GroundsAsync(solve.Date);
                    await ChangeAsync(db => db.Set<SolveJob>().Where(j => j.Id == job.Id)
                        .ExecuteUpdate(set => set.SetProperty(j => j.FailedOn, grounds)));
                }
            }
        }
        catch (Exception fault)
        {
            LogFault(fault, solve.Date);
        }

        await ChangeAsync(_ => _active = _active.Remove(solve));

        void Tick()
        {
            Progressed?.Invoke();
            if (solve.Trouble is var now && Interlocked.Exchange(ref trouble, now) != now)
            {
                Changed?.Invoke();
            }
        }
    }

    /// <summary>What a solve of the date rests on: its data but for the roads, and what the firms' answers and the rules bind.</summary>
    private async Task<string> GroundsAsync(DateOnly date)
    {
        var day = await data.LoadDayAsync(date, roads: false);
        return Fingerprint.OfValues(Fingerprint.Of(day), StoredJson.Serialize(await agreed.WishesAsync(day, [])));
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

    [LoggerMessage(LogLevel.Error, "The end of the solve of {Date} could not be stored. It runs again at the next start.")]
    private partial void LogFault(Exception fault, DateOnly date);
}
