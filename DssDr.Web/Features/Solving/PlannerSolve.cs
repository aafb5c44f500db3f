using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Solving;

/// <summary>What a planner's job does in its turn: it plans the date's present data, and stores the plan or why there is none.</summary>
internal sealed partial class PlannerSolve(
    DataStore data, PlanStore plans, IAgreedWishes agreed, IDbContextFactory<AppDbContext> contexts, IOptions<SolvingOptions> settings,
    TimeProvider clock, ILogger<PlannerSolve> log)
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    public async Task RunAsync(ActiveSolve solve, Turn turn)
    {
        var shutdown = turn.Shutdown;
        try
        {
            await PersistAsync(solve, () => UpdateAsync(solve, job => job.Start()), shutdown);
            if (solve.Request.Obstacle is { } obstacle)
            {
                throw new SolveRefusedException(obstacle);
            }

            var day = await data.LoadDayAsync(solve.Date);
            var newest = await plans.NewestAsync(solve.Date);
            var earlier = newest is null ? null : await plans.OpenAsync(solve.Date, newest.Version);
            var optimum = await plans.FindOptimumAsync(day);
            var wishes = await WishesAsync(day, solve.Request.Wishes ?? earlier?.Wishes ?? []);
            var report = await PlanAsync(day, solve, turn, wishes, earlier, optimum);

            // One transaction: a crash leaves either the plan and a finished job, or neither.
            var note = new VersionNote(solve.Request.Author, Describe(report), newest?.Version) { AuthorId = solve.Request.AuthorId, MayFollowLater = true };
            await PersistAsync(solve, () => plans.SaveAsync(report, note, (db, version) => SolveQueue.Job(db, solve).Finish(version, Now)), shutdown);
        }
        catch (OperationCanceledException) when (shutdown.IsCancellationRequested)
        {
            await UpdateAsync(solve, job => job.PutBack());
        }
        catch (SolveRefusedException refusal)
        {
            await UpdateAsync(solve, job => job.Fail(refusal.Words, Now));
        }
        catch (Exception fault)
        {
            LogFault(fault, solve.Date);
            var why = fault is OutOfMemoryException ? P($"The server ran out of memory.")
                : StorageFault.Words(fault) ?? P($"It ran into a fault. The server's log has the details.");
            await UpdateAsync(solve, job => job.Fail(why, Now));
        }
    }

    /// <summary>The wishes that still apply, with what was agreed with the providers.</summary>
    private async Task<IReadOnlyList<Wish>> WishesAsync(Day day, IReadOnlyList<Wish> own)
    {
        var wishes = await agreed.WishesAsync(day, own);
        return WishConflicts.Find(day, wishes) is [var conflict, ..] ? throw new SolveRefusedException(WishWords.Of(conflict, day)) : wishes;
    }

    /// <summary>A full disk or a locked database loses no solve: the write is tried until it succeeds or someone gives up.</summary>
    private async Task PersistAsync(ActiveSolve solve, Func<Task> write, CancellationToken shutdown)
    {
        while (true)
        {
            try
            {
                await write();
                solve.Trouble = null;
                return;
            }
            catch (Exception fault) when (StorageFault.Words(fault) is { } why && !solve.Stopped.IsCancellationRequested)
            {
                solve.Trouble = why;
                await Task.Delay(RetryInterval, clock, shutdown);
            }
        }
    }

    private static Phrase Describe(PlanReport report) =>
        report.Wishes.Count > 0 ? P($"Solved under the locks and wishes")
        : report.Rules.Count > 0 ? P($"Solved under the standing rules")
        : P($"Solved");

    private async Task<PlanReport> PlanAsync(
        Day day, ActiveSolve solve, Turn turn, IReadOnlyList<Wish> wishes, PlanReport? earlier, PlanOptimum? optimum)
    {
        var (request, stop) = (solve.Request, solve.Stopped);
        var options = new SolveOptions
        {
            TimeLimit = request.TimeLimitSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Threads = Math.Max(1, Environment.ProcessorCount / settings.Value.MaxRunning),
            StartFrom = earlier?.Result.Plan.Plan,
        };
        var result = await turn.SolveAsync(day, options with { Wishes = wishes }, solve, stop);
        if (wishes.Count == 0 && result.Plan.Violations.FirstOrDefault() is { } violation)
        {
            throw new InvalidOperationException($"A solved plan breaks a rule: {violation.Message}");
        }

        // What the wishes cost shows only beside the best plan without them. That solve gets the time that is left.
        var left = options.TimeLimit - solve.Elapsed;
        if (wishes.Count > 0 && optimum is null && !stop.IsCancellationRequested && left is null or { Ticks: > 0 })
        {
            optimum = PlanOptimum.Of(await turn.SolveAsync(day, options with { TimeLimit = left, StartFrom = result.Plan.Plan }, null, stop));
        }

        // Where the rules are all the wishes, that is the plan without the rules too.
        var (others, withoutRules) = (wishes.WithoutRules(), optimum);
        if (others.Count > 0 && others.Count < wishes.Count)
        {
            left = options.TimeLimit - solve.Elapsed;
            var rest = options with { TimeLimit = left, StartFrom = result.Plan.Plan, Wishes = others };
            withoutRules = stop.IsCancellationRequested || left <= TimeSpan.Zero ? null
                : PlanOptimum.Of(await turn.SolveAsync(day, rest, null, stop));
        }

        // A Stop does not reach the simulation: cut short, it would cost more and flatter the saving.
        var manual = await SimulateAsync(day, turn);
        var ruleCost = others.Count < wishes.Count && withoutRules is not null ? RuleCost.Of(result, withoutRules, wishes) : null;
        var report = PlanReport.Solved(day, result, wishes) with { RuleCost = ruleCost };
        return report with { Manual = manual, Trace = solve.Trace, Optimum = report.Optimum ?? optimum };
    }

    /// <summary>Without the comparison, the plan is still worth keeping.</summary>
    private async Task<PricedPlan?> SimulateAsync(Day day, Turn turn)
    {
        try
        {
            return (await turn.SolveAsync(day, new SolveOptions { Method = SolveMethod.Sequential }, null, CancellationToken.None)).Plan;
        }
        catch (Exception fault) when (!turn.Shutdown.IsCancellationRequested)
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
