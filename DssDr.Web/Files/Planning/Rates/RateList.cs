using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>Rates with one price a row, as in the clean form.</summary>
internal static class RateList
{
    private static readonly string[] PriceColumns = ["price_per_unit", "price_per_tour", "price"], AreaColumns = ["postal_codes", "country"];

    public static bool Fits(Header header) => header.Missing == 0
        && (RateColumns.HasBands(header) || header.PositionOf("vehicle_type") >= 0)
        && Array.Exists(PriceColumns, column => header.PositionOf(column) >= 0);

    public static bool IsClean(Header header) => header.PositionOf("from_units") is >= 0 and var at && Names.Key(header.Titles[at]) == "fromunits";

    public static List<RateCell> Read(SheetTable table, ReadContext context)
    {
        if (!Fits(table.Header))
        {
            if (table.Header.Missing == 0)
            {
                table.ReportMissing(RateColumns.HasBands(table.Header) ? "price_per_unit" : "from_units");
            }

            return [];
        }

        var firms = new FirmColumns(table, context).Read();
        var depots = RateColumns.Depots(table, firms, () => new Captions(table.Sheet, 0, table.Header.Row), context);
        var (bases, withTerms) = (RateColumns.Bases(table), RateColumns.Terms(table, context));

        // A price for a truck, with no load named, is one for the whole tour.
        var bands = RateColumns.HasBands(table.Header) ? RateColumns.Bands(table) : [.. firms.Select(_ => new Band(1, null) { IsPerTour = true })];
        var columns = Array.FindAll(PriceColumns, table.Has);
        var faults = context.Log.FaultCount;
        var (runs, prices) = (Array.ConvertAll(columns, table.Run), Array.ConvertAll(columns, column => table.Numbers(column, RateCell.SaysOnRequest)));
        var isSound = faults == context.Log.FaultCount;
        var zones = RateColumns.Zones(table, firms, row => prices.Sum(column => column[row] ?? 0), context);
        var isClean = IsClean(table.Header);
        if (table.Has("zone") && Array.Find(AreaColumns, table.Has) is { } area)
        {
            var title = Format.Quote(table.Header.Titles[table.Header.PositionOf(area)]);
            context.Log.Warn(table.Sheet.Source,
                P($"Columns that were not used: {title}. Postal codes and countries belong in the zones' table."));
        }

        List<RateCell> cells = new(table.Count);
        for (var row = 0; row < table.Count; row++)
        {
            if (PriceColumn(table, row, columns, runs, prices, isSound) is >= 0 and var at
                && firms[row] is { } firm && depots[row] is { } depot && zones[row] is { } zone && bands[row] is { } band)
            {
                var isPerTour = columns[at] == "price" ? bases[row] ?? band.IsPerTour : columns[at] == "price_per_tour";
                cells.Add(withTerms(row, new(firm, depot, zone, band, prices[at][row], isPerTour, runs[at], row) { IsClean = isClean }));
            }
        }

        return cells;
    }

    /// <summary>The one price column that the row fills, or -1.</summary>
    private static int PriceColumn(SheetTable table, int row, string[] columns, CellRun[] runs, decimal?[][] prices, bool isSound)
    {
        var found = -1;
        for (var at = 0; at < columns.Length; at++)
        {
            if (prices[at][row] is not null && found >= 0)
            {
                table.Fault(row, columns[at], P($"The row has a price per unit and a price per tour. Keep one of them."));
            }

            found = prices[at][row] is not null ? at : found;
        }

        return found >= 0 || !isSound ? found : Unpriced(table, row, columns, runs);
    }

    private static int Unpriced(SheetTable table, int row, string[] columns, CellRun[] runs)
    {
        var found = Array.FindIndex(runs, run => RateCell.SaysOnRequest(run.Text(row)));
        if (found < 0)
        {
            table.Fault(row, columns[0], P($"The row has no price."));
        }

        return found;
    }
}
