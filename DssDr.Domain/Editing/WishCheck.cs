using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Editing;

/// <summary>Sets wishes against a day and against a plan.</summary>
internal static class WishCheck
{
    /// <summary>The wishes without what they say of orders, stores and providers that the day no longer has. A lock goes when its tour no longer fits its orders.</summary>
    public static IReadOnlyList<Wish> StillApplying(Day day, IEnumerable<Wish> wishes) => [.. wishes.Select(wish => StillApplying(day, wish)).OfType<Wish>()];

    public static bool IsHonoured(Wish wish, Plan plan) =>
        plan.Tours.All(wish.Allows) && plan.Shipments.All(s => wish.AllowsShipping(s.OrderId)) && (wish is not KeepTour kept || plan.Tours.Contains(kept.Tour));

    private static Wish? StillApplying(Day day, Wish wish) => wish switch
    {
        KeepTour kept => IsWhole(day, kept.Tour) ? wish : null,
        PreferTour preferred => IsWhole(day, preferred.Tour) ? wish : null,
        RefusedTour refused => day.Tariffs.ContainsKey(refused.ProviderId) && refused.Orders.All(day.Orders.ContainsKey) ? wish : null,
        KeepTogether together => Known(day, together.Orders) is { Length: > 1 } orders ? new KeepTogether(orders) : null,
        KeepApart apart => Known(day, apart.Orders) is { Length: > 1 } orders ? new KeepApart(orders) : null,
        AlwaysShip always => day.Orders.ContainsKey(always.OrderId) ? wish : null,
        NeverShip never => day.Orders.ContainsKey(never.OrderId) ? wish : null,
        AvoidProvider avoided => day.Tariffs.ContainsKey(avoided.ProviderId) && day.Stores.ContainsKey(avoided.StoreId) ? wish : null,
        _ => wish,
    };

    private static string[] Known(Day day, IEnumerable<string> orders) => [.. orders.Where(day.Orders.ContainsKey)];

    private static bool IsWhole(Day day, Tour tour) => !Evaluator.Evaluate(day, tour).Violations.Any(v => v.Rule is Rule.UnknownName or Rule.Depots or Rule.Stops);
}
