using DssDr.Domain.Network;
using DssDr.Domain.Units;
using static System.FormattableString;

namespace DssDr.Domain.Tariffs;

/// <summary>One provider's zones and rates, and the price of a tour under them.</summary>
public sealed class Tariff
{
    private readonly ZoneRange[] _narrowestFirst;
    private readonly Dictionary<(string Depot, int Zone), Rate[]> _rates = [];

    /// <summary>Rows of other providers are ignored.</summary>
    public Tariff(Provider provider, IEnumerable<ZoneRange> zones, IEnumerable<Rate> rates)
    {
        Provider = provider;
        _narrowestFirst = [.. zones.Where(z => z.ProviderId == provider.Id).OrderBy(z => PostalCodes.Width(z.PostalFrom, z.PostalTo))];
        foreach (var column in rates.Where(r => r.ProviderId == provider.Id).GroupBy(r => (r.DepotId, r.Zone)))
        {
            _rates[column.Key] = [.. column.OrderBy(r => r.FromUnits)];
        }
    }

    public Provider Provider { get; }

    /// <summary>The zone of the narrowest range that covers the store (of equally narrow ones, the first listed), or null.</summary>
    public int? ZoneOf(Store store) => Array.Find(_narrowestFirst, range => range.Covers(store))?.Zone;

    /// <summary>The freight with its minimum charge and surcharge, or null where the tariff has no such rates.</summary>
    public Money? Freight(string depotId, int zone, Load load) =>
        _rates.TryGetValue((depotId, zone), out var rows) ? Bill(rows, load).Surcharged : null;

    /// <summary>The whole bill, or null where the tariff has no such rates.</summary>
    public TourPrice? Price(string depotId, int zone, Load load, int stops, Distance length)
    {
        if (!_rates.TryGetValue((depotId, zone), out var rows))
        {
            return null;
        }

        var bill = Bill(rows, load);
        List<PriceLine> lines = [new(PriceTerm.Freight, Invariant($"Freight to zone {zone}"), bill.Listed.Arithmetic, bill.Listed.Freight)];
        if (bill.Billed != bill.Listed)
        {
            lines.Add(new(PriceTerm.NextBreak, Invariant($"Billed as {bill.Billed.Units} units, which is cheaper"),
                $"{bill.Billed.Arithmetic} − {bill.Listed.Freight}", bill.Billed.Freight - bill.Listed.Freight));
        }

        if (bill.Charged > bill.Billed.Freight)
        {
            lines.Add(new(PriceTerm.MinimumCharge, "Up to the minimum charge", $"{bill.Charged} − {bill.Billed.Freight}", bill.Charged - bill.Billed.Freight));
        }

        if (Provider.SurchargePercent != 0)
        {
            lines.Add(new(PriceTerm.Surcharge, "Diesel surcharge", Invariant($"{Provider.SurchargePercent:0.####} % × {bill.Charged}"), bill.Surcharged - bill.Charged));
        }

        var charged = Provider.FreeStops > 0 ? Invariant($"({stops} − {Math.Min(stops, Provider.FreeStops)} free)") : Invariant($"{stops}");
        lines.Add(new(PriceTerm.StopFees, "Stop fees", $"{charged} × {Provider.StopFee}", Provider.StopFees(stops)));
        if (Provider.PricePerKm != 0)
        {
            lines.Add(new(PriceTerm.Toll, "Toll", Invariant($"{length} × {Provider.PricePerKm:0.00####}"), Provider.Toll(length)));
        }

        return new TourPrice(zone, bill.Billed.Units, bill.Billed.Rate, lines);
    }

    private (Cell Listed, Cell Billed, Money Charged, Money Surcharged) Bill(Rate[] rows, Load load)
    {
        var units = (int)Math.Max((load.Hundredths + 99) / 100, rows[0].FromUnits);
        var row = rows.Length - 1;
        while (rows[row].FromUnits > units)
        {
            row--;
        }

        var listed = new Cell(rows[row], units);
        var billed = listed;
        while (Provider.BillNextBreak && ++row < rows.Length)
        {
            var higher = new Cell(rows[row], rows[row].FromUnits);
            billed = higher.Freight < billed.Freight ? higher : billed;
        }

        var charged = new Money(Math.Max(billed.Freight.Cents, Provider.MinimumCharge.Cents));
        return (listed, billed, charged, Money.FromAmount(charged.Amount * (100 + Provider.SurchargePercent) / 100));
    }

    private readonly record struct Cell(Rate Rate, int Units)
    {
        public Money Freight { get; } = Rate.FreightFor(Units);

        public string Arithmetic => Rate.PricePerTour is { } flat ? $"{flat} flat" : Invariant($"{Units} × {Rate.PricePerUnit:#,0.00####}");
    }
}
