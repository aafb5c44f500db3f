using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Tariffs.Pricing;

/// <summary>A firm's price for one load with its arithmetic, or why it has none.</summary>
internal sealed record PricePoint(Money? Price, string Words);

/// <summary>One line of the chart. All firms price the same goods, whatever their measure.</summary>
/// <param name="Points">One for each of the chart's loads.</param>
internal sealed record PriceCurve(string Name, IReadOnlyList<PricePoint> Points)
{
    public string Colour { get; init; } = "";

    public string? Dashes { get; init; }

    /// <summary>A carrier's formula rises far above the others, so the picture is not scaled to it.</summary>
    public bool IsFormula { get; init; }

    /// <param name="day">Its one order says from where to where.</param>
    public static PriceCurve Of(Day day, FirmId firm, IEnumerable<(Load Load, Weight Weight)> goods)
    {
        var order = day.Data.Orders[0];
        var lane = firm.IsCarrier ? Array.Find(day.Lanes(order), each => each.Carrier.Id == firm.Id) : null;
        return lane is null
            ? new(Format.Firm(day, firm), [.. goods.Select(each => Tour(day, day.Tariffs[firm.Id], each.Load, each.Weight))])
            : new(Format.Firm(day, firm),
            [.. goods.Select(each => Shipment(lane, each.Load, each.Weight))])
            { IsFormula = !lane.Card.HasRates };
    }

    private static PricePoint Shipment(Lane lane, Load load, Weight weight) => lane.Bill(load, weight) switch
    {
        (_, _, [var broken, ..]) => new(null, broken.Words),
        var (cost, arithmetic, _) => new(cost, arithmetic),
    };

    /// <summary>
    /// Straight to the store, with every term of the contract. Where rates are by truck type, on the cheapest that holds the goods.
    /// </summary>
    private static PricePoint Tour(Day day, Tariff tariff, Load load, Weight weight)
    {
        var (depot, store) = (day.Depots[day.Data.Orders[0].DepotId], day.Data.Stores[0]);
        var haul = new Haul(depot.Id, null, weight, [(store, load)], day.Leg(depot, store)?.Distance ?? default);
        var (id, zone) = (tariff.Provider.Id, day.ZoneOf(tariff.Card, depot, store));
        List<Haul> hauls = [.. Trucks(day, id, load, weight).Select(truck => haul with { VehicleTypeId = truck.Id }).DefaultIfEmpty(haul)];
        if (hauls.Select(Price).OfType<TourPrice>().MinBy(price => price.Total) is { } bill)
        {
            var lines = bill.Lines.Where(line => line.Amount != default).Select(line => $"{line.LabelWords}: {line.ArithmeticWords}");
            return new(bill.Total, string.Join("; ", lines));
        }

        var isOwnFleet = new OwnTrucks(new(id), day.Data.Fleets).AreAll;
        return new(null, isOwnFleet && (zone is not null || tariff.Card.Zones.Length == 0)
            ? T("none of its trucks takes this load")
            : zone is { } known ? tariff.NoPrice(hauls[0], [known]).First() : tariff.Card.NoZone(store));

        TourPrice? Price(Haul each)
        {
            if (each.VehicleTypeId is not { } type || day.Fleet(id, type) is not { IsAtCost: true } truck)
            {
                return zone is { } billed ? tariff.Price(each, [billed]) : null;
            }

            var tour = Evaluator.Evaluate(day, new Tour(id, type, [depot.Id], [store.Id], [day.Data.Orders[0].Id]));
            return day.Serves(id, type, depot, store) ? tariff.Price(each, truck, tour.Driven, tour.Duration) : null;
        }
    }

    /// <summary>Those that hold the goods: the provider's own, where it has any.</summary>
    private static IEnumerable<VehicleType> Trucks(Day day, string providerId, Load load, Weight weight) => day.Data.VehicleTypes
        .Where(truck => load <= truck.Capacity && !(weight > truck.MaxWeight))
        .GroupBy(truck => day.Available(providerId, truck.Id) > 0).MaxBy(trucks => trucks.Key)?.AsEnumerable() ?? [];
}
