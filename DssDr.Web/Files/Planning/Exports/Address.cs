using System.Text.RegularExpressions;
using DssDr.Web.Files.Planning.Postal;

namespace DssDr.Web.Files.Planning.Exports;

/// <summary>An address as far as it is given. What is not is empty.</summary>
internal sealed partial record Address(string Street, string Code, string Town, string? Country)
{
    private const int Longest = 400;
    private const string AnyCode = @"(?<code>(?:[A-Z]{1,3}[- ]?)?(?:\d{4} ?[A-Z]{2}(?= \p{Lu}\p{Ll})|\d{2}-\d{3}|\d{4,5}))";

    /// <summary>"Hauptstraße 5, 80331 München", "A-4020 Linz, Landstraße 1", "London SE1 7PB", or a town alone.</summary>
    public static Address Parse(string text)
    {
        List<string> parts = [.. (text.Length > Longest ? text[..Longest] : text)
            .Split([',', ';', '\n', '\r', '|'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)];
        var country = parts.Count > 1 ? Countries.Find(parts[^1])?.Code : null;
        parts = country is null ? parts : parts[..^1];
        foreach (var form in new[] { CodeFirst(), CodeLast() })
        {
            for (var at = parts.Count - 1; at >= 0; at--)
            {
                if (form.Match(parts[at]) is { Success: true } match && PostalText.Parse(match.Groups["code"].Value) is { } code)
                {
                    parts[at] = match.Groups["street"].Value.Trim(' ', '-', '–');
                    var town = match.Groups["town"].Value is { Length: > 0 } beside ? beside : TakeTown(parts);
                    return new(Joined(parts), code.Code, town, country ?? code.Country);
                }
            }
        }

        var alone = TakeTown(parts);
        return new(Joined(parts), "", alone, country);
    }

    public override string ToString() => $"{Code} {Town}".Trim();

    private static string Joined(List<string> parts) => string.Join(", ", parts.Where(part => part.Length > 0));

    /// <summary>The last part that has no house number.</summary>
    private static string TakeTown(List<string> parts)
    {
        if (parts.FindLastIndex(part => part.Length > 0 && !part.Any(char.IsAsciiDigit)) is not (>= 0 and var at))
        {
            return "";
        }

        var town = parts[at];
        parts.RemoveAt(at);
        return town;
    }

    [GeneratedRegex(@"^(?:(?<street>.*?) +)??" + AnyCode + @" +(?<town>[\p{L}'].*)$")]
    private static partial Regex CodeFirst();

    [GeneratedRegex(@"^(?:(?<town>\D*?) +)??(?:" + AnyCode + @"|(?<code>[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}))$")]
    private static partial Regex CodeLast();
}
