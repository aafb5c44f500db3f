using System.Text;

namespace DssDr.Domain.Wording;

/// <summary>A text with numbered gaps, "{0} has refused {1}", in which a brace itself is doubled.</summary>
internal static class GappedText
{
    public static string Escape(string literal) =>
        literal.Replace("{", "{{", StringComparison.Ordinal).Replace("}", "}}", StringComparison.Ordinal);

    public static string WithoutHint(string template) =>
        template.LastIndexOf('|') is > 0 and var bar && bar < template.Length - 1 && template[(bar + 1)..].All(char.IsAsciiLetterLower)
            ? template[..bar]
            : template;

    public static string Fill(string template, IReadOnlyList<object> values) =>
        values.Count == 0 && !template.Contains('{', StringComparison.Ordinal) ? template : string.Concat(Parts(template, values));

    /// <summary>The runs of words and the values between them. A gap that has no value stays as it is written.</summary>
    public static List<object> Parts(string template, IReadOnlyList<object> values)
    {
        List<object> parts = [];
        var words = new StringBuilder();
        for (var at = 0; at < template.Length; at++)
        {
            var end = template[at] == '{' ? template.IndexOf('}', at) : -1;
            if (template[at] is '{' or '}' && at + 1 < template.Length && template[at + 1] == template[at])
            {
                words.Append(template[at++]);
            }
            else if (end > at && uint.TryParse(template.AsSpan((at + 1)..end), out var gap) && gap < values.Count)
            {
                parts.AddRange(words.ToString(), values[(int)gap]);
                words.Clear();
                at = end;
            }
            else
            {
                words.Append(template[at]);
            }
        }

        parts.Add(words.ToString());
        return parts;
    }
}
