using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Approval;

/// <summary>Marks a plan as out of date, and lists what has changed since it was made.</summary>
public partial class DataChangeList
{
    private const int FirstShown = 3, MostShown = 200;

    private bool _all;

    [Parameter, EditorRequired]
    public IReadOnlyList<string> Changes { get; set; } = [];

    [Parameter, EditorRequired]
    public string Advice { get; set; } = "";
}
