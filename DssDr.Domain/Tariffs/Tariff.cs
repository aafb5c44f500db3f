using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using static System.FormattableString;

namespace DssDr.Domain.Tariffs;

/// <summary>What a tour carries, and how far.</summary>
/// <param name="Drops">Each stop with the load that is left there.</param>
/// <param name="Length">From the start depot to the last store.</param>
internal sealed record Haul(string DepotId, string? VehicleTypeId, Weight Weight, IReadOnlyList<(Store Store, Load Load)> Drops, Distance Length)
{
    public Load Load { get; init; } = Drops.Total(drop => drop.Load);

    public int Stops { get; init; } = Drops.Count;
}

/// <summary>A provider's rate card and its terms for tours, and the price of a tour under them.</summary>
public sealed class Tariff
{
    /// <summary>Rows of other firms are ignored.</summary>
    public Tariff(Provider provider, IEnumerable<ZoneRange> zones, IEnumerable<Rate> rates)
        : this(provider, zones, rates, [])
    {
    }

    internal Tariff(Provider provider, IEnumerable<ZoneRange> zones, IEnumerable<Rate> rates, IEnumerable<Fee> fees) =>
        (Provider, Card) = (provider, new RateCard(provider, zones, rates, fees));

    public Provider Provider { get; }

    internal RateCard Card { get; }

    /// <summary>The zone of the narrowest postal range that covers the store and names no depot, or null.</summary>
    public int? ZoneOf(Store store) => Card.ZoneOf(store, null, null);

    /// <summary>The freight for a load of no weight, with its minimum charge and surcharges. Null where the tariff has no such price.</summary>
    public Money? Freight(string depotId, int zone, Load load) => Card.Freight(depotId, zone, load, default)?.Total;

    /// <summary>The bill for a load of no weight, without the fees of single stores. Null where the tariff has no such price.</summary>
    public TourPrice? Price(string depotId, int zone, Load load, int stops, Distance length) =>
        Price(new Haul(depotId, null, default, [], length) { Load = load, Stops = stops }, [zone]);

    /// <summary>The whole bill, or null where one of the <see cref="BilledZones"/> has no price.</summary>
    /// <param name="zones">Those of its stores.</param>
    internal TourPrice? Price(Haul haul, IEnumerable<int> zones)
    {
        var freights = BilledZones(zones).Select(zone => Freight(haul, zone)).ToList();
        if (freights.Contains(null) || freights.MaxBy(each => each!.Value.Total) is not { } freight)
        {
            return null;
        }

        List<PriceLine> lines = [.. new FreightWords(Card, freight, haul.Load, haul.Weight).Lines(), .. BesideFreight(haul)];
        var (rate, quantity) = freight.Billed;
        var name = Card.ZoneName(rate.Zone);
        return new TourPrice(rate.Zone, (int)Math.Min(Math.Ceiling(quantity), int.MaxValue), rate, lines)
        {
            Billed = quantity,
            Measure = Provider.Measure,
            ZoneLabel = name == Invariant($"{rate.Zone}") ? null : name,
        };
    }

    /// <summary>The bill of a truck at cost.</summary>
    internal TourPrice Price(Haul haul, Fleet truck, Distance driven, Duration duration) => new(
        0,
        0,
        new Rate(Provider.Id, haul.DepotId, 0, 0, null),
        [.. truck.Lines(driven, duration), .. BesideFreight(haul).Where(line => line.Term != PriceTerm.StopFees || Provider.StopFee != default)]);

    /// <summary>The bill of a tour at an agreed price.</summary>
    internal TourPrice Price(string depotId, Money agreed) =>
        new(0, 0, new Rate(Provider.Id, depotId, 0, 0, null), [new(PriceTerm.Agreed, P($"Agreed price"), P($"all included"), agreed)]);

    /// <summary>Why there is no price, for each zone that has none.</summary>
    internal IEnumerable<Phrase> NoPrice(Haul haul, IEnumerable<int> zones) => BilledZones(zones)
        .Where(zone => Freight(haul, zone) is null)
        .Select(zone => Card.NoFreight(haul.DepotId, zone, haul.Load, haul.Weight, haul.VehicleTypeId));

    private IEnumerable<PriceLine> BesideFreight(Haul haul)
    {
        var (stops, free) = (haul.Stops, Provider.FreeStops);
        var charged = free > 0 ? P($"({stops} − {Math.Min(stops, free)} free) × {Provider.StopFee}") : P($"{stops} × {Provider.StopFee}");
        yield return new(PriceTerm.StopFees, P($"Stop fees"), charged, Provider.StopFees(stops));
        if (Provider.PricePerKm != 0)
        {
            yield return new(PriceTerm.Toll, P($"Toll"), P($"{haul.Length} × {Provider.PricePerKm:0.00####}"), Provider.Toll(haul.Length));
        }

        foreach (var (store, load) in haul.Drops)
        {
            foreach (var fee in Card.FeesAt(store))
            {
                yield return new(PriceTerm.Fee, P($"{fee.Name} at {store.Id}|store"), fee.Arithmetic(load), fee.Price(load));
            }
        }
    }

    /// <summary>The zones of which the dearest is billed, the highest first.</summary>
    private IEnumerable<int> BilledZones(IEnumerable<int> zones) =>
        zones.Distinct().OrderDescending().Take(Provider.BillsDearestStop ? int.MaxValue : 1);

    private Freight? Freight(Haul haul, int zone) => Card.Freight(haul.DepotId, zone, haul.Load, haul.Weight, haul.VehicleTypeId);
}
