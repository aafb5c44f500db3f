using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>A block of prices with zones across and loads down, or the reverse. A sheet may hold several, each under its own titles.</summary>
internal sealed class RateMatrix
{
    private const string ZoneWords = "zone|zonen|zones|tarifzone|tarifzonen", LoadWords =
        "units|pallets|paletten|stellplätze|stellplatz|stpl|load|loads|menge|spaces|palettenplätze"
        + "|kg|kilo|gewicht|weight|ldm|lademeter|tonnen|tonnes",
        AreaWords = "plz|postleitzahl|postal|postcode|zip", FromWords = "from|ab|von", UpToWords = "up to|bis";

    private static readonly string[] Owners = ["provider", "carrier", "depot", "vehicle_type", "postal_codes", "postal_to"];

    private readonly Sheet _sheet;
    private readonly Header _header;
    private readonly int[] _columns;
    private readonly bool _zonesAcross;

    /// <summary>The labels of both axes: the corner, and a heading above the prices.</summary>
    private readonly string _axes;

    private RateMatrix(Sheet sheet, Header header, int[] columns, bool zonesAcross, string axes) =>
        (_sheet, _header, _columns, _zonesAcross, _axes) = (sheet, header, columns, zonesAcross, axes);

    private int Labels => _zonesAcross
        ? Math.Max(_header.PositionOf("from_units"), Math.Max(_header.PositionOf("to_units"), _header.PositionOf("units"))) : ZonesOrAreas(_header);

    public static List<RateMatrix> FindIn(Sheet sheet, IReadOnlyList<ColumnMapping> mappings)
    {
        List<RateMatrix> found = [];
        for (var row = 0; row + 1 < sheet.RowCount && (found.Count > 0 || row < Header.SearchedRows); row++)
        {
            if ((found.Count == 0 || !found[^1].IsBody(row)) && At(sheet, row, mappings) is { } matrix)
            {
                found.Add(matrix);
            }
        }

        return found;
    }

    /// <summary>Each block's prices, with what is written above it.</summary>
    public static IEnumerable<(List<RateCell> Cells, Captions Captions)> Read(List<RateMatrix> blocks, ReadContext context)
    {
        var free = 0;
        foreach (var (index, block) in blocks.Index())
        {
            var (sheet, headerRow) = (block._sheet, block._header.Row);
            var captions = new Captions(sheet, free, headerRow, blocks[0]._header.Row);
            captions.Lines.Insert(0, block._axes);
            var end = index + 1 < blocks.Count ? blocks[index + 1]._header.Row : sheet.RowCount;
            var rows = block.Body(end, isLast: index + 1 == blocks.Count, context.Log);
            free = rows.Length > 0 ? rows[^1] + 1 : headerRow + 1;
            yield return (block.Cells(rows, captions, context), captions);
        }
    }

    private static RateMatrix? At(Sheet sheet, int row, IReadOnlyList<ColumnMapping> mappings)
    {
        var titles = Header.TitlesOf(sheet, row);
        int[] Where(Func<string, bool> test) => [.. Enumerable.Range(0, titles.Length).Where(column => test(titles[column]))];
        var (zones, bands) = (Where(title => ZoneLabel.Parse(title, needsWord: true) is not null), Where(title => Band.Parse(title) is not null));
        var columns = zones.Length > 0 ? zones : bands;
        if (columns.Length == 0 || (zones.Length == 0 ? columns is [0, ..] or [_] : bands.Length > 0 && bands[0] < zones[0]))
        {
            return null;
        }

        // Under a heading that spans the prices, the titles at the left stand one row higher.
        var heading = row > 0 ? string.Join(' ', Header.TitlesOf(sheet, row - 1).Skip(columns[0])).Trim() : "";
        for (var column = 0; column < columns[0] && heading.Length > 0; column++)
        {
            titles[column] = titles[column].Length > 0 ? titles[column] : sheet.Text(row - 1, column);
        }

        var header = new Header(PlanningTables.Rates, row, titles, mappings);
        var labels = Enumerable.Range(0, columns[0]).LastOrDefault(column => !sheet.IsEmpty(row + 1, column) && Array.IndexOf(header.Positions, column) < 0, -1);
        var corner = string.Join(' ', titles[..columns[0]].Where((_, column) => !Array.Exists(Owners, owner => header.PositionOf(owner) == column)));
        if (zones.Length == 0 && AreAreasDown(sheet, header, columns, labels, corner))
        {
            header.Positions[header.Spec.IndexOf("postal_codes")] = ZonesOrAreas(header) >= 0 ? ZonesOrAreas(header) : labels;
            return new(sheet, header, columns, zonesAcross: false, $"{corner} {heading}");
        }

        var zonesAcross = zones.Length > 0 ? true : ZonesAreAcross(sheet, header, columns, labels, corner, heading);
        if (zonesAcross is { } across && !(across ? RateColumns.HasBands(header) : header.PositionOf("zone") >= 0))
        {
            labels = labels < 0 && across ? header.PositionOf("zone") : labels;
            if (labels < 0)
            {
                return null;
            }

            header.Positions[header.Spec.IndexOf(across ? "units" : "zone")] = labels;
        }

        return zonesAcross is null ? null : new(sheet, header, columns, zonesAcross.Value, $"{corner} {heading}");
    }

