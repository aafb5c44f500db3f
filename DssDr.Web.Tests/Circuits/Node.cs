namespace DssDr.Web.Tests.Circuits;

/// <summary>An element, a text or a component of a live page.</summary>
internal sealed class Node
{
    public string? Tag { get; init; }

    /// <summary>Of a text, or of a piece of static markup.</summary>
    public string Content { get; set; } = "";

    public List<Node> Children { get; } = [];

    public Dictionary<string, string?> Attributes => field ??= [];

    /// <summary>The server's number for each handler, by the attribute's name.</summary>
    public Dictionary<string, ulong> Handlers => field ??= [];

    public string Text => string.Concat(All().Select(node => node.Content)).Trim();

    public string? this[string attribute] => Tag is null ? null : Attributes.GetValueOrDefault(attribute);

    /// <summary>This node and all below it, in the page's order.</summary>
    public IEnumerable<Node> All()
    {
        Stack<Node> open = new([this]);
        while (open.TryPop(out var node))
        {
            yield return node;
            for (var i = node.Children.Count - 1; i >= 0; i--)
            {
                open.Push(node.Children[i]);
            }
        }
    }
}
