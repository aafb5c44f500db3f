using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Web.Components;
using DssDr.Web.Features.Places;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Options;
using Microsoft.JSInterop;

namespace DssDr.Web.Features.Plans.Map;

/// <summary>The Leaflet map. It is the only caller of plan-map.js, and fills its parent.</summary>
public sealed partial class PlanMap : IAsyncDisposable
{
    private readonly CancellationTokenSource _left = new();
    private readonly HashSet<string> _waysSent = [];
    private MapScene? _scene;
    private ElementReference _element;
    private DotNetObjectReference<Clicks>? _clicks;
    private Task<IJSObjectReference>? _map;
    private (Day Day, PricedPlan? Plan, bool ByTour, object? Only, object? Earlier)? _drawn;
    private PlanSelection? _marked;

    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter]
    public PricedPlan? Plan { get; set; }

    /// <summary>The parts to draw. Null: all.</summary>
    [Parameter]
    public IReadOnlySet<PlanSelection>? Only { get; set; }

    /// <summary>Tours of another plan, to draw behind this one's.</summary>
    [Parameter]
    public IReadOnlyList<PricedTour>? Earlier { get; set; }

    /// <summary>The legend's name for that other plan.</summary>
    [Parameter]
    public string EarlierLabel { get; set; } = T("Before");

    [Parameter]
    public PlanSelection? Selection { get; set; }

    [Parameter]
    public EventCallback<PlanSelection?> SelectionChanged { get; set; }

    [Parameter]
    public bool ColourByTour { get; set; }

    [Parameter]
    public EventCallback<bool> ColourByTourChanged { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    [Inject]
    private IOptions<MapOptions> Options { get; set; } = null!;

    [Inject]
    private RoadShapes Roads { get; set; } = null!;

    private IEnumerable<Provider> ProvidersInUse => Day.ProvidersOf(Plan!.Plan).Where(p => Plan.Tours.Any(t => t.Tour.ProviderId == p.Id));

    public async ValueTask DisposeAsync()
    {
        await _left.CancelAsync();
        await CallAsync("dispose");
        if (_map is { IsCompletedSuccessfully: true })
        {
            await Scripts.WhileConnectedAsync(async () => await (await _map).DisposeAsync());
        }

        _clicks?.Dispose();
        _left.Dispose();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        _map ??= CreateAsync();
        if (_drawn != (Day, Plan, ColourByTour, Only, Earlier))
        {
            var scene = _scene = MapScene.Of(Day, Plan, ColourByTour, Only, Earlier);
            (_drawn, _marked) = ((Day, Plan, ColourByTour, Only, Earlier), Selection);
            await CallAsync("draw", scene, Selection?.Part.ToString(), Selection?.Index ?? 0);
            await Scripts.WhileConnectedAsync(() => FollowRoadsAsync(scene));
        }
        else if (_marked != Selection)
        {
            _marked = Selection;
            await CallAsync("select", Selection?.Part.ToString(), Selection?.Index ?? 0);
        }
    }

    /// <summary>Tours are drawn straight at first, and each takes to the roads as its line arrives. The browser keeps the lines that it has.</summary>
    private async Task FollowRoadsAsync(MapScene scene)
    {
        if (!await Roads.HasServerAsync())
        {
            return;
        }

        var ways = scene.Tours.Concat(scene.Earlier).Where(tour => !tour.Hidden)
            .SelectMany(tour => new[] { tour, tour.Back }).OfType<MapScene.Route>();
        foreach (var tour in ways.Where(tour => !_waysSent.Contains(tour.Way)).TakeWhile(_ => ReferenceEquals(scene, _scene)))
        {
            var left = _left.Token;
            if (await Task.Run(() => Roads.AlongRoadsAsync([.. tour.Points], left), left) is { } line && _waysSent.Add(tour.Way))
            {
                await CallAsync("followRoad", tour.Way, line.Select(point => new[] { Math.Round(point.Latitude, 5), Math.Round(point.Longitude, 5) }).ToList());
            }
        }
    }

    private async Task<IJSObjectReference> CreateAsync()
    {
        _clicks = DotNetObjectReference.Create(new Clicks(this));
        await using var module = await Js.InvokeAsync<IJSObjectReference>("import", "./js/plan-map.js");
        return await module.InvokeAsync<IJSObjectReference>("createMap", _element, Options.Value, _clicks);
    }

    private Task CallAsync(string method, params object?[] arguments) =>
        _map is null ? Task.CompletedTask : Scripts.WhileConnectedAsync(async () => await (await _map).InvokeVoidAsync(method, arguments));

    /// <summary>What the browser may call. It can send anything, so the selection is checked against the plan.</summary>
    internal sealed class Clicks(PlanMap map)
    {
        [JSInvokable]
        public Task SelectAsync(string? part, int index)
        {
            var count = part switch
            {
                nameof(PlanPart.Tour) => map.Plan?.Tours.Count,
                nameof(PlanPart.Shipment) => map.Plan?.Shipments.Count,
                nameof(PlanPart.Unplanned) => map.Plan?.Plan.Unplanned.Count,
                _ => 0,
            };
            return map.InvokeAsync(() => map.SelectionChanged.InvokeAsync(index >= 0 && index < count ? new PlanSelection(Enum.Parse<PlanPart>(part!), index) : null));
        }
    }
}
