using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Plans;

/// <summary>A solved plan beside the best one without the standing rules, under the same locks, wishes and answers.</summary>
/// <param name="MoreUnplanned">How many more orders it leaves unplanned than that one.</param>
internal sealed record RuleCost(Money With, Money Without, int MoreUnplanned, bool IsProven)
{
    /// <summary>Null where the two plans carry different orders.</summary>
    internal Money? Amount => MoreUnplanned != 0 ? null : With > Without ? With - Without : default(Money);

    internal Phrase Words => Amount switch
    {
        null when MoreUnplanned > 0 =>
            P($"The rules leave {Phrase.Count(MoreUnplanned, "more order")} unplanned than the best plan without them."),
        null => P($"The plan found without the rules carries fewer orders, so the costs cannot be compared."),
        { Cents: 0 } when IsProven => P($"The rules cost nothing: the best plan without them costs the same."),
        { Cents: 0 } => P($"No cheaper plan was found without the rules."),
        { } more when IsProven => P($"The rules cost {more:C}: the best plan without them costs {Without:C}."),
        { } more => P($"The rules cost about {more:C}: the best plan found without them costs {Without:C}."),
    };

    /// <summary>A bound that counts the worth of preferred tours proves nothing about cost.</summary>
    public static RuleCost Of(SolveResult under, PlanOptimum without, IReadOnlyList<Wish> wishes) => new(
        under.Plan.Cost, without.Cost, under.Plan.Plan.Unplanned.Count - without.Unplanned,
        PlanOptimum.Of(under).IsProven && without.IsProven && !wishes.OfType<PreferTour>().Any());
}
