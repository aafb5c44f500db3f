using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Outcomes;

/// <summary>Records an extra on a tour or a consignment, and removes those that it has. It stays open after a refusal.</summary>
public partial class ExtraDialog
{
    private ApprovedDay? _approved;
    private Charge? _charge;
    private List<string> _stores = [];
    private int _kind;
    private decimal _amount;
    private string? _storeId, _note;

    [Parameter]
    public DateOnly Date { get; set; }

    [Parameter]
    public string FirmId { get; set; } = "";

    [Parameter]
    public bool IsCarrier { get; set; }

    [Parameter]
    public string WorkKey { get; set; } = "";

    /// <summary>What the amount starts as.</summary>
    [Parameter]
    public Money Suggested { get; set; }

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private HandOverStore Store { get; set; } = null!;

    [Inject]
    private OutcomeDesk Desk { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    internal static async Task ShowAsync(IDialogService dialogs, Charge charge, Money suggested = default)
    {
        var parameters = new DialogParameters<ExtraDialog>
        {
            { d => d.Date, charge.Date },
            { d => d.FirmId, charge.Firm.Id },
            { d => d.IsCarrier, charge.Firm.IsCarrier },
            { d => d.WorkKey, charge.Key },
            { d => d.Suggested, suggested },
        };
        var options = new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true };
        await (await dialogs.ShowAsync<ExtraDialog>(T($"Extras for {charge.Title}"), parameters, options)).Result;
    }

    protected override async Task OnInitializedAsync()
    {
        _amount = Suggested.Amount;
        await LoadAsync();
        _kind = (int)(_charge is { Stands: false } ? ExtraKind.Cancellation : ExtraKind.Waiting);
    }

    private async Task LoadAsync()
    {
        _approved = await Store.OpenAsync(Date);
        _charge = _approved?.Outcomes.ChargeOf(new(FirmId, IsCarrier), WorkKey);
        _stores = _charge is null ? [] : _approved!.StoresOf(_charge.Work);
    }

    private string StoreName(string? id) => id is not null && _approved?.Day.Stores.GetValueOrDefault(id) is { } store ? Format.Name(store) : id ?? "";

    private async Task SaveAsync()
    {
        var store = _stores is [var only] ? only : _storeId;
        if (await Snackbar.TryAsync(() => Desk.AddExtraAsync(_charge!, (ExtraKind)_kind, _amount, store, _note)))
        {
            Dialog.Close();
        }
        else
        {
            await LoadAsync();
        }
    }

    private async Task RemoveAsync(int id)
    {
        await Snackbar.TryAsync(() => Desk.RemoveExtraAsync(id));
        await LoadAsync();
    }
}
