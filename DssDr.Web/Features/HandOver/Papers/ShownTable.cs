using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

internal sealed record ShownColumn(string Title, bool IsNumber);

/// <param name="Cells">A line break in one is meant.</param>
/// <param name="Notes">Sentences that stand under the row, across all columns.</param>
internal sealed record ShownRow(IReadOnlyList<string> Cells, IReadOnlyList<string> Notes);

/// <summary>A table as a printed page or a PDF has room for it: figures as words, an address in one cell, notes under their row.</summary>
internal sealed record ShownTable(string Name, IReadOnlyList<ShownColumn> Columns, IReadOnlyList<ShownRow> Rows)
{
    public static ShownTable Of(OutputTable table)
    {
        var (name, street, code) = (PaperColumns.Name, PaperColumns.Street, PaperColumns.PostalCode);
        var (town, phone) = (PaperColumns.Town, PaperColumns.Phone);
        OutputColumn[] addressParts = [street, code, town, phone];
        OutputColumn[] noteColumns = [PaperColumns.DeliveryNote, PaperColumns.Remark, PaperColumns.Arithmetic];
        var all = table.Columns.Index().ToList();
        var joins = table.Columns.Contains(street);
        var notes = all.FindAll(column => noteColumns.Contains(column.Item));
        var shown = all.FindAll(column => !notes.Contains(column) && !(joins && addressParts.Contains(column.Item)));
        return new(
            OneLine(table.Name),
            shown.ConvertAll(c => new ShownColumn(IsAddress(c.Item) ? T("Address") : c.Item.Title, c.Item.Format != OutputColumn.Text)),
            [.. table.Rows.Select(row => Row([.. table.Columns.Zip(row, Words)]))]);

        bool IsAddress(OutputColumn column) => joins && column == name;

        ShownRow Row(string[] cells)
        {
            return new(
                shown.ConvertAll(column => !IsAddress(column.Item) ? cells[column.Index]
                    : Join("\n", Cell(name), Join(", ", Cell(street), Join(" ", Cell(code), Cell(town))), Cell(phone))),
                [.. notes.Where(note => cells[note.Index].Length > 0).Select(note => $"{note.Item.Title}: {cells[note.Index]}")]);

            string Cell(OutputColumn wanted) => all.FindIndex(column => column.Item == wanted) is >= 0 and var at ? cells[at] : "";
        }
    }

    /// <summary>Leaves out the parts that are empty.</summary>
    public static string Join(string between, params string?[] parts) => string.Join(between, parts.Where(p => !string.IsNullOrEmpty(p)));

    /// <summary>A user's text with a space for each line break and control character.</summary>
    public static string OneLine(string? text) => string.Join(' ', string
        .Concat((text ?? "").Select(c => char.IsControl(c) || char.GetUnicodeCategory(c)
            is UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator ? ' ' : c))
        .Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Whether a text may take the rest of its row, since the cells after it are empty.</summary>
    public bool RunsOn(IReadOnlyList<string> cells, int column) =>
        !Columns[column].IsNumber && column < cells.Count - 1 && cells.Skip(column + 1).All(cell => cell.Length == 0);

    /// <summary>Without the columns in which no row has anything.</summary>
    public ShownTable Filled()
    {
        var kept = Enumerable.Range(0, Columns.Count).Where(c => Rows.Any(row => row.Cells[c].Length > 0)).ToList();
        return new(
            Name, kept.ConvertAll(c => Columns[c]), [.. Rows.Select(row => row with { Cells = kept.ConvertAll(c => row.Cells[c]) })]);
    }

    private static string Words(OutputColumn column, object? cell) => cell switch
    {
        decimal amount when column.Format == OutputColumn.Money => Format.Amount(amount),
        decimal number => Format.Decimal(number),
        _ => OneLine($"{cell}"),
    };
}
