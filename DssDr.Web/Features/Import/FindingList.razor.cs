using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Import;

public partial class FindingList
{
    [Parameter, EditorRequired]
    public IReadOnlyList<Finding> Findings { get; set; } = [];

    /// <summary>Including those that are not listed.</summary>
    [Parameter]
    public int Total { get; set; }

    [Parameter]
    public bool AreFaults { get; set; }

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";
}
