using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Files.Output;

using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.Reports.Invoices;

internal static class InvoiceWorkbook
{
    private static string CurrencyCode => Domain.Units.Currency.Installed.Code;

    /// <summary>The whole check, for the shipper's own people.</summary>
    public static IEnumerable<OutputTable> Of(InvoiceCheck check) =>
    [
        new(
            check.Invoice.IsCarrier ? "Billed shipments" : "Billed tours",
            [
                Name(check), new("Rows of the file", Text), new("Finding", Text), new("Billed", Money), new("Billed earlier", Money),
                new("Contract price", Money), new("Difference", Money), new("Explanation", Text), new("Currency", Text),
                new("Delivery date", Date), new("Extras", Money), new("Decision", Text), new("Decided by", Text), new("Note", Text),
            ],
            check.Work.Select(object?[] (w) =>
            [
                w.Reference, w.Rows, w.VerdictWords, w.Billed.Amount, w.Earlier.Amount,
                w.Contract?.Amount, w.Difference.Amount, w.Explanation, CurrencyCode,
                w.Charge?.Date, w.Extras.Amount, w.Decision?.Words, w.Decision?.By, w.Decision?.Note,
            ])),
        new(
            "Not billed yet",
            [Name(check), new("Delivery date", Date), new("Contract price", Money), new("Currency", Text), new("Extras", Money)],
            check.Unbilled.Select(object?[] (c) =>
                [c.Title, c.Date, c is { Stands: true, LacksPrice: false } ? c.Price.Amount : null, CurrencyCode, c.ExtrasCost.Amount])),
    ];

    /// <summary>It goes to the firm, so it holds only the firm's own figures and the notes that were written for it.</summary>
    public static IEnumerable<OutputTable> Disputes(InvoiceCheck check) =>
    [
        new(
            "Disputed",
            [
                new("Invoice date", Date), Name(check), new("Delivery date", Date), new("Rows of your file", Text), new("Finding", Text),
                new("Billed", Money), new("Billed earlier", Money), new("Agreed price", Money), new("Agreed extras", Money),
                new("Difference", Money), new("Currency", Text), new("Note", Text),
            ],
            check.Disputed.OrderBy(w => w.Lines[0].Row).Select(object?[] (w) =>
            [
                check.Invoice.Date, w.Reference, w.Charge?.Date, w.Rows, w.VerdictWords,
                w.Billed.Amount, w.Earlier.Amount, w.Contract?.Amount, w.Extras.Amount,
                w.Difference.Amount, CurrencyCode, w.Decision!.Note,
            ])),
    ];

    private static OutputColumn Name(InvoiceCheck check) => new(check.Invoice.IsCarrier ? "Orders" : "Tour", Text);
}
