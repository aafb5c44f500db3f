using System.Text.RegularExpressions;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>One range as it was written, before prefixes are filled up and lost zeros restored.</summary>
internal sealed record WrittenRange(string From, string To, string? Country)
{
    /// <summary>Whether a spreadsheet cannot have taken it for a number: it stands in a list, or has a star.</summary>
    public bool IsText { get; init; }
}

/// <summary>Splits a cell such as "01-04, 06, 10*" into ranges.</summary>
internal static partial class PostalList
{
    /// <summary>Null where the pair is no range. An empty end makes the start a list.</summary>
    public static List<WrittenRange>? Parse(string from, string to, string? country)
    {
        if (to.Length > 0)
        {
            return Range(from, to, country, isText: false) is { } range ? [range] : null;
        }

        var items = Items().Split(Dash().Replace(from.ToUpperInvariant().Trim(), "-")).Where(item => item.Length > 0).SelectMany(Spaced).ToList();
        List<WrittenRange> ranges = [];
        foreach (var item in items)
        {
            // A prefix holds for the rest of the list: "A-10, 11, 12".
            var (prefix, rest) = PostalText.WithoutPrefix(item);
            country = prefix ?? country;
            if (Item(rest, country, items.Count > 1) is not { } range)
            {
                return null;
            }

            ranges.Add(range);
        }

        return ranges.Count > 0 ? ranges : null;
    }

    /// <summary>"01 02 03" is a list, but "1012 AB", "SE1 7PB", "D 01" and "110 00" are one code each.</summary>
    private static IEnumerable<string> Spaced(string item) =>
        item.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } parts && parts is not [{ Length: 3 }, { Length: 2 }] && !SpacedRange().IsMatch(item)
            && Array.TrueForAll(parts, part => char.IsAsciiDigit(part[0]) && !part.Any(c => char.IsAsciiLetter(c) && c != 'X')) ? parts : [item];

    private static WrittenRange? Item(string text, string? country, bool isText)
    {
        var parts = text.Split('-', StringSplitOptions.TrimEntries);
        return parts switch
        {
            [var only] => Range(only, only, country, isText),
            [{ Length: 2 }, { Length: 3 }] when country == "PL" => Range(text, text, country, isText: true),
            [{ Length: 4 }, { Length: 3 }] when country == "PT" => Range(text, text, country, isText: true),

            // SE1-9 is SE1 to SE9.
            [[>= 'A', ..] first, [<= '9', ..] last] => Range(first, string.Concat(first.TakeWhile(char.IsAsciiLetter)) + last, country, isText: true),
            [var first, var last] when first.Length <= last.Length || first[0] > '9' => Range(first, last, country, isText: true),
            [var first, var prefix, var last] when Countries.Find(prefix) is { } again && again.Code == country => Range(first, last, country, isText: true),
            [{ Length: 2 } a, { Length: 3 } b, { Length: 2 } c, { Length: 3 } d] => Range(a + b, c + d, country, isText: true),
            _ => null,
        };
    }

    private static WrittenRange? Range(string from, string to, string? country, bool isText)
    {
        string first = Wildcard().Replace(from, ""), last = Wildcard().Replace(to, "");
        return PostalText.Parse(first) is { } start && PostalText.Parse(last) is { } end && (end.Country ?? start.Country) == start.Country && (start.Country ?? country) == (country ?? start.Country)
            && char.IsAsciiDigit(start.Code[0]) == char.IsAsciiDigit(end.Code[0])
            ? new(start.Code, end.Code, start.Country ?? country) { IsText = isText || first != from || last != to }
            : null;
    }

    [GeneratedRegex(@"\s*(?:[,;|/+&\r\n]|\sUND\s|\sAND\s)\s*")]
    private static partial Regex Items();

    [GeneratedRegex(@" ?[-–—] ?| BIS | TO |(?<=\d) ?(?:\.\.\.?|…) ?(?=\d)")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^\d{3} \d\d-\d{3} \d\d$")]
    private static partial Regex SpacedRange();

    [GeneratedRegex(@"(?:[*?#_…]+|\.\.+|(?<=^(?:\D{1,3}[- ])?\d{1,3})[xX]+|(?<=^\d{4})[xX])$")]
    private static partial Regex Wildcard();
}
