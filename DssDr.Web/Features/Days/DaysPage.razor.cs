using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days.Holding;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Days;

public partial class DaysPage
{
    private const int PageSize = 15;

    private List<DayRow>? _rows;
    private DateOnly _today;
    private DayTotals _all = new([]);
    private bool _hasDemo;
    private bool _mayHold;
    private int _page = 1;

    [Inject]
    private DayList Days { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private SolveQueue Queue { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private PlanStore Plans { get; set; } = null!;

    [Inject]
    private ApprovalStore Approvals { get; set; } = null!;

    [Inject]
    private SolveDesk Desk { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private DemoFinder Demo { get; set; } = null!;

    private bool IsPlanner => Access.Has(Role.Planner);

    private protected override void Subscribe()
    {
        Data.Changed += Refresh;
        Queue.Changed += Refresh;
        Plans.Changed += RefreshAny;
        Approvals.Changed += Refresh;
    }

    private protected override void Unsubscribe()
    {
        Data.Changed -= Refresh;
        Queue.Changed -= Refresh;
        Plans.Changed -= RefreshAny;
        Approvals.Changed -= Refresh;
    }

    /// <summary>Today and the days ahead come first, then the past from the latest back.</summary>
    private protected override async Task LoadAsync()
    {
        var today = Clock.Today();
        var all = await Days.LoadAsync();
        var page = Math.Min(_page, Pages(all.Count));
        var inOrder = all.OrderBy(row => row.Date < today).ThenBy(row => Math.Abs(row.Date.DayNumber - today.DayNumber));
        _rows = await Days.CheckAsync([.. inOrder.Skip((page - 1) * PageSize).Take(PageSize)]);
        (_all, _today, _hasDemo) = (new(all), today, await Demo.IsPresentAsync());
        _mayHold = HoldSearch.Waits(await Data.LoadOrderDatesAsync(), today).Count > 0;
    }

    private static int Pages(int rows) => Math.Max(1, (rows + PageSize - 1) / PageSize);

    private void RefreshAny(DateOnly date) => Refresh();

    private void TurnTo(int page)
    {
        _page = page;
        Refresh();
    }

    private async Task SolveAndOpenAsync(DateOnly date)
    {
        if (await Snackbar.TryAsync(() => Desk.StartAsync(date, new SolveRequest())))
        {
            Navigation.NavigateTo(Addresses.Day(date));
        }
    }

    private async Task SolveOpenDaysAsync() => await Snackbar.TryAsync(async () =>
    {
        foreach (var row in _rows!.FindAll(row => row.NeedsSolving))
        {
            await Desk.StartAsync(row.Date, new SolveRequest());
        }
    });
}
