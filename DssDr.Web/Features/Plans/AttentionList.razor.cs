using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>Shows the alerts within it as one list. It takes no room where there is none.</summary>
public partial class AttentionList
{
    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
