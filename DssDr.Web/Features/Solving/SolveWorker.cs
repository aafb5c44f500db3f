using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Solving;

/// <summary>The shape of <see cref="Solver.Solve"/>.</summary>
internal delegate SolveResult SolveDay(Day day, SolveOptions? options, IProgress<SolveProgress>? progress, CancellationToken cancellation);

/// <summary>Runs the queue's solves one at a time, since each uses every core.</summary>
internal sealed partial class SolveWorker(
    SolveQueue queue, DataStore data, PlanStore plans, SolveDay solver, IDbContextFactory<AppDbContext> contexts, TimeProvider clock, ILogger<SolveWorker> log)
    : BackgroundService
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(200);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await queue.ResumeAsync();
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var solve = await queue.TakeAsync(stoppingToken);
            try
            {
                await RunAsync(solve, stoppingToken);
            }
            catch (Exception fault)
            {
                // Not even the failure could be stored. The job stays open and runs again at the next start.
                LogFault(fault, solve.Date);
            }
            finally
            {
                queue.Remove(solve);
            }
        }
    }

    private async Task RunAsync(ActiveSolve solve, CancellationToken shutdown)
    {
        await UpdateAsync(solve, job => job.Start());
        try
        {
            var day = await data.LoadDayAsync(solve.Date);
            var earlier = (await plans.VersionsAsync(solve.Date)).Find(v => v.Method != SolveMethod.Sequential && solve.Request.Method == SolveMethod.Exact);
            var startFrom = earlier is null ? null : await plans.OpenAsync(solve.Date, earlier.Version);
            var report = await WatchAsync(solve, stop => Plan(day, solve, startFrom?.Result.Plan.Plan, stop, shutdown), shutdown);
            shutdown.ThrowIfCancellationRequested();

            // One transaction: a crash leaves either the plan and a finished job, or neither.
            await using var db = await contexts.CreateDbContextAsync(CancellationToken.None);
            SolveQueue.Job(db, solve).Finish(await plans.AddAsync(db, report, earlier?.Version), Now);
            await db.SaveChangesAsync(CancellationToken.None);
        }
        catch (OperationCanceledException) when (shutdown.IsCancellationRequested)
        {
            await UpdateAsync(solve, job => job.PutBack());
        }
        catch (SolveRefusedException refusal)
        {
            await UpdateAsync(solve, job => job.Fail(refusal.Message, Now));
        }
        catch (Exception fault)
        {
            LogFault(fault, solve.Date);
            var why = fault is OutOfMemoryException ? "The server ran out of memory." : "It ran into a fault. The server's log has the details.";
            await UpdateAsync(solve, job => job.Fail(why, Now));
        }
    }

    /// <summary>Runs the solver on a thread of its own, and meanwhile tells the pages of its progress and passes on a Stop.</summary>
    private async Task<PlanReport> WatchAsync(ActiveSolve solve, Func<CancellationToken, PlanReport> plan, CancellationToken shutdown)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        using var ticks = clock.CreateTimer(_ => queue.AnnounceProgress(), null, ProgressInterval, ProgressInterval);
        var planning = Task.Factory.StartNew(() => plan(stop.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (await Task.WhenAny(planning, solve.Stopped) != planning)
        {
            await stop.CancelAsync();
        }

        return await planning;
    }

    private PlanReport Plan(Day day, ActiveSolve solve, Plan? startFrom, CancellationToken stop, CancellationToken shutdown)
    {
        var limit = solve.Request.TimeLimitSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
        var result = solver(day, new SolveOptions { Method = solve.Request.Method, TimeLimit = limit, StartFrom = startFrom }, solve, stop);

        // A Stop does not reach the simulation: cut short, it would cost more and flatter the saving.
        var manual = result.Method == SolveMethod.Sequential ? null : Simulate(day, shutdown);
        return new PlanReport(day, result, manual, solve.Trace);
    }

    /// <summary>Without the comparison, the plan is still worth keeping.</summary>
    private PricedPlan? Simulate(Day day, CancellationToken shutdown)
    {
        try
        {
            return solver(day, new SolveOptions { Method = SolveMethod.Sequential }, null, shutdown).Plan;
        }
        catch (Exception fault)
        {
            LogFault(fault, day.Date);
            return null;
        }
    }

    private async Task UpdateAsync(ActiveSolve solve, Action<SolveJob> change)
    {
        await using var db = await contexts.CreateDbContextAsync();
        change(SolveQueue.Job(db, solve));
        await db.SaveChangesAsync();
    }

    [LoggerMessage(LogLevel.Error, "Solving {Date} ran into a fault.")]
    private partial void LogFault(Exception fault, DateOnly date);
}
