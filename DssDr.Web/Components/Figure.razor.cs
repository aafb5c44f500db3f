using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Components;

/// <summary>One key figure in a <c>dl</c> of the class "figures".</summary>
public partial class Figure
{
    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    /// <summary>Null shows a dash.</summary>
    [Parameter]
    public string? Value { get; set; }

    [Parameter]
    public string? Note { get; set; }

    /// <summary>How the figure is worked out; shown on hover.</summary>
    [Parameter]
    public string? Hint { get; set; }

    [Parameter]
    public bool Good { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
