using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

using static System.FormattableString;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>Cells as a spreadsheet puts them on the clipboard: tabs between columns, a line for each row.</summary>
internal sealed class PastedBlock
{
    private readonly string[][] _cells;

    public PastedBlock(string text)
    {
        var lines = text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => line.Split('\t', StringSplitOptions.TrimEntries)).ToList();
        var width = lines.Max(line => line.Length);
        _cells = lines.Count <= RateAxes.MostLoads * 2 && width <= RateAxes.MostZones * 2
            ? [.. lines.Select(line => (string[])[.. line, .. Enumerable.Repeat("", width - line.Length)])]
            : throw new RefusalException(
            T($"The block is too large. The grid takes up to {RateAxes.MostLoads} loads and {RateAxes.MostZones} zones."));
    }

    private PastedBlock(string[][] cells) => _cells = cells;

    /// <summary>The texts, row by row. All rows are equally long.</summary>
    public IReadOnlyList<string[]> Cells => _cells;

    /// <summary>Whether the text can stand for a price, or for the lack of one.</summary>
    public static bool IsPrice(string text) => IsEmpty(text) || Parse(text).IsNumber;

    /// <summary>About how much the text is worth, before the block's decimal mark is known.</summary>
    public static decimal? Roughly(string text) => Parse(text) is var number ? new[] { number.WithPoint, number.WithComma }.Max() : null;

    /// <summary>The block without its first rows and columns.</summary>
    public PastedBlock Without(int rows, int columns) => new([.. _cells.Skip(rows).Select(row => row[columns..])]);

    /// <summary>One typed price. As in the grid, the reader's own decimal mark is never in doubt.</summary>
    public static decimal? Typed(string text) =>
        (text.Contains(Format.DecimalMark) && Parse(text.Trim()) is var number
            ? Format.DecimalMark == ',' ? number.WithComma : number.WithPoint : null)
        ?? new PastedBlock(text).Prices()[0][0];

    /// <summary>The decimal mark is decided for the whole block. Null: an empty or "on request" cell.</summary>
    public decimal?[][] Prices()
    {
        List<(string Text, NumberText Number)> filled = [];
        foreach (var (row, column, text) in _cells.SelectMany((row, r) => row.Select((text, c) => (r + 1, c + 1, text))).Where(cell => !IsEmpty(cell.text)))
        {
            var start = text[..Math.Min(text.Length, 40)];
            filled.Add((text, Parse(text) is { IsNumber: true } number ? number
                : throw new RefusalException(_cells is [[_]]
                    ? T($"“{start}” is not a price. Nothing was changed.")
                    : T($"“{start}” in row {row}, column {column} of the block is not a price. Nothing was changed."))));
        }

        var (point, comma) = (filled.Find(cell => cell.Number.WithComma is null).Text, filled.Find(cell => cell.Number.WithPoint is null).Text);
        if (point is not null && comma is not null)
        {
            throw new RefusalException(T($"“{point}” has a decimal point, but “{comma}” a decimal comma. Use one of them throughout."));
        }

        if ((point ?? comma) is null && filled.Find(cell => cell.Number.WithPoint != cell.Number.WithComma) is ({ } doubtful, var either))
        {
            throw new RefusalException(T($"“{doubtful}” can be {either.WithPoint} or {either.WithComma}, and no other cell settles it. "
                + $"Write the prices with two decimals."));
        }

        return [.. _cells.Select(row => row.Select(Parse).Select(number => comma is null ? number.WithPoint : number.WithComma).ToArray())];
    }

    /// <exception cref="RefusalException">It is an amount in another currency.</exception>
    private static NumberText Parse(string text) => Currencies.NamedIn(text) is { } named && named != Currency.Installed
        ? throw new RefusalException(
            T($"“{Format.Short(text)}” is in {named.Code}, but all prices here are in {Currency.Installed.Code}. Nothing was changed."))
        : NumberText.Parse(text.Replace('\u00a0', ' ').Replace('\u202f', ' '), CellType.Money);

    private static bool IsEmpty(string text) => NumberText.IsPlaceholder(text) || text.ToUpperInvariant() is "ON REQUEST" or "AUF ANFRAGE" or "A.A." or "A. A.";
}
