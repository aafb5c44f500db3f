using DssDr.Domain.Agreements.Costs;
using DssDr.Web.Files.Output;
using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>The month's end as tables. Those that other programs book have fixed lower-case columns, the orders' as in the API.</summary>
internal static class CostTables
{
    /// <summary>In the order of <see cref="OrderOutcome"/>.</summary>
    private static string[] Outcomes => [T("carried|outcome"), T("not_delivered|outcome"), T("not_carried|outcome")];

    private static (string Provider, string Carrier) Kinds => (T("provider|kind"), T("carrier|kind"));

    private static string Code => Domain.Units.Currency.Installed.Code;

    public static IEnumerable<OutputTable> Workbook(CostReport costs, AccrualReport accruals) =>
    [
        Orders(costs), .. Enum.GetValues<CostGrouping>().Select(by => Groups(costs, by)), Accruals(accruals), OpenWork(accruals),
        .. accruals.OwnTrucks.Any() ? [OwnTrucks(accruals)] : Array.Empty<OutputTable>(),
        new(T("About"), [new(T("Item"), Text), new(T("Value"))],
        [
            [T("From"), Domain.Wording.Format.IsoDate(costs.From)],
            [T("To, and cut-off"), Domain.Wording.Format.IsoDate(costs.To)],
            [T("Approved days"), costs.Days],
            [T("Cost"), costs.Total.Cost.Amount],
            [T("Orders not carried"), costs.Shortfall.Unplanned],
            [T("Tours and shipments without a price, which the cost leaves out"), costs.Shortfall.Unpriced],
            [T("Shares"), T("By load, rounded down. Cents left go to the largest remainders.")],
        ]),
    ];

    public static OutputTable Orders(CostReport report) => new(
        T("Orders"),
        [
            new(T("delivery_date|column"), Date), new(T("order|column"), Text), new(T("store|column"), Text),
            new(T("store_name|column"), Text), new(T("region|column"), Text),
            new(T("cost_centre|column"), Text), new(T("depot|column"), Text), new(T("firm|column"), Text),
            new(T("firm_kind|column"), Text), new(T("reference|column"), Text),
            new(T("outcome|column"), Text), new(T("load_units|column")), new(T("delivered_units|column")),
            new(T("freight|column"), Money), new(T("extras|column"), Money),
            new(T("cost|column"), Money), new(T("price_missing|column")), new(T("currency|column"), Text),
        ],
        OrderRows(report, Outcomes, Kinds));

    public static OutputTable Accruals(AccrualReport report) => new(
        T("Accruals"),
        [
            new(T("cut_off|column"), Date), new(T("firm|column"), Text), new(T("firm_name|column"), Text),
            new(T("firm_kind|column"), Text), new(T("carried|column"), Money),
            new(T("invoiced|column"), Money), new(T("open_from_before|column"), Money), new(T("accrued|column"), Money),
            new(T("currency|column"), Text),
        ],
        AccrualRows(report, Kinds));

    // Rows are made as they are written, which may be for another reader. So their words are settled with the titles.
    private static IEnumerable<object?[]> OrderRows(CostReport report, string[] outcomes, (string Provider, string Carrier) kinds) =>
        report.Rows.Select(object?[] (row) =>
        [
            row.Date, row.Order.Id, row.Store.Id, row.Store.Name, row.Store.RegionOrArea, row.Store.CostCentre, row.Order.DepotId,
            row.Work.Firm.Id, row.Work.Firm.IsCarrier ? kinds.Carrier : kinds.Provider, row.Work.Key, outcomes[(int)row.Outcome],
            row.Load.Units, row.Delivered.Units, row.Freight.Amount, row.Extras.Amount, row.Cost.Amount, row.Work.LacksPrice ? 1 : 0, Code,
        ]);

    private static IEnumerable<object?[]> AccrualRows(AccrualReport report, (string Provider, string Carrier) kinds) =>
        report.Firms.Select(object?[] (firm) =>
        [
            report.CutOff, firm.Firm.Id, report.NameOf(firm.Firm), firm.Firm.IsCarrier ? kinds.Carrier : kinds.Provider,
            firm.Carried.Amount, firm.Invoiced.Amount, firm.Earlier.Amount, firm.Accrued.Amount, Code,
        ]);

    private static OutputTable OpenWork(AccrualReport report) => new(
        T("Not yet invoiced"),
        [
            new(T("delivery_date|column"), Date), new(T("firm|column"), Text), new(T("firm_kind|column"), Text),
            new(T("reference|column"), Text),
            new(T("owed|column"), Money), new(T("invoiced|column"), Money), new(T("accrued|column"), Money),
            new(T("currency|column"), Text),
        ],
        report.Open.Select(object?[] (open) =>
        [
            open.Charge.Date, open.Charge.Firm.Id, open.Charge.Firm.IsCarrier ? Kinds.Carrier : Kinds.Provider, open.Charge.Key,
            open.Charge.Owed.Amount, open.Invoiced.Amount, (open.Charge.Owed - open.Invoiced).Amount, Code,
        ]));

    private static OutputTable OwnTrucks(AccrualReport report) => new(
        T("Own trucks"),
        [new(T("firm|column"), Text), new(T("firm_name|column"), Text), new(T("carried|column"), Money), new(T("currency|column"), Text)],
        report.OwnTrucks.Select(object?[] (own) => [own.Firm.Id, report.NameOf(own.Firm), own.Carried.Amount, Code]));

    private static OutputTable Groups(CostReport report, CostGrouping by)
    {
        var (view, isNamed) = (CostView.Of(by), by is CostGrouping.Store or CostGrouping.Depot);
        var key = by switch
        {
            CostGrouping.Store => T("store|column"),
            CostGrouping.Region => T("region|column"),
            CostGrouping.Depot => T("depot|column"),
            _ => T("cost_centre|column"),
        };
        return new(
            view.Title,
            [
                new(key, Text), .. isNamed ? [new(T("name|column"), Text)] : Array.Empty<OutputColumn>(),
                new(T("orders|column")), new(T("delivered_units|column")),
                new(T("freight|column"), Money), new(T("extras|column"), Money), new(T("cost|column"), Money),
                new(T("cost_per_unit|column"), Money), new(T("currency|column"), Text),
            ],
            report.By(by).Select(object?[] (group) =>
            [
                group.Key, .. isNamed ? [report.NameOf(by, group.Key)] : Array.Empty<string>(), group.Orders, group.Delivered.Units,
                group.Freight.Amount, group.Extras.Amount, group.Cost.Amount, group.PerPallet?.Amount, Code,
            ]));
    }
}
