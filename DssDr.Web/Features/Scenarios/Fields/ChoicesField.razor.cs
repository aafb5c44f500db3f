using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Fields;

/// <summary>Any number of a list, kept in the list's order.</summary>
public partial class ChoicesField
{
    [Parameter, EditorRequired]
    public IReadOnlyList<Choice> Options { get; set; } = [];

    /// <summary>What choosing none means, such as "All zones".</summary>
    [Parameter]
    public string? None { get; set; }

    /// <summary>The closed field lists places by their short codes, which are in their texts, and anything else by its text.</summary>
    private string? TextOf(string? id) =>
        Options.FirstOrDefault(o => o.Id == id) is { } chosen && !chosen.Text.StartsWith(chosen.Id, StringComparison.Ordinal)
            ? chosen.Text
            : id;

    private Task ChooseAsync(IEnumerable<string?>? ids)
    {
        var chosen = (ids ?? []).ToHashSet();
        return chosen.SetEquals(Value) ? Task.CompletedTask : Changed.InvokeAsync([.. Options.Select(o => o.Id).Where(chosen.Contains)]);
    }
}
