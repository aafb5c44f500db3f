using DssDr.Domain.Plans;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Checking;

/// <summary>Prices a plan made by hand and sets it beside the optimum. Nothing is stored unless a planner keeps it.</summary>
public sealed partial class CheckPage : IDisposable
{
    private readonly Dictionary<string, string> _answers = [];
    private IReadOnlyList<SourceFile> _files = [];
    private CancellationTokenSource _current = new();
    private Check? _check;

    /// <summary>The date's newest version as the page names it.</summary>
    private PlanVersion? _newest;

    [Parameter]
    public string DateText { get; set; } = "";

    [Inject]
    private PlanDesk Desk { get; set; } = null!;

    [Inject]
    private Scheduler Solver { get; set; } = null!;

    [Inject]
    private PlanStore Plans { get; set; } = null!;

    [Inject]
    private RuleStore Rules { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    public void Dispose()
    {
        _current.Cancel();
        _current.Dispose();
    }

    /// <summary>A plan is one file, so a further one replaces it.</summary>
    private Task ChooseAsync(IReadOnlyList<SourceFile> files)
    {
        _files = [.. files.TakeLast(1)];
        _answers.Clear();
        return CheckAsync();
    }

    private Task AnswerAsync(string key, string value)
    {
        _answers[key] = value;
        return CheckAsync();
    }

    private async Task CheckAsync()
    {
        Dispose();
        (_current, _check) = (new(), null);
        var (files, log, superseded) = (_files, new ReadLog(_answers.ToDictionary()), _current.Token);
        if (files.Count == 0 || Format.ParseIsoDate(DateText) is not { } date)
        {
            return;
        }

        (var day, _newest) = (await Data.LoadDayAsync(date), await Plans.NewestAsync(date));
        var read = await Task.Run(() => HandPlanFile.Read(day, files, log));
        var check = new Check(log, read?.Report(day));
        check = check with { Against = check.Report?.Against(await Rules.AllAsync()) ?? [] };
        Show(check, superseded);
        if (check.Report is { } report)
        {
            try
            {
                var best = (await Plans.FindProvenAsync(day))?.Result ?? await Solver.AskAsync(day, [], report.Result.Plan.Plan, superseded);
                Show(check with { Report = report with { Optimum = PlanOptimum.Of(best) }, Best = best.Plan }, superseded);
            }
            catch (SolveRefusedException refusal)
            {
                Show(check with { Trouble = refusal.Message }, superseded);
            }
        }
    }

    private void Show(Check check, CancellationToken superseded)
    {
        if (!superseded.IsCancellationRequested)
        {
            _check = check;
            StateHasChanged();
        }
    }

    /// <summary>After a refusal the page names the newer version, and the next press replaces that.</summary>
    private async Task KeepAsync(PlanReport report)
    {
        if (await Snackbar.TryAsync(() => Desk.KeepAsync(_newest?.Version, report)))
        {
            Navigation.NavigateTo($"days/{DateText}");
        }
        else
        {
            _newest = await Plans.NewestAsync(report.Day.Date);
        }
    }

    /// <param name="Report">Null where the file has faults.</param>
    private sealed record Check(ReadLog Log, PlanReport? Report)
    {
        /// <summary>A sentence for each standing rule that it goes against.</summary>
        public IReadOnlyList<string> Against { get; init; } = [];

        public PricedPlan? Best { get; init; }

        /// <summary>Why there is no <see cref="Best"/>.</summary>
        public string? Trouble { get; init; }
    }
}
