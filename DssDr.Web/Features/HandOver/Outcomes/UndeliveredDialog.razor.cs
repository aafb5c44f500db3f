using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Outcomes;

/// <summary>Records orders of one tour or consignment as not delivered.</summary>
public partial class UndeliveredDialog
{
    private readonly HashSet<string> _ticked = [];
    private string? _reason;

    [Parameter]
    public DateOnly Date { get; set; }

    [Parameter]
    public IReadOnlyList<(string Id, string Label)> Orders { get; set; } = [];

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private OutcomeDesk Desk { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    /// <summary>The orders that were recorded and are to be planned again.</summary>
    internal static async Task<List<string>> AskAsync(IDialogService dialogs, DateOnly date, IReadOnlyList<(string Id, string Label)> orders)
    {
        var dialog = await dialogs.ShowAsync<UndeliveredDialog>(
            T("Which orders were not delivered?"),
            new DialogParameters<UndeliveredDialog> { { d => d.Date, date }, { d => d.Orders, orders } },
            new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });
        return (await dialog.Result)?.Data as List<string> ?? [];
    }

    protected override void OnInitialized() => _ticked.UnionWith(Orders is [var only] ? [only.Id] : []);

    private void Tick(string id, bool isTicked) => _ = isTicked ? _ticked.Add(id) : _ticked.Remove(id);

    private async Task SaveAsync(bool plansAgain)
    {
        List<string> ids = [.. Orders.Select(order => order.Id).Where(_ticked.Contains)];
        if (await Snackbar.TryAsync(() => Desk.RecordUndeliveredAsync(Date, ids, _reason)))
        {
            Dialog.Close(plansAgain ? ids : []);
        }
    }
}
