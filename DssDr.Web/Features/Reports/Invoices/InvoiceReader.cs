using System.Security.Cryptography;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Reports.Invoices;

internal static class InvoiceReader
{
    public const int MostLines = 20_000;

    private static readonly TableSpec Spec = new(
        "invoice",
        "invoices|tours|rechnung|rechnungen|abrechnung",
        [
            new("tour", CellType.Text, "tour reference|reference|tour number|tour no|tournr|tournummer|referenz|your reference|ihre referenz|fahrt")
            {
                Required = true,
                MayBeEmpty = true,
                Instead = "order",
            },
            new("order", CellType.Text, "orders|order id|order number|order no|auftrag|aufträge|auftragsnummer|auftragsnr|bestellnummer"
                + "|consignment|shipment|sendung"),
            new("delivery_date", CellType.Date, InvoiceDates.DeliveryTitles) { IsDescriptive = true },
            new("invoice_date", CellType.Date, InvoiceDates.InvoiceTitles) { IsDescriptive = true },
            new("amount", CellType.Money, "billed|billed amount|net amount|net|nettobetrag|netto|betrag|rechnungsbetrag|price|preis|total|gesamt") { Required = true, Least = -100_000_000 },
        ]);

    /// <summary>Null where <paramref name="log"/> has a fault or an open question. The file does not say whose invoice it is.</summary>
    public static Invoice? Read(SourceFile file, ReadLog log)
    {
        if (SheetTable.Find(SheetReader.Read([file], log), Spec, log) is not { } table)
        {
            return null;
        }

        var lines = Lines(table, log);
        if (lines.Count > MostLines || (lines.Count == 0 && log.IsSound))
        {
            log.Fault(file.Name,
                lines.Count == 0 ? P($"The file bills no tour and no order.") : P($"An invoice may have at most 20,000 lines."));
        }

        var dates = new InvoiceDates(table, lines, log);
        var invoice = new Invoice("", file.Name, Convert.ToHexString(SHA256.HashData(file.Content)))
        {
            Lines = dates.DatedLines(),
            InvoiceDate = dates.InvoiceDate(),
        };
        return log.IsSound ? invoice : null;
    }

    /// <summary>A charge that names no tour and no order stands under its description, so that the check shows it as never ordered.</summary>
    private static List<InvoiceLine> Lines(SheetTable table, ReadLog log)
    {
        var (tours, orders, amounts) = (table.Texts("tour"), table.Texts("order"), table.Numbers("amount"));
        var (rows, named) = (table.Run("amount").Rows, table.Has("tour") ? "tour" : "order");
        List<InvoiceLine> lines = [];
        long net = 0, tax = 0;
        for (var row = 0; row < tours.Length; row++)
        {
            var cents = Money.FromAmount(amounts[row] ?? 0).Cents;

            // Beside an order number, what is no tour's reference is the carrier's own number for it.
            var label = orders[row].Length > 0 && !InvoiceLine.NamesTour(tours[row]) ? orders[row]
                : tours[row].Length > 0 ? tours[row] : Description(table, rows[row]);
            if (SumLabels.IsSumOrTax(label, addsUp: lines.Count > 0 && (cents == net || cents == net + tax)))
            {
                if (Currencies.NamedIn(label) is { } other && other != Currency.Installed && !IsAskedAbout(other, log))
                {
                    table.Fault(row, named,
                        P($"{Format.Quote(label)} is in {other.Code}, but all amounts are kept in {Currency.Installed.Code}. "
                        + $"If the invoice is in {other.Code}, say so in the title of its amounts, and you are asked for a rate."));
                }

                tax += SumLabels.IsTax(label) ? cents : 0;
                log.Note(table.At(row, named,
                    P($"Left out as a sum or a tax: {Format.Quote(string.Join(' ', table.Sheet.Filled(rows[row])))}.")));
            }
            else if (label.Length == 0)
            {
                table.Fault(row, named, P($"The cell is empty, and nothing else in the row says what is billed."));
            }
            else
            {
                net += cents;
                lines.Add(new(table.RowNumber(row), label, cents));
            }
        }

        return lines;
    }

    private static bool IsAskedAbout(Currency currency, ReadLog log) =>
        log.AllQuestions.Any(question => question.Choices.Any(choice => choice.Value.StartsWith(currency.Code, StringComparison.Ordinal)));

    private static string Description(SheetTable table, int row) => string.Join(' ', table.Sheet.Filled(row)
        .Where(cell => cell.Any(char.IsLetter) && Currencies.Of(cell) is null && !NumberText.Parse(cell, CellType.Money).IsNumber));
}
