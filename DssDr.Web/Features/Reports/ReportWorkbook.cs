using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Output;

using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.Reports;

internal static class ReportWorkbook
{
    private static readonly OutputColumn[] SpendColumns =
    [
        new("Spend", Money), new("Tours"), new("Shipments"), new("Orders"), new("Load units"), new("Cost per unit", Money), new("Orders shipped (%)", OneDecimal), new("Fill (%)", OneDecimal),
        new("Mean detour (%)", OneDecimal), new("Tours (km)", OneDecimal), new("Shipments (km)", OneDecimal), new("CO₂, estimated (kg)", OneDecimal),
        new("Currency", Text),
    ];

    /// <summary>They stand before the spend, which leaves them out.</summary>
    private static readonly OutputColumn NotCarried = new("Orders not carried"), Unpriced = new("Tours without a price");

    private static readonly object?[] AtCost =
        ["Trucks at cost", "They count in spend, km and CO₂, with any way back. They are in no tariff cell and no mean detour."];

    private static readonly object?[] OfExtras = ["Extras", "They are part of the spend, but of no tariff cell."];

    /// <summary>They come last, and not in the sheet of tariff cells.</summary>
    private static readonly OutputColumn[] OutcomeColumns = [new("Extras", Money), new("Orders not delivered")];

    private static string CurrencyCode => Domain.Units.Currency.Installed.Code;

    public static IEnumerable<OutputTable> Of(SpendReport report) =>
    [
        new(
            "Total",
            [new("From", Date), new("To", Date), new("Approved days"), NotCarried, Unpriced, .. SpendColumns, .. OutcomeColumns],
            [
                [
                    report.From, report.To, report.Days.Count, report.Total.NotCarried, report.Total.Unpriced,
                    .. Cells(report.Total), .. Outcomes(report.Total),
                ],
            ]),
        new(
            "Firms",
            [new("Firm", Text), new("Kind", Text), Unpriced, .. SpendColumns, new("Tours offered"), new("Tours refused"), .. OutcomeColumns],
            report.Firms.Select(object?[] (f) =>
            [
                f.Title, f.IsProvider ? "provider" : "carrier", f.Spend.Unpriced, .. Cells(f.Spend),
                f.IsProvider ? f.Offered : null, f.IsProvider ? f.Refused : null, .. Outcomes(f.Spend),
            ])),
        new(
            "Tariff cells",
            [new("Provider", Text), new("Depot", Text), new("Zone"), new("From units"), .. SpendColumns, new("Measure", Text)],
            report.Cells.Select(object?[] (c) =>
                [c.ProviderId, c.DepotId, c.ZoneLabel ?? (object)c.Zone, c.From, .. Cells(c.Spend), new CardTerms { Measure = c.Measure }.Unit])),
        new(
            "Days",
            [new("Delivery date", Date), NotCarried, Unpriced, .. SpendColumns, .. OutcomeColumns],
            report.Days.Select(object?[] (day) =>
                [day.Date, day.Spend.NotCarried, day.Spend.Unpriced, .. Cells(day.Spend), .. Outcomes(day.Spend)])),
        .. report.Extras.Count > 0 ? [Extras(report)] : Array.Empty<OutputTable>(),
        .. report.Undelivered.Count > 0 ? [NotDelivered(report)] : Array.Empty<OutputTable>(),
        new("Columns", [new("Column", Text), new("Meaning", Text)],
        [
            .. report.Extras.Count > 0 ? [OfExtras] : Array.Empty<object?[]>(),
            [NotCarried.Title, "Unplanned, or on a tour or shipment that is off. The spend leaves them out."],
            [Unpriced.Title, "Tours and shipments approved although the tariff has no price. Their loads and km count, but the spend leaves them out."],
            ["Tours (km)", "Driven from the first depot to the last store. A tour's length, for its detour and toll, begins at its last depot."],
            .. report.Total.AtCost > 0 ? [AtCost] : Array.Empty<object?[]>(),
            ["Shipments (km)", "From the depot straight to the store."],
            ["Shipments", "A consignment of several orders counts as one, and its km once."],
            ["From units", "The lower end of the tariff's band, in the measure that the row names."],
        ]),
        new("About", [new("Item", Text), new("Value", Text)],
        [
            ["Factors for CO₂", report.Factors.Words],
            ["Tours left out: refused or without a truck, and not yet re-planned", report.Undriven],
            .. report.Unshipped > 0 ? [["Shipments left out: refused, and not yet re-planned", report.Unshipped]] : Array.Empty<object?[]>(),
        ]),
    ];

    private static OutputTable Extras(SpendReport report) => new(
        "Extras",
        [
            new("Delivery date", Date), new("Firm", Text), new("Tour or orders", Text), new("Kind", Text), new("Amount", Money),
            new("Currency", Text), new("Store", Text), new("Note", Text), new("Recorded by", Text),
        ],
        report.Extras.Select(object?[] (each) =>
        [
            each.Charge.Date, each.Charge.Firm.Id, each.Charge.Title, Extra.Words(each.Extra.Kind), each.Extra.Amount.Amount,
            CurrencyCode, each.Extra.StoreId, each.Extra.Note, each.Extra.RecordedBy,
        ]));

    private static OutputTable NotDelivered(SpendReport report) => new(
        "Not delivered",
        [
            new("Delivery date", Date), new("Order", Text), new("Firm", Text), new("Tour or orders", Text), new("Reason", Text),
            new("Recorded by", Text),
        ],
        report.Undelivered.Select(object?[] (each) =>
            [each.Charge.Date, each.Order.OrderId, each.Charge.Firm.Id, each.Charge.Title, each.Order.Reason, each.Order.RecordedBy]));

    private static object?[] Outcomes(Spend s) => [s.Extras.Amount, s.Undelivered];

    private static object?[] Cells(Spend s) =>
    [
        s.Cost.Amount, s.Tours, s.Shipments, s.Orders, s.Load.Units, s.CostPerUnit?.Amount, s.ShippedOrdersPercent, s.FillPercent,
        s.MeanDetourPercent, s.Driven.Km, s.Shipped.Km, s.Co2Kg, CurrencyCode,
    ];
}
