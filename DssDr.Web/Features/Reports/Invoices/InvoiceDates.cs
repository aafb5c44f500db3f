using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Files;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Reports.Invoices;

/// <summary>Reads an invoice's dates. Only the rows that bill something count, since a sum's label may stand in any column.</summary>
internal sealed class InvoiceDates(SheetTable table, List<InvoiceLine> lines, ReadLog log)
{
    public const string DeliveryTitles = "delivered|lieferdatum|liefertag|zustelldatum|leistungsdatum|shipping date|versanddatum|date|datum",
        InvoiceTitles = "date of invoice|rechnungsdatum|belegdatum";

    private static readonly string[] Labels = Names.Keys($"invoice date|{InvoiceTitles}");

    private SheetTable Billed => field ??= new(table.Sheet, table.Header, BilledRows(), log);

    /// <summary>A tour's reference holds its date, so the dates on a provider's invoice are not read.</summary>
    public List<InvoiceLine> DatedLines() => lines.Count(line => InvoiceLine.NamesTour(line.Reference)) * 2 >= lines.Count
        ? lines
        : [.. lines.Zip(Billed.Dates("delivery_date"), (line, date) => line with { StatedDate = date })];

    /// <summary>From its column, or from a label above the table.</summary>
    public DateOnly? InvoiceDate()
    {
        var dates = Billed.Dates("invoice_date").OfType<DateOnly>().Distinct().ToList();
        if (dates.Count > 1)
        {
            log.Warn(table.Sheet.Source, P($"The lines have different invoice dates. The latest is taken for all."));
        }

        return dates.Count > 0 ? dates.Max() : Labelled();
    }

    private int[] BilledRows()
    {
        var numbers = lines.Select(line => line.Row).ToHashSet();
        return Array.FindAll(table.Run("amount").Rows, row => numbers.Contains(table.Sheet.Number(row)));
    }

    /// <summary>"Invoice date: 2027-01-31", in one cell or in two. One that cannot be read is left to the person.</summary>
    private DateOnly? Labelled()
    {
        for (var row = 0; row < table.Header.Row; row++)
        {
            var parts = table.Sheet.Filled(row).SelectMany(cell => cell.Split(':', 2, StringSplitOptions.TrimEntries))
                .Where(part => part.Length > 0).ToList();
            if (parts.FindIndex(part => Labels.Contains(Names.Key(part))) is >= 0 and var label && label + 1 < parts.Count)
            {
                var date = DateColumn.Certain(parts[label + 1]);
                if (date is null)
                {
                    log.Warn(new Finding(table.Sheet.Source, table.Sheet.Number(row), null,
                        P($"The invoice date is not clear. Enter it below.")));
                }

                return date;
            }
        }

        return null;
    }
}
