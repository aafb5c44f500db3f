using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;

namespace DssDr.Web.Files.Tables;

/// <summary>Cells that are read by one rule: a column, or the body of a matrix row by row.</summary>
/// <param name="titles">The title above each place in the sheet.</param>
internal sealed class CellRun(Sheet sheet, int[] rows, int[] columns, string[] titles)
{
    public Sheet Sheet => sheet;

    public int[] Rows => rows;

    public int[] Columns => columns;

    public string[] Titles => titles;

    public int Count => rows.Length * columns.Length;

    public string Text(int cell) => sheet.Text(rows[cell / columns.Length], columns[cell % columns.Length]);

    public CellKind Kind(int cell) => sheet.Kind(rows[cell / columns.Length], columns[cell % columns.Length]);

    public Finding At(int cell, Phrase words) =>
        new(sheet.Source, sheet.Number(rows[cell / columns.Length]), titles[columns[cell % columns.Length]], words);

    public Finding At(int cell, string text) => At(cell, Phrase.AsIs(text));

    /// <summary>A question about a matrix is one question, whichever column raises it.</summary>
    public Finding About(int cell, Phrase words) => columns.Length == 1 ? At(cell, words) : At(cell, words) with { Column = null };

    public Finding About(int cell, string text) => About(cell, Phrase.AsIs(text));

    public Finding ErrorAt(int cell) => At(cell, WorkbookReader.ErrorIn(Text(cell)));
}
