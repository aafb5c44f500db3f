using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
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
            return new($"There is no plan {question.Asked}. {conflict.Reason}");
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
            var found = result.IsOptimal ? "the best plan" : "the best plan found in the time";
            return new($"Under this wish, {found} leaves {Format.WholeList([.. best.Plan.Unplanned.Select(u => u.OrderId)])} unplanned.");
        }

        var solved = PlanReport.Solved(report.Day, result, wishes) with { Manual = report.Manual, Optimum = report.Optimum };
        var proof = solved.BoundUnderWishes == best.Cost ? "It is proven that none is cheaper."
            : solved.BoundUnderWishes is { } bound ? $"None costs less than {Format.Money(bound)}."
            : "A cheaper one may exist.";
        var against = best.ComparesWith(now)
            ? $": {PlanWords.MoreOrLess(best.Cost - now.Cost)} {(best.Cost == now.Cost ? "as" : "than")} this one"
            : ", which cannot be compared with this one";
        var subject = $"The best plan {(solved.BoundUnderWishes == best.Cost ? "" : "found ")}{question.Asked}";
        var shortfall = best.Shortfall.Any ? $"has {best.Shortfall.Words} and " : "";
        return new($"{subject} {shortfall}costs {Format.Money(best.Cost)}{against}. {proof}", solved);
    }
}
