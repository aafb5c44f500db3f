using DssDr.Domain.Wording;
using DssDr.Optimization;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans.Progress;

/// <summary>The three steps of a solve, with their counts.</summary>
public partial class SolveSteps
{
    /// <summary>Null until the solver has reported.</summary>
    [Parameter]
    public SolveProgress? Progress { get; set; }

    /// <summary>For a solve that has ended.</summary>
    [Parameter]
    public SolveStatistics? Statistics { get; set; }

    private (SolveStep Step, string Name, string Detail)[] Steps =>
    [
        (SolveStep.BuildTours, T("Build tours"), Routes + Took(Statistics?.BuildTours)),
        (SolveStep.PriceTours, T("Price them"), Candidates + Took(Statistics?.PriceTours)),
        (SolveStep.Choose, T("Choose"), Choice + Took(Statistics?.Choose)),
    ];

    /// <summary>A solve that lists no routes still builds tours, so a count of 0 would mislead.</summary>
    private string Routes => (Statistics?.Routes ?? Progress?.Routes) is > 0 and var count
        ? T($"{Format.Count(count, "route")} that one truck can drive")
        : IsDone(SolveStep.BuildTours) ? T("Built as needed, with no list of all routes")
            : T("Looking for routes that one truck can drive");

    private string Candidates => (Statistics?.ToursPriced ?? Progress?.ToursPriced) is > 0 and var count
        ? T($"{Format.Count(count, "tour")} priced and kept")
        : T("Each tour by its provider's terms");

    private string Choice => Statistics is null && Progress is { Unplanned: > 0 }
        ? T($"{Format.Count(Progress.Unplanned, "order")} unplanned so far")
        : T("The cheapest mix of tours and shipments");

    private static string Took(TimeSpan? time) => time is { } spent ? $" · {Format.Elapsed(spent)}" : "";

    private bool IsDone(SolveStep step) => Statistics is not null || step < Progress?.Step;

    private bool IsCurrent(SolveStep step) => Statistics is null && step == (Progress?.Step ?? SolveStep.BuildTours);
}
