using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>A day's best known plan under its locks, wishes and the firms' answers.</summary>
/// <param name="Bound">No plan under those wishes costs less. Null where nothing is proven.</param>
internal sealed record PlannedDay(Day Day, IReadOnlyList<Wish> Wishes, PricedPlan Priced, Money? Bound)
{
    public DateOnly Date => Day.Date;

    public Money Cost => Priced.Cost;

    public IEnumerable<string> Unplanned => Priced.Plan.Unplanned.Select(order => order.OrderId);

    public int BrokenWishes => Wishes.Count(wish => !WishCheck.IsHonoured(wish, Priced.Plan));

    /// <summary>
    /// Whether a lock, an acceptance or a wish says how the order travels on its date. That would be lost if it left, while a standing
    /// rule says for itself on which dates it holds.
    /// </summary>
    public static bool IsBound(string orderId, IReadOnlyList<Wish> wishes) => wishes.Any(wish => wish switch
    {
        { Rule: not null } => false,
        AlwaysShip always => always.OrderId == orderId,
        KeepApart apart => apart.Orders.Contains(orderId),
        KeepConsignment kept => kept.Orders.Contains(orderId),
        _ => !wish.AllowsShipping(orderId),
    });

    /// <summary>What a change has to save, to be worth the offered tours that it disturbs.</summary>
    public Money Disturbance(Plan plan) => Wishes.OfType<PreferTour>()
        .Where(offer => Priced.Plan.Tours.Contains(offer.Tour) && !plan.Tours.Contains(offer.Tour)).Total(offer => offer.Worth);
}
