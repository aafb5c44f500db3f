using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Components;

/// <summary>Says why there is nothing to show. Its content is the buttons that lead on.</summary>
public partial class EmptyState
{
    [Parameter, EditorRequired]
    public string Icon { get; set; } = "";

    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    [Parameter]
    public string? Text { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
