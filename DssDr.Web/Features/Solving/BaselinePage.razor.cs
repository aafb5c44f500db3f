using DssDr.Domain.Editing;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Comparing;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Solving;

/// <summary>A baseline's plan beside the date's newest version, on that version's data. Leaving the page stops it.</summary>
public sealed partial class BaselinePage : IDisposable
{
    private CancellationTokenSource _current = new();
    private (string, string)? _asked;
    private PlanReport? _report;
    private ComparedPlan? _newest;
    private string? _trouble;

    [Parameter]
    public string DateText { get; set; } = "";

    [Parameter]
    public string Key { get; set; } = "";

    [Inject]
    private Scheduler Solver { get; set; } = null!;

    [Inject]
    private PlanStore Plans { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    private Baseline? Chosen => Baseline.All.FirstOrDefault(baseline => baseline.Key == Key);

    public void Dispose()
    {
        _current.Cancel();
        _current.Dispose();
    }

    protected override async Task OnParametersSetAsync()
    {
        if (_asked == (DateText, Key) || Format.ParseIsoDate(DateText) is not { } date || Chosen is not { } baseline)
        {
            return;
        }

        Dispose();
        (_current, _asked, _report, _trouble) = (new(), (DateText, Key), null, null);
        var left = _current.Token;
        var version = (await Plans.NewestAsync(date))?.Version;
        var stored = version is null ? null : await Plans.OpenAsync(date, version.Value);
        var day = stored?.Day ?? await Data.LoadDayAsync(date);
        try
        {
            var result = await Solver.AskAsync(day, new SolveOptions { Method = baseline.Method }, left);
            _newest = stored is null ? null : new(T($"Version {version}"), day, stored.Result.Plan);
            _report = PlanReport.Solved(day, result with { Plan = result.Plan.Following(_newest?.Plan) }, []);
        }
        catch (SolveRefusedException refusal)
        {
            _trouble = refusal.Message;
        }
    }
}
