using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Pages;

public partial class ReportTabs
{
    /// <summary>The address of the page that shows them.</summary>
    [Parameter, EditorRequired]
    public string Open { get; set; } = "";
}
