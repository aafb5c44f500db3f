using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <param name="Was">As it is stored. Null for an order that has come late.</param>
/// <param name="Now">Null for one that is cancelled.</param>
internal sealed record OrderChange(Order? Was, Order? Now)
{
    public string Id => (Was ?? Now)!.Id;
}

/// <summary>What becomes of one change.</summary>
/// <param name="Rows">What is stored for it: nothing, the order, or its parts.</param>
internal sealed record ChangeOutcome(OrderChange Change, IReadOnlyList<Order> Rows)
{
    /// <summary>The reference of the accepted tour that no longer has room for it.</summary>
    public string? Outgrows { get; init; }

    public bool IsOversize { get; init; }

    public bool IsSplit => Rows.Count > 1;

    /// <summary>What is done about an order that does not fit, or null.</summary>
    public Phrase? Remedy => (Outgrows, IsSplit) switch
    {
        (not null, true) => P($"It no longer fits {Outgrows}, which is accepted. It is split into {Parts}; the first stays on that tour."),
        (not null, false) => P($"It no longer fits {Outgrows}, which is accepted. That tour is planned anew."),
        (null, true) => P($"No truck takes it whole. It is split into {Parts}."),
        _ => IsOversize ? P($"No truck takes it whole, so it goes by carrier or stays unplanned.") : null,
    };

    private Phrase Parts => new OrderSplit(Change.Now!, Rows).PartsInWords;
}

/// <summary>Late, changed and cancelled orders, taken in together.</summary>
/// <param name="Splits">Whether an order is split where it fits no truck, or no longer fits its accepted tour.</param>
internal sealed record IncidentList(IReadOnlyList<OrderChange> Changes, bool Splits) : Incident
{
    public override Consequence On(Day day, PlanningData tables, DayAgreements agreements)
    {
        Require(Changes.Count > 0, T("The list changes no order."));
        var outcomes = Outcomes(day, tables, agreements);
        Phrase?[] kinds =
        [
            Named(count => Phrase.Count(count, "late order"), change => change.Was is null),
            Named(count => Phrase.Count(count, "changed order"), change => change is { Was: not null, Now: not null }),
            Named(count => Phrase.Count(count, "cancelled order"), change => change.Now is null),
        ];
        return new(P($"{kinds.OfType<Phrase>():semicolon}"))
        {
            Put = new() { Orders = [.. outcomes.SelectMany(outcome => outcome.Rows)] },
            Remove = new() { Orders = [.. Changes.Select(change => change.Was).OfType<Order>()] },
            Details = outcomes.ConvertAll(outcome =>
                outcome.Remedy is null ? Sentence(outcome.Change) : P($"{Sentence(outcome.Change)} {outcome.Remedy}")),
            Outgrown = [.. outcomes.Where(outcome => outcome is { Outgrows: not null, IsSplit: false }).Select(outcome => outcome.Change.Id)],
        };
    }

    /// <summary>One for each change, in their order.</summary>
    /// <exception cref="RefusalException">A change does not fit the day.</exception>
    public List<ChangeOutcome> Outcomes(Day day, PlanningData tables, DayAgreements agreements)
    {
        Check(day, tables);
        List<Order> after =
            [.. day.Data.Orders.ExceptBy(Changes.Select(c => c.Id), o => o.Id), .. Changes.Select(c => c.Now).OfType<Order>()];
        var trucks = new StoreTrucks(day.Data with { Stores = tables.Stores });
        var outgrown = agreements.Tours.Where(tour => tour is { IsCurrent: true, State: TourState.Accepted })
            .SelectMany(tour => Outgrown(day, tour)).DistinctBy(each => each.Id).ToDictionary(each => each.Id);
        return [.. Changes.Select(change => change.Now is { } now ? Outcome(change, now) : new(change, []))];

        ChangeOutcome Outcome(OrderChange change, Order now)
        {
            var (_, tour, stays) = outgrown.GetValueOrDefault(now.Id);
            var loads = stays.Hundredths > 0 ? [stays, .. OrderSplit.Truckloads(Rest(now, stays), trucks.For(now))]
                : tour is null ? OrderSplit.Truckloads(now, trucks.For(now)) : [now.Load];
            var rows = Splits && OrderSplit.Obstacle(now, loads) is null ? OrderSplit.ByHand(now, loads, after).Parts : [now];
            return new(change, rows) { Outgrows = tour, IsOversize = tour is null && loads.Count > 1 };
        }
    }

