using DssDr.Domain;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Rules;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>Adds or changes a standing rule. Where that is refused, it stays open and says why.</summary>
public partial class RuleDialog
{
    private const int MostOffered = 40;

    private static readonly (RuleKind Kind, Phrase Name)[] Kinds =
    [
        (RuleKind.AvoidProvider, P($"Never this provider at these stores")),
        (RuleKind.AvoidCarrier, P($"Never this carrier to these stores")),
        (RuleKind.AlwaysByCarrier, P($"These stores always by carrier")),
        (RuleKind.NeverByCarrier, P($"These stores never by carrier")),
        (RuleKind.Apart, P($"These stores never on one tour")),
        (RuleKind.Together, P($"These stores on one tour, where a truck can take them")),
    ];

    private PlanningData _data = new();
    private StandingRule _seen = new(RuleKind.AvoidProvider, []);
    private RuleKind _kind;
    private string? _firm;
    private List<string> _stores = [];
    private RuleDays _days = new();
    private string _reason = "";
    private string _search = "";
    private string? _refusal;

    /// <summary>Zero for a new rule.</summary>
    [Parameter]
    public int RuleId { get; set; }

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private RuleDesk Desk { get; set; } = null!;

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    private IEnumerable<string> Offered => _stores.Union(_data.Stores
        .Where(store => $"{store.Id} {store.Name}".Contains(_search.Trim(), StringComparison.OrdinalIgnoreCase))
        .Take(MostOffered).Select(store => store.Id));

    protected override async Task OnInitializedAsync()
    {
        _data = await Data.LoadAsync(orders: false, roads: false);
        _seen = await StoredAsync() ?? _seen with { Id = RuleId };
        (_kind, _firm, _stores, _days, _reason) = (_seen.Kind, _seen.FirmId, [.. _seen.StoreIds], RuleDays.Of(_seen), _seen.Reason);
    }

    private async Task<StandingRule?> StoredAsync() => (await Rules.AllAsync()).FirstOrDefault(rule => rule.Id == RuleId);

    private void Toggle(string id) => _stores = _stores.Contains(id) ? [.. _stores.Except([id])] : [.. _stores, id];

    private async Task SaveAsync()
    {
        var rule = _seen with { Kind = _kind, FirmId = _firm, StoreIds = _stores, Reason = _reason };
        _refusal = await Refusal.OfAsync(() => Desk.SaveAsync(_days.On(rule)));
        if (_refusal is null)
        {
            Dialog.Close();
        }
    }
}
