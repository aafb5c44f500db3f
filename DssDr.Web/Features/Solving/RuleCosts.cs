using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Solving;

internal static class RuleCosts
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(10);

    /// <summary>Solves again without the standing rules, briefly, since someone waits. Null where there are none, or that gave no plan.</summary>
    public static async Task<RuleCost?> RuleCostAsync(
        this Scheduler solver, Priority priority, Day day, IReadOnlyList<Wish> wishes, SolveResult under, CancellationToken stop)
    {
        if (wishes.Rules().Count == 0 || stop.IsCancellationRequested)
        {
            return null;
        }

        try
        {
            var options = new SolveOptions { Wishes = wishes.WithoutRules(), StartFrom = under.Plan.Plan, TimeLimit = Limit };
            return RuleCost.Of(under, PlanOptimum.Of(await solver.AnswerAsync(priority, day, options, stop)), wishes);
        }
        catch (Exception fault) when (fault is SolveRefusedException or OperationCanceledException)
        {
            return null;
        }
    }
}
