using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Editing;

/// <summary>The most that is worth paying to have some orders carried outside the tariffs.</summary>
/// <param name="Whole">The best plan of the day with no agreed price for those orders.</param>
/// <param name="Rest">The best plan of the day's other orders.</param>
/// <param name="IsProven">Whether both solves ran to their end.</param>
internal sealed record Ceiling(PricedPlan Whole, PricedPlan Rest, bool IsProven)
{
    /// <summary>How many more orders stay unplanned without the deal.</summary>
    public int Stranded => Whole.Plan.Unplanned.Count - Rest.Plan.Unplanned.Count;

    /// <summary>Null where the two plans do not carry as much, or a price is missing: no amount is then the limit.</summary>
    public Money? Most => Stranded == 0 && Whole.Unpriced == Rest.Unpriced ? new(Math.Max(0, (Whole.Cost - Rest.Cost).Cents)) : null;

    /// <summary>What has to be solved for <see cref="Whole"/> and for <see cref="Rest"/>.</summary>
    public static (Day Day, IReadOnlyList<Wish> Wishes)[] Questions(Day day, IReadOnlyList<Wish> wishes, IReadOnlyList<string> orders)
    {
        var rest = new Day(day.Date, day.Data with { Orders = [.. day.Data.Orders.Where(order => !orders.Contains(order.Id))] });
        return
        [
            (day, [.. wishes.Where(wish => Deal.Of(wish) is not { } deal || !deal.Orders.All(orders.Contains))]),
            (rest, WishCheck.StillApplying(rest, wishes)),
        ];
    }
}
