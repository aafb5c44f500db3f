using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Files.Columns;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>The rate grid. Keys, the mouse and the clipboard are rate-grid.js's; every change is made here.</summary>
public sealed partial class RatesTab : IAsyncDisposable
{
    private const int MostPastedBytes = 1 << 20;

    /// <summary>A table by postal area has hundreds, and each cell is a control that the server draws.</summary>
    private const int ZonesShown = 50;

    private ElementReference _element;
    private BrowserObject<Calls>? _grid;
    private RateSheet _sheet = null!;
    private RateSheet? _baseline;
    private ILookup<(decimal? Load, int? Zone), Slip> _slips = null!;
    private RateFigure _figure = RateFigure.Price;
    private LimitsDialog _limits = null!;
    private int _page;
    private bool _isAllFlat;
    private CellRange? _selection;
    private string _newLoads = "";
    private bool _isRaising, _raisesSelection, _raisesEveryDepot;
    private string _percent = "";
    private string? _percentFault;

    /// <summary>The cell to start in.</summary>
    [Parameter]
    public (decimal? Load, int? Zone) Focus { get; set; }

    /// <summary>The pasted cells are a whole rate sheet, and no block of this grid.</summary>
    [Parameter]
    public EventCallback<string> OnSheetPasted { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    private IEnumerable<Depot> OtherDepots => Desk.Network.Depots.Where(depot => depot.Id != Desk.DepotId && Desk.Contract.Rates.Any(rate => rate.DepotId == depot.Id));

    private List<string> Trucks =>
        [.. Desk.Network.VehicleTypes.Select(truck => truck.Id).Union(Desk.Contract.Rates.Select(rate => rate.VehicleTypeId).OfType<string>())];

    /// <summary>Limits that the contract does not use are not offered.</summary>
    private List<RateFigure> Figures =>
        [RateFigure.Price, .. RateFigure.Limits.Where(figure => figure == _figure || Desk.Contract.Rates.Any(rate => figure.Get(rate) is not null))];

    private string Unit => Desk.Card.Terms.OneUnit;

    private string FlatOnly => Desk.Firm.IsCarrier
        ? T($"Flat prices in {Format.Sign}, for the consignment") : T($"Flat prices in {Format.Sign}, for the tour");

    private string FlatAmongOthers => Desk.Firm.IsCarrier
        ? T($"{Format.Sign} flat, for the consignment") : T($"{Format.Sign} flat, for the tour");

    private string LoadsExample => Desk.Card.Terms.Measure switch
    {
        CardMeasure.Kg => "1; 31; 51; 101",
        CardMeasure.LoadingMetres => $"0{Format.DecimalMark}5; 3{Format.DecimalMark}2",
        _ => T("8, 16 or 5-34"),
    };

    private Grid Shown => new(Desk.DepotId, Desk.VehicleTypeId, _figure.Key);

    public ValueTask DisposeAsync() => _grid?.DisposeAsync() ?? default;

    protected override void OnInitialized()
    {
        Read();
        _page = Math.Max(0, _sheet.Zones.IndexOf(Focus.Zone ?? 0)) / ZonesShown;
    }

    protected override void OnParametersSet() => Read();

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender && Desk.Network.Depots.Count > 0)
        {
            _grid = new(Js, "./js/rate-grid.js", new Calls(this), _element);
            await _grid.CallAsync("focus", Focus.Load is { } load ? Start(load) : null, Focus.Zone);
        }
    }

    /// <summary>As the browser names the row.</summary>
    private static string Start(decimal load) => load.ToString("0.######", CultureInfo.InvariantCulture);

    private void Read()
    {
        var (depot, truck) = (Desk.DepotId, Desk.VehicleTypeId);
        _sheet = SheetOf(Desk.Contract, Shown);
        _isAllFlat = _sheet.IsAllFlat;
        _page = Math.Min(_page, Math.Max(0, _sheet.Zones.Count - 1) / ZonesShown);
        _baseline = Desk.Baseline is { } old && old.Terms.Card.Measure == Desk.Card.Terms.Measure ? new RateSheet(old, depot, [], [], truck) : null;
        _slips = Desk.Slips.Where(slip => slip.DepotId == depot && slip.VehicleTypeId == truck).ToLookup(slip => (slip.Load, slip.Zone));
    }

    /// <summary>"301–400". Among bands with upper ends, a row that has none says so.</summary>
    private string Heading(decimal load, bool hasEnds) => _sheet.EndOf(load) switch
    {
        { } end when end > load => $"{Format.Number(load)}–{Format.Number(end)}",
        null when hasEnds => T($"from {Format.Number(load)}|quantity"),
        _ => Format.Number(load),
    };

    private (string Text, string? Look, string? Hint) Cell(decimal load, int zone)
    {
        var change = new Comparing.RateChange(_baseline?[load, zone], _sheet[load, zone]);
        var slips = _slips[(load, zone)].Concat(_slips[(null, zone)]).ToList();
        var was = change is { Before: { } before } && before != change.After
            ? T($"Was {before.WithLimits(Desk.Card.Terms)}") + (change.Percent is { } percent ? $" ({RateWords.Change(percent)})" : "")
            : null;
        string?[] looks =
        [
            change.After?.PricePerTour is null || _isAllFlat || _figure != RateFigure.Price ? null : "flat",
            change.Percent < 0 ? "lower" : change.Percent > 0 ? "higher" : null,
            slips is [var gravest, ..] ? gravest.Kind == SlipKind.Outlier ? "slip grave" : "slip" : null,
        ];
        return (_figure.Typed(change.After), Joined(' ', looks),
            Joined('\n', [change.After?.Limits(Desk.Card.Terms), was, .. slips.Select(slip => $"{slip.Kind.Words().Title}. {slip.Message}")]));

        static string? Joined(char separator, IEnumerable<string?> parts) => string.Join(separator, parts.OfType<string>()) is { Length: > 0 } text ? text : null;
    }

    private void ChangeGrid()
    {
        _selection = null;
        Read();
    }

    private void ShowTruck(string? truck)
    {
        Desk.VehicleTypeId = Trucks.Find(known => known == truck);
        ChangeGrid();
    }

    private void ShowFigure(string? key)
    {
        _figure = Figures.Find(figure => figure.Key == key) ?? RateFigure.Price;
        ChangeGrid();
    }

    private RateSheet SheetOf(Contract contract, Grid grid) =>
        Desk.Axes.Sheet(contract, grid.Depot, grid.Truck, RateFigure.Limits.FirstOrDefault(figure => figure.Key == grid.Figure));

    private Task<bool> EditAsync(Grid grid, Func<RateSheet, (Contract, Phrase)> edit) => Desk.EditAsync(contract =>
    {
        RefusalException.Unless(Desk.Network.Depots.Any(depot => depot.Id == grid.Depot), T($"There is no depot {grid.Depot}."));
        RefusalException.Unless(grid.Truck is null || Trucks.Contains(grid.Truck), T($"There is no truck type {grid.Truck}."));
        return edit(SheetOf(contract, grid));
    });

    private Task<bool> OnSelectionAsync(Func<RateSheet, CellRange, (Contract, Phrase)> edit) =>
        _selection is { } range ? EditAsync(Shown, sheet => edit(sheet, range)) : Task.FromResult(false);

    private async Task CopyAsync(Func<RateSheet, (Contract, Phrase)> copy)
    {
        if (await EditAsync(Shown, copy))
        {
            Reshape(() => Desk.Axes.Forget(Desk.DepotId));
        }
    }

    private async Task RemoveLoadsAsync()
    {
        if (_selection is { } rows && await OnSelectionAsync((sheet, range) => sheet.RemoveLoads(range)))
        {
            _selection = null;
            Reshape(() => Desk.Axes.RemoveLoads(Desk.DepotId, rows, Desk.VehicleTypeId));
        }
    }

    private void AddLoads() => Reshape(() =>
    {
        Desk.Axes.AddLoads(Desk.DepotId, _newLoads, Desk.VehicleTypeId, expectsDecimals: Desk.Card.Terms.Step < 1);
        _newLoads = "";
    });

    private void AddZone() => Reshape(() =>
    {
        Desk.Axes.AddZone(Desk.DepotId);
        _page = int.MaxValue;
    });

    private void OpenLimits()
    {
        if (_selection is { } range && _sheet.In(range) is [_, ..] rates)
        {
            var grid = Shown;
            _limits.Open(rates, Desk.Card.Terms.Unit, async limits =>
                await EditAsync(grid, sheet => sheet.Limit(range, limits)) ? null : Desk.News?.Text);
        }
        else
        {
            Desk.Tell(T("The selected cells have no prices yet. Enter those first."), isFault: true);
        }
    }

    private void Reshape(Action change)
    {
        try
        {
            change();
            Read();
        }
        catch (RefusalException refusal)
        {
            Desk.Tell(refusal.Message, isFault: true);
        }
    }

    private void OpenRaise() => (_isRaising, _percent, _percentFault, _raisesSelection) =
        (true, "", null, _selection is not null && _sheet.In(_selection).Count > 1);

    private async Task RaiseAsync()
    {
        (var value, _percentFault) = new Bounds(-100, 1000, Decimals: 4).Read(_percent.Trim(' ', '%'));
        if (value is { } percent && _isRaising)
        {
            _isRaising = false;
            var (range, everyDepot) = (_raisesSelection && _selection is { } chosen ? chosen : CellRange.All, _raisesEveryDepot);
            if (!await EditAsync(Shown, sheet => sheet.Raise(range, percent, everyDepot)))
            {
                (_isRaising, _percentFault) = (true, Desk.News?.Text);
            }
        }
    }

    private async Task PasteAsync(Grid grid, CellRange range, IJSStreamReference clipboard)
    {
        try
        {
            using var reader = new StreamReader(clipboard.Length <= MostPastedBytes
                ? await clipboard.OpenReadStreamAsync(MostPastedBytes)
                : throw new RefusalException(T("That is too much to paste into the grid.")));
            var text = await reader.ReadToEndAsync();
            var placed = PastedRates.Read(new PastedBlock(text), SheetOf(Desk.Contract, grid));
            RefusalException.Unless(placed is not null || (grid.Truck is null && grid.Figure == RateFigure.Price.Key),
                T("The block's headings are not those of this grid. Paste its numbers alone."));
            await (placed is null
                ? OnSheetPasted.InvokeAsync(PastedRates.AsSheet(text))
                : EditAsync(grid, sheet => placed.EnterInto(sheet, range)));
        }
        catch (RefusalException refusal)
        {
            Desk.Tell(refusal.Message, isFault: true);
        }
    }

    /// <summary>Which of the contract's grids is meant.</summary>
    internal sealed record Grid(string Depot, string? Truck, string Figure);

    /// <summary>What the browser may call. It names the grid that it showed, which may no longer be the one shown here.</summary>
    internal sealed class Calls(RatesTab tab)
    {
        [JSInvokable]
        public Task SelectAsync(CellRange range) => tab.InvokeAsync(() =>
        {
            var isFirst = tab._selection is null;
            tab._selection = range;
            if (isFirst)
            {
                tab.StateHasChanged();
            }
        });

        [JSInvokable]
        public Task TypeAsync(Grid grid, CellRange range, string text) =>
            tab.InvokeAsync(() => tab.EditAsync(grid, sheet => sheet.Enter(range, [[PastedBlock.Typed(text)]])));

        [JSInvokable]
        public Task PasteAsync(Grid grid, CellRange range, IJSStreamReference clipboard) => tab.InvokeAsync(async () =>
        {
            await using (clipboard)
            {
                await tab.PasteAsync(grid, range, clipboard);
            }
        });

        [JSInvokable]
        public Task StepAsync(bool back) => tab.InvokeAsync(() => back ? tab.Desk.UndoAsync() : tab.Desk.RedoAsync());
    }
}
