using DssDr.Domain;
using DssDr.Domain.Wishes;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans.Rules;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>The one list of standing rules.</summary>
public partial class RulesPage
{
    private IReadOnlyList<StandingRule>? _rules;
    private PlanningData _data = new();

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private RuleDesk Desk { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private protected override void Subscribe()
    {
        Rules.Changed += Refresh;
        Data.Changed += Refresh;
    }

    private protected override void Unsubscribe()
    {
        Rules.Changed -= Refresh;
        Data.Changed -= Refresh;
    }

    private protected override async Task LoadAsync() =>
        (_data, _rules) = (await Data.LoadAsync(orders: false, roads: false), await Rules.AllAsync());

    private Task<IDialogReference> EditAsync(int id) => Dialogs.ShowAsync<RuleDialog>(
        id == 0 ? T("Add a rule") : T("Change the rule"),
        new DialogParameters<RuleDialog> { { d => d.RuleId, id } },
        new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });

    private async Task EndAsync(StandingRule rule)
    {
        var text = T($"“{rule.Words(_data)}” binds no further solve. The plans that were made under it stay as they are.");
        if (await Dialogs.ShowMessageBoxAsync(T("End the rule"), text, T("End the rule"), cancelText: T("Cancel")) == true)
        {
            await Snackbar.TryAsync(() => Desk.EndAsync(rule.Id, rule.Revision));
        }
    }
}
