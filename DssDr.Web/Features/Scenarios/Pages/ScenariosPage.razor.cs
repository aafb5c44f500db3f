using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Pages;

public partial class ScenariosPage
{
    private readonly Dictionary<int, bool> _outOfDate = [];
    private List<Scenario>? _scenarios;
    private bool _hasHours;

    [Inject]
    private Freshness Freshness { get; set; } = null!;

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private ScenarioStore Store { get; set; } = null!;

    [Inject]
    private ScenarioRuns Runs { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private protected override void Subscribe()
    {
        Runs.Changed += Refresh;
        Data.Changed += Refresh;
        Rules.Changed += Refresh;
    }

    private protected override void Unsubscribe()
    {
        Runs.Changed -= Refresh;
        Data.Changed -= Refresh;
        Rules.Changed -= Refresh;
    }

    /// <summary>The list shows at once, and each figure as soon as it is known whether it still holds.</summary>
    private protected override async Task LoadAsync()
    {
        _hasHours = (await Data.LoadAsync(orders: false, roads: false)).Windows.Count > 0;
        _scenarios = await Store.ListAsync();
        foreach (var scenario in _scenarios)
        {
            StateHasChanged();
            _outOfDate[scenario.Id] = await Freshness.IsOutOfDateAsync(scenario);
        }
    }

    private static string Summary(Definition definition) => (definition.Sweep?.Words ?? definition.Past?.Words)?.ToString()
        ?? (definition.Hours is null ? null : T("All stores always open, and the stores whose hours cost most"))
        ?? (definition.Search is not null ? T("A search for better delivery days")
            : definition.Changes.Count == 0 ? T("No changes yet") : Format.List([.. definition.Lines], 2));
}
