using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Results;

public partial class Legend
{
    [Parameter, EditorRequired]
    public IReadOnlyList<(string Name, string Colour)> Entries { get; set; } = [];
}
