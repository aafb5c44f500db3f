using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Planning.Exports;
using DssDr.Web.Files.RateSheets;
using DssDr.Web.Files.Sheets;

namespace DssDr.Web.Features.Start;

/// <summary>A new user's files, told apart by what they hold.</summary>
/// <param name="Export">The orders with their stores and depots, none of them placed yet. Null until there is an export.</param>
/// <param name="Rates">All else. Null where there is nothing else.</param>
internal sealed record StartFiles(ReadLog Log, Reading? Export, RateBook? Rates)
{
    /// <summary>Whether the orders are read for a date that a person gives.</summary>
    public bool LacksDates => Export?.Sheets.Any(sheet => sheet.Header?.PositionOf("delivery_date") < 0) == true;

    public static StartFiles Read(IReadOnlyList<SourceFile> files, IReadOnlyDictionary<string, string> answers, DateOnly today)
    {
        var log = new ReadLog(answers);
        var sheets = SheetReader.Read(files, log);
        List<Sheet> exports = [.. sheets.Where(sheet => OrderExport.Find(sheet, null, []) is not null)];
        var options = new ReadOptions
        {
            Answers = answers,
            Table = PlanningTables.Orders.Name,
            TakesExports = true,
            MakesDepots = true,
            SomeoneAnswers = true,
            SplitsOrders = true,
            Today = today,
        };

        // Beside an export, a sheet counts only where it has prices and there is no other file.
        var others = sheets.Except(exports).ToLookup(sheet => exports.Exists(export => export.File == sheet.File));
        var rates = others[false].Any() ? new RateBook([.. others[false]])
            : new RateBook([.. others[true]]) is var beside && beside.Guess().Count > 0 ? beside : null;
        return new(log, exports.Count > 0 ? DataReader.Read(exports, options, log) : null, rates);
    }
}
