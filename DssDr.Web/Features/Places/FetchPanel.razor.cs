using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Roads;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Places;

/// <summary>How far the fetching of roads has come, with its buttons. Its content is further buttons.</summary>
public partial class FetchPanel
{
    private RoadSetup? _setup;
    private FetchProgress _coverage;

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [Inject]
    private RoadWork Work { get; set; } = null!;

    [Inject]
    private PlaceDesk Desk { get; set; } = null!;

    [Inject]
    private OutsideServers Servers { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    private string Standing => _coverage switch
    {
        { Done: 0 } when _setup!.Address is null => T("No routing server is set. Distances that were not uploaded are estimates."),
        { Total: 0 } => T("There are no places to fetch roads for yet."),
        var (done, total) when done == total => T($"Roads are fetched between all {Format.Count((long)Math.Sqrt(total), "location")}."),
        var (done, total) =>
            T($"Roads are fetched for {Format.Number(done)} of {Format.Count(total, "pair")} of places. The others are estimates, unless uploaded."),
    };

    private protected override void Subscribe()
    {
        Work.Changed += Refresh;
        Store.Changed += Refresh;
    }

    private protected override void Unsubscribe()
    {
        Work.Changed -= Refresh;
        Store.Changed -= Refresh;
    }

    private protected override async Task LoadAsync()
    {
        if (Work.State.Doing is null)
        {
            (_coverage, _setup) = (await Desk.CoverageAsync(), await Servers.LoadSetupAsync());
        }
    }
}
