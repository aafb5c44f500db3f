using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>The solves of one turn of the search. They run in pairs, one for each date, and share the cores.</summary>
/// <param name="newest">The dates' newest plans, for their locks and wishes.</param>
internal sealed class HoldSolver(Turn turn, IAgreedWishes agreed, IReadOnlyDictionary<DateOnly, PlanReport> newest, CancellationToken stop)
{
    private static readonly TimeSpan ForDay = TimeSpan.FromSeconds(20), ForPart = TimeSpan.FromSeconds(1);

    /// <param name="start">Null: the date's newest plan, if it has one.</param>
    /// <exception cref="RefusalException">The day cannot be solved as it is.</exception>
    public async Task<PlannedDay> DayAsync(Day day, Plan? start = null)
    {
        var wishes = await WishesAsync(day);
        RefusalException.For(WishConflicts.Find(day, wishes) is [var conflict, ..] ? WishWords.Of(conflict, day) : null);
        var result = await SolveAsync(day, wishes, start ?? newest.GetValueOrDefault(day.Date)?.Result.Plan.Plan, ForDay);
        var report = PlanReport.Solved(day, result, wishes);
        return new(day, wishes, result.Plan, report.BoundUnderWishes ?? report.Result.LowerBound);
    }

    /// <summary>Null where the wishes cannot all hold in this part.</summary>
    public async Task<PricedPlan?> PartAsync(Day part)
    {
        var wishes = await WishesAsync(part);
        return WishConflicts.Find(part, wishes).Count > 0 ? null : (await SolveAsync(part, wishes, null, ForPart)).Plan;
    }

    /// <summary>The day with a plan that was pieced together, about which nothing is proven.</summary>
    public async Task<PlannedDay> PriceAsync(Day day, Plan plan) => new(day, await WishesAsync(day), Evaluator.Evaluate(day, plan), null);

    private Task<IReadOnlyList<Wish>> WishesAsync(Day day) => agreed.WishesAsync(day, newest.GetValueOrDefault(day.Date)?.Wishes ?? []);

    private async Task<SolveResult> SolveAsync(Day day, IReadOnlyList<Wish> wishes, Plan? start, TimeSpan limit)
    {
        stop.ThrowIfCancellationRequested();
        var options = new SolveOptions
        {
            Wishes = wishes,
            StartFrom = start,
            TimeLimit = limit,
            Threads = limit == ForPart ? 1 : Math.Max(1, Environment.ProcessorCount / 2),
        };
        var result = await turn.SolveAsync(day, options, null, stop);
        stop.ThrowIfCancellationRequested();
        return result;
    }
}
