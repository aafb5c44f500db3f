using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Solving;
using Microsoft.AspNetCore.Components;
using MudBlazor;

using static System.FormattableString;

namespace DssDr.Web.Features.Days;

/// <summary>One delivery date: its orders until it is planned, then its plan.</summary>
public partial class DayPage
{
    private View? _view;

    /// <summary>The newest version when the shown one was opened. Going back replaces no later one unseen.</summary>
    private int _seen;

    [Parameter]
    public string DateText { get; set; } = "";

    /// <summary>Where it names no version, the newest is shown.</summary>
    [SupplyParameterFromQuery(Name = "version")]
    private string? Version { get; set; }

    [Inject]
    private DayList Days { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private PlanStore Plans { get; set; } = null!;

    [Inject]
    private SolveQueue Queue { get; set; } = null!;

    [Inject]
    private ApprovalStore Approvals { get; set; } = null!;

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private ReviewCases Cases { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private PlanDesk Desk { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private protected override void Subscribe()
    {
        Data.Changed += Refresh;
        Queue.Changed += Refresh;
        Approvals.Changed += Refresh;
        Rules.Changed += Refresh;
        Plans.Changed += RefreshDate;
    }

    private protected override void Unsubscribe()
    {
        Data.Changed -= Refresh;
        Queue.Changed -= Refresh;
        Approvals.Changed -= Refresh;
        Rules.Changed -= Refresh;
        Plans.Changed -= RefreshDate;
    }

    private protected override async Task LoadAsync()
    {
        if (Format.ParseIsoDate(DateText) is not { } date)
        {
            return;
        }

        var revision = Data.Revision;
        var rows = await Days.LoadAsync();
        var row = rows.Find(r => r.Date == date);
        var versions = await Plans.VersionsAsync(date);
        var shown = versions.Find(v => Invariant($"{v.Version}") == Version) ?? versions.FirstOrDefault();

        // What has not changed stays the same object, which keeps the map's view and the selection.
        var same = _view?.Date == date && _view.Shown == shown ? _view : null;
        _seen = same is null ? versions.FirstOrDefault()?.Version ?? 0 : _seen;
        _view = new View(date, revision, versions, shown)
        {
            Report = shown is null ? null : same?.Report ?? await Plans.OpenAsync(date, shown.Version),
            Day = shown is not null ? null : same?.Revision == revision ? same.Day : await Data.LoadDayAsync(date),
            Case = shown is null ? null : await Cases.LoadAsync(date, shown.Version),
            IsSolving = row?.Solve is not null,
            HasOrders = row?.Orders.Orders > 0,
            Failure = row?.Failure,
            Previous = rows.FindLast(r => r.Date < date)?.Date,
            Next = rows.Find(r => r.Date > date)?.Date,
        };
    }

    private static string? Address(DateOnly? date) => date is { } known ? Addresses.Day(known) : null;

    private static string VersionAddress(View view, PlanVersion version) =>
        version == view.Versions[0] ? Addresses.Day(view.Date) : Invariant($"{Addresses.Day(view.Date)}?version={version.Version}");

    /// <summary>The shown version beside the newest, or the newest beside the one before it.</summary>
    private static string CompareAddress(View view) =>
        Invariant($"{Addresses.Day(view.Date)}/compare")
            + Invariant($"?from={(view.Shown == view.Versions[0] ? view.Versions[1] : view.Shown!).Version}&to={view.Versions[0].Version}");

    private static string SolveLabel(View view) => view.Versions switch
    {
        [] => T("Solve"),
        [{ Wishes: > 0 }, ..] => T("Re-solve the rest"),
        _ => T("Solve again"),
    };

    private bool SolveIsNext(View view) => view.IsSolving || view.Case is null || view.Case.NextFor(Access) == NextStep.Solve;

    private void RefreshDate(DateOnly date)
    {
        if (date == Format.ParseIsoDate(DateText))
        {
            Refresh();
        }
    }

    private string Subtitle(View view)
    {
        var day = view.Report?.Day ?? view.Day!;
        var state = view.Shown is { } shown ? Byline(shown) : T("not planned yet");
        return T($"{Format.Count(day.Orders.Count, "order")} for {Format.Count(day.Stores.Count, "store")} · {state}");
    }

    private string Byline(PlanVersion version) => $"{(version.Author.Length > 0 ? $"{version.Author}, " : "")}{Format.Moment(version.CreatedAt, Clock)}";

    private async Task RestoreAsync(View view)
    {
        if (await Snackbar.TryAsync(() => Desk.RestoreAsync(view.Date, _seen, view.Shown!.Version)))
        {
            ShowNewest(view);
        }
        else
        {
            _seen = (await Plans.NewestAsync(view.Date))?.Version ?? 0;
        }
    }

    private void ShowNewest(View view)
    {
        if (Version is not null)
        {
            Navigation.NavigateTo(Addresses.Day(view.Date));
        }
    }

    /// <summary>All that the page shows, replaced as a whole. It has a <see cref="Report"/> or a <see cref="Day"/>.</summary>
    private sealed record View(DateOnly Date, long Revision, List<PlanVersion> Versions, PlanVersion? Shown)
    {
        public PlanReport? Report { get; init; }

        public Day? Day { get; init; }

        public ReviewCase? Case { get; init; }

        public bool IsSolving { get; init; }

        public bool HasOrders { get; init; }

        /// <summary>Whether the wishes that a solve would take contradict each other.</summary>
        public bool HasConflicts => Report is not null && Case is { DataChanges.Count: 0 } && Shown == Versions[0]
            && WishConflicts.Find(Report.Day, Report.Wishes).Count > 0;

        public Phrase? Failure { get; init; }

        public DateOnly? Previous { get; init; }

        public DateOnly? Next { get; init; }
    }
}
