using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Editing;

/// <summary>Turns standing rules into a day's wishes. They give way to locks, answers and the day's own wishes, so no solve fails on one.</summary>
internal static class RuleWishes
{
    /// <summary>All that the rules ask of the day, in the order of their precedence.</summary>
    public static IReadOnlyList<Wish> Asked(Day day, IEnumerable<StandingRule> rules) =>
    [
        .. rules.Where(rule => rule.HoldsOn(day.Date)).OrderBy(rule => rule.Kind).ThenBy(rule => rule.Id)
            .SelectMany(rule => Of(rule, day).Select(wish => wish with { Rule = rule })),
    ];

    /// <summary>The wishes of a solve: <paramref name="others"/>, and what the rules can have beside them.</summary>
    public static IReadOnlyList<Wish> Beside(Day day, IReadOnlyList<Wish> others, IEnumerable<StandingRule> rules) =>
        Yielding(day, [.. others.WithoutRules(), .. Asked(day, rules)]);

    /// <summary>Leaves out each rule's wish that cannot be had beside the other wishes and the earlier rules.</summary>
    public static IReadOnlyList<Wish> Yielding(Day day, IReadOnlyList<Wish> wishes)
    {
        if (wishes.All(wish => wish.Rule is null))
        {
            return wishes;
        }

        List<Wish> kept = [.. wishes.WithoutRules()];
        foreach (var wish in wishes.Where(wish => wish.Rule is not null))
        {
            if (kept.OfType<KeepTour>().All(locked => wish.Allows(locked.Tour)) && Fits(day, wish, kept))
            {
                kept.Add(wish);
            }
        }

        while (WishConflicts.Find(day, kept).Select(conflict => conflict.Wishes.Where(wish => wish.Rule is not null).MaxBy(kept.IndexOf))
            .OfType<Wish>().FirstOrDefault() is { } last)
        {
            kept.Remove(last);
        }

        return kept;
    }

    public static IReadOnlyList<StandingRule> BrokenBy(Plan plan, Day day, IEnumerable<StandingRule> rules) =>
        Asked(day, rules).Where(wish => !WishCheck.IsHonoured(wish, plan)).Rules();

    public static IReadOnlyList<StandingRule> Rules(this IEnumerable<Wish> wishes) =>
        [.. wishes.Select(wish => wish.Rule).OfType<StandingRule>().Distinct()];

    public static IReadOnlyList<Wish> WithoutRules(this IEnumerable<Wish> wishes) => [.. wishes.Where(wish => wish.Rule is null)];

    private static IEnumerable<Wish> Of(StandingRule rule, Day day)
    {
        var stores = rule.StoreIds.Where(day.Stores.ContainsKey).ToList();
        var orders = day.Data.Orders.Where(order => stores.Contains(order.StoreId)).ToList();
        return rule.Kind switch
        {
            RuleKind.AvoidProvider when day.Tariffs.ContainsKey(rule.FirmId!) => stores.Select(store => new AvoidProvider(rule.FirmId!, store)),
            RuleKind.AvoidCarrier when day.Carriers.ContainsKey(rule.FirmId!) => orders.Select(order => new AvoidCarrier(order.Id, rule.FirmId!)),
            RuleKind.AlwaysByCarrier => orders.Select(order => new AlwaysShip(order.Id)),
            RuleKind.NeverByCarrier => orders.Select(order => new NeverShip(order.Id)),

            // In pairs, since the orders of one store may share a tour.
            RuleKind.Apart => from a in orders
                              from b in orders
                              where string.CompareOrdinal(a.StoreId, b.StoreId) < 0
                              select new KeepApart([a.Id, b.Id]),
            RuleKind.Together when stores.Count > 1 => [new KeepTogether([.. orders.Select(order => order.Id)])],
            _ => Enumerable.Empty<Wish>(),
        };
    }

    /// <summary>False where the wish would leave orders bound to a carrier or to one tour with none that may take them.</summary>
    private static bool Fits(Day day, Wish wish, List<Wish> kept)
    {
        return wish switch
        {
            AlwaysShip always => HasCarrier(always.OrderId),
            AvoidCarrier avoided => !kept.OfType<AlwaysShip>().Any(always => always.OrderId == avoided.OrderId) || HasCarrier(avoided.OrderId),
            KeepTogether together => HasTour(day, Chained(together, kept), kept),
            _ => true,
        };

        bool HasCarrier(string order) => WishConflicts.CarriersFor(day, day.Orders[order]).Select(carrier => new Shipment(order, carrier))
            .Any(shipment => wish.Allows(shipment) && kept.TrueForAll(other => other.Allows(shipment)));
    }

    private static List<string> Chained(KeepTogether together, List<Wish> kept)
    {
        var group = together.Orders.ToHashSet();
        while (kept.OfType<KeepTogether>().FirstOrDefault(other => group.Overlaps(other.Orders) && !group.IsSupersetOf(other.Orders)) is { } next)
        {
            group.UnionWith(next.Orders);
        }

        return [.. group];
    }

    private static bool HasTour(Day day, List<string> orders, List<Wish> kept)
    {
        var locked = kept.OfType<KeepTour>().Select(wish => wish.Tour).Distinct().ToList();
        return locked.Exists(tour => orders.TrueForAll(tour.Orders.Contains)) || day.Data.Fleets.Where(IsFree)
            .Select(fleet => Evaluator.Evaluate(day, LeastBadSequence.Find(day, orders, fleet.ProviderId, fleet.VehicleTypeId, null)))
            .Any(tour => tour.IsValid && kept.TrueForAll(wish => wish.Allows(tour.Tour)));

        bool IsFree(Fleet fleet) => day.Tariffs.ContainsKey(fleet.ProviderId) && day.VehicleTypes.ContainsKey(fleet.VehicleTypeId)
            && locked.Count(tour => tour.Agreed is null && (tour.ProviderId, tour.VehicleTypeId) == (fleet.ProviderId, fleet.VehicleTypeId))
                < kept.OfType<LimitTrucks>().Where(limit => (limit.ProviderId, limit.VehicleTypeId) == (fleet.ProviderId, fleet.VehicleTypeId))
                    .Select(limit => limit.Most).Append(fleet.Available).Min();
    }
}
