using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Start;

/// <summary>Says on a day's page what is still assumed since the guided start. Each line goes when its thing is set.</summary>
public partial class Assumptions
{
    private List<Assumption> _assumptions = [];

    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [Inject]
    private AssumptionList List { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private protected override void Subscribe() => Store.Changed += Refresh;

    private protected override void Unsubscribe() => Store.Changed -= Refresh;

    private protected override async Task LoadAsync() => _assumptions = await List.LoadAsync(Date);
}
