using DssDr.Domain.Network;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs.Checks;

/// <summary>Finds what is probably a slip in a contract. Nothing that it finds stops anyone.</summary>
internal static class TariffChecks
{
    /// <summary>More of one kind are the way the card is built rather than slips, and are told as one.</summary>
    private const int MostAlike = 8;

    /// <summary>The order of codes within a range, in which SE2 comes before SE10.</summary>
    private static readonly Comparer<string> AsRangesCount =
        Comparer<string>.Create((a, b) => PostalCodes.InRange(a, b, a).CompareTo(PostalCodes.InRange(b, a, b)));

    /// <param name="network">With the orders to judge a card by weight on, and the roads for zones by distance.</param>
    public static List<Slip> Run(Contract contract, PlanningData network)
    {
        var own = new OwnTrucks(contract.Firm, network.Fleets);
        if (own.AreAll || contract is { Carrier.HasFormula: true, Rates: [], Zones: [] })
        {
            return [];
        }

        // Asking the card itself makes a minimum charge or billing at the next break count as it does on a tour.
        var bare = contract.Terms.WithCard(contract.Terms.Card with { SurchargePercent = 0, TollPercent = 0 });
        var card = (contract with { Terms = bare }).AsCard();
        var trucks = network.VehicleTypes.Where(truck => own.ByCard.Contains(truck.Id)).ToList();
        List<Slip> slips = [.. NoWeights(card, network), .. StoresInNoZone(card, network), .. Gathered(Overlaps(card, contract.Zones))];
        var byDepot = contract.Rates.ToLookup(rate => rate.DepotId);
        foreach (var depot in network.Depots)
        {
            foreach (var rates in byDepot[depot.Id].GroupBy(rate => rate.VehicleTypeId))
            {
                var grid = new GridChecks(card, rates);
                var priced = trucks.Where(truck => rates.Key is null
                    ? rates.Any(rate => card.Column(depot.Id, rate.Zone, truck.Id)!.Rows[0].VehicleTypeId is null)
                    : truck.Id == rates.Key);
                slips.AddRange([.. grid.Outliers(), .. Gathered(grid.EmptyCells()), .. Gathered(grid.Gaps()), .. grid.EndsBelow(priced)]);
                slips.AddRange(Gathered(contract.Provider is { BillsDearestStop: false } ? grid.HigherZoneIsCheaper() : []));
                slips.AddRange(Gathered(grid.MoreCostsLess()));
            }

            var zones = contract.Zones.Where(range => range.HoldsFrom(depot.Id)).Select(range => range.Zone).Distinct().Order();
            slips.AddRange(Gathered(MissingColumns(card, depot.Id, zones, [.. byDepot[depot.Id]], trucks)));
        }

        return [.. slips.OrderBy(slip => slip.Kind)];
    }

    private static List<Slip> Gathered(IEnumerable<Slip> alike) => alike.ToList() is var all && all.Count > MostAlike
        ? [all[0] with { Message = T($"{all[0].Message}; and {Format.Number(all.Count - 1)} more like it") }]
        : all;

    private static IEnumerable<Slip> NoWeights(RateCard card, PlanningData network)
    {
        var missing = network.Orders.Count(order => order.Weight == default);
        if (card is { HasRates: true, Terms.Measure: CardMeasure.Kg } && missing > 0)
        {
            var orders = Format.Count(network.Orders.Count, "order");
            yield return new(SlipKind.NoWeights, card.Terms.KgPerUnit is { } kg
                ? T($"{missing:#,0} of the last {orders} have no weight. They are billed at {Format.Number(kg)} kg a unit.")
                : T($"{missing:#,0} of the last {orders} have no weight. They are billed in the lowest band, however large they are."));
        }
    }

    private static IEnumerable<Slip> StoresInNoZone(RateCard card, PlanningData network)
    {
        var zones = new StoreZones(network);
        List<string?> depots = card.ZonesDependOnDepot ? [.. network.Depots.Select(depot => depot.Id)] : [null];
        return from store in network.Stores
               let lacking = depots.FindAll(depot => zones.Of(card, depot, store) is null)
               where lacking.Count > 0
               select new Slip(SlipKind.StoreInNoZone, lacking.Count < depots.Count
                   ? T($"{store.Id} {store.Name}, postal code {store.PostalCode}, from {lacking}")
                   : T($"{store.Id} {store.Name}, postal code {store.PostalCode}"));
    }

    /// <summary>A range that names its depot is meant to win over one that does not.</summary>
    private static IEnumerable<Slip> Overlaps(RateCard card, IReadOnlyList<ZoneRange> ranges) =>
        from depot in ranges.Where(range => range.UpTo is null).GroupBy(range => range.DepotId)
        let sorted = depot.OrderBy(range => range.PostalFrom, AsRangesCount).ToList()
        from place in sorted.Index()
        let first = place.Item
        from second in sorted.Skip(place.Index + 1).TakeWhile(next => PostalCodes.InRange(next.PostalFrom, first.PostalFrom, first.PostalTo))
        where second.Zone != first.Zone && (first.Country ?? second.Country) == (second.Country ?? first.Country)
        select new Slip(
            SlipKind.Overlap,
                T($"{first.Span()} (zone {card.ZoneName(first.Zone)}) and {second.Span()} (zone {card.ZoneName(second.Zone)})"));

    private static IEnumerable<Slip> MissingColumns(RateCard card, string depotId, IEnumerable<int> zones, List<Rate> rates, List<VehicleType> trucks)
    {
        if (rates.Count == 0)
        {
            return [new Slip(SlipKind.MissingCell, T($"{depotId} has no rates at all"), depotId)];
        }

        var priced = rates.Select(rate => rate.Zone).ToHashSet();
        return from zone in zones
               let lacking = trucks.Select(truck => truck.Id).Where(truck => card.Column(depotId, zone, truck) is null).ToList()
               where !priced.Contains(zone) || lacking.Count > 0
               let message = priced.Contains(zone)
                   ? T($"{depotId} has no rates to zone {card.ZoneName(zone)} for {lacking} trucks")
                   : T($"{depotId} has no rates to zone {card.ZoneName(zone)}")
               select new Slip(SlipKind.MissingCell, message, depotId, zone);
    }
}
