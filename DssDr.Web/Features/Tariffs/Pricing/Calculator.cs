using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Data;

namespace DssDr.Web.Features.Tariffs.Pricing;

/// <summary>What one provider would charge: its best valid tour or, where there is none, the one nearest to it with the rules that it breaks.</summary>
/// <param name="Draft">Null: the contract in force.</param>
internal sealed record TourQuote(IFirm Terms, TariffVersion? Draft, PricedTour Tour, int Available);

/// <summary>What one carrier would charge, with the orders joined where it does so and that is cheaper.</summary>
/// <param name="Draft">Null: the contract in force.</param>
internal sealed record ShipmentQuote(IFirm Terms, TariffVersion? Draft, IReadOnlyList<Consignment> Consignments)
{
    public bool IsValid => Consignments.All(consignment => !consignment.Violations.Any());

    public Money Cost => Consignments.Total(consignment => consignment.Cost);
}

/// <summary>Each list has the valid quotes first, the cheapest at the top.</summary>
internal sealed record Quotes(Day Day, IReadOnlyList<TourQuote> Tours, IReadOnlyList<ShipmentQuote> Shipments)
{
    public IEnumerable<TariffVersion> Drafts => Tours.Select(q => q.Draft).Concat(Shipments.Select(q => q.Draft)).OfType<TariffVersion>();
}

/// <summary>Prices made-up orders with every provider and carrier, by the evaluator that prices plans.</summary>
internal sealed class Calculator(DataStore store)
{
    /// <summary>A store can have several orders, as from two depots.</summary>
    public const int MostStores = 8, MostOrders = 64;

    /// <param name="orders">For one date, to stored stores and from stored depots.</param>
    public async Task<Quotes> QuoteAsync(IReadOnlyList<Order> orders, bool withDrafts)
    {
        RefusalException.Unless(
            orders.DistinctBy(order => order.StoreId).Count() <= MostStores,
                T($"The calculator takes up to {MostStores} stores on a tour."));
        var date = orders[0].DeliveryDate;
        var data = await store.LoadInForceAsync(date);
        if (orders.FirstOrDefault(order => data.Stores.All(s => s.Id != order.StoreId) || data.Depots.All(d => d.Id != order.DepotId)) is { } stray)
        {
            throw new RefusalException(T($"{stray.StoreId} or {stray.DepotId} has been deleted in the meantime."));
        }

        data = data with { Orders = orders, Roads = await store.LoadRoadsAsync([.. data.Depots, .. data.Stores.Where(s => orders.Any(order => order.StoreId == s.Id))]) };
        var book = await store.LoadTariffsAsync();
        return await Task.Run(() =>
        {
            var day = new Day(date, data);
            List<(Day Day, FirmId Firm, TariffVersion? Draft)> contracts =
            [
                .. data.Firms.Select(firm => (day, firm.Firm, (TariffVersion?)null)),
                .. book.Drafts.Where(_ => withDrafts).Select(draft => (new Day(date, book.Trying(draft.Contract, date, data)), draft.Firm, draft)),
            ];
            var tours = contracts.Where(one => !one.Firm.IsCarrier).Select(one => Quote(one.Day, one.Firm.Id, one.Draft));
            var shipments = contracts.Where(one => one.Firm.IsCarrier).Select(one => Ship(one.Day, one.Firm.Id, one.Draft));
            return new Quotes(
                day,
                [.. tours.OfType<TourQuote>().OrderBy(quote => !quote.Tour.IsValid).ThenBy(quote => quote.Tour.Cost)],
                [.. shipments.OrderBy(quote => !quote.IsValid).ThenBy(quote => quote.Cost)]);
        });
    }

    /// <summary>An order that the carrier does not take stands alone, with the reason.</summary>
    private static ShipmentQuote Ship(Day day, string carrierId, TariffVersion? draft)
    {
        var taken = new Shipper(day, shipment => shipment.CarrierId == carrierId).Ship(day.Data.Orders.Select(order => new[] { order }));
        var all = taken.UnionBy(day.Data.Orders.Select(order => new Shipment(order.Id, carrierId)), shipment => shipment.OrderId);
        return new(day.Carriers[carrierId], draft, Consignment.Of(ConsignmentCheck.Run(day, [.. all])));
    }

    /// <summary>On the cheapest truck that fits and that the provider has; of equally cheap ones, the smallest.</summary>
    private static TourQuote? Quote(Day day, string providerId, TariffVersion? draft)
    {
        var finder = new TourFinder(day);
        var isOwnFleet = new OwnTrucks(new(providerId), day.Data.Fleets).AreAll;
        var tour = day.Data.VehicleTypes.Where(truck => !isOwnFleet || day.Fleet(providerId, truck.Id) is { IsAtCost: true })
            .OrderBy(truck => truck.Capacity)
            .Select(truck => Evaluator.Evaluate(day, finder.Best(day.Orders.Keys, providerId, truck.Id)
                ?? LeastBadSequence.Find(day, [.. day.Orders.Keys], providerId, truck.Id)))
            .OrderBy(priced => priced.Violations.Count).ThenBy(priced => day.Available(providerId, priced.Tour.VehicleTypeId) == 0)
            .ThenBy(priced => priced.Cost).FirstOrDefault();
        return tour is null ? null
            : new TourQuote(day.Tariffs[providerId].Provider, draft, tour, day.Available(providerId, tour.Tour.VehicleTypeId));
    }
}
