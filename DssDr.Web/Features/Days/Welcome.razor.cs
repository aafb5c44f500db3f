using DssDr.Web.Data;
using DssDr.Web.Features.Demo;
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
    private TimeProvider Clock { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    protected override async Task OnInitializedAsync() => _isEmpty = await Data.IsEmptyAsync();

    private async Task LoadDemoAsync()
    {
        _loading = true;
        try
        {
            var revision = Data.Revision;
            if (_isEmpty = await Data.IsEmptyAsync())
            {
                var today = DateOnly.FromDateTime(Clock.GetLocalNow().DateTime);
                var nextMonday = today.AddDays(7 - (((int)today.DayOfWeek + 6) % 7));
                await Data.SaveAsync(new DataChange { Put = await Task.Run(() => SyntheticNetwork.DemoWeek(nextMonday)), BasedOnRevision = revision });
            }
        }
        catch (DataConflictException conflict)
        {
            _loading = false;
            Snackbar.Add(conflict.Message, Severity.Warning);
        }
    }
}
