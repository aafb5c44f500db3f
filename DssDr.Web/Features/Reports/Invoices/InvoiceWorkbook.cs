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
            check.Invoice.IsCarrier ? T("Billed shipments") : T("Billed tours"),
            [
                Name(check), new(T("Rows of the file"), Text), new(T("Finding"), Text), new(T("Billed"), Money),
                new(T("Billed earlier"), Money),
                new(T("Contract price"), Money), new(T("Difference"), Money), new(T("Explanation"), Text), new(T("Currency"), Text),
                new(T("Delivery date"), Date), new(T("Extras"), Money), new(T("Decision"), Text), new(T("Decided by"), Text),
                new(T("Note|remark"), Text),
            ],
            check.Work.Select(object?[] (w) =>
            [
                w.Reference, w.Rows, w.VerdictWords, w.Billed.Amount, w.Earlier.Amount,
                w.Contract?.Amount, w.Difference.Amount, w.Explanation, CurrencyCode,
                w.Charge?.Date, w.Extras.Amount, w.Decision?.Words, w.Decision?.By, w.Decision?.Note,
            ])),
        new(
            T("Not billed yet"),
            [Name(check), new(T("Delivery date"), Date), new(T("Contract price"), Money), new(T("Currency"), Text),
                new(T("Extras"), Money)],
            check.Unbilled.Select(object?[] (c) =>
                [c.Title, c.Date, c is { Stands: true, LacksPrice: false } ? c.Price.Amount : null, CurrencyCode, c.ExtrasCost.Amount])),
    ];

    /// <summary>It goes to the firm, so it holds only the firm's own figures and the notes that were written for it.</summary>
    public static IEnumerable<OutputTable> Disputes(InvoiceCheck check) =>
    [
        new(
            T("Disputed"),
            [
                new(T("Invoice date"), Date), Name(check), new(T("Delivery date"), Date), new(T("Rows of your file"), Text),
                new(T("Finding"), Text),
                new(T("Billed"), Money), new(T("Billed earlier"), Money), new(T("Agreed price"), Money), new(T("Agreed extras"), Money),
                new(T("Difference"), Money), new(T("Currency"), Text), new(T("Note|remark"), Text),
            ],
            check.Disputed.OrderBy(w => w.Lines[0].Row).Select(object?[] (w) =>
            [
                check.Invoice.Date, w.Reference, w.Charge?.Date, w.Rows, w.VerdictWords,
                w.Billed.Amount, w.Earlier.Amount, w.Contract?.Amount, w.Extras.Amount,
                w.Difference.Amount, CurrencyCode, w.Decision!.Note,
            ])),
    ];

    private static OutputColumn Name(InvoiceCheck check) => new(check.Invoice.IsCarrier ? T("Orders") : T("Tour"), Text);
}
