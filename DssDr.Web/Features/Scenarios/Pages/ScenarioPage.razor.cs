using System.Globalization;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Fields;
using DssDr.Web.Features.Scenarios.Running;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Scenarios.Pages;

/// <summary>One scenario: what it asks, its run, and its result. Each edit is saved at once.</summary>
public partial class ScenarioPage
{
    private Scenario? _scenario;
    private Appraisal? _appraisal;
    private object? _appraised;
    private IReadOnlyList<DateOnly> _offered = [];
    private IReadOnlyList<Choice> _others = [];
    private bool _isLoaded;
    private Snackbar? _refusal;

    // The scenario of which a copy has just been asked for. A second click must not make another.
    private int? _branched;
    private Task _last = Task.CompletedTask;

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private ScenarioStore Store { get; set; } = null!;

    [Inject]
    private SnapshotLoader Loader { get; set; } = null!;

    [Inject]
    private ScenarioRuns Runs { get; set; } = null!;

    [Inject]
    private ScenarioDesk Desk { get; set; } = null!;

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private bool MayChange => Access.Has(ScenarioDesk.Allowed);

    private bool MayEdit => MayChange && _scenario is { IsActive: false };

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

    private protected override Task LoadAsync() => InTurnAsync(ReadAsync);

    private static int? ParseId(string? id) => id is null ? null : int.Parse(id, CultureInfo.InvariantCulture);

    private async Task<bool> ReadAsync()
    {
        _branched = _branched == Id ? Id : null;
        var all = await Store.ListAsync();
        var scenario = all.Find(s => s.Id == Id);
        object state = (Id, Data.Revision, scenario?.Revision, scenario?.Result?.FinishedAt, all.Find(s => s.Id == scenario?.Definition.BaselineId)?.Revision);
        if (scenario is not null && !state.Equals(_appraised))
        {
            var dates = await Data.LoadOrderDatesAsync();
            (_appraisal, _appraised, _offered) = (await Appraisal.OfAsync(scenario, Store, Loader), state, [.. dates.Select(day => day.Date)]);
        }

        _others = [.. all.Where(s => s.Id != Id && s.Definition.IsComparison).Select(s => new Choice($"{s.Id}", s.Name))];
        _scenario = scenario;
        return _isLoaded = true;
    }

    /// <summary>Leaving a field and pressing Run arrive together. Each piece of work waits for the one before, and sees its effect.</summary>
    private Task<T> InTurnAsync<T>(Func<Task<T>> work)
    {
        var turn = AfterAsync(_last);
        _last = turn;
        return turn;

        async Task<T> AfterAsync(Task earlier)
        {
            await earlier.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            return await work();
        }
    }

    /// <returns>Why it was refused, which has been shown.</returns>
    private Task<string?> ActAsync(Func<Task> work) => InTurnAsync(async () =>
    {
        var refusal = await Refusal.OfAsync(work);
        if (_refusal is not null)
        {
            Snackbar.Remove(_refusal);
        }

        _refusal = refusal is null ? null : Snackbar.Add(refusal, Severity.Error);

        await ReadAsync();
        StateHasChanged();
        return refusal;
    });

    /// <summary>A set of moves was chosen under the old rules and days, so an edit lets go of it.</summary>
    private Task<string?> EditAsync(Func<Definition, Definition> change, string? name = null) =>
        ActAsync(() => SaveAsync(d => change(d.Search is null || name is not null ? d : d with { Search = d.Search with { Chosen = [] } }), name));

    private Task SaveAsync(Func<Definition, Definition> change, string? name = null) =>
        _scenario is { } seen ? Desk.SaveAsync(Id, seen.Revision, name ?? seen.Name, change(seen.Definition)) : Task.CompletedTask;

    /// <summary>Saves only what can then run.</summary>
    private Task<string?> RerunAsync(Func<Definition, Definition> change) => ActAsync(async () =>
    {
        await Store.InputsAsync(change(_scenario!.Definition), roads: false);
        await SaveAsync(change);
        await Desk.RunAsync(Id);
    });

    private Task<string?> SharpenAsync(IReadOnlyList<decimal> values) => RerunAsync(d => d with { Sweep = d.Sweep! with { Extra = [.. d.Sweep.Extra.Union(values)] } });

    private Task<string?> VerifyAsync(IReadOnlyList<MoveStoreDay> moves) => RerunAsync(d => d with { Search = d.Search! with { Chosen = moves } });

    private Task<string?> AdoptAsync(IReadOnlyList<MoveStoreDay> moves) =>
        BranchAsync(T($"Moves from {_scenario!.Name}"),
            _scenario.Definition with { Search = null, Changes = [.. _scenario.Definition.Changes, .. moves] });

    private Task<string?> LiftAsync(string storeId) => BranchAsync(
        T($"Hours of {storeId}"),
        _scenario!.Definition with { Hours = null, Changes = [.. _scenario.Definition.Changes, WindowChange.Lifting(storeId)] });

    private async Task<string?> BranchAsync(string name, Definition definition)
    {
        if (_branched == Id)
        {
            return null;
        }

        (_branched, name) = (Id, string.Concat(name.Take(ScenarioDesk.LongestName)));
        var refusal = await ActAsync(async () => Navigation.NavigateTo(ScenariosSetup.Address(await Desk.CreateAsync(name, definition))));
        _branched = refusal is null ? _branched : null;
        return refusal;
    }

    private async Task DeleteAsync()
    {
        if (await Dialogs.ShowMessageBoxAsync(T("Delete this scenario?"), T("Its changes and its result are removed for everyone."),
            T("Delete"), cancelText: T("Cancel")) == true
            && await ActAsync(() => Desk.DeleteAsync(Id)) is null)
        {
            Navigation.NavigateTo("scenarios");
        }
    }

    private EventCallback<T> IfEditable<T>(Func<T, Task>? act) => MayEdit && act is not null ? EventCallback.Factory.Create(this, act) : default;
}
