using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Rates;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>Reads zones by postal codes or by distance.</summary>
internal sealed class ZoneReader(ReadContext context)
{
    private readonly UniqueRows<ZoneRange> _zones = new("postal_from");
    private readonly PostalColumns _postal = new(context);
    private readonly Dictionary<(FirmId, int), string> _names = [];

    public List<ZoneRange> Read()
    {
        context.Open(PlanningTables.Zones).ForEach(table => Add(table, Rows(table), mayRepeat: false));
        context.ZonesInRateSheets.ForEach(table => Add(table, Rows(table), mayRepeat: true));
        var listed = _zones.Rows.Select(zone => zone.Firm).ToHashSet();
        foreach (var (table, rows) in context.Areas.Tables)
        {
            if (Array.Find(rows, row => row is not null && listed.Contains(row.Firm)) is { } twice)
            {
                context.Log.Fault(table.Sheet.Source, P($"These rates are by postal code, but {twice.Firm} also has zones in these files. "
                    + $"Leave out its zones, or name each row's zone."));
            }

            Add(table, rows, mayRepeat: true);
        }

        _postal.StoreCountries.PointOut(_zones.Rows);
        return _zones.Rows;
    }

    private static string Codes(ZoneRange range) => $"{range.Country} {range.PostalFrom}–{range.PostalTo}".TrimStart();

    private static Phrase Name(ZoneRange range)
    {
        var where = range.UpTo is { } most ? P($"up to {Figure(most.Km)} km") : Phrase.AsIs(Codes(range));
        var name = range.Firm.IsCarrier ? P($"Carrier {range.Firm}'s range {where}") : P($"{range.Firm}'s range {where}");
        return range.DepotId is null ? name : P($"{name} from {range.DepotId}|depot");
    }

    /// <param name="rows">Without their postal codes. Null where a row is faulty.</param>
    private void Add(SheetTable table, ZoneRange?[] rows, bool mayRepeat)
    {
        var ranges = _postal.Read(table, row => rows[row] is { UpTo: null } zone ? (zone.Firm.Id, zone.Zone) : null).ToLookup(range => range.Row);
        foreach (var (row, zone) in rows.Index())
        {
            var read = zone?.UpTo is not null ? [zone]
                : ranges[row].Select(one => zone! with { PostalFrom = one.Range.From, PostalTo = one.Range.To, Country = one.Range.Country });
            foreach (var range in read.Where(range => !mayRepeat || !_zones.Rows.Contains(range)))
            {
                var key = string.Join('\0', range.Firm.IsCarrier, range.Firm, range.DepotId, range.UpTo?.Metres, Codes(range));
                _zones.Add(table, row, key, range, () => Name(range));
            }
        }
    }

    private ZoneRange?[] Rows(SheetTable table)
    {
        var firms = new FirmColumns(table, context).Read();
        string[] zones = table.Texts("zone"), depots = table.Texts("depot"), labels = table.Texts("label"), codes = table.Texts("postal_from");
        var distances = PlanningTable.Numbers(table, PlanningTables.Zones.Field("up_to_km"));
        var rows = new ZoneRange?[table.Count];
        for (var row = 0; row < rows.Length; row++)
        {
            // Beside postal codes, a distance only describes the zone.
            var upTo = codes[row].Length == 0 ? distances[row] : null;
            var depot = context.Depots.Find(depots[row])
                ?? (RateColumns.IsAll(depots[row]) ? null : context.Depots.Resolve(table, row, "depot", depots[row]));
            if (ZoneLabel.Parse(zones[row]) is not { } zone)
            {
                table.FaultIf(zones[row].Length > 0, row, "zone", ZoneLabel.Fault(zones[row]));
            }
            else if (firms[row] is { } firm)
            {
                table.FaultIf(upTo is null && !table.Has("postal_from"), row, "up_to_km", P($"The cell is empty."));
                table.FaultIf(labels[row].Length > ZoneLabel.Longest, row, "label", P($"Use at most {ZoneLabel.Longest} characters."));
                rows[row] = new ZoneRange("", "", "", zone)
                {
                    DepotId = depot,
                    UpTo = upTo is { } km ? Distance.FromKm(km) : null,
                    Label = labels[row].Length > 0 ? labels[row] : NameOf(table, row, firm, zone, zones[row]),
                }.For(firm);
            }
        }

        return rows;
    }

    /// <summary>A1 and B1 would both be zone 1.</summary>
    private string? NameOf(SheetTable table, int row, FirmId firm, int zone, string text)
    {
        if (ZoneLabel.Name(text) is not { } name)
        {
            return null;
        }

        var first = _names.TryAdd((firm, zone), name) ? name : _names[(firm, zone)];
        var fault = P($"{Quote(name)} and {Quote(first)} have the same number. Give each zone its own, "
            + $"and put the names in a column \"label\".");
        table.FaultIf(Names.Words(first)[0] != Names.Words(name)[0], row, "zone", fault);
        return first;
    }
}
