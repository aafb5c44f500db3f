using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>Where a plan stands against the cheapest one, in words that claim only what is proven.</summary>
internal sealed record Standing(PlanOrigin Origin, SolveMethod Method, Money Cost, Money? LowerBound, Money? BoundUnderWishes, PlanOptimum? Optimum, int Unplanned, int Violations)
{
    /// <summary>Tours and shipments without a price.</summary>
    public int Unpriced { get; init; }

    public Badge Badge => this switch
    {
        _ when new Shortfall(Unplanned, Unpriced).Words is { } shortfall => new(shortfall, "bad"),
        { Violations: > 0 } => new(T($"Breaks {Format.Count(Violations, "rule")}"), "bad"),
        { Method: SolveMethod.Sequential } => new(T("A simulation of manual planning")),
        _ when LowerBound == Cost => new(T("Proven cheapest"), "good"),
        { LowerBound: { Cents: > 0 } bound } => new(T($"At most {Gap(bound)} above the cheapest"), "info"),
        _ when BoundUnderWishes == Cost => new(T("Proven best under the wishes"), "good"),
        _ when Excess is { Cents: >= 0 } excess && Optimum!.IsProven => new(T($"{Format.Money(excess)} above the optimum"), "info"),
        { Origin: PlanOrigin.Solved } => new(T("Best found, not proven"), "info"),
        _ => new(T("Made by hand"), "info"),
    };

    /// <summary>What the badge leaves out for a plan that was changed by hand or solved under wishes.</summary>
    public IEnumerable<string> Sentences
    {
        get
        {
            if (Origin != PlanOrigin.Solved)
            {
                yield return Origin == PlanOrigin.Edited ? T("This plan was changed by hand.") : T("This plan was made by hand.");
            }
            else if (BoundUnderWishes is { } bound)
            {
                yield return bound == Cost ? T("It is proven that no plan under the locks and wishes is cheaper.")
                    : T($"A plan under the locks and wishes could be at most {Format.Money(Cost - bound)} cheaper.");
            }
            else if (LowerBound is not null || Method == SolveMethod.Sequential || Optimum is null || Optimum.Cost == Cost)
            {
                yield break;
            }

            yield return Distance;
        }
    }

    /// <summary>How far the plan is from the best one without wishes.</summary>
    public string Distance
    {
        get
        {
            if (Optimum is null)
            {
                return T("How far it lies from the optimum is not known until this data is solved.");
            }

            var best = Optimum.IsProven ? T($"the optimum of {Optimum.Cost:C}") : T($"the best plan found of {Optimum.Cost:C}");
            return Excess switch
            {
                null when Unpriced > 0 => T($"With {Format.Count(Unpriced, "price")} missing, its cost cannot be compared with {best}."),
                null => T($"It leaves {Format.Count(Unplanned, "order")} unplanned, against {Optimum.Unplanned} in {best}, "
                    + $"so the costs cannot be compared."),
                { Cents: 0 } => T($"It costs the same as {best}."),
                { Cents: < 0 } less when Violations > 0 => T($"It costs {default(Money) - less:C} less than {best}, but it breaks rules."),
                { Cents: < 0 } less => T($"It costs {default(Money) - less:C} less than {best}."),
                { } more when BoundUnderWishes == Cost && Optimum.IsProven => T($"They cost {Format.Money(more)} on top of {best}."),
                { } more => T($"It costs {Format.Money(more)} more than {best}."),
            };
        }
    }

    /// <summary>Null where the optimum is not known or carries another number of orders, and where a price is missing.</summary>
    public Money? Excess => Unpriced == 0 && Optimum?.Unplanned == Unplanned ? Cost - Optimum.Cost : null;

    public static Standing Of(PlanReport report)
    {
        var (result, plan) = (report.Result, report.Result.Plan);
        var (unplanned, broken) = (plan.Plan.Unplanned.Count, plan.Violations.Count());
        return new(report.Origin, result.Method, plan.Cost, result.LowerBound, report.BoundUnderWishes, report.Optimum, unplanned, broken)
        {
            Unpriced = plan.Unpriced,
        };
    }

    public static Standing Of(PlanVersion plan) =>
        new(plan.Origin, plan.Method, plan.Cost, plan.LowerBound, plan.BoundUnderWishes, plan.Optimum, plan.Unplanned, plan.Violations)
        {
            Unpriced = plan.Unpriced,
        };

    /// <summary>Rounded up, so that the claim stays true.</summary>
    private string Gap(Money bound) => $"{Math.Ceiling((Cost - bound).Cents * 10_000m / bound.Cents) / 100:0.00} %";
}
