using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Warns where stores, zones, rates and fleets do not fit each other, which would quietly keep orders off the trucks.</summary>
internal static class TariffDoubts
{
    public static void Check(PlanningData read, ReadContext context)
    {
        var (known, log) = (context.Options.Known, context.Log);
        var zoned = read.Zones.Select(zone => zone.Firm).ToHashSet();
        List<ZoneRange> zones = [.. read.Zones, .. known.Zones.Where(zone => !zoned.Contains(zone.Firm))];
        zones.ForEach(zone => zoned.Add(zone.Firm));
        var priced = read.Rates.Concat(known.Rates).Select(rate => rate.Firm).ToHashSet();
        List<Fleet> fleets = [.. read.Fleets.UnionBy(known.Fleets, fleet => (fleet.ProviderId, fleet.VehicleTypeId, fleet.Date))];
        var driven = fleets.Select(fleet => fleet.ProviderId).ToHashSet();
        var atCost = fleets.Where(fleet => fleet.IsAtCost).ToLookup(fleet => fleet.ProviderId, fleet => fleet.VehicleTypeId);
        foreach (var id in read.Providers.Select(provider => new FirmId(provider.Id)))
        {
            var lacking = !zoned.Contains(id) ? P($"{id} has no zones") : !priced.Contains(id) ? P($"{id} has no rates")
                : !driven.Contains(id.Id) ? P($"{id} has no fleet") : null;
            var byCard = fleets.Where(fleet => fleet.ProviderId == id.Id).Select(fleet => fleet.VehicleTypeId).Except(atCost[id.Id]).ToList();
            if (lacking is not null && !atCost.Contains(id.Id))
            {
                log.Warn("", P($"{lacking}, and so can drive no tour."));
            }
            else if (lacking is not null && byCard.Count > 0)
            {
                log.Warn("", P($"{lacking}, and so can drive no tour with the trucks that have no costs: {Few(byCard)}."));
            }
        }

        CheckCarriers(read, priced, zoned, context);
        if (read.Rates.Count > 0)
        {
            CheckRates(read.Rates, zones, [.. context.Places.Values.OfType<Store>()], log);
        }

        // Which stores a zone by distance holds is known only with the roads. A truck at cost needs no zone.
        if (atCost.All(own => zoned.Contains(new(own.Key)))
            && zones.FindAll(zone => !zone.Firm.IsCarrier) is [_, ..] tours && tours.TrueForAll(zone => zone.UpTo is null))
        {
            CheckStores(read.Zones.Count > 0 ? context.Places.Values.OfType<Store>() : read.Stores, tours, log);
        }
    }

    /// <summary>A carrier may be added before its rates, but not stay without a price in files that hold the rates.</summary>
    private static void CheckCarriers(PlanningData read, HashSet<FirmId> priced, HashSet<FirmId> zoned, ReadContext context)
    {
        foreach (var carrier in read.Carriers)
        {
            var id = new FirmId(carrier.Id, IsCarrier: true);
            var stored = context.Options.Known.Carriers.FirstOrDefault(other => other.Id == carrier.Id);
            if (!priced.Contains(id) && !carrier.HasFormula)
            {
                // An export holds a carrier that only a published version prices, and a person must be able to import it.
                var isFault = stored?.HasFormula ?? (!context.Options.SomeoneAnswers && context.SheetsOf(PlanningTables.Rates).Count > 0);
                Action<string, Phrase> tell = isFault ? context.Log.Fault : context.Log.Warn;
                tell(context.SheetsOf(PlanningTables.Carriers).FirstOrDefault()?.Sheet.Source ?? "", isFault
                    ? P($"The carrier {id} has neither rates nor a price of its own. Give it a price_per_unit, or rates.")
                    : P($"The carrier {id} has neither rates nor a price of its own, and takes nothing until it has."));
            }
            else if (!priced.Contains(id) && carrier.Card != default)
            {
                context.Log.Warn("", P($"{id} has no rates, and a card's terms such as a minimum or a surcharge count only on rates."));
            }
        }

        foreach (var id in read.Rates.Select(rate => rate.Firm).Distinct().Where(firm => firm.IsCarrier))
        {
            if (!zoned.Contains(id))
            {
                context.Log.Warn("", P($"{id} has rates but no zones, and so takes nothing."));
            }
            else if (context.Cards.Find(id) is Carrier carrier && (carrier.PricePerUnit != 0 || carrier.PricePerUnitKm != 0))
            {
                context.Log.Warn("", P($"{id} has both rates and a price per unit of its own. The two are added up."));
            }
        }
    }

    private static void CheckRates(IReadOnlyList<Rate> rates, List<ZoneRange> zones, List<Store> stores, ReadLog log)
    {
        foreach (var own in rates.GroupBy(rate => rate.Firm))
        {
            var priced = own.Select(rate => rate.Zone).ToHashSet();
            var lacking = zones.FindAll(zone => zone.Firm == own.Key && !priced.Contains(zone.Zone) && stores.Exists(zone.Covers));
            if (lacking.Count > 0)
            {
                var which = Few(lacking.Select(zone => zone.Zone).Distinct().Order().Select(zone => Figure(zone)));
                log.Warn("", own.Key.IsCarrier
                    ? P($"{own.Key} has stores but no rates in zone {which}, and so takes nothing there.")
                    : P($"{own.Key} has stores but no rates in zone {which}, and so drives no tour there."));
            }
        }
    }

    private static void CheckStores(IEnumerable<Store> stores, List<ZoneRange> zones, ReadLog log)
    {
        List<string> outside = [], foreign = [];
        foreach (var store in stores)
        {
            var range = zones.Find(zone => zone.Covers(store));
            if (range is null)
            {
                outside.Add($"{store.Id} ({store.PostalCode})");
            }
            else if (range.PostalFrom.Length > store.PostalCode.Length && !zones.Exists(zone => zone.Covers(store) && zone.PostalFrom.Length <= store.PostalCode.Length))
            {
                foreign.Add($"{store.Id} ({store.PostalCode})");
            }
        }

        if (outside.Count > 0)
        {
            var hint = zones.Exists(zone => zone.Country is not null)
                ? P($"A range with a country holds only for stores that name this country.") : null;
            log.Warn("", P($"In no provider's zones, and so on no tour: {Few(outside)}.").Then(hint));
        }

        if (foreign.Count > 0)
        {
            log.Warn("", P($"These postal codes are shorter than the ranges that they fall in: {Few(foreign)}. If they are abroad, "
                + $"give stores and zones a country."));
        }
    }
}
