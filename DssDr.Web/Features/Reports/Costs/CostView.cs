using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>What a grouping is called in addresses, on its tab and over its column.</summary>
internal sealed record CostView(CostGrouping By, string Slug, Phrase Title, Phrase Column)
{
    public static IReadOnlyList<CostView> All { get; } =
    [
        new(CostGrouping.Store, "store", P($"Stores"), P($"Store")),
        new(CostGrouping.Region, "region", P($"Regions"), P($"Region")),
        new(CostGrouping.Depot, "depot", P($"Depots"), P($"Depot")),
        new(CostGrouping.CostCentre, "cost_centre", P($"Cost centres"), P($"Cost centre")),
    ];

    public static CostView Of(CostGrouping by) => All.Single(view => view.By == by);

    public string Label(string key) => key.Length > 0 ? key : By == CostGrouping.Region ? T("No region") : T("No cost centre");
}
