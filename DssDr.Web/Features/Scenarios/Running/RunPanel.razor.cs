using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>The progress of a run that waits or runs.</summary>
public partial class RunPanel
{
    private RunProgress? _progress;

    [Parameter, EditorRequired]
    public int ScenarioId { get; set; }

    [Inject]
    private ScenarioRuns Runs { get; set; } = null!;

    private string Doing => _progress switch
    {
        null => T("Waiting for its turn"),
        { IsYielding: true } => T("Paused: a re-plan, a planner's solve or a question goes first"),
        _ => _progress.Doing ?? P($"Planning the days again"),
    };

    private static string Words(Phrase solve, Money? best, Money? bound) => (best, bound) switch
    {
        (null, null) => solve.ToString(),
        (_, null) => T($"{solve}: {best:C} so far"),
        (null, _) => T($"{solve}, and no plan is below {bound:C}"),
        _ => T($"{solve}: {best:C} so far, and no plan is below {bound:C}"),
    };

    private protected override void Subscribe() => Runs.Progressed += Refresh;

    private protected override void Unsubscribe() => Runs.Progressed -= Refresh;

    /// <summary>The pause gathers a burst of small solves into one render.</summary>
    private protected override Task LoadAsync()
    {
        _progress = Runs.ProgressOf(ScenarioId);
        return Task.Delay(TimeSpan.FromMilliseconds(200));
    }
}
