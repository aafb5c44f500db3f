using System.Globalization;
using DssDr.Web.Files;
using DssDr.Web.Files.Sheets;
using static System.FormattableString;

namespace DssDr.Web.Cli.Bench;

/// <summary>What is known of a day from elsewhere: its cheapest plan's cost and its best proven bound.</summary>
internal sealed record KnownResult(decimal? Cost, decimal? Bound)
{
    public const string FileName = "reference.csv";

    /// <summary>By day, from the folder's <see cref="FileName"/>; null where it has none.</summary>
    public static Dictionary<string, KnownResult>? Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
        {
            return null;
        }

        var sheets = SheetReader.Read([SourceFile.Open(path)], new ReadLog());
        if (sheets is not [{ RowCount: > 0 } sheet] || Column(sheet, "day") is not (>= 0 and var day) || Column(sheet, "best_cost") < 0)
        {
            throw new BadInputException($"{path} must begin with the columns day, best_cost and, if bounds are known, lower_bound.");
        }

        Dictionary<string, KnownResult> known = [];
        for (var row = 1; row < sheet.RowCount; row++)
        {
            if (!known.TryAdd(sheet.Text(row, day), new(Amount(sheet, row, "best_cost"), Amount(sheet, row, "lower_bound"))))
            {
                throw new BadInputException(Invariant($"{FileName}, row {sheet.Number(row)}: the day \"{sheet.Text(row, day)}\" is repeated."));
            }
        }

        return known;
    }

    private static int Column(Sheet sheet, string name) => Enumerable.Range(0, sheet.Width(0))
        .FirstOrDefault(column => sheet.Text(0, column).Replace(' ', '_').Equals(name, StringComparison.OrdinalIgnoreCase), -1);

    /// <summary>Three decimals are refused, as they may be thousands.</summary>
    private static decimal? Amount(Sheet sheet, int row, string column) =>
        sheet.Text(row, Column(sheet, column)) is not { Length: > 0 } text ? null
        : decimal.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
            && amount.Scale <= 2 ? amount
            : throw new BadInputException(Invariant($"{FileName}, row {sheet.Number(row)}: {column} is \"{text}\". Write it like 48731.50."));
}
