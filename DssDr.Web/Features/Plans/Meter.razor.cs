using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>How much of a limit is used.</summary>
public partial class Meter
{
    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter, EditorRequired]
    public string Value { get; set; } = "";

    [Parameter, EditorRequired]
    public string Limit { get; set; } = "";

    /// <summary>The value and the limit in one unit, for the bar.</summary>
    [Parameter, EditorRequired]
    public (decimal Used, decimal Most) Share { get; set; }

    [Parameter]
    public string? Note { get; set; }

    [Parameter, EditorRequired]
    public string Colour { get; set; } = "";

    private double Percent => Share.Most <= 0 ? 0 : (double)Math.Clamp(Share.Used * 100 / Share.Most, 0, 100);
}
