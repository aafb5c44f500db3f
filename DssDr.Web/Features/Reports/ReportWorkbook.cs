using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Output;

using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.Reports;

internal static class ReportWorkbook
{
    private static OutputColumn[] SpendColumns =>
    [
        new(T("Spend"), Money), new(T("Tours")), new(T("Shipments")), new(T("Orders")), new(T("Load units")),
        new(T("Cost per unit"), Money), new(T("Orders shipped (%)"), OneDecimal), new(T("Fill (%)"), OneDecimal),
        new(T("Mean detour (%)"), OneDecimal), new(T("Tours (km)"), OneDecimal), new(T("Shipments (km)"), OneDecimal),
        new(T("CO₂, estimated (kg)"), OneDecimal),
        new(T("Currency"), Text),
    ];

    /// <summary>They stand before the spend, which leaves them out.</summary>
    private static OutputColumn NotCarried => new(T("Orders not carried"));

    private static OutputColumn Unpriced => new(T("Tours without a price"));

    private static object?[] AtCost =>
        [T("Trucks at cost"), T("They count in spend, km and CO₂, with any way back. They are in no tariff cell and no mean detour.")];

    private static object?[] OfExtras => [T("Extras"), T("They are part of the spend, but of no tariff cell.")];

    /// <summary>They come last, and not in the sheet of tariff cells.</summary>
    private static OutputColumn[] OutcomeColumns => [new(T("Extras"), Money), new(T("Orders not delivered"))];

    private static string CurrencyCode => Domain.Units.Currency.Installed.Code;

    public static IEnumerable<OutputTable> Of(SpendReport report) =>
    [
        new(
            T("Total"),
            [new(T("From"), Date), new(T("To"), Date), new(T("Approved days")), NotCarried, Unpriced, .. SpendColumns, .. OutcomeColumns],
            [
                [
                    report.From, report.To, report.Days.Count, report.Total.NotCarried, report.Total.Unpriced,
                    .. Cells(report.Total), .. Outcomes(report.Total),
                ],
            ]),
        new(
            T("Firms"),
            [new(T("Firm"), Text), new(T("Kind"), Text), Unpriced, .. SpendColumns, new(T("Tours offered")), new(T("Tours refused")),
                .. OutcomeColumns],
            report.Firms.Select(object?[] (f) =>
            [
                f.Title, f.IsProvider ? T("provider|kind") : T("carrier|kind"), f.Spend.Unpriced, .. Cells(f.Spend),
                f.IsProvider ? f.Offered : null, f.IsProvider ? f.Refused : null, .. Outcomes(f.Spend),
            ])),
        new(
            T("Tariff cells"),
            [new(T("Provider"), Text), new(T("Depot"), Text), new(T("Zone")), new(T("From units")), .. SpendColumns,
                new(T("Measure"), Text)],
            report.Cells.Select(object?[] (c) =>
                [c.ProviderId, c.DepotId, c.ZoneLabel ?? (object)c.Zone, c.From, .. Cells(c.Spend),
                    T(new CardTerms { Measure = c.Measure }.Unit)])),
        new(
            T("Days"),
            [new(T("Delivery date"), Date), NotCarried, Unpriced, .. SpendColumns, .. OutcomeColumns],
            report.Days.Select(object?[] (day) =>
                [day.Date, day.Spend.NotCarried, day.Spend.Unpriced, .. Cells(day.Spend), .. Outcomes(day.Spend)])),
        .. report.Extras.Count > 0 ? [Extras(report)] : Array.Empty<OutputTable>(),
        .. report.Undelivered.Count > 0 ? [NotDelivered(report)] : Array.Empty<OutputTable>(),
        new(T("Columns"), [new(T("Column"), Text), new(T("Meaning"), Text)],
        [
            .. report.Extras.Count > 0 ? [OfExtras] : Array.Empty<object?[]>(),
            [NotCarried.Title, T("Unplanned, or on a tour or shipment that is off. The spend leaves them out.")],
            [Unpriced.Title,
                T("Tours and shipments approved although the tariff has no price. Their loads and km count, "
                + "but the spend leaves them out.")],
            [T("Tours (km)"),
                T("Driven from the first depot to the last store. A tour's length, for its detour and toll, begins at its last depot.")],
            .. report.Total.AtCost > 0 ? [AtCost] : Array.Empty<object?[]>(),
            [T("Shipments (km)"), T("From the depot straight to the store.")],
            [T("Shipments"), T("A consignment of several orders counts as one, and its km once.")],
            [T("From units"), T("The lower end of the tariff's band, in the measure that the row names.")],
        ]),
        new(T("About"), [new(T("Item"), Text), new(T("Value"), Text)],
        [
            [T("Factors for CO₂"), T(report.Factors.Words)],
            [T("Tours left out: refused or without a truck, and not yet re-planned"), report.Undriven],
            .. report.Unshipped > 0
                ? [[T("Shipments left out: refused, and not yet re-planned"), report.Unshipped]]
                : Array.Empty<object?[]>(),
        ]),
    ];

    private static OutputTable Extras(SpendReport report) => new(
        T("Extras"),
        [
            new(T("Delivery date"), Date), new(T("Firm"), Text), new(T("Tour or orders"), Text), new(T("Kind"), Text),
            new(T("Amount"), Money),
            new(T("Currency"), Text), new(T("Store"), Text), new(T("Note|remark"), Text), new(T("Recorded by"), Text),
        ],
        report.Extras.Select(object?[] (each) =>
        [
            each.Charge.Date, each.Charge.Firm.Id, each.Charge.Title, T(Extra.Words(each.Extra.Kind)), each.Extra.Amount.Amount,
            CurrencyCode, each.Extra.StoreId, each.Extra.Note, each.Extra.RecordedBy,
        ]));

    private static OutputTable NotDelivered(SpendReport report) => new(
        T("Not delivered"),
        [
            new(T("Delivery date"), Date), new(T("Order"), Text), new(T("Firm"), Text), new(T("Tour or orders"), Text),
            new(T("Reason"), Text),
            new(T("Recorded by"), Text),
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
