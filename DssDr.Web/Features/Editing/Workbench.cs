using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Editing.Explaining;
using DssDr.Web.Features.Editing.Moving;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Editing;

/// <summary>One version of a plan as the editing components share it. A change made from it names this version, so it can overwrite no later one.</summary>
internal sealed record Workbench(PlanReport Report, int Version, PlanEditor Editor, bool CanEdit)
{
    /// <summary>Picks something up, or with null puts it back.</summary>
    public required Action<Pickup?> Pick { get; init; }

    /// <summary>Makes a change, or shows why it was refused. Returns whether it was made.</summary>
    public required Func<Func<PlanDesk, Task>, Task<bool>> ChangeAsync { get; init; }

    public required Func<Explanation, Task> ExplainAsync { get; init; }

    /// <summary>Asks for a wish about the orders.</summary>
    public required Func<IReadOnlyList<string>, Task> WishAsync { get; init; }

    /// <summary>What the standing rules ask of the day now.</summary>
    public IReadOnlyList<Wish> RuleWishes { get; init; } = [];

    public IReadOnlyList<Wish> Wishes => [.. Report.Wishes, .. RuleWishes];

    public Day Day => Report.Day;

    public PricedPlan Plan => Report.Result.Plan;

    public Explainer Explainer => new(Editor, Wishes);
}
