using System.Text.RegularExpressions;
using DssDr.Web.Files.Sheets;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>Collects what is written around a grid, a statement at a time.</summary>
internal static partial class NoteFinder
{
    private const int MostRows = 80, Longest = 2000;

    /// <summary>From the grid's own sheet, and from those that have no grid.</summary>
    /// <param name="grids">All of the file's, with their titles.</param>
    public static IEnumerable<Finding> Find(GridReading reading, CellBlock[] grids)
    {
        var layout = reading.Layout;
        CellBlock[] taken = [.. grids, .. new[] { layout.ZoneList, layout.BandCodes }.OfType<CellBlock>()];
        List<Finding> notes = [];
        foreach (var (index, sheet) in reading.Sheets.Index())
        {
            if (index != layout.Prices.Sheet && Array.Exists(grids, grid => grid.Sheet == index))
            {
                continue;
            }

            var rows = Enumerable.Range(0, sheet.RowCount).Select(row => (Row: row, Cells: Cells(sheet, index, row, taken, grids)))
                .Where(row => row.Cells.Count > 0)
                .ToLookup(row => row.Cells.Count(cell => !cell.Any(char.IsLetter)) > Math.Min(2, row.Cells.Count - 1));
            notes.AddRange(rows[false].Take(MostRows)
                .Select(row => new Finding(sheet.Source, sheet.Number(row.Row), null, Joined(row.Cells))));
            List<int> unread = [.. rows[true].Concat(rows[false].Skip(MostRows)).Select(row => sheet.Number(row.Row))];
            if (unread.Count > 0)
            {
                reading.Log.Warn(new(sheet.Source, unread.Min(), null, unread.Count == 1
                    ? T("From here on, 1 row outside the grid is not read.")
                    : T($"From here on, {unread.Count:#,0} rows outside the grid are not read.")));
            }
        }

        return notes.Concat(reading.Remarks)
            .SelectMany(note => Breaks().Split(note.Message.Length > Longest ? note.Message[..Longest] : note.Message)
            .Select(text => note with { Message = text.Trim(' ', '"', '#') })).Where(note => note.Message.Length > 0);
    }

    /// <summary>A table beside a grid's rows is its own: its filters, names and caps.</summary>
    private static List<string> Cells(Sheet sheet, int index, int row, CellBlock[] taken, CellBlock[] grids)
    {
        var grid = Array.Find(grids, one => one.Sheet == index && row >= one.Top && row <= one.Bottom);
        var start = grid is null ? 0 : grid.Right + 1;
        while (grid is not null && !sheet.IsEmpty(grid.Top, start))
        {
            start++;
        }

        return [.. Enumerable.Range(start, Math.Max(sheet.Width(row) - start, 0))
            .Where(column => !sheet.IsEmpty(row, column) && !sheet.IsCopy(row, column)
            && !Array.Exists(taken, block => block.Holds(index, row, column)))
            .Select(column => sheet.Text(row, column) + (sheet.Kind(row, column) == CellKind.Percent ? " %" : ""))];
    }

    /// <summary>A name and its value are one statement, and two texts with numbers are two.</summary>
    private static string Joined(List<string> cells) => string.Concat(cells.Select((cell, at) =>
        (at == 0 ? "" : cells[at - 1].Any(char.IsAsciiDigit) && SheetNotes.IsTerm(cell) ? ";" : " ") + cell));

    [GeneratedRegex(@"[;|\n]|(?<=\p{L}{5}|[0-9%€]|kg)\. (?=\p{Lu})|(?<=[0-9][^,]*), (?=[^,]*[0-9]|\p{L})")]
    private static partial Regex Breaks();
}
