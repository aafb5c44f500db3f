using DssDr.Domain.Plans;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>A plan's figures, lists and map. It holds the selection that the lists and the map share.</summary>
public partial class PlanView
{
    private Tab _tab;
    private PlanSelection? _selection;
    private bool _colourByTour;

    private enum Tab
    {
        Tours = PlanPart.Tour,
        Shipments = PlanPart.Shipment,
        Unplanned = PlanPart.Unplanned,
        Fleets,
        Solve,
    }

    [Parameter, EditorRequired]
    public PlanReport Report { get; set; } = null!;

    private PricedPlan Plan => Report.Result.Plan;

    private int? SelectedTour => _selection is { Part: PlanPart.Tour } ? _selection.Index : null;

    private IEnumerable<(Tab Tab, int? Count)> Tabs =>
        new (Tab Tab, int? Count)[] { (Tab.Tours, Plan.Tours.Count), (Tab.Shipments, Plan.Shipments.Count), (Tab.Unplanned, Plan.Plan.Unplanned.Count), (Tab.Fleets, null), (Tab.Solve, null) }
            .Where(tab => tab != (Tab.Unplanned, 0));

    protected override void OnInitialized() => _tab = Plan is { Tours.Count: 0, Shipments.Count: > 0 } ? Tab.Shipments : Tab.Tours;

    private void Select(PlanSelection? selection)
    {
        _selection = selection;
        _tab = selection is null ? _tab : (Tab)selection.Part;
    }
}