    private static int ZonesOrAreas(Header header) => header.PositionOf(header.PositionOf("zone") >= 0 ? "zone" : "postal_codes");

    /// <summary>Whether each row is a postal area with no zone. Titles that are postal codes or years are no loads.</summary>
    private static bool AreAreasDown(Sheet sheet, Header header, int[] columns, int labels, string corner) =>
        header.PositionOf("zone") < 0 && !Names.MentionsAny(corner, "km")
        && (header.PositionOf("postal_codes") >= 0 || (labels >= 0 && Names.MentionsAny(header.Titles[labels], AreaWords)))
        && (Band.Parse(header.Titles[columns[0]]) is not { Bare: { } first, Measure: null }
            || (first < 1000 && header.Titles[columns[0]] is not ['0', >= '0', ..]
                && header.Titles[columns[0]] != sheet.Text(header.Row + 1, Math.Max(labels, header.PositionOf("postal_codes")))))
        && !sheet.IsEmpty(header.Row + 1, Math.Max(labels, header.PositionOf("postal_codes")));

    /// <summary>For titles that are bare numbers or bands. Null: nothing says that this is a rate sheet.</summary>
    private static bool? ZonesAreAcross(Sheet sheet, Header header, int[] columns, int labels, string corner, string heading)
    {
        var label = sheet.Text(header.Row + 1, labels);
        if (header.PositionOf("zone") >= 0 || ZoneLabel.Parse(label, needsWord: true) is not null)
        {
            return Band.Parse(sheet.Text(header.Row + 1, header.PositionOf("zone"))) is { Bare: null } && Array.TrueForAll(columns, column => ZoneLabel.Parse(header.Titles[column]) is not null);
        }

        if (Names.MentionsAny(corner, $"{AreaWords}|km") || header.PositionOf("postal_codes") >= 0)
        {
            return null;
        }

        var areBare = Array.TrueForAll(columns, column => ZoneLabel.Parse(header.Titles[column]) is not null);
        var words = Names.Words(corner);
        var (zone, load) = (Array.FindIndex(words, word => Names.MentionsAny(word, ZoneWords)), Array.FindIndex(words, word => Names.MentionsAny(word, LoadWords)));

        // A corner such as "Pallets \ Zone" names the rows first.
        return !areBare ? (ZoneLabel.Parse(label) is not null && (zone >= 0 || corner.Trim().Length == 0) ? false : null)
            : zone >= 0 && load >= 0 ? load < zone
            : Names.MentionsAny(heading, ZoneWords) || load >= 0 || Band.Parse(label) is { Bare: null } ? true : null;
    }

    private bool HasLabel(int row) => _zonesAcross
        ? Array.Exists(["from_units", "to_units", "units"], column => Band.Parse(_sheet.Text(row, _header.PositionOf(column))) is not null)
        : _header.PositionOf("zone") >= 0 ? ZoneLabel.Parse(_sheet.Text(row, Labels)) is not null
        : _sheet.Text(row, Labels) is var area && (area.Length is 1 or 2 || area.Take(4).Any(char.IsAsciiDigit));

    private bool HasPrices(int row) => Array.Exists(_columns, column => !_sheet.IsCopy(row, column) && NumberText.Parse(_sheet.Text(row, column), CellType.Money).IsNumber);

    private bool IsBody(int row) => HasLabel(row) && (HasPrices(row) || Array.TrueForAll(_columns, column => _sheet.Text(row, column) is var text && (NumberText.IsPlaceholder(text) || RateCell.SaysOnRequest(text))));

