using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Splitting;

/// <summary>Asks for the loads of an order's parts. The last part is the rest, so they always add up.</summary>
public partial class SplitDialog
{
    private SplitCase? _case;
    private List<decimal> _units = [];
    private string? _refusal;

    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [Parameter, EditorRequired]
    public string OrderId { get; set; } = "";

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private SplitDesk Desk { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    /// <summary>Null where the typed loads leave no rest.</summary>
    private List<Load>? Loads => _units.TrueForAll(units => units < _case!.Order.Load.Units) && _units.ConvertAll(Load.FromUnits) is var typed
        && _case!.Order.Load - typed.Total(load => load) is { Hundredths: > 0 } rest ? [.. typed, rest] : null;

    private Phrase? Obstacle => Loads is { } loads ? OrderSplit.Obstacle(_case!.Order, loads)
        : P($"That leaves nothing for the last part. The order has {_case!.Order.Load.Words()}.");

    internal static Task AskAsync(IDialogService dialogs, DateOnly date, string orderId) => dialogs.ShowAsync<SplitDialog>(
        T($"Split order {orderId}"),
        new DialogParameters<SplitDialog> { { d => d.Date, date }, { d => d.OrderId, orderId } },
        new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });

    /// <summary>Stores the split, or on an approved day opens the re-plan with it.</summary>
    internal static async Task SplitAsync(SplitDesk desk, NavigationManager navigation, SplitCase split, IReadOnlyList<Load> loads)
    {
        if (split.IsApproved)
        {
            navigation.NavigateTo(Addresses.ReplanSplit(split.Day.Date, split.Order.Id, loads));
        }
        else
        {
            await desk.SplitAsync(split.Order, loads);
        }
    }

    protected override async Task OnInitializedAsync() => _refusal = await Refusal.OfAsync(async () =>
    {
        var opened = await Desk.OpenAsync(Date, OrderId);
        _units = opened.Truckloads.Count > 1 ? [.. opened.Truckloads.SkipLast(1).Select(load => load.Units)] : [Half(opened.Order.Load)];
        _case = opened;
    });

    private static decimal Half(Load load) => load.Units > 1 ? Math.Ceiling(load.Units / 2) : Math.Round(load.Units / 2, 2);

    private string Effect(SplitCase split) =>
        Obstacle ?? P($"It becomes {OrderSplit.ByHand(split.Order, Loads!, split.Day.Data.Orders).PartsInWords}.");

    private Task AddPart()
    {
        _units.Add(Loads is [.., var rest] ? Half(rest) : 1);
        return Task.CompletedTask;
    }

    private async Task ConfirmAsync()
    {
        var isDone = await Snackbar.TryAsync(() =>
        {
            RefusalException.For(Obstacle);
            return SplitAsync(Desk, Navigation, _case!, Loads!);
        });
        if (isDone)
        {
            Dialog.Close();
        }
    }
}
