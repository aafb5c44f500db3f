using DssDr.Domain.Plans;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>
/// A plan's figures, lists, timeline and map. It holds the selection and the filter that they share, and has slots for the tools that
/// change a plan.
/// </summary>
public partial class PlanView
{
    private Tab _tab;
    private PlanSelection? _selection;
    private PlanFilter _filter = PlanFilter.None;
    private HashSet<PlanSelection>? _only;
    private PlanReport? _shown;
    private bool _colourByTour;
    private bool _byClock;

    private enum Tab
    {
        Tours = PlanPart.Tour,
        Shipments = PlanPart.Shipment,
        Unplanned = PlanPart.Unplanned,
        Wishes,
        Fleets,
    }

    [Parameter, EditorRequired]
    public PlanReport Report { get; set; } = null!;

    [Parameter]
    public RenderFragment? Toolbar { get; set; }

    /// <summary>They join the list of what needs attention.</summary>
    [Parameter]
    public RenderFragment? Alerts { get; set; }

    /// <summary>Covers the lists while it is set.</summary>
    [Parameter]
    public RenderFragment? Overlay { get; set; }

    [Parameter]
    public RenderFragment? WishesTab { get; set; }

    /// <summary>For the selected tour, given its place in the plan.</summary>
    [Parameter]
    public RenderFragment<int>? TourTools { get; set; }

    [Parameter]
    public RenderFragment<Visit>? VisitTools { get; set; }

    /// <summary>For each listed order that is on no tour.</summary>
    [Parameter]
    public RenderFragment<string>? OrderTools { get; set; }

    /// <summary>For the selected order that is on no tour.</summary>
    [Parameter]
    public RenderFragment<string>? OrderStory { get; set; }

    [CascadingParameter]
    private PlanSurroundings? Surroundings { get; set; }

    [CascadingParameter]
    private PartBadges? Badges { get; set; }

    private PricedPlan Plan => Report.Result.Plan;

    private bool HasTimes => Plan.Tours.Any(tour => tour.Timetable is not null);

    private bool ShowsTimeline => _byClock && HasTimes;

    private IEnumerable<(Tab Tab, int? Count)> Tabs => Enum.GetValues<Tab>().Where(Has).Select(tab => (tab, tab switch
    {
        Tab.Tours => Count(PlanPart.Tour, Plan.Tours.Count),
        Tab.Shipments => Count(PlanPart.Shipment, Plan.Consignments.Count),
        Tab.Unplanned => Count(PlanPart.Unplanned, Plan.Plan.Unplanned.Count),
        Tab.Wishes when Report.Wishes.Count > 0 => Report.Wishes.Count,
        _ => (int?)null,
    }));

    private IEnumerable<string> Firms => Report.Day.ProvidersOf(Plan.Plan).Select(provider => provider.Id)
        .Union(Report.Day.Data.Contracted().Carriers.Select(carrier => carrier.Id)).Union(Plan.Plan.Shipments.Select(s => s.CarrierId));

    private FilterBox[] Filters =>
    [
        new(T("Filter by region"), T("All regions"), _filter.Region,
            Report.Day.Data.Stores.Select(PlanFilter.RegionOf).Distinct().Order().Select(r => (r, r)), id => _filter with { Region = id }),
        new(T("Filter by provider"), T("All providers|filter"), _filter.Firm,
            Firms.Select(f => (f, Format.Firm(Report.Day, f))), id => _filter with { Firm = id }),
        new(T("Filter by depot"), T("All depots"), _filter.Depot,
            Report.Day.Data.Depots.Select(d => (d.Id, Format.Name(d))), id => _filter with { Depot = id }),
        new(T("Filter by store"), T("All stores"), _filter.Store,
            Report.Day.Data.Stores.OrderBy(Format.Name).Select(s => (s.Id, $"{Format.Name(s)} ({s.Id})")), id =>
                _filter with { Store = id }),
    ];

    protected override void OnInitialized() => _tab = Plan is { Tours.Count: 0, Shipments.Count: > 0 } ? Tab.Shipments : Tab.Tours;

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(_shown, Report))
        {
            var followed = _selection?.Follow(_shown!.Result.Plan, Plan);
            var tab = followed is not null && followed.Part != _selection!.Part ? (Tab)followed.Part : _tab;
            (_shown, _selection, _only, _tab) = (Report, followed, _filter.Apply(Report.Day, Plan.Plan), Has(tab) ? tab : Tab.Tours);
        }
    }

    private static string Title(Tab tab) => tab switch
    {
        Tab.Tours => T("Tours"),
        Tab.Shipments => T("Shipments"),
        Tab.Unplanned => T("Unplanned|tab"),
        Tab.Wishes => T("Wishes"),
        _ => T("Fleets|tab"),
    };

    private bool Has(Tab tab) => tab switch
    {
        Tab.Unplanned => Plan.Plan.Unplanned.Count > 0,
        Tab.Wishes => WishesTab is not null,
        Tab.Shipments => Plan.Shipments.Count > 0 || Report.Day.Carriers.Count > 0,
        _ => true,
    };

    private int Count(PlanPart part, int all) => _only?.Count(shown => shown.Part == part) ?? all;

    private void Filter(PlanFilter filter)
    {
        (_filter, _only) = (filter, filter.Apply(Report.Day, Plan.Plan));
        _selection = _selection is not null && _only?.Contains(_selection) == false ? null : _selection;
    }

    private void Select(PlanSelection? selection)
    {
        _selection = selection;
        _tab = selection is null ? _tab : (Tab)selection.Part;
    }

    /// <summary>One filter. <paramref name="All"/> is the choice that filters nothing.</summary>
    private sealed record FilterBox(
        string Name, string All, string Value, IEnumerable<(string Id, string Label)> Choices, Func<string, PlanFilter> Choose);
}
