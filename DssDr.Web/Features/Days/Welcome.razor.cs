using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Start;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Days;

/// <summary>The home page of an app without orders. The demo is offered only while it can mix with no one's data.</summary>
public partial class Welcome
{
    private bool _isEmpty = true;
    private bool _loading;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private DemoWeek Loader { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private StartDesk Start { get; set; } = null!;

    private bool IsGuided => _isEmpty && Start.IsAllowed;

    protected override async Task OnInitializedAsync() => _isEmpty = await Data.IsEmptyAsync();

    private async Task LoadDemoAsync()
    {
        _loading = true;
        _loading = await Snackbar.TryAsync(Loader.LoadAsync);
        _isEmpty = _loading || await Data.IsEmptyAsync();
    }
}
