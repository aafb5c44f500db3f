using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Reads the fees that firms add for a store or a postal range.</summary>
internal static class FeeReader
{
    /// <summary>A list of stores has all else that fees need.</summary>
    public static bool Fits(Header header) => header.Missing == 0 && (header.PositionOf("amount") >= 0 || header.PositionOf("per_unit") >= 0);

    public static List<Fee> Read(ReadContext context)
    {
        var fees = new UniqueRows<Fee>("name");
        foreach (var table in context.Open(PlanningTables.Fees))
        {
            var (rows, firms) = (PlanningTables.Fees.Read(table), new FirmColumns(table, context).Read());
            string[] stores = table.Texts("store"), codes = table.Texts("postal_from");
            var ranges = new PostalColumns(context).Read(table, row => codes[row].Length > 0 && firms[row] is { } firm ? (firm.Id, 0) : null)
                .ToLookup(range => range.Row, range => range.Range);
            var stored = new StoredRows<Fee>(PlanningTables.Fees, table, context);
            if (!Fits(table.Header) && table.Count > 0)
            {
                table.ReportMissing("amount");
            }

            for (var row = 0; row < table.Count; row++)
            {
                table.FaultIf(stores[row].Length > 0 == codes[row].Length > 0, row, "store", P($"Give either a store or postal codes."));
                var store = context.Stores.Resolve(table, row, "store", stores[row]);
                var read = store is not null ? [rows[row] with { StoreId = store }]
                    : ranges[row].Select(range => rows[row] with { PostalFrom = range.From, PostalTo = range.To, Country = range.Country });
                foreach (var fee in firms[row] is { } firm ? read.Select(fee => fee.For(firm)) : [])
                {
                    var where = fee.StoreId ?? $"{fee.Country} {fee.PostalFrom}–{fee.PostalTo}".TrimStart();
                    fees.Add(table, row, string.Join('\0', fee.Name, fee.Firm.IsCarrier, fee.Firm, where), stored.Complete(row, fee), () =>
                        fee.Firm.IsCarrier ? P($"{fee.Name} of the carrier {fee.Firm} for {where}")
                            : P($"{fee.Name} of the provider {fee.Firm} for {where}"));
                }
            }
        }

        return fees.Rows;
    }
}
