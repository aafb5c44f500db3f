using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Components;

/// <summary>A page's heading, which also names the browser's tab. Its content is the page's main buttons.</summary>
public partial class PageHeader
{
    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    [Parameter]
    public string? Subtitle { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
