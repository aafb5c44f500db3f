using System.Globalization;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>Reads the columns that say what a row's prices are for. A value is null where its cell is faulty.</summary>
internal static class RateColumns
{
    public static bool HasBands(Header header) => header.PositionOf("from_units") >= 0 || header.PositionOf("to_units") >= 0 || header.PositionOf("units") >= 0;

    public static bool IsAll(string text) => text == "*" || Names.Words(text) is ["all" or "alle" or "any", ..];

    public static Band?[] Bands(SheetTable table)
    {
        var (from, to, plain) = (BandsIn(table, "from_units"), BandsIn(table, "to_units"), BandsIn(table, "units"));
        var bands = new Band?[table.Count];
        for (var row = 0; row < bands.Length; row++)
        {
            var column = from[row].Text.Length > 0 ? "from_units" : to[row].Text.Length > 0 ? "to_units"
                : table.Has("units") ? "units" : table.Has("from_units") ? "from_units" : "to_units";
            var (text, band) = (column == "from_units" ? from : column == "to_units" ? to : plain)[row];
            band = band is { Bare: { } units } && column != "units" ? band with { From = column == "from_units" ? units : null, To = column == "to_units" ? units : null, Bare = null } : band;
            if (band is { To: null } && column == "from_units" && to[row].Text.Any(char.IsAsciiDigit))
            {
                (text, column) = (to[row].Text, "to_units");
                band = to[row].Band is { From: null } end ? band with { To = end.Position, Measure = band.Measure ?? end.Measure } : null;
            }

            var fault = band is { To: 0 } ? P($"A band cannot end at 0. For no upper end, leave the cell empty.")
                : band?.To < band?.From ? P($"The band ends before it starts.")
                : band is not null ? null
                : text.Length == 0 ? P($"The cell is empty, but needs a load.")
                : table.Kind(row, column) == Sheets.CellKind.Date
                    ? P($"The spreadsheet has turned this band into the date {text}. Format the cell as text and type it again.")
                : Band.Fault(text);
            bands[row] = fault is null ? band : null;
            if (fault is not null)
            {
                table.Fault(row, column, fault);
            }
        }

        return bands;
    }

    /// <summary>Gives a cell the truck type, minimum and maximum of its row.</summary>
    public static Func<int, RateCell, RateCell> Terms(SheetTable table, ReadContext context)
    {
        static Money? Amount(decimal? number) => number is { } amount ? Money.FromAmount(amount) : null;
        var trucks = table.Texts("vehicle_type").Select((text, row) =>
            context.VehicleTypes.Find(text) ?? (IsAll(text) ? null : context.VehicleTypes.Resolve(table, row, "vehicle_type", text))).ToList();
        var (least, most) = (table.Numbers("minimum"), PlanningTable.Numbers(table, PlanningTables.Rates.Field("maximum")));
        return (row, cell) => cell with { Truck = trucks[row], Minimum = Amount(least[row]), Maximum = Amount(most[row]) };
    }

    /// <summary>The zone that each row names, or else the one that is made for its postal codes.</summary>
    public static int?[] Zones(SheetTable table, FirmId?[] firms, Func<int, decimal> priceOf, ReadContext context) =>
        table.Has("zone") ? Zones(table) : context.Areas.Number(table, firms, priceOf);

    /// <summary>
    /// As <see cref="RateCell.Depots"/>. An empty cell under a named depot of the same firm is what a merged cell leaves in a text file.
    /// </summary>
    public static string?[] Depots(SheetTable table, FirmId?[] firms, Func<Captions> captions, ReadContext context)
    {
        var depots = new string?[table.Count];
        if (!table.Has("depot"))
        {
            Array.Fill(depots, table.Count == 0 ? "" : string.Join('\0', captions().Depots(context)));
            return depots;
        }

        var texts = table.Texts("depot");
        var runs = 0;
        for (var row = 0; row < depots.Length; row++)
        {
            var continues = row > 0 && firms[row] == firms[row - 1];
            runs = !continues || texts[row].Length == 0 ? (continues ? runs : 0) : texts[row] == texts[row - 1] ? runs + 1 : 0;
            if (texts[row].Length > 0)
            {
                depots[row] = context.Depots.Find(texts[row]) ?? Several(table, row, texts[row], context.Depots);
            }
            else if (continues && depots[row - 1] != "" && runs > 0)
            {
                table.Fault(row, "depot", P($"The cell is empty. Name the depot, or write \"all\"."));
            }
            else
            {
                depots[row] = continues ? depots[row - 1] : "";
                context.Log.Note(table.Sheet.Source, depots[row] == "" ? P($"Rates with no depot hold from all depots.")
                    : P($"Rows with no depot are read for the one above them."));
            }
        }

        return depots;
    }

    /// <summary>What a column of "per unit" and "per tour" says.</summary>
    public static bool?[] Bases(SheetTable table)
    {
        var (texts, bases) = (table.Texts("price_basis"), new bool?[table.Count]);
        for (var row = 0; row < bases.Length; row++)
        {
            if (texts[row].Length > 0 && (bases[row] = Band.SaysPerTour(texts[row])) is null)
            {
                table.Fault(row, "price_basis", P($"{Format.Quote(texts[row])} is neither per unit nor per tour."));
            }
        }

        return bases;
    }

    private static int?[] Zones(SheetTable table)
    {
        var texts = table.Texts("zone");
        var zones = new int?[table.Count];
        for (var row = 0; row < zones.Length; row++)
        {
            if ((zones[row] = ZoneLabel.Parse(texts[row])) is null && texts[row].Length > 0)
            {
                table.Fault(row, "zone", ZoneLabel.Fault(texts[row]));
            }
        }

        return zones;
    }

    /// <summary>Plain numbers with a mark are read as any other column of numbers, since 1.000 may be a thousand or one.</summary>
    private static (string Text, Band? Band)[] BandsIn(SheetTable table, string column)
    {
        var texts = table.Texts(column);
        var unit = table.Has(column) ? BandUnit.OfTitle(table.Header.Titles[table.Header.PositionOf(column)]) : null;
        var isPlain = texts.All(text => text.All(c => char.IsAsciiDigit(c) || c is '.' or ',')) && texts.Any(text => !text.All(char.IsAsciiDigit));
        var numbers = isPlain ? table.Numbers(column, spec: new(column, CellType.Number) { Most = Measures.Quantity.Most }) : null;
        var most = Measures.Quantity.Most;
        return [.. texts.Select((text, row) =>
        {
            var number = numbers?[row] ?? (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole) ? whole : null);
            var band = (number is { } bare ? new Band(null, null, Math.Round(bare, 3, MidpointRounding.AwayFromZero)) : Band.Parse(text))?.In(unit);
            return (text, band?.End <= most ? band : null);
        })];
    }

    private static string? Several(SheetTable table, int row, string text, Identifiers depots)
    {
        if (IsAll(text))
        {
            return "";
        }

        var ids = Array.ConvertAll(text.Split([',', ';', '|', '/', '+', '&'], StringSplitOptions.TrimEntries), part => depots.Resolve(table, row, "depot", part.Length > 0 ? part : text));
        return ids.Contains(null) ? null : string.Join('\0', ids);
    }
}
