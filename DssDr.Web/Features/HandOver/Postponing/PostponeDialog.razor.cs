using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Postponing;

/// <summary>Asks which orders go to which date, shows what both days then cost, and saves. It closes with the new date.</summary>
public sealed partial class PostponeDialog : IDisposable
{
    private readonly CancellationTokenSource _closed = new();
    private HashSet<string> _chosen = [];
    private Day? _day;
    private DateOnly? _to;
    private PostponePreview? _preview;
    private string _search = "";
    private string? _refusal;
    private bool _isSolving;

    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    /// <summary>Those that are ticked at first.</summary>
    [Parameter]
    public IReadOnlyList<string> OrderIds { get; set; } = [];

    /// <summary>Where it is given, the cost is worked out at once.</summary>
    [Parameter]
    public DateOnly? To { get; set; }

    /// <summary>Whether the orders were not delivered, and get a new attempt.</summary>
    [Parameter]
    public bool Again { get; set; }

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private PostponeDesk Desk { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private IEnumerable<Order> Offered => (_day?.Data.Orders ?? [])
        .Where(order => $"{order.Id} {order.StoreId} {About(order)}".Contains(_search.Trim(), StringComparison.OrdinalIgnoreCase))
        .OrderBy(order => !OrderIds.Contains(order.Id));

    public void Dispose()
    {
        _closed.Cancel();
        _closed.Dispose();
    }

    /// <summary>Returns whether the orders were moved.</summary>
    internal static async Task<bool> AskAsync(
        IDialogService dialogs, DateOnly date, IReadOnlyList<string> orderIds, DateOnly? to = null, bool again = false)
    {
        var dialog = await dialogs.ShowAsync<PostponeDialog>(
            again ? T("Plan again") : T("Postpone orders"),
            new DialogParameters<PostponeDialog> { { d => d.Date, date }, { d => d.OrderIds, orderIds }, { d => d.To, to }, { d => d.Again, again } },
            new DialogOptions { MaxWidth = MaxWidth.Small, FullWidth = true, CloseOnEscapeKey = true, BackdropClick = false });
        return (await dialog.Result)?.Data is DateOnly;
    }

    protected override async Task OnInitializedAsync()
    {
        _chosen = [.. OrderIds];
        var next = (await Data.LoadOrderDatesAsync()).FirstOrDefault(day => day.Date > Date && day.Date.DayNumber - Date.DayNumber <= 3);
        _to = To ?? next?.Date ?? Date.AddDays(1);
        _day = await Data.LoadDayAsync(Date, roads: false);
        if (To is not null && _chosen.Count > 0)
        {
            await PreviewAsync();
        }
    }

    private string About(Order order)
    {
        var goods = $"{Format.Name(_day!.Stores[order.StoreId])} · {Format.Goods(order.Load, order.Weight)}";
        return order.LatestDate is { } latest ? T($"{goods} · by {Format.ShortDate(latest)}") : goods;
    }

    private void Toggle(string id)
    {
        if (!_chosen.Remove(id))
        {
            _chosen.Add(id);
        }
    }

    private void Back() => _preview = null;

    private async Task PreviewAsync()
    {
        (_isSolving, _refusal) = (true, null);
        StateHasChanged();
        try
        {
            List<string> ids = [.. _chosen.Order(StringComparer.Ordinal)];
            _refusal = await Refusal.OfAsync(
                async () => _preview = await Desk.PreviewAsync(Date, ids, _to!.Value, Again, cancellation: _closed.Token));
            await ReloadIfRefusedAsync();
        }
        finally
        {
            _isSolving = false;
        }
    }

    private async Task SaveAsync(PostponePreview preview)
    {
        _refusal = await Refusal.OfAsync(() => Desk.SaveAsync(preview));
        await ReloadIfRefusedAsync();
        if (_refusal is null)
        {
            Snackbar.Add(T($"Planned for {Format.LongDate(preview.To)}: {Format.Some(preview.Orders.Select(order => order.Id))}."));
            Dialog.Close(preview.To);
        }
    }

    /// <summary>An order that has gone in the meantime could no longer be unticked.</summary>
    private async Task ReloadIfRefusedAsync()
    {
        if (_refusal is not null)
        {
            (_day, _preview) = (await Data.LoadDayAsync(Date, roads: false), null);
            _chosen.IntersectWith(_day.Orders.Keys);
        }
    }
}
