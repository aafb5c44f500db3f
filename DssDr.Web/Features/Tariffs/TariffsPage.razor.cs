using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Tariffs.Comparing;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs;

/// <summary>Each firm's versions, drafts and diesel surcharges, and the tools that set firms side by side.</summary>
public partial class TariffsPage
{
    private const string ChartTab = "tariffs/chart", CalculatorTab = "tariffs/calculator";

    private static readonly (string Path, Phrase Title)[] Tabs =
        [("tariffs", P($"Contracts")), (ChartTab, P($"Price chart")), (CalculatorTab, P($"Calculator"))];

    private PlanningData? _network;
    private TariffBook _book = new([], []);
    private NameDialog _naming = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private string OpenTab => Tabs.Select(tab => tab.Path).LastOrDefault(path => Navigation.ToBaseRelativePath(Navigation.Uri).StartsWith(path, StringComparison.OrdinalIgnoreCase), Tabs[0].Path);

    /// <summary>Each firm's contract of today, and the latest draft of one that does not exist yet.</summary>
    private IEnumerable<Contract> Contracts => _network!.Firms.Select(firm => _book.ContractOn(firm.Firm, Clock.Today(), _network)!)
        .UnionBy(_book.Drafts.Reverse().Select(draft => draft.Contract), contract => contract.Firm);

    private protected override void Subscribe()
    {
        Store.Changed += Refresh;
        Navigation.LocationChanged += ShowTab;
    }

    private protected override void Unsubscribe()
    {
        Store.Changed -= Refresh;
        Navigation.LocationChanged -= ShowTab;
    }

    private protected override async Task LoadAsync() => (_book, _network) = (await Store.LoadTariffsAsync(), await Store.LoadAsync(orders: false, roads: false));

    private void ShowTab(object? sender, EventArgs moved) => StateHasChanged();

    /// <summary>Drafts, then from the latest version back to the base tariff, which a firm that is only drafted lacks.</summary>
    private IEnumerable<TariffVersion?> Versions(FirmId firm) =>
    [
        .. _book.Drafts.Where(draft => draft.Firm == firm).Reverse(), .. _book.Published(firm).Reverse(),
        .. _network!.Firms.Where(known => known.Firm == firm).Select(_ => (TariffVersion?)null),
    ];

    private string TermsToday(Contract contract)
    {
        var terms = _book.TermsOn(Clock.Today(), contract.Terms);
        return string.Join(" · ", ContractDifference.TermFields(terms.Firm).Where(field => field.IsUsedBy(terms))
            .Select(field => field.Get(terms) is true ? field.Label.ToString() : $"{field.Label} {field.WithUnit(terms)}")
            .Concat(terms is Provider { DetourLimit: null } ? [T("No detour limit")] : []));
    }
}
