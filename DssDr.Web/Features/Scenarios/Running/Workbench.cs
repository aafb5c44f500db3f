using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>Gives a run the best plan of any day: from finished work where there is some, else from the solver. It counts the progress.</summary>
/// <param name="seconds">The time limit of each solve.</param>
internal sealed class Workbench(SolutionStore solutions, Turn turn, ActiveRun run, int seconds, int daysAtOnce)
{
    private const int SecondsPerPart = 2;

    private int _datesLeft;

    /// <summary>They bind every solve.</summary>
    public IReadOnlyList<StandingRule> Rules { get; init; } = [];

    public CancellationToken Stopped => run.Stopped;

    /// <summary>The cores are shared among the dates in hand; the last one gets all.</summary>
    private int Threads => Math.Max(1, Environment.ProcessorCount / Math.Clamp(Volatile.Read(ref _datesLeft), 1, daysAtOnce));

    /// <summary>Announces further solves, or takes some back.</summary>
    public void Expect(int solves) => run.Report(p => p with { Total = p.Total + solves });

    public void Tell(Phrase doing) => run.Report(p => p with { Doing = doing });

    /// <summary>Does the work for several dates side by side. Those with most orders start first, so that no long one is left to run alone.</summary>
    /// <returns>The results in the order of <paramref name="dates"/>.</returns>
    public async Task<List<T>> EachAsync<T>(Snapshot snapshot, IReadOnlyList<DateOnly> dates, Func<DateOnly, Task<T>> work)
    {
        var results = new ConcurrentDictionary<DateOnly, T>();
        ExceptionDispatchInfo? firstFault = null;
        _datesLeft = dates.Count;
        await Parallel.ForEachAsync(dates.OrderByDescending(date => snapshot.Tables[date].Orders.Count), new ParallelOptions { MaxDegreeOfParallelism = daysAtOnce }, async (date, _) =>
        {
            try
            {
                results[date] = await work(date);
                Interlocked.Decrement(ref _datesLeft);
            }
            catch (Exception fault)
            {
                // The other dates end as after a Stop, and keep what they have.
                Interlocked.CompareExchange(ref firstFault, ExceptionDispatchInfo.Capture(fault), null);
                run.Stop();
            }
        });
        firstFault?.Throw();
        return [.. dates.Select(date => results[date])];
    }

    /// <param name="variant">Which version of the day this is, for the progress line.</param>
    /// <param name="near">A similar day's solution. The solve starts from it, so orders change hands only where that pays.</param>
    public Task<Solution> SolveAsync(Day day, Phrase variant, Solution? near = null) => SolveAsync(day, variant, near, isPart: false);

    /// <summary>For a small part of a day, of which a run has many: each gets little time.</summary>
    public Task<Solution> SolvePartAsync(Day part, Phrase variant) => SolveAsync(part, variant, null, isPart: true);

    private async Task<Solution> SolveAsync(Day day, Phrase variant, Solution? near, bool isPart)
    {
        Stopped.ThrowIfCancellationRequested();
        var (name, print, limit) = (P($"{day.Date:short}, {variant}"), Fingerprint.Of(day),
            isPart ? Math.Min(seconds, SecondsPerPart) : seconds);
        var wishes = RuleWishes.Beside(day, [], Rules);
        print = wishes.Count == 0 ? print : Fingerprint.OfValues(print, wishes);
        var (best, given) = day.Orders.Count == 0
            ? (new Solution(day, print, Evaluator.Evaluate(day, new Plan([], [], [])), default(Money)), 0)
            : await solutions.FindAsync(day, print, askPlanners: !isPart);
        var isReused = true;
        while (best is null || !(best.IsProven || given >= limit))
        {
            Stopped.ThrowIfCancellationRequested();
            var result = await AskSolverAsync(day, wishes, (best ?? near)?.Priced.Plan, name, limit);
            given = Stopped.IsCancellationRequested ? 0 : limit;
            (best, isReused) = (new Solution(day, print, result.Plan, result.LowerBound).Or(best), false);
            await solutions.KeepAsync(best, given);
        }

        run.Report(p => p with { Done = p.Done + 1, Reused = p.Reused + (isReused ? 1 : 0), InHand = p.InHand.Remove(name) });

        // Finished work may have started from elsewhere, and settled on another plan of the same cost.
        return near is not null && Evaluator.Evaluate(day, near.Priced.Plan) is { IsValid: true } unchanged
            && wishes.All(wish => WishCheck.IsHonoured(wish, unchanged.Plan))
            ? best.Or(new Solution(day, print, unchanged, null))
            : best;
    }

    private async Task<SolveResult> AskSolverAsync(Day day, IReadOnlyList<Wish> wishes, Plan? start, Phrase name, int limit)
    {
        try
        {
            var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(limit), Threads = Threads, StartFrom = start, Wishes = wishes };
            var result = await turn.SolveAsync(day, options, run.Begin(name), Stopped);
            return result.Plan.Violations.FirstOrDefault() is { } violation
                ? throw new InvalidOperationException($"A solved plan breaks a rule: {violation.Message}")
                : result;
        }
        catch (SolveRefusedException refusal)
        {
            throw new RefusalException(P($"{day.Date}: {refusal.Words}"));
        }
    }
}
