using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace DssDr.Web.Features.Plans.Timeline;

/// <summary>The day by the clock: a row for each depot and tour. It fills its parent, and needs a plan with a timetable.</summary>
public partial class DayTimeline
{
    private HourAxis _axis = null!;
    private List<TimelineRow> _rows = [];
    private List<DepotLoading> _depots = [];
    private HashSet<string> _kinds = [];
    private PricedPlan? _drawn;
    private ElementReference _whole;
    private ElementReference _list;
    private PlanSelection? _revealed;

    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedPlan Plan { get; set; } = null!;

    [Parameter]
    public bool ColourByTour { get; set; }

    /// <summary>The parts to show. Null: all. A depot's row still counts every truck.</summary>
    [Parameter]
    public IReadOnlySet<PlanSelection>? Only { get; set; }

    [Parameter]
    public PlanSelection? Selection { get; set; }

    [Parameter]
    public EventCallback<PlanSelection?> SelectionChanged { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    private static (string Kind, string Label)[] Legend =>
    [
        ("trucks", T("Trucks loading at once")),
        .. new[] { Activity.Load, Activity.Drive, Activity.Rest, Activity.Wait, Activity.Unload }
            .Select(activity => (TimelineMark.KindOf(activity), TimeWords.Name(activity))),
        ("window", T("Window")), ("late", T("Late or closed")),
    ];

    private IEnumerable<TimelineRow> Shown => _rows.Where(row => Only?.Contains(new(PlanPart.Tour, row.Index)) != false);

    private IEnumerable<DepotLoading> Depots => _depots.Where(loading => Shown.Any(row => row.Tour.Tour.Depots.Contains(loading.Depot.Id)));

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(_drawn, Plan))
        {
            (_drawn, _axis) = (Plan, HourAxis.Over([.. Plan.Tours.Select(tour => tour.Timetable).OfType<Timetable>()]));
            (_rows, _depots) = ([.. TimelineRow.Of(Day, Plan, _axis)], [.. DepotLoading.Of(Plan.Tours)]);
            _kinds = ["trucks", .. _rows.SelectMany(row => row.Marks).SelectMany(mark => mark.Kind.Split(' '))];
        }
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Js.CallAsync("./js/reveal.js", "revealWhole", _whole);
        }

        if (_revealed != Selection)
        {
            _revealed = Selection;
            await Js.CallAsync("./js/reveal.js", "revealChosen", _list);
        }
    }

    private static bool IsMidnight(ClockTime time) => time.Seconds % ClockTime.Day == 0;

    private static string Height(DepotLoading.Stretch stretch, DepotLoading all) => Format.Plain(stretch.Trucks * 85.0 / all.Peak.Trucks);

    private string Trucks(DepotLoading.Stretch stretch) =>
        $"{Format.Count(stretch.Trucks, "truck")}, {TimeWords.Span(Day.Date, stretch.From, stretch.To)}";

    private bool IsSelected(TimelineRow row) => Selection == new PlanSelection(PlanPart.Tour, row.Index);

    private Task ToggleAsync(TimelineRow row) => SelectionChanged.InvokeAsync(IsSelected(row) ? null : new PlanSelection(PlanPart.Tour, row.Index));
}
