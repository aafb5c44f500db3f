using System.Text.Json;
using DssDr.Domain.Agreements.Costs;
using DssDr.Web.Files.Output;
using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>The month's end as tables. Those that other programs book have fixed lower-case columns, the orders' as in the API.</summary>
internal static class CostTables
{
    private static readonly string[] Outcomes = [.. Enum.GetNames<OrderOutcome>().Select(JsonNamingPolicy.SnakeCaseLower.ConvertName)];

    private static string Code => Domain.Units.Currency.Installed.Code;

    public static IEnumerable<OutputTable> Workbook(CostReport costs, AccrualReport accruals) =>
    [
        Orders(costs), .. Enum.GetValues<CostGrouping>().Select(by => Groups(costs, by)), Accruals(accruals), OpenWork(accruals),
        .. accruals.OwnTrucks.Any() ? [OwnTrucks(accruals)] : Array.Empty<OutputTable>(),
        new("About", [new("Item", Text), new("Value")],
        [
            ["From", Domain.Wording.Format.IsoDate(costs.From)],
            ["To, and cut-off", Domain.Wording.Format.IsoDate(costs.To)],
            ["Approved days", costs.Days],
            ["Cost", costs.Total.Cost.Amount],
            ["Orders not carried", costs.Shortfall.Unplanned],
            ["Tours and shipments without a price, which the cost leaves out", costs.Shortfall.Unpriced],
            ["Shares", "By load, rounded down. Cents left go to the largest remainders."],
        ]),
    ];

    public static OutputTable Orders(CostReport report) => new(
        "Orders",
        [
            new("delivery_date", Date), new("order", Text), new("store", Text), new("store_name", Text), new("region", Text),
            new("cost_centre", Text), new("depot", Text), new("firm", Text), new("firm_kind", Text), new("reference", Text),
            new("outcome", Text), new("load_units"), new("delivered_units"), new("freight", Money), new("extras", Money),
            new("cost", Money), new("price_missing"), new("currency", Text),
        ],
        report.Rows.Select(object?[] (row) =>
        [
            row.Date, row.Order.Id, row.Store.Id, row.Store.Name, row.Store.RegionOrArea, row.Store.CostCentre, row.Order.DepotId,
            row.Work.Firm.Id, row.Work.Firm.Kind, row.Work.Key, Outcomes[(int)row.Outcome], row.Load.Units, row.Delivered.Units,
            row.Freight.Amount, row.Extras.Amount, row.Cost.Amount, row.Work.LacksPrice ? 1 : 0, Code,
        ]));

    public static OutputTable Accruals(AccrualReport report) => new(
        "Accruals",
        [
            new("cut_off", Date), new("firm", Text), new("firm_name", Text), new("firm_kind", Text), new("carried", Money),
            new("invoiced", Money), new("open_from_before", Money), new("accrued", Money), new("currency", Text),
        ],
        report.Firms.Select(object?[] (firm) =>
        [
            report.CutOff, firm.Firm.Id, report.NameOf(firm.Firm), firm.Firm.Kind,
            firm.Carried.Amount, firm.Invoiced.Amount, firm.Earlier.Amount, firm.Accrued.Amount, Code,
        ]));

    private static OutputTable OpenWork(AccrualReport report) => new(
        "Not yet invoiced",
        [
            new("delivery_date", Date), new("firm", Text), new("firm_kind", Text), new("reference", Text),
            new("owed", Money), new("invoiced", Money), new("accrued", Money), new("currency", Text),
        ],
        report.Open.Select(object?[] (open) =>
        [
            open.Charge.Date, open.Charge.Firm.Id, open.Charge.Firm.Kind, open.Charge.Key,
            open.Charge.Owed.Amount, open.Invoiced.Amount, (open.Charge.Owed - open.Invoiced).Amount, Code,
        ]));

    private static OutputTable OwnTrucks(AccrualReport report) => new(
        "Own trucks",
        [new("firm", Text), new("firm_name", Text), new("carried", Money), new("currency", Text)],
        report.OwnTrucks.Select(object?[] (own) => [own.Firm.Id, report.NameOf(own.Firm), own.Carried.Amount, Code]));

    private static OutputTable Groups(CostReport report, CostGrouping by)
    {
        var (view, isNamed) = (CostView.Of(by), by is CostGrouping.Store or CostGrouping.Depot);
        return new(
            view.Title,
            [
                new(view.Slug, Text), .. isNamed ? [new("name", Text)] : Array.Empty<OutputColumn>(),
                new("orders"), new("delivered_units"),
                new("freight", Money), new("extras", Money), new("cost", Money), new("cost_per_unit", Money), new("currency", Text),
            ],
            report.By(by).Select(object?[] (group) =>
            [
                group.Key, .. isNamed ? [report.NameOf(by, group.Key)] : Array.Empty<string>(), group.Orders, group.Delivered.Units,
                group.Freight.Amount, group.Extras.Amount, group.Cost.Amount, group.PerPallet?.Amount, Code,
            ]));
    }
}
