using System.Globalization;
using System.Text.RegularExpressions;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>A row as a pasted block names it, with its upper end if it gives one.</summary>
internal sealed record PastedBand(decimal From, decimal? To = null);

/// <summary>A pasted block's prices, and the loads down its side and the zones along its top where it brought them.</summary>
internal sealed partial record PastedRates(decimal?[][] Prices, List<PastedBand>? Loads, List<int>? Zones)
{
    /// <summary>Null: it is a whole rate sheet, for the importer's reader.</summary>
    /// <exception cref="RefusalException">A cell is no price, or could as well be a heading.</exception>
    public static PastedRates? Read(PastedBlock block, RateSheet grid)
    {
        var cells = block.Cells;
        if (cells is [[var corner, _, ..] top, var second, ..] && PastedBlock.Roughly(corner) is null)
        {
            if (corner.Length == 0 && ZonesOf(top[1..], second[1..], grid) is { } across)
            {
                // With other loads or zones than the grid's it is another tariff, whose rows must not be mixed with these.
                var down = Bands(cells.Skip(1).Select(row => row[0]), grid);
                var fits = down is not null && down.TrueForAll(band => grid.Loads.Contains(band.From)) && across.TrueForAll(grid.Zones.Contains);
                return fits ? new(block.Without(1, 1).Prices(), down, across) : null;
            }

            if (!top.All(PastedBlock.IsPrice) && ZoneNumbers(top, grid) is null && Band(corner, grid) is null)
            {
                return null;
            }
        }

        return cells.Count > 1 && ZonesOf(cells[0], cells[1], grid) is { } zones ? new(block.Without(1, 0).Prices(), null, zones)
            : cells[0].Length > 1 && LoadsOf(cells, grid) is { } loads ? new(block.Without(0, 1).Prices(), loads, null)
            : new(block.Prices(), null, null);
    }

    /// <summary>The importer's reader needs a title in the corner to take bare numbers for loads and zones.</summary>
    public static string AsSheet(string text) => BareCorner().IsMatch(text) ? $"Units{text}" : text;

    /// <param name="range">Decides what the block itself does not name.</param>
    public (Contract, Phrase) EnterInto(RateSheet grid, CellRange range)
    {
        var (contract, action) = grid.Enter(range, Prices, Loads, Zones);
        if (Loads?.ConvertAll(band => P($"{band.From:#,0.####}")) is { } loads)
        {
            action = loads.Count == 1 ? P($"{action}, at the block's own load {loads}") : P($"{action}, at the block's own loads {loads}");
        }

        if (Zones?.ConvertAll(grid.Card.ZoneName) is { } zones)
        {
            action = zones.Count == 1 ? P($"{action}, at the block's own zone {zones}") : P($"{action}, at the block's own zones {zones}");
        }

        return (contract, action);
    }

    /// <summary>Zone numbers are far below the prices under them, which a row of prices never is.</summary>
    private static List<int>? ZonesOf(string[] top, string[] below, RateSheet grid)
    {
        var prices = below.Select(PastedBlock.Roughly).ToList();
        return ZoneNumbers(top, grid) is [>= 1, ..] zones && zones[^1] <= PlanningTables.Rates.Field("zone").Most
            && (!top.All(PastedBlock.IsPrice) || (zones.Zip(prices).All(pair => !(pair.Second <= 2 * pair.First))
                && (zones.TrueForAll(grid.Zones.Contains) || (zones.Count > 1 && prices.Exists(price => price is not null)))))
            ? zones
            : null;
    }

    /// <summary>Loads rise down the block. Prices per unit fall, and prices per tour are close to those of the next zone.</summary>
    private static List<PastedBand>? LoadsOf(IReadOnlyList<string[]> cells, RateSheet grid)
    {
        if (Bands(cells.Select(row => row[0]), grid) is not { } loads || loads[^1].From > RateFigure.Quantities.Most)
        {
            return null;
        }

        var (known, apart) = (loads.TrueForAll(band => grid.Loads.Contains(band.From)), PastedBlock.Roughly(cells[0][1]) > 2 * loads[0].From);
        if (!PastedBlock.IsPrice(cells[0][0]) || (loads.Count > 1 || cells[0].Length > grid.Zones.Count ? known || apart : known && apart))
        {
            return loads;
        }

        return known || apart
            ? throw new RefusalException(
                T($"“{cells[0][0]}” at the start of the row can be its load or a price. "
                    + $"Leave a load out, or write a price with two decimals."))
            : null;
    }

    /// <summary>Null unless the texts are the names of different zones of the grid, or rising numbers.</summary>
    private static List<int>? ZoneNumbers(string[] texts, RateSheet grid)
    {
        var names = grid.Zones.SelectMany(zone => new[] { grid.Card.ZoneName(zone), $"Zone {grid.Card.ZoneName(zone)}" },
            (zone, name) => (zone, name))
            .ToLookup(named => named.name, named => named.zone, StringComparer.OrdinalIgnoreCase);
        var zones = texts.Select(text => names[text].ToList() is [var zone] ? zone
            : ZoneLabel().Match(text) is { Success: true } label ? int.Parse(label.Groups[1].Value, CultureInfo.InvariantCulture) : -1).ToList();
        return !zones.Contains(-1) && (texts.All(PastedBlock.IsPrice) ? zones.Zip(zones.Skip(1)).All(pair => pair.First < pair.Second)
            : zones.Distinct().Count() == zones.Count) ? zones : null;
    }

    /// <summary>Null unless each text is a band, and they rise.</summary>
    private static List<PastedBand>? Bands(IEnumerable<string> texts, RateSheet grid) =>
        texts.Select(text => Band(text, grid)).ToList() is var bands && !bands.Contains(null)
        && bands.Zip(bands.Skip(1)).All(pair => pair.First!.From < pair.Second!.From) ? [.. bands.OfType<PastedBand>()] : null;

    /// <summary>A bare number with decimals is a price, unless a row starts there. "Up to 30" is the row that ends there.</summary>
    private static PastedBand? Band(string text, RateSheet grid)
    {
        var parts = LoadLabel().Match(text).Groups;
        var measure = parts["unit"].Value.Equals("kg", StringComparison.OrdinalIgnoreCase) ? CardMeasure.Kg : CardMeasure.LoadingMetres;
        if (Number("first") is not { } first || (parts["unit"].Success && measure != grid.Card.Terms.Measure))
        {
            return null;
        }

        var isLabel = !PastedBlock.IsPrice(text) || text.All(char.IsAsciiDigit) || (grid.Loads.Contains(first) && grid.Card.Terms.Step < 1);
        return parts["end"].Success ? grid.Loads.Where(load => grid.EndOf(load) == first).Select(load => new PastedBand(load)).FirstOrDefault()
            : isLabel ? new(first, Number("last")) : null;

        decimal? Number(string part) =>
            parts[part].Success ? decimal.Parse(parts[part].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex(@"^(?:\t[0-9]+)+\r?\n[0-9]")]
    private static partial Regex BareCorner();

    [GeneratedRegex(@"^(?:(?:zone|z)\s*)?([0-9]{1,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneLabel();

    [GeneratedRegex(
        @"^(?:(?:(?<start>from|ab)|(?<end>up to|bis))[\s-]*)?(?<first>[0-9]{1,7}(?:[.,][0-9]{1,2})?)"
        + @"(?:\s*[-–]\s*(?<last>[0-9]{1,7}(?:[.,][0-9]{1,2})?))?\s*(?<unit>kg|ldm)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex LoadLabel();
}
