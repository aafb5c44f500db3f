using DssDr.Domain.Agreements.Costs;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>A period's costs in one grouping, added up once for the table and the map.</summary>
public sealed class ShownCosts
{
    internal ShownCosts(CostReport report, CostView view)
    {
        (Report, View, Groups) = (report, view, report.By(view.By));
        Map = new(report, view, Groups);
    }

    internal CostReport Report { get; }

    internal CostView View { get; }

    internal List<CostGroup> Groups { get; }

    internal CostPins Map { get; }
}
