using System.Globalization;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Editing.Explaining;
using DssDr.Web.Features.Editing.Moving;
using DssDr.Web.Features.Editing.Wishing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using MudBlazor;

namespace DssDr.Web.Features.Editing;

/// <summary>A plan with the tools to change it and to ask about it. Those who may not change it can still ask.</summary>
public sealed partial class EditablePlan : IDisposable
{
    private readonly CultureInfo _reader = CultureInfo.CurrentCulture;
    private ElementReference _root;
    private Workbench? _bench;
    private Pickup? _pickup;
    private UndoTrail _trail = new(null, null);
    private IReadOnlyList<string> _against = [];
    private string _change = "";
    private int _newest;
    private (DateOnly Date, int Version) _retraced;
    private bool _saving;

    [Parameter, EditorRequired]
    public PlanReport Report { get; set; } = null!;

    [Parameter, EditorRequired]
    public int Version { get; set; }

    /// <summary>Set for an earlier version, and while the day is being solved.</summary>
    [Parameter]
    public bool Frozen { get; set; }

    [Inject]
    private PlanDesk Desk { get; set; } = null!;

    [Inject]
    private PlanStore Plans { get; set; } = null!;

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    private string? Distance => Standing.Of(_bench!.Report).Sentences.LastOrDefault();

    public void Dispose() => Rules.Changed -= FollowRules;

    protected override void OnInitialized() => Rules.Changed += FollowRules;

    protected override async Task OnParametersSetAsync()
    {
        var canEdit = !Frozen && Access.Has(Role.Planner);
        if (_bench?.Version == Version)
        {
            _bench = _bench.CanEdit == canEdit ? _bench : _bench with { CanEdit = canEdit };
            return;
        }

        var bench = _bench = new Workbench(Report, Version, Editors.For(Report.Day, Report.Result.Plan), canEdit)
        {
            Pick = Pick,
            ChangeAsync = ChangeAsync,
            ExplainAsync = ExplainAsync,
            WishAsync = WishAsync,
        };
        _pickup = null;
        await LoadRulesAsync();
        var versions = (await Plans.VersionsAsync(Report.Day.Date)).FindAll(v => v.Version <= bench.Version);
        if (bench.Version == Version)
        {
            Show(versions);
        }
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Js.CallAsync("./js/plan-editing.js", "attach", _root);
        }
    }

    private static string Hint(string verb, UndoStep? step, string keys) => step is null ? verb : $"{verb}: {step.Change} ({keys})";

    private void FollowRules() => _ = InvokeAsync(async () =>
    {
        Locale.Use(_reader);
        await LoadRulesAsync();
        StateHasChanged();
    });

    private async Task LoadRulesAsync()
    {
        var rules = await Rules.AllAsync();
        if (_bench is { } bench && (rules.Count > 0 || bench.RuleWishes.Count > 0))
        {
            _bench = bench with { RuleWishes = RuleWishes.Asked(bench.Day, rules) };
        }

        _against = _bench?.Report.Against(rules) ?? [];
    }

    private void Show(List<PlanVersion> versions)
    {
        var shown = versions[0];
        var byOther = shown.AuthorId != Access.Current?.Id && shown.Author.Length > 0;
        (_trail, _change) = (UndoTrail.Of(versions, Access.Current?.Id), $"{(byOther ? $"{shown.Author}: " : "")}{shown.Change}.");
        if (byOther && _newest > 0 && shown.Version > _newest)
        {
            Snackbar.Add(_change, Severity.Info);
        }

        _newest = Math.Max(_newest, shown.Version);
    }

    private void Pick(Pickup? pickup)
    {
        _pickup = pickup;
        StateHasChanged();
    }

    /// <summary>A second click while the first is being saved is dropped, not reported as a conflict with oneself.</summary>
    private async Task<bool> ChangeAsync(Func<PlanDesk, Task> change)
    {
        if (_saving)
        {
            return false;
        }

        _saving = true;
        try
        {
            return await Snackbar.TryAsync(() => change(Desk));
        }
        finally
        {
            _saving = false;
            Pick(null);
        }
    }

    /// <summary>A quick second Undo goes on from the first, whose version the page may not show yet.</summary>
    private Task<bool> RetraceAsync(Workbench bench, VersionStep direction) => ChangeAsync(async desk =>
    {
        var seen = _retraced.Date == bench.Day.Date ? Math.Max(bench.Version, _retraced.Version) : bench.Version;
        _retraced = (bench.Day.Date, await desk.RetraceAsync(bench.Day.Date, seen, direction));
    });

    private Task<IDialogReference> ExplainAsync(Explanation explanation)
    {
        var bench = _bench!;
        return Dialogs.ShowAsync<ExplanationDialog>(
            explanation.Question,
            new DialogParameters<ExplanationDialog> { { d => d.Content, ExplanationView.Of(bench, explanation) } },
            new DialogOptions { MaxWidth = MaxWidth.Small, FullWidth = true, CloseOnEscapeKey = true });
    }

    /// <summary>
    /// A wish names orders and not tours, so it is added to the version that is on the page when the dialog closes.
    /// Where it is refused, the dialog opens again as it was left.
    /// </summary>
    private async Task WishAsync(IReadOnlyList<string> orders)
    {
        var options = new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true };
        Wish? wish = null;
        do
        {
            var parameters = new DialogParameters<WishDialog> { { d => d.Day, Report.Day }, { d => d.Orders, orders }, { d => d.Draft, wish } };
            wish = (await (await Dialogs.ShowAsync<WishDialog>(T("Add a wish"), parameters, options)).Result)?.Data as Wish;
        }
        while (wish is { } given && !await ChangeAsync(desk => desk.AddWishAsync(Report.Day.Date, Version, given)));
    }
}
