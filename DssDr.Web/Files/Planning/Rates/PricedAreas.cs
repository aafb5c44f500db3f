using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>
/// Makes a zone of each postal area that a sheet prices without naming one. New zones are numbered from the cheapest.
/// Stored ones keep their numbers, and no number is used again, as the rates from other depots may still name it.
/// </summary>
internal sealed class PricedAreas(ReadContext context)
{
    private readonly Dictionary<(FirmId Firm, string Area), int> _numbers = [];

    /// <summary>The sheets' postal columns as tables of zones, with each row's firm and zone. Null: the row is faulty or a repeat.</summary>
    public List<(SheetTable Table, ZoneRange?[] Rows)> Tables { get; } = [];

    public bool Has(FirmId firm) => _numbers.Keys.Any(area => area.Firm == firm);

    /// <summary>Each row's zone.</summary>
    /// <param name="priceOf">What the row's prices come to.</param>
    public int?[] Number(SheetTable table, FirmId?[] firms, Func<int, decimal> priceOf)
    {
        string[] from = table.Texts("postal_codes", required: true), to = table.Texts("postal_to"), countries = table.Texts("country");
        var names = from.Select((text, row) => $"{countries[row]} {text}{(to[row].Length > 0 ? "–" : "")}{to[row]}".Trim()).ToArray();
        var (zones, rows) = (new int?[table.Count], new ZoneRange?[table.Count]);
        var areas = Enumerable.Range(0, table.Count).Where(row => firms[row] is not null && from[row].Length > 0)
            .GroupBy(row => (Firm: firms[row]!.Value, Area: names[row]));
        foreach (var own in areas.OrderBy(area => area.Average(priceOf)).GroupBy(area => area.Key.Firm))
        {
            var stored = context.Options.Known.Zones.Where(zone => zone.Firm == own.Key).ToList();
            var highest = _numbers.Where(area => area.Key.Firm == own.Key).Select(area => area.Value)
                .Concat(stored.Select(zone => zone.Zone)).DefaultIfEmpty().Max();
            foreach (var area in own)
            {
                if (!_numbers.TryGetValue(area.Key, out var number))
                {
                    _numbers[area.Key] = number = stored.Find(zone => zone.Label == area.Key.Area)?.Zone ?? ++highest;
                    var label = area.Key.Area.Length <= Postal.ZoneLabel.Longest ? area.Key.Area : null;
                    rows[area.First()] = new ZoneRange("", "", "", number) { Label = label }.For(own.Key);
                }

                area.ToList().ForEach(row => zones[row] = number);
            }

            if (highest > Postal.ZoneLabel.Highest)
            {
                context.Log.Fault(table.Sheet.Source,
                    P($"{own.Key} has more postal areas than a rate card has zones. Group them into zones."));
            }
        }

        var header = new Header(PlanningTables.Zones, table.Header.Row, table.Header.Titles, []);
        Array.Fill(header.Positions, -1);
        header.Positions[header.Spec.IndexOf("postal_from")] = table.Header.PositionOf("postal_codes");
        header.Positions[header.Spec.IndexOf("postal_to")] = table.Header.PositionOf("postal_to");
        header.Positions[header.Spec.IndexOf("country")] = table.Header.PositionOf("country");
        Tables.Add((table.As(header), rows));
        context.Uses.Add(new SheetUse(table.Sheet.Source, PlanningTables.Zones.Name, null));
        context.Log.Note(table.Sheet.Source, P($"No zones are named, so each postal area is a zone of its own."));
        return zones;
    }
}