    /// <summary>A row with prices but no sound label is kept, so that it gives its fault. A line of text under the last block may be a contract term.</summary>
    private int[] Body(int end, bool isLast, ReadLog log)
    {
        var below = Enumerable.Range(_header.Row + 1, end - _header.Row - 1).ToList();
        var last = below.FindLastIndex(HasLabel);
        var rows = below.Where((row, at) => !TableBody.IsTotal(_sheet, row)
            && (HasLabel(row) || (HasPrices(row) && (at < last || _columns.Count(column => !_sheet.IsEmpty(row, column)) * 2 > _columns.Length)))).ToList();
        foreach (var row in below.Except(rows).Where(row => isLast || row < rows.LastOrDefault()))
        {
            log.Warn(new Finding(_sheet.Source, _sheet.Number(row), null, P($"Not read: {Quote(string.Join(' ', _sheet.Filled(row)))}. "
                + $"Stop fees, surcharges and other terms belong in the table of providers, carriers or fees.")));
        }

        foreach (var row in rows.Where(row => _sheet.Separator is not null && Enumerable.Range(0, _sheet.Width(row)).Skip(_header.Titles.Length).Any(column => !_sheet.IsEmpty(row, column))))
        {
            log.Fault(new Finding(_sheet.Source, _sheet.Number(row), null, P($"The row has more cells than the header. "
                + $"A price with a decimal comma needs quotation marks in a file that commas separate.")));
        }

        return [.. rows];
    }

    private List<RateCell> Cells(int[] rows, Captions captions, ReadContext context)
    {
        var table = new SheetTable(_sheet, _header, rows, context.Log);
        if (!CheckTitles(table, rows, context))
        {
            return [];
        }

        var firms = new FirmColumns(table, context).Read(captions);
        var (depots, bases) = (RateColumns.Depots(table, firms, () => captions, context), RateColumns.Bases(table));
        var bands = _zonesAcross ? RateColumns.Bands(table) : Array.ConvertAll(_columns, column => Band.Parse(_header.Titles[column]));
        bands = Array.ConvertAll(bands, band => band?.In(BandUnit.OfTitle(_axes)));
        if (Names.MentionsAny(_axes, FromWords) != Names.MentionsAny(_axes, UpToWords))
        {
            var isFrom = Names.MentionsAny(_axes, FromWords);
            bands = Array.ConvertAll(bands, band => band is { Bare: { } units } ? band with { From = isFrom ? units : null, To = isFrom ? null : units, Bare = null } : band);
        }

        var run = new CellRun(_sheet, rows, _columns, _header.Titles);
        var prices = NumberColumn.Read(run, PlanningTables.Rates["price"], 1, context.Log, RateCell.SaysOnRequest);
        var titled = Array.ConvertAll(_columns, column => Band.SaysPerTour(_header.Titles[column]));
        var zones = _zonesAcross ? Array.ConvertAll(_columns, column => ZoneLabel.Parse(_header.Titles[column]))
            : RateColumns.Zones(table, firms, row => prices[(row * _columns.Length)..((row + 1) * _columns.Length)].Average() ?? 0, context);
        var withTerms = RateColumns.Terms(table, context);
        List<RateCell> cells = [];
        for (var cell = 0; cell < prices.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, _columns.Length);
            if (firms[row] is { } firm && depots[row] is { } depot
                && zones[_zonesAcross ? column : row] is { } zone && bands[_zonesAcross ? row : column] is { } band)
            {
                cells.Add(withTerms(row, new(firm, depot, zone, band, prices[cell], bases[row] ?? band.IsPerTour ?? titled[column], run, cell)));
            }
        }

        return cells;
    }

    /// <summary>Hands a column of postal codes on to the zones, and points out the columns that are not read.</summary>
    private bool CheckTitles(SheetTable table, int[] rows, ReadContext context)
    {
        var at = new Finding(_sheet.Source, _sheet.Number(_header.Row), null, "");
        if (Names.MentionsAny(_axes, "cbm|m³|volume|volumen") && !Names.MentionsAny(_axes, LoadWords))
        {
            context.Log.Fault(at with
            {
                Words = P($"{Quote(_axes.Trim())}: the loads of a tariff must be in pallet spaces, kg or loading metres, not by volume.")
            });
            return false;
        }

        var zones = new Header(PlanningTables.Zones, _header.Row, _header.Titles, context.Options.Mappings);
        var hasZones = !_zonesAcross && zones.Missing == 0 && zones.PositionOf("postal_from") >= 0;
        if (hasZones)
        {
            context.ZonesInRateSheets.Add(new SheetTable(_sheet, zones, rows, context.Log));
            context.Uses.Add(new SheetUse(_sheet.Source, PlanningTables.Zones.Name, null));
        }

        var unused = _header.Titles.Where((title, column) => title.Length > 0 && !_columns.Contains(column) && !_header.Ignored.Contains(column) && !(hasZones && zones.Positions.Contains(column))
            && !_header.Positions.Contains(column) && !AmountCurrency.IsTitle(title)).ToList();
        SideColumns.AskAboutModifiers(_sheet, _header, rows, context.Log, Enumerable.Range(0, _header.Titles.Length).Except(_columns));
        if (unused.Count > 0)
        {
            context.Log.Warn(at with { Words = P($"Columns that were not used: {string.Join(", ", unused.Take(50).Select(Quote))}.") });
        }

        return table.Count > 0;
    }
}
