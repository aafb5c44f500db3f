using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>The cost of the best plan that does what was asked.</summary>
/// <param name="Plan">That plan; null where none was found.</param>
internal sealed record WhatIfAnswer(string Text, PlanReport? Plan = null)
{
    public static async Task<WhatIfAnswer> FindAsync(Scheduler solver, PlanReport report, WhatIf question, CancellationToken cancellation)
    {
        var wishes = RuleWishes.Yielding(report.Day, [.. question.Others, question.Wish]);
        if (WishConflicts.Find(report.Day, wishes) is [var conflict, ..])
        {
            return new(T($"There is no plan {question.Asked}. {conflict.Reason}"));
        }

        try
        {
            var result = await solver.AskAsync(report.Day, wishes, report.Result.Plan.Plan, cancellation);
            var answer = Of(report, question, wishes, result);
            return answer.Plan is not { } plan ? answer : answer with
            {
                Plan = plan with { RuleCost = await solver.RuleCostAsync(Priority.Question, report.Day, wishes, result, cancellation) },
            };
        }
        catch (SolveRefusedException refusal)
        {
            return new(refusal.Message);
        }
    }

    private static WhatIfAnswer Of(PlanReport report, WhatIf question, IReadOnlyList<Wish> wishes, SolveResult result)
    {
        var (now, best) = (report.Result.Plan, result.Plan);
        var wish = question.Wish;
        if (best.Plan.Unplanned.Count > now.Plan.Unplanned.Count || best.Plan.Unplanned.Any(u => !wish.AllowsShipping(u.OrderId) || wish == new AlwaysShip(u.OrderId)))
        {
            var left = best.Plan.Unplanned.Select(u => u.OrderId);
            return new(result.IsOptimal ? T($"Under this wish, the best plan leaves {left:all} unplanned.")
                : T($"Under this wish, the best plan found in the time leaves {left:all} unplanned."));
        }

        var solved = PlanReport.Solved(report.Day, result, wishes) with { Manual = report.Manual, Optimum = report.Optimum };
        var isProven = solved.BoundUnderWishes == best.Cost;
        var proof = isProven ? T("It is proven that none is cheaper.")
            : solved.BoundUnderWishes is { } bound ? T($"None costs less than {bound:C}.")
            : T("A cheaper one may exist.");
        var subject = isProven ? P($"The best plan {question.Asked}") : P($"The best plan found {question.Asked}");
        var costs = best.Shortfall.Words is { } shortfall ? P($"{subject} has {shortfall} and costs {best.Cost:C}")
            : P($"{subject} costs {best.Cost:C}|plan");
        var sentence = !best.ComparesWith(now) ? T($"{costs}, which cannot be compared with this one.")
            : best.Cost == now.Cost ? T($"{costs}: the same as this one.")
            : T($"{costs}: {PlanWords.MoreOrLess(best.Cost - now.Cost)} than this one.");
        return new($"{sentence} {proof}", solved);
    }
}
