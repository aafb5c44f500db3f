using System.Globalization;
using ClosedXML.Excel;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Output;

/// <summary>Writes tables as sheets: numbers as numbers, text as text (never a formula), a frozen header with filters.</summary>
internal static class WorkbookWriter
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const int RowsPerSheet = 1_000_000, RowsThatSetTheWidth = 200, WidestColumn = 60, LongestCell = 32_000;

    public static void Write(Stream stream, IEnumerable<OutputTable> tables)
    {
        using var workbook = new XLWorkbook();
        foreach (var table in tables)
        {
            Add(workbook, table);
        }

        Save(workbook, stream);
    }

    /// <summary>A table too long for one sheet goes on in "name 2".</summary>
    public static IXLWorksheet Add(XLWorkbook workbook, OutputTable table)
    {
        var parts = table.Rows.Chunk(RowsPerSheet).DefaultIfEmpty([]);
        return parts.Select((rows, part) => AddSheet(workbook, part == 0 ? table.Name : $"{table.Name} {part + 1}", table.Columns, rows)).ToList()[0];
    }

    /// <summary>ClosedXML needs a stream that it can seek in and read back.</summary>
    public static void Save(XLWorkbook workbook, Stream stream)
    {
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        buffer.WriteTo(stream);
    }

    private static IXLWorksheet AddSheet(XLWorkbook workbook, string name, IReadOnlyList<OutputColumn> columns, object?[][] rows)
    {
        var sheet = workbook.AddWorksheet(name);
        for (var c = 0; c < columns.Count; c++)
        {
            // Counted in characters: measuring text would need fonts that a server may lack.
            var longest = rows.Take(RowsThatSetTheWidth).Select(row => Convert.ToString(row[c], CultureInfo.InvariantCulture)?.Length ?? 0).DefaultIfEmpty().Max();
            sheet.Column(c + 1).Width = Math.Min(WidestColumn, Math.Max(columns[c].Title.Length + 2, longest) + 3);
            if (columns[c].Format is { } format)
            {
                sheet.Column(c + 1).Style.NumberFormat.Format = format;
            }

            sheet.Cell(1, c + 1).Value = columns[c].Title;
        }

        for (var r = 0; r < rows.Length; r++)
        {
            for (var c = 0; c < columns.Count; c++)
            {
                if (((rows[r][c] as Phrase)?.ToString() ?? rows[r][c]) is { } value and not "")
                {
                    sheet.Cell(r + 2, c + 1).Value = CellValue(value);
                }
            }
        }

        var header = sheet.Range(1, 1, 1, columns.Count).Style;
        header.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromArgb(0x1F, 0x3A, 0x5F));
        sheet.SheetView.FreezeRows(1);
        sheet.Range(1, 1, rows.Length + 1, columns.Count).SetAutoFilter();
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        return sheet;
    }

    private static XLCellValue CellValue(object value) => value switch
    {
        // ClosedXML takes one leading apostrophe for Excel's mark of text.
        string text => (text[0] == '\'' ? "'" : "") + text[..Math.Min(text.Length, LongestCell)],
        DateOnly date => date.ToDateTime(default),
        _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
    };
}
