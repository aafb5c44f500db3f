using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Reads the shipper's one row. No plan depends on it, so a sheet that is no such row is left out and stops nothing.</summary>
internal static class ShipperReader
{
    /// <summary>Whether a sheet that is called so holds one row, or none, and reads without a fault.</summary>
    public static bool Fits(Sheet sheet, Header header)
    {
        var trial = new ReadLog(null);
        var table = new SheetTable(sheet, header, trial);
        return PlanningTables.Shipper.Read(table) is [] or [{ Name.Length: <= Columns.Field.LongestText }] && trial.IsSound;
    }

    public static List<Contact> Read(ReadContext context)
    {
        List<Contact> rows = [];
        foreach (var table in context.Open(PlanningTables.Shipper))
        {
            var stored = new StoredRows<Contact>(PlanningTables.Shipper, table, context);
            foreach (var (row, shipper) in PlanningTables.Shipper.Read(table).Index())
            {
                if (rows is [var first])
                {
                    Action<int, string?, Phrase> tell = context.Options.RefusesBadDescriptions ? table.Fault : table.Warn;
                    tell(row, "name", P($"There is only one shipper, and {Format.Quote(first.Name)} comes first."));
                }
                else
                {
                    rows.Add(stored.Complete(row, shipper));
                }
            }
        }

        return rows;
    }
}
