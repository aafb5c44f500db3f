using DssDr.Domain.Wording;
using DssDr.Optimization;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>How a plan was found and what is proven about it, to be read after the solve's live display has gone.</summary>
public partial class SolveRecord
{
    [Parameter, EditorRequired]
    public PlanReport Report { get; set; } = null!;

    private SolveResult Result => Report.Result;

    /// <summary>It ends on the result, whatever the solver last reported.</summary>
    private IReadOnlyList<SolveProgress> Trace =>
        [.. Report.Trace, new SolveProgress(SolveStep.Choose, Result.Statistics.Elapsed, 0, 0, Result.Plan.Cost, Result.Plan.Plan.Unplanned.Count, Report.BoundUnderWishes ?? Result.LowerBound)];

    private string Verdict => Result switch
    {
        { Method: SolveMethod.Sequential } =>
            T("This is a simulation of manual planning. It keeps every rule, but makes no claim to be the cheapest."),
        _ when Report.BoundUnderWishes is not null => string.Join(' ', Standing.Of(Report).Sentences),
        { IsOptimal: true } => T($"Proven in {Format.Elapsed(Result.Statistics.Elapsed)}: no valid plan carries more orders, "
            + $"and none that carries as many is a cent cheaper."),
        { LowerBound: { } bound } => T($"The solve ended before the proof was complete. "
            + $"A longer one could save at most {Format.Money(Result.Plan.Cost - bound)}."),
        _ => T("This is the best plan found. How far it lies from the cheapest is not known."),
    };
}
