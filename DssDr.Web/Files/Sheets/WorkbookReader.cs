using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace DssDr.Web.Files.Sheets;

/// <summary>Reads .xlsx and .xls: saved values of formulas, merged cells filled in, hidden rows kept and remembered.</summary>
internal static partial class WorkbookReader
{
    /// <summary>What stands in a cell that has no value to read.</summary>
    private const string Unsaved = "a formula with no saved value", Huge = "a number that is far too large";

    /// <summary>Formatting alone can stretch a sheet over billions of empty cells.</summary>
    private const long MostCellsVisited = 5L * ReadLimits.Cells;

    /// <param name="package">The same bytes as a zip, where they are one.</param>
    public static void Read(string name, byte[] bytes, ZipArchive? package, Action<Sheet> keep)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var unsaved = package is null ? [] : WorkbookPackage.Inspect(package);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            do
            {
                if (reader.ResultsCount > 0 && ReadSheet(name, reader, unsaved.GetValueOrDefault(reader.Name)) is { RowCount: > 0 } sheet)
                {
                    keep(sheet);
                }
            }
            while (reader.NextResult());
        }
        catch (InvalidPasswordException)
        {
            throw new UnreadableFileException(P($"The workbook is protected by a password. Save a copy without one."));
        }
        catch (Exception e) when (e is not UnreadableFileException)
        {
            // The library meets damaged bytes with exceptions of any type.
            throw new UnreadableFileException(bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0
                ? P($"The workbook is protected by a password. Save a copy without one.")
                : P($"The file is cut off or damaged, or is an Office document but not a workbook. Save or download it again."));
        }
    }

    /// <summary>What is wrong with a cell of the kind <see cref="CellKind.Error"/>.</summary>
    public static Phrase ErrorIn(string text) => text switch
    {
        Unsaved => P($"The cell holds a formula with no saved value (open the workbook in Excel and save it)."),
        Huge => P($"The cell holds a number that is far too large."),
        _ => P($"The cell holds the error {text}."),
    };

    private static Sheet ReadSheet(string file, IExcelDataReader reader, HashSet<(int Row, int Column)>? unsaved)
    {
        var sheet = new Sheet(file, reader.Name) { IsHidden = reader.VisibleState is not (null or "visible") };
        var width = Math.Max(reader.FieldCount, unsaved?.Max(cell => cell.Column + 1) ?? 0);
        if (width > ReadLimits.Columns || (long)width * reader.RowCount > MostCellsVisited)
        {
            throw new UnreadableFileException(
                P($"Sheet \"{reader.Name}\": {ReadLimits.TooManyCells} Delete the empty rows and columns around the table."));
        }

        var merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        var cells = new (string Text, CellKind Kind, bool IsCopy)[width];
        var mergedDownTo = new int[width];
        Dictionary<string, Currency?> currencies = [];
        for (var row = 0; reader.Read(); row++)
        {
            for (var column = 0; column < width; column++)
            {
                if (row == 0 || mergedDownTo[column] < row)
                {
                    var (text, kind) = unsaved?.Contains((row, column)) == true ? (Unsaved, CellKind.Error)
                        : column < reader.FieldCount ? Cell(reader, column) : ("", CellKind.Text);
                    cells[column] = (text, kind, false);
                }
            }

            foreach (var range in merges[row])
            {
                for (var column = range.FromColumn; column <= Math.Min(range.ToColumn, width - 1); column++)
                {
                    cells[column] = cells[range.FromColumn] with { IsCopy = column > range.FromColumn };
                    mergedDownTo[column] = range.ToRow;
                }
            }

            var last = Array.FindLastIndex(cells, cell => cell.Text.Length > 0);
            for (var column = 0; column <= last; column++)
            {
                sheet.Add(cells[column].Text, cells[column].Kind, cells[column].IsCopy);
                if (cells[column].Kind == CellKind.Number && column < reader.FieldCount
                    && reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) is { } format
                    && (currencies.TryGetValue(format, out var known) ? known : currencies[format] = CurrencyOf(format)) is { } currency)
                {
                    sheet.SetCurrencyFormat(currency);
                }
            }

            if (sheet.EndRow(row + 1) && reader.RowHeight == 0)
            {
                sheet.HiddenRows.Add(row + 1);
            }
        }

        return sheet;
    }

    private static (string, CellKind) Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? (ErrorText(error), CellKind.Error) : ("", CellKind.Text),
        string text => (text, CellKind.Text),
        double number => Number(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""),
        int number => Number(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""),
        bool yes => (yes ? "TRUE" : "FALSE", CellKind.Text),
        TimeSpan span => Time(span),

        // A time with no date lies on the first days of the workbook's calendar.
        DateTime { Year: 1899 or 1900 or 1904 } time when reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)?.Contains(':') == true =>
            Time(time.Year == 1904 ? time - new DateTime(1904, 1, 1) : time.Year == 1900 ? time - new DateTime(1899, 12, 31) : time.TimeOfDay),
        DateTime date => (date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date),
        var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", CellKind.Text),
    };

    private static (string, CellKind) Number(double value, string format)
    {
        if (!(Math.Abs(value) < 1e20))
        {
            return (Huge, CellKind.Error);
        }

        // A decimal keeps the 15 digits that a spreadsheet shows, and drops the noise of binary arithmetic.
        var number = (decimal)value;
        var percent = format.IndexOf('%', StringComparison.Ordinal);
        if (percent >= 0 && format.AsSpan(0, percent).Count('"') % 2 == 0 && (percent == 0 || format[percent - 1] != '\\'))
        {
            return ((number * 100).ToString("0.###############", CultureInfo.InvariantCulture), CellKind.Percent);
        }

        var showsZeros = format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0') && decimal.IsInteger(number);
        return (showsZeros ? number.ToString(format, CultureInfo.InvariantCulture) : number.ToString(CultureInfo.InvariantCulture), CellKind.Number);
    }

    /// <summary>The one that a number format shows, as in <c>0.00\ "zł"</c> and <c>[$CHF-807] 0.00</c>. After _ stands a gap's width.</summary>
    private static Currency? CurrencyOf(string format)
    {
        var shown = Unshown().Replace(format.Split(';')[0], part => $"{part.Groups["text"]}");
        return Currencies.NamedIn(shown.Trim());
    }

    [GeneratedRegex("""
        "(?<text>[^"]*)" | \\(?<text>.) | \[\$(?<text>[^\]-]*)[^\]]*\] | \[[^\]]*\] | [_*]. | [\#0?,.]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Unshown();

    private static (string, CellKind) Time(TimeSpan span)
    {
        var seconds = (long)Math.Round(Math.Abs(span.TotalSeconds));
        return (string.Create(CultureInfo.InvariantCulture, $"{(span.Ticks < 0 ? "-" : "")}{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}"), CellKind.Time);
    }

    private static string ErrorText(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
