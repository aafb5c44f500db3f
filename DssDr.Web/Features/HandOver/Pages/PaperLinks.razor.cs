using DssDr.Web.Features.HandOver.Papers;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>The links to one recipient's papers.</summary>
public partial class PaperLinks
{
    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    [Parameter, EditorRequired]
    public string Workbook { get; set; } = "";

    [Parameter, EditorRequired]
    public string Sheets { get; set; } = "";

    private string Pdf => PaperRoutes.Beside(Workbook, "pdf");

    private string? Drivers => Workbook.Contains("?provider=", StringComparison.Ordinal) ? PaperRoutes.Beside(Workbook, "drivers") : null;
}
