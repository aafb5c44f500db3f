using DssDr.Domain.Wording;

namespace DssDr.Domain.Network;

/// <summary>Reads e-mail addresses as people list them, also as a mail program copies them: "Ina Roth &lt;ina@example.com&gt;; …".</summary>
internal static class EmailAddresses
{
    private const int Longest = 254, LongestLocalPart = 64;
    private const string Signs = "!#$%&'*+-/=?^_`{|}~", Scheme = "mailto:";

    /// <summary>The sound addresses in the text, each once.</summary>
    public static IReadOnlyList<string> In(string? text) =>
        [.. Parts(text ?? "").Where(part => FaultOf(part) is null).Distinct(StringComparer.OrdinalIgnoreCase)];

    /// <summary>What is wrong with the first unsound address, or null.</summary>
    public static Phrase? Fault(string text) => Parts(text)
        .Select(part => FaultOf(part) is { } fault ? P($"{Format.Quote(part)} is no e-mail address: {fault}.") : null)
        .FirstOrDefault(fault => fault is not null);

    private static List<string> Parts(string text)
    {
        List<string> parts = [];
        foreach (var entry in text.Split([';', '\n', '\r'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var rest = entry;
            while (rest.IndexOf('<') is >= 0 and var open && rest.IndexOf('>', open) is > 0 and var close)
            {
                // What stands before the bracket is a name, which may hold a comma, or further addresses.
                var address = rest[(open + 1)..close].Trim();
                parts.AddRange(Listed(rest[..open]).Where(part => part.Contains('@') && part.Trim('"', '\'') != address));
                parts.Add(address);
                rest = rest[(close + 1)..];
            }

            parts.AddRange(Listed(rest));
        }

        return parts.ConvertAll(part => part.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? part[Scheme.Length..] : part);
    }

    /// <summary>A space parts only whole addresses, so that "ina roth@example.com" is not taken for roth's.</summary>
    private static IEnumerable<string> Listed(string text) => text
        .Split([",", " / "], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries) is var words
            && Array.TrueForAll(words, word => FaultOf(word) is null) ? words : [part]);

    private static Phrase? FaultOf(string address)
    {
        if (address.Split('@') is not [var local, var domain])
        {
            return address.Contains('@') ? P($"it has more than one @. Put a comma between two addresses") : P($"it has no @");
        }

        return address.Any(char.IsWhiteSpace) ? P($"it holds a space")
            : address.Length > Longest || local.Length > LongestLocalPart ? P($"it is too long")
            : local.Length == 0 ? P($"nothing stands before the @")
            : !local.Split('.').All(word => word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || Signs.Contains(c)))
                ? P($"before the @ it has an umlaut, a stray dot or another sign that mail servers refuse")
            : domain.Split('.') is not [_, .., { Length: > 1 }] labels || !labels.All(IsLabel)
                ? P($"after the @ it needs a domain such as example.com")
            : null;

        static bool IsLabel(string label) =>
            label is [not '-', ..] and [.., not '-'] and { Length: < 64 } && label.All(c => char.IsLetterOrDigit(c) || c == '-');
    }
}
