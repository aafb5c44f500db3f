using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Fields;

/// <summary>One of a list; a long list can be searched.</summary>
public partial class ChoiceField
{
    private const int LongestList = 25;

    /// <summary>Stands for null in the list. No identifier begins with a space.</summary>
    private const string Nothing = " none";

    [Parameter, EditorRequired]
    public IReadOnlyList<Choice> Options { get; set; } = [];

    /// <summary>What null means, such as "All providers". Without it, null is not offered.</summary>
    [Parameter]
    public string? None { get; set; }

    private string? TextOf(string? id) => id == Nothing ? None : Options.FirstOrDefault(o => o.Id == id)?.Text ?? id;

    private IEnumerable<Choice> Matching(string? text) => Options.Where(o => o.Text.Contains(text ?? "", StringComparison.OrdinalIgnoreCase));

    private Task ChooseAsync(string? id) => id == Value || (id is null && None is null) ? Task.CompletedTask : Changed.InvokeAsync(id);
}
