using DssDr.Optimization;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Solving;

public partial class SolveOptionsDialog
{
    private static readonly (SolveMethod Method, string Name, string Explanation)[] Methods =
    [
        (SolveMethod.Exact, "Exact (recommended)", "Finds the cheapest plan and proves it."),
        (SolveMethod.Exhaustive, "Exhaustive", "Lists every possible tour first. A cross-check for small days."),
        (SolveMethod.Sequential, "Simulated manual planning", "Fills trucks region by region, for comparison."),
    ];

    private SolveMethod _method;
    private int? _seconds = new SolveRequest().TimeLimitSeconds;

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;
}
