using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Pages;

public partial class StateBadge
{
    [Parameter, EditorRequired]
    public RunState State { get; set; }

    private (string Text, string Tone) Look => State switch
    {
        RunState.Waiting => ("Waiting", "info"),
        RunState.Running => ("Running", "info busy"),
        RunState.Stopped => ("Stopped", "warn"),
        RunState.Failed => ("Failed", "bad"),
        RunState.Finished => ("Finished", "good"),
        _ => ("Not run", ""),
    };
}
