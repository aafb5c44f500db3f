using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Tariffs;

/// <summary>One firm's dated diesel surcharges.</summary>
public partial class DieselList
{
    private DateOnly? _from;
    private string? _fault;
    private string _percent = "";

    [Parameter, EditorRequired]
    public string FirmName { get; set; } = "";

    [Parameter]
    public bool IsCarrier { get; set; }

    [Parameter]
    public bool HasRates { get; set; } = true;

    /// <summary>Earliest first.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<(DateOnly From, decimal Percent)> Dated { get; set; } = [];

    [Inject]
    private Publishing Publishing { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private FirmId Firm => new(FirmName, IsCarrier);

    private DateOnly Current => Dated.LastOrDefault(dated => dated.From <= Clock.Today()).From;

    protected override void OnInitialized() => OfferMonthAfter(Dated.Count > 0 ? Dated[^1].From : Clock.Today());

    private void OfferMonthAfter(DateOnly date) => (_from, _percent) = (date.NextFirst(), "");

    private Task AddAsync() => ChangeAsync(async () =>
    {
        var (percent, fault) = Publishing.Diesel.Bounds.Read(_percent.Trim(' ', '%'));
        var from = VersionWords.Checked(_from);
        await Publishing.SetDieselAsync(Firm, from, percent ?? throw new RefusalException(fault!));
        OfferMonthAfter(from);
    });

    private async Task RemoveAsync(DateOnly from)
    {
        if (await Dialogs.ConfirmAsync(T($"Remove the surcharge from {Format.Date(from)}?"),
            T("The one before it then holds on. Stored plans keep their prices."), T("Remove")))
        {
            await ChangeAsync(() => Publishing.SetDieselAsync(Firm, from, null));
        }
    }

    private async Task ChangeAsync(Func<Task> change)
    {
        try
        {
            _fault = null;
            await change();
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } reason)
        {
            _fault = reason;
        }
    }
}
