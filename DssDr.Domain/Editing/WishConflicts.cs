using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Editing;

/// <summary>Wishes that no plan can honour all at once.</summary>
internal sealed record WishConflict(IReadOnlyList<Wish> Wishes, Phrase Reason);

/// <summary>
/// Finds the contradictions that show without solving. Each one named is certain. Limits on duration and detour are
/// left to the engine, since a further store can mend them.
/// </summary>
internal static class WishConflicts
{
    /// <summary>What the wishes say of things that the day does not have is passed over.</summary>
    public static IReadOnlyList<WishConflict> Find(Day day, IReadOnlyList<Wish> all)
    {
        var wishes = WishCheck.StillApplying(day, all);
        return
        [
            .. AgainstLocks(wishes), .. AgainstConsignments(wishes), .. TooManyLocks(day, wishes), .. AgainstShipping(day, wishes),
            .. Groups(wishes).SelectMany(group => AgainstGroup(day, wishes, group.Orders, group.Wishes)),
        ];
    }

    private static IEnumerable<WishConflict> AgainstLocks(IReadOnlyList<Wish> wishes) =>
        from kept in wishes.Index()
        where kept.Item is KeepTour
        from other in wishes.Index()
        where (other.Item is not KeepTour || other.Index > kept.Index) && !other.Item.Allows(((KeepTour)kept.Item).Tour)
        select new WishConflict([kept.Item, other.Item], other.Item is KeepTour
            ? P($"Both locked tours carry the same order.") : P($"The locked tour goes against the other wish."));

    private static IEnumerable<WishConflict> AgainstConsignments(IReadOnlyList<Wish> wishes) =>
        from kept in wishes.OfType<KeepConsignment>()
        from other in wishes
        where other is not KeepTour && !new Deal(kept).IsAllowedBy(other)
        select new WishConflict([kept, other], P($"The consignment at an agreed price goes against the other wish."));

    private static IEnumerable<WishConflict> TooManyLocks(Day day, IReadOnlyList<Wish> wishes) =>
        from kept in wishes.OfType<KeepTour>().Distinct()
        where kept.Tour.Agreed is null
        group kept by (kept.Tour.ProviderId, kept.Tour.VehicleTypeId) into fleet
        let available = day.Available(fleet.Key.ProviderId, fleet.Key.VehicleTypeId)
        where fleet.Count() > available
        let firm = day.ProviderNamed(fleet.Key.ProviderId)
        select new WishConflict(
            [.. fleet], P($"{fleet.Count()} tours are locked on {fleet.Key.VehicleTypeId} trucks, and {firm} has {available}."));

    private static IEnumerable<WishConflict> AgainstShipping(Day day, IReadOnlyList<Wish> wishes)
    {
        foreach (var always in wishes.OfType<AlwaysShip>())
        {
            foreach (var other in wishes.Where(w => w is not KeepTour && !w.AllowsShipping(always.OrderId)))
            {
                yield return new([always, other], $"{always.OrderId} cannot be both a shipment and on a tour.");
            }

            if (!CarriersFor(day, day.Orders[always.OrderId]).Any() && !Deal.In(wishes).Any(deal => deal.Touches([always.OrderId])))
            {
                yield return new([always], $"No carrier takes {always.OrderId}.");
            }
        }
    }

    /// <summary>A card with a gap between two bands may take an order only together with others.</summary>
    public static IEnumerable<string> CarriersFor(Day day, Order order) => day.Lanes(order).Where(lane =>
        lane.Price(order.Load, order.Weight) is not null
        || (lane is { Obstacle: null, Carrier.JoinsOrders: true, Column: { } column } && lane.Carrier.Takes(order.Load)
            && column.Pieces.Any(piece => piece.First > lane.Card.Scale.Steps(order.Load, order.Weight))))
        .Select(lane => lane.Carrier.Id);

    /// <summary>The sets of orders that must be on one tour, each with the wishes that say so. Wishes that share an order chain.</summary>
    private static List<(HashSet<string> Orders, List<Wish> Wishes)> Groups(IReadOnlyList<Wish> wishes)
    {
        List<(HashSet<string> Orders, List<Wish> Wishes)> groups = [];
        foreach (var together in wishes.OfType<KeepTogether>())
        {
            var joined = groups.FindAll(g => g.Orders.Overlaps(together.Orders));
            groups.RemoveAll(joined.Contains);
            groups.Add(([.. joined.SelectMany(g => g.Orders), .. together.Orders], [.. joined.SelectMany(g => g.Wishes), together]));
        }

        groups.AddRange([.. wishes.OfType<NeverShip>().Where(never => !groups.Exists(g => g.Orders.Contains(never.OrderId))).Select(never => (new HashSet<string> { never.OrderId }, new List<Wish> { never }))]);
        return groups;
    }

    private static IEnumerable<WishConflict> AgainstGroup(Day day, IReadOnlyList<Wish> wishes, HashSet<string> group, List<Wish> binding)
    {
        foreach (var apart in wishes.OfType<KeepApart>().Where(w => w.Orders.Count(group.Contains) > 1))
        {
            yield return new([.. binding, apart], $"{apart.Orders.Where(group.Contains):all} cannot be both together and apart.");
        }

        // A locked tour may break any rule, and with that carry any group.
        if (wishes.OfType<KeepTour>().Any(kept => group.IsSubsetOf(kept.Tour.Orders)))
        {
            yield break;
        }

        var orders = group.Select(id => day.Orders[id]).ToList();
        var stores = orders.Select(o => day.Stores[o.StoreId]).DistinctBy(s => s.Id).ToList();
        var (load, weight) = (orders.Total(o => o.Load), orders.Total(o => o.Weight));
        var able = day.Data.Fleets.Where(f => f.Available > 0
            && day.VehicleTypes.TryGetValue(f.VehicleTypeId, out var truck) && load <= truck.Capacity && !(weight > truck.MaxWeight)
            && day.Tariffs.TryGetValue(f.ProviderId, out var tariff) && !(stores.Count > tariff.Provider.MaxStops)
            && stores.TrueForAll(s => s.Admits(truck.Id) && day.Data.Depots.Any(depot => day.Serves(f.ProviderId, truck.Id, depot, s))))
            .Select(f => f.ProviderId).ToHashSet();
        var avoiding = wishes.OfType<AvoidProvider>().Where(w => able.Contains(w.ProviderId) && stores.Exists(s => s.Id == w.StoreId)).ToList();
        var served = string.Join(", ", stores.Select(s => s.Id));
        var places = stores.Concat<IPlace>(orders.Select(o => day.Depots[o.DepotId]));
        if (places.FirstOrDefault(place => day.HoursOf(place).IsClosed) is { } closed)
        {
            yield return new(binding, $"{closed.Id} is closed all day.");
        }
        else if (able.Count == 0)
        {
            yield return new(binding, weight == default ? P($"No provider has a truck that can take {load} units to {served}.")
                : P($"No provider has a truck that can take {load} units and {weight} to {served}."));
        }
        else if (able.IsSubsetOf(avoiding.Select(w => w.ProviderId)))
        {
            yield return new([.. binding, .. avoiding], $"Every provider that could take {load} units to {served} is ruled out.");
        }
    }
}
