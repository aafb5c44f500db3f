using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Pages;

public partial class StateBadge
{
    [Parameter, EditorRequired]
    public RunState State { get; set; }

    /// <summary>Whether its result is for other data or changes than today's.</summary>
    [Parameter]
    public bool IsOutOfDate { get; set; }

    private (string Text, string Tone) Look => State switch
    {
        RunState.Waiting => (T("Waiting|run"), "info"),
        RunState.Running => (T("Running"), "info busy"),
        RunState.Stopped => (T("Stopped|run"), "warn"),
        RunState.Failed => (T("Failed"), "bad"),
        RunState.Finished => IsOutOfDate ? (T("Out of date"), "warn") : (T("Finished"), "good"),
        _ => (T("Not run"), ""),
    };
}
