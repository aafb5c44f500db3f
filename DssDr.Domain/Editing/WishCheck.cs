using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Editing;

/// <summary>Sets wishes against a day and against a plan.</summary>
internal static class WishCheck
{
    /// <summary>
    /// The wishes without what they say of orders, stores and providers that the day no longer has. A lock shrinks to the orders that are
    /// left, and what was wished for an order that has been split holds for its parts.
    /// </summary>
    public static IReadOnlyList<Wish> StillApplying(Day day, IEnumerable<Wish> wishes) =>
        [.. wishes.SelectMany(wish => SplitWishes.ForParts(day, wish)).Select(wish => StillApplying(day, wish)).OfType<Wish>()];

    public static bool IsHonoured(Wish wish, Plan plan) =>
        plan.Tours.All(wish.Allows) && plan.Shipments.All(wish.Allows) && wish switch
        {
            KeepTour kept => plan.Tours.Contains(kept.Tour),
            KeepConsignment kept => Deal.In(plan).Contains(new(kept)),
            LimitTrucks limit => limit.Used(plan) <= limit.Most,
            _ => true,
        };

    /// <summary>Chooses among the carriers that the wishes allow.</summary>
    public static Shipper Shipper(Day day, IReadOnlyList<Wish> wishes) =>
        new(day, wishes.Count == 0 ? null : shipment => wishes.All(wish => wish.Allows(shipment)));

    /// <summary>Each lock on a tour that a change by hand has left in the plan, with the lock on that tour as it is now.</summary>
    /// <param name="origins">As <see cref="TourMatch.Origins"/> gives them.</param>
    public static Dictionary<Wish, Wish> FollowingLocks(IReadOnlyList<Wish> wishes, Plan before, Plan after, int?[] origins) =>
        origins.Zip(after.Tours).Where(pair => pair.First is not null)
            .Select(pair => (Was: (Wish)new KeepTour(before.Tours[pair.First!.Value]), Now: (Wish)new KeepTour(pair.Second)))
            .Where(locks => wishes.Contains(locks.Was)).DistinctBy(locks => locks.Was).ToDictionary();

    public static bool Holds(this IEnumerable<Wish> wishes, Wish wish) => wishes.Any(other => AreSame(other, wish));

    /// <summary>Records compare their lists by reference, and two wishes are the same when they say the same.</summary>
    public static bool AreSame(Wish a, Wish b) => (a, b) switch
    {
        (KeepTogether x, KeepTogether y) => x.Orders.ToHashSet().SetEquals(y.Orders),
        (KeepApart x, KeepApart y) => x.Orders.ToHashSet().SetEquals(y.Orders),
        (RefusedTour x, RefusedTour y) => x.ProviderId == y.ProviderId && x.Orders.ToHashSet().SetEquals(y.Orders),
        _ => a == b,
    };

    private static Wish? StillApplying(Day day, Wish wish) => wish switch
    {
        KeepTour kept => kept.Tour.Remainder(day) is { } left ? kept with { Tour = left } : null,
        KeepConsignment kept => Left(day, kept.Orders) is [_, ..] left ? kept with { Orders = left } : null,
        PreferTour preferred => IsWhole(day, preferred.Tour) ? wish : null,
        RefusedTour refused => day.Tariffs.ContainsKey(refused.ProviderId) && refused.Orders.All(day.Orders.ContainsKey) ? wish : null,
        KeepTogether together when !together.Orders.All(day.Orders.ContainsKey) =>
            Known(day, together.Orders) is { Length: > 1 } orders ? new KeepTogether(orders) : null,
        KeepApart apart when !apart.Orders.All(day.Orders.ContainsKey) =>
            Known(day, apart.Orders) is { Length: > 1 } orders ? new KeepApart(orders) : null,
        AlwaysShip always => day.Orders.ContainsKey(always.OrderId) ? wish : null,
        NeverShip never => day.Orders.ContainsKey(never.OrderId) ? wish : null,
        AvoidProvider avoided => day.Tariffs.ContainsKey(avoided.ProviderId) && day.Stores.ContainsKey(avoided.StoreId) ? wish : null,
        _ => wish,
    };

    /// <summary>Of a consignment's orders, those that still go the way of most of them.</summary>
    private static string[] Left(Day day, IEnumerable<string> orders) =>
        [.. Known(day, orders).GroupBy(id => (day.Orders[id].DepotId, day.Orders[id].StoreId)).MaxBy(way => way.Count())?.ToList() ?? []];

    private static string[] Known(Day day, IEnumerable<string> orders) => [.. orders.Where(day.Orders.ContainsKey)];

    private static bool IsWhole(Day day, Tour tour) => !Evaluator.Evaluate(day, tour).Violations.Any(v => v.Rule is Rule.UnknownName or Rule.Depots or Rule.Stops);
}
