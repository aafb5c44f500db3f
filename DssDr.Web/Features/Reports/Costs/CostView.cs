using DssDr.Domain.Agreements.Costs;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>What a grouping is called in addresses, on its tab and over its column.</summary>
internal sealed record CostView(CostGrouping By, string Slug, string Title, string Column)
{
    public static IReadOnlyList<CostView> All { get; } =
    [
        new(CostGrouping.Store, "store", "Stores", "Store"),
        new(CostGrouping.Region, "region", "Regions", "Region"),
        new(CostGrouping.Depot, "depot", "Depots", "Depot"),
        new(CostGrouping.CostCentre, "cost_centre", "Cost centres", "Cost centre"),
    ];

    public static CostView Of(CostGrouping by) => All.Single(view => view.By == by);

    public string Label(string key) => key.Length > 0 ? key : By == CostGrouping.Region ? "No region" : "No cost centre";
}
