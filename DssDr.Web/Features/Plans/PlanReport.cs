using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Plans;

/// <summary>How a plan came about.</summary>
internal enum PlanOrigin
{
    Solved,

    /// <summary>Changed by hand since it was last solved.</summary>
    Edited,

    /// <summary>Made by hand elsewhere, and read from a file.</summary>
    Imported,
}

/// <summary>The best plan found for the same data without any wish. Other plans are measured against it.</summary>
internal sealed record PlanOptimum(Money Cost, Money? LowerBound, int Unplanned)
{
    public bool IsProven => LowerBound == Cost;

    internal static PlanOptimum Of(SolveResult result) => new(result.Plan.Cost, result.LowerBound, result.Plan.Plan.Unplanned.Count);
}

/// <summary>A plan with the day that it was made from, and its figures as they were worked out then. It may break rules.</summary>
/// <param name="Result">Its bound holds for all plans, whatever the wishes; so no page or file calls a restricted plan the cheapest.</param>
/// <param name="Manual">The simulated manual plan of the same day, where there is one.</param>
/// <param name="Trace">How the best cost and the bound moved during the solve.</param>
public sealed record PlanReport(Day Day, SolveResult Result, PricedPlan? Manual, IReadOnlyList<SolveProgress> Trace)
{
    internal PlanOrigin Origin { get; init; }

    /// <summary>The planners' locks and wishes, which the next solve starts from.</summary>
    public IReadOnlyList<Wish> Wishes { get; init; } = [];

    /// <summary>The standing rules that bound its last solve, as they were then.</summary>
    internal IReadOnlyList<StandingRule> Rules { get; init; } = [];

    /// <summary>As measured at that solve. Null where it was not.</summary>
    internal RuleCost? RuleCost { get; init; }

    /// <summary>Null where it was made under no rule.</summary>
    internal string? RuleWords => Rules.Count == 0 ? null : string.Join(
        ' ',
        Origin == PlanOrigin.Solved ? T($"Made under {Format.Count(Rules.Count, "standing rule")}.")
            : T($"Before the changes by hand, it was solved under {Format.Count(Rules.Count, "standing rule")}."),
        RuleCost?.Words ?? T("Solve the day again to see what the rules cost."));

    /// <summary>The locks and wishes that went or shrank on the way to this version, each in a sentence.</summary>
    internal IReadOnlyList<Phrase> Notices { get; init; } = [];

    /// <summary>No plan that honours the wishes and the firms' answers costs less. Null where the plan was not solved under them.</summary>
    public Money? BoundUnderWishes { get; init; }

    /// <summary>Null where this data has not been solved without wishes.</summary>
    internal PlanOptimum? Optimum { get; init; }

    /// <summary>What the solver returned when given <paramref name="wishes"/>. A bound that counts the worth of preferred tours says nothing of cost, and is dropped.</summary>
    internal static PlanReport Solved(Day day, SolveResult result, IReadOnlyList<Wish> wishes) => wishes.Count == 0
        ? new(day, result, null, []) { Optimum = result.Method == SolveMethod.Sequential ? null : PlanOptimum.Of(result) }
        : new(day, result with { LowerBound = null }, null, [])
        {
            Wishes = [.. wishes.Where(wish => !wish.FollowsFromAnswer).WithoutRules()],
            Rules = wishes.Rules(),
            BoundUnderWishes = wishes.OfType<PreferTour>().Any() ? null : result.LowerBound,
        };

    internal static PlanReport Imported(Day day, Plan plan) => new(day, Unsolved(day, plan), null, []) { Origin = PlanOrigin.Imported };

    /// <summary>A sentence for each of these rules that the plan goes against.</summary>
    internal IReadOnlyList<string> Against(IEnumerable<StandingRule> rules) =>
    [
        .. RuleWishes.BrokenBy(Result.Plan.Plan, Day, rules)
            .Select(rule => T($"This plan goes against the standing rule “{rule.Words(Day.Data)}”.")),
    ];

    /// <summary>The same day with a plan that a person made, about which nothing is proven.</summary>
    internal PlanReport ByHand(Plan plan) => this with { Result = Unsolved(Day, plan), Origin = PlanOrigin.Edited, BoundUnderWishes = null, Trace = [] };

    /// <summary>As the version after <paramref name="newest"/>: tours numbered, agreed prices locked, and each lost wish named.</summary>
    internal PlanReport Succeeding(PlanReport? newest, VersionNote note) =>
        (this with { Wishes = Deal.Locking(Result.Plan.Plan, Wishes) }).Following(newest, note);

    private PlanReport Following(PlanReport? newest, VersionNote note) => this with
    {
        Result = Result with { Plan = Result.Plan.Following(newest?.Result.Plan) },

        // A solve may have run with nobody watching, so it passes on the notices that it found.
        Notices = newest is null || note.Step != VersionStep.Change ? []
            : [.. note.MayFollowLater ? newest.Notices : [], .. WishNotices.Between(newest, this, note.MeantWishes)],
    };

    private static SolveResult Unsolved(Day day, Plan plan) => new(SolveMethod.Exact, Evaluator.Evaluate(day, plan), null, new SolveStatistics(default, default, default, 0, 0, 0));
}