    private static Order Rest(Order order, Load stays) => OrderSplit.ByHand(order, [stays, order.Load - stays]).Parts[1];

    private static Phrase Sentence(OrderChange change) => change switch
    {
        { Was: null } => P($"Late order {change.Id}, {Haul(change.Now!)}."),
        { Now: null } => P($"Cancelled order {change.Id}, {Haul(change.Was)}."),
        _ => P($"Changed order {change.Id}, {Haul(change.Now)}. It was {Haul(change.Was)}."),
    };

    private Phrase? Named(Func<int, Phrase> counted, Func<OrderChange, bool> which) =>
        Changes.Where(which).Select(change => change.Id).ToList() is [_, ..] ids
            ? P($"{counted(ids.Count)} ({ids})") : null;

    private void Check(Day day, PlanningData tables)
    {
        var stores = tables.Stores.Select(store => store.Id).ToHashSet();
        HashSet<string> seen = [];
        foreach (var change in Changes)
        {
            Require(seen.Add(change.Id), T($"The list has order {change.Id} twice."));
            Require(
                change.Was is null ? day.OrderOrParts(change.Id).Count == 0 : day.Orders.GetValueOrDefault(change.Id) == change.Was,
                T($"Order {change.Id} has changed since the list was read. Look at the list again."));
            if (change.Now is { } now)
            {
                Require(now.Id == change.Id && now.DeliveryDate == day.Date, T($"Order {change.Id} must keep its number and its date."));
                Require(now.Load.Hundredths > 0 && now.Weight.Grams >= 0, T($"Order {now.Id} needs a load."));
                Require(stores.Contains(now.StoreId), T($"There is no store {now.StoreId}."));
                Require(day.Depots.ContainsKey(now.DepotId), T($"There is no depot {now.DepotId}."));
            }
        }
    }

    /// <summary>
    /// The tour's orders that have grown beyond its truck, each with the load that can stay. Every order has the room that it had;
    /// what is left goes to the first that needs it.
    /// </summary>
    private IEnumerable<(string Id, string? Tour, Load Stays)> Outgrown(Day day, HandedTour tour)
    {
        if (day.VehicleTypes.GetValueOrDefault(tour.Tour.VehicleTypeId) is not { } truck)
        {
            yield break;
        }

        var aboard = tour.OrdersLeft(day)
            .Select(was => (Was: was, Now: Changes.FirstOrDefault(change => change.Id == was.Id) is { } change ? change.Now : was))
            .Where(order => order.Now is { } now && tour.Tour.Stops.Contains(now.StoreId) && tour.Tour.Depots.Contains(now.DepotId))
            .Select(order => (Now: order.Now!, Load: Least(order.Was.Load, order.Now!.Load),
                Weight: Least(order.Was.Weight, order.Now.Weight)))
            .ToList();
        var room = Math.Max(0, (truck.Capacity - aboard.Total(order => order.Load)).Hundredths);
        var payload = Math.Max(0, (truck.MaxWeight - aboard.Total(order => order.Weight))?.Grams ?? long.MaxValue / 2);
        foreach (var (now, load, weight) in aboard)
        {
            var stays = OrderSplit.Fitting(now, load + new Load(room), weight + new Weight(payload));
            var weighs = stays == now.Load || stays == default ? now.Weight : now.Weight - Rest(now, stays).Weight;
            room = Math.Max(0, room - (stays - load).Hundredths);
            payload = Math.Max(0, payload - (weighs - weight).Grams);
            if (stays < now.Load)
            {
                yield return (now.Id, tour.Reference, stays);
            }
        }

        static T Least<T>(T one, T other)
            where T : IComparable<T> => one.CompareTo(other) < 0 ? one : other;
    }
}
