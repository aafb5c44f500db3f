using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Tariffs.Rates;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Tariffs;

/// <summary>One draft, version or base tariff. Only a draft can be changed.</summary>
public partial class ContractPage
{
    private ContractDesk? _desk;
    private bool _isLoading = true;
    private Tab _tab;
    private bool _hasRoads;
    private (decimal? Load, int? Zone) _focus;
    private PublishDialog _publish = null!;
    private RateSheetDialog _sheet = null!;
    private NameDialog _naming = null!;

    private enum Tab
    {
        Rates,
        Zones,
        Terms,
        Fees,
        Checks,
        Chart,
        Compare,
    }

    [Parameter]
    public int? Id { get; set; }

    /// <summary>Whose base tariff to show, where there is no <see cref="Id"/>.</summary>
    [SupplyParameterFromQuery(Name = "provider")]
    private string? ProviderId { get; set; }

    [SupplyParameterFromQuery(Name = "carrier")]
    private string? CarrierId { get; set; }

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private Drafts Drafts { get; set; } = null!;

    [Inject]
    private Publishing Publishing { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private ContractDesk Desk => _desk!;

    private IEnumerable<Tab> Tabs => Enum.GetValues<Tab>().Where(tab => Desk.MayEdit || tab switch
    {
        Tab.Fees => Desk.Contract.Fees.Count > 0,
        Tab.Rates => Desk.Contract.Rates.Count > 0 || !Desk.Trucks.AreAll,
        Tab.Zones => Desk.Contract.Zones.Count > 0 || !Desk.Trucks.AreAll,
        _ => true,
    });

    private string Subtitle => $"{Desk.Firm} · {Desk.Book.Validity(Desk.Firm, Desk.Version)}" + Desk.Version switch
    {
        null => "",
        { IsDraft: true } draft => " · " + T($"Saved by {draft.ChangedBy}, {Format.Moment(draft.ChangedAt, Clock)}"),
        var version => " · " + T($"Published by {version.ChangedBy}, {Format.Moment(version.ChangedAt, Clock)}"),
    };

    // Leaving a base tariff's page clears the query once more.
    protected override async Task OnParametersSetAsync()
    {
        if (Id is not null || ProviderId is not null || CarrierId is not null || _desk is null)
        {
            _isLoading = true;
            await LoadAsync();
            (_isLoading, _tab) = (false, _desk is { Contract: { Carrier.HasFormula: true, Rates: [] } } or { Trucks.AreAll: true }
                ? Tab.Terms : Tab.Rates);
        }
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!_hasRoads && _desk is { Network: var network } desk
            && desk.Contract.Zones.Concat(desk.Baseline?.Zones ?? []).Any(range => range.UpTo is not null))
        {
            _hasRoads = true;
            var roads = await Store.LoadRoadsAsync([.. network.Depots, .. network.Stores]);
            desk.Learn([.. roads.Where(road => network.Depots.Any(depot => depot.Id == road.From || depot.Id == road.To))]);
            StateHasChanged();
        }
    }

    private static string TitleOf(Tab tab) => tab switch
    {
        Tab.Rates => T("Rates"),
        Tab.Zones => T("Zones"),
        Tab.Terms => T("Terms"),
        Tab.Fees => T("Fees"),
        Tab.Checks => T("Checks"),
        Tab.Chart => T("Chart"),
        _ => T("Compare|tab"),
    };

    private async Task LoadAsync()
    {
        var (network, book) = (await Store.LoadAsync(orders: false, roads: false), await Store.LoadTariffsAsync());
        (network, _hasRoads) = (network with { Orders = await Store.LoadLatestOrdersAsync() }, false);
        var version = Id is { } id ? book.Find(id) : null;
        var contract = Id is null ? Contract.Of(FirmId.Of(ProviderId ?? "", CarrierId), network) : version?.Contract;
        _desk = contract is null ? null : new ContractDesk(Drafts, Access.Has(Role.Negotiator), version, contract, network, book, Clock.Today());
        _desk?.Changed += StateHasChanged;
    }

    /// <summary>The new address has the same parameters, so it loads nothing by itself.</summary>
    private async Task ShowPublishedAsync()
    {
        await LoadAsync();
        Navigation.NavigateTo(_desk is null ? "tariffs" : VersionWords.Href(Desk.Firm, Desk.Version), replace: true);
    }

    private void Show(int number)
    {
        if (Desk.Slips.ElementAtOrDefault(number) is { } slip)
        {
            _tab = slip.Kind == SlipKind.NoWeights ? Tab.Terms : slip.DepotId is null ? Tab.Zones : Tab.Rates;
            (Desk.DepotId, Desk.VehicleTypeId, _focus) = (slip.DepotId ?? Desk.DepotId, slip.VehicleTypeId, (slip.Load, slip.Zone));
        }
    }

    private void NewDraft() => _naming.StartDraft(Desk.Contract);

    private void Rename() => _naming.Open(T("Rename the draft"), Desk.Version!.Name,
        async name => RefusalException.For(await Desk.RenameAsync(name) ? null : Desk.News?.Text));

    private Task DeleteAsync() =>
        LeaveAfterAsync(T("Delete the draft?"), T("Its rates, zones, terms and fees cannot be brought back."), T("Delete"),
            Drafts.DeleteAsync);

    private Task WithdrawAsync() => LeaveAfterAsync(
        T("Withdraw the version?"), T("It becomes a draft again, and its days are priced by the version before it. "
            + "Stored plans keep their prices."), T("Withdraw"), Publishing.WithdrawAsync);

    private async Task LeaveAfterAsync(string question, string effect, string verb, Func<TariffVersion, Task> change)
    {
        if (!await Dialogs.ConfirmAsync(question, effect, verb))
        {
            return;
        }

        if (await Desk.ActAsync(change) is { } reason)
        {
            Desk.Tell(reason, isFault: true);
        }
        else
        {
            Navigation.NavigateTo("tariffs");
        }
    }
}
