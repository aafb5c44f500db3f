using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Data;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <param name="Cost">Null where the firm has no price for it.</param>
/// <param name="Words">The arithmetic, or why there is no price.</param>
internal sealed record TrialPrice(Order Order, Store Store, Money? Cost, string Words);

/// <summary>A card tried on the user's own stores and recent orders.</summary>
/// <param name="Outliers">Rates that are far from their neighbours, as after a misplaced decimal mark.</param>
internal sealed record CardTrial(IReadOnlyList<TrialPrice> Prices, IReadOnlyList<Store> InNoZone, IReadOnlyList<Slip> Outliers)
{
    private const int Shown = 3;

    /// <param name="date">Whose diesel surcharge counts.</param>
    public static async Task<CardTrial> RunAsync(Contract contract, DateOnly date, SheetSetting setting, DataStore store)
    {
        var (network, card) = (setting.Network, contract.AsCard());
        var (stores, depots) = (network.Stores.ToDictionary(each => each.Id), network.Depots.ToDictionary(depot => depot.Id));
        var recent = setting.RecentOrders.Where(order => stores.ContainsKey(order.StoreId) && depots.ContainsKey(order.DepotId));
        var orders = Pick(recent, order => ZoneOf(depots[order.DepotId], stores[order.StoreId]) is { } zone
            && card.Freight(order.DepotId, zone, order.Load, order.Weight) is not null);
        var roads = await store.LoadRoadsAsync([.. network.Depots, .. orders.Select(order => stores[order.StoreId]).Distinct()]);
        var data = setting.Book.Trying(contract, date, network) with { Roads = roads };
        return new(
            [.. orders.Select(order => Price(new Day(order.DeliveryDate, data with { Orders = [order] }), contract.Firm, order))],
            [.. network.Stores.Where(each => network.Depots.All(depot => ZoneOf(depot, each) is null))],
            TariffChecks.Run(contract, network).FindAll(slip => slip.Kind == SlipKind.Outlier));

        int? ZoneOf(Depot depot, Store to) => card.ZoneOf(to, depot.Id, Leg.Estimate(depot.Location, to.Location).Distance);
    }

    /// <summary>The smallest, a middle and the largest order that the card prices. Where those are too few, others show why.</summary>
    private static List<Order> Pick(IEnumerable<Order> recent, Func<Order, bool> isPriced)
    {
        var orders = recent.OrderBy(order => order.Load).ThenBy(order => order.Weight).ToLookup(isPriced);
        List<Order> priced = [.. orders[true]];
        return priced.Count >= Shown ? [priced[0], priced[priced.Count / 2], priced[^1]] : [.. priced.Concat(orders[false]).Take(Shown)];
    }

    /// <summary>As a consignment of its own, or as a tour to its store alone.</summary>
    private static TrialPrice Price(Day day, FirmId firm, Order order)
    {
        var (depot, store) = (day.Depots[order.DepotId], day.Stores[order.StoreId]);
        if (firm.IsCarrier)
        {
            var (cost, arithmetic, broken) = new Lane(day, day.Carriers[firm.Id], depot, store).Bill(order.Load, order.Weight);
            return broken.Count == 0 ? new(order, store, cost, arithmetic)
                : Unpriced(broken.Select(violation => violation.Words));
        }

        var tariff = day.Tariffs[firm.Id];
        if (day.ZoneOf(tariff.Card, depot, store) is not { } zone)
        {
            return Unpriced([tariff.Card.NoZone(store)]);
        }

        var haul = new Haul(depot.Id, null, order.Weight, [(store, order.Load)], day.Leg(depot, store)?.Distance ?? default);
        return tariff.Price(haul, [zone]) is { } price
            ? new(order, store, price.Total,
            string.Join("; ", price.Lines.Select(line => T($"{line.LabelWords}: {line.ArithmeticWords} = {line.Amount}"))))
            : Unpriced(tariff.NoPrice(haul, [zone]));

        TrialPrice Unpriced(IEnumerable<Phrase> reasons) => new(order, store, null, string.Join("; ", reasons));
    }
}
