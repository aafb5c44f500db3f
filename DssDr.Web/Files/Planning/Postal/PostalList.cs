using System.Text.RegularExpressions;
using DssDr.Domain.Network;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>One range as it was written, before prefixes are filled up and lost zeros restored.</summary>
internal sealed record WrittenRange(string From, string To, string? Country)
{
    /// <summary>Whether a spreadsheet cannot have taken it for a number: it stands in a list, or has a star.</summary>
    public bool IsText { get; init; }

    /// <summary>A or B, where the range is the French department 20 and only 2A or 2B is meant.</summary>
    public char? HalfOfCorsica { get; init; }
}

/// <summary>Splits a cell such as "01-04, 06, 10*" or "PH 1-7, 14, PA 20+" into ranges.</summary>
/// <param name="stores">They tell whether "B 10" is in Belgium or Birmingham, and "00-950" a Polish code or a range.</param>
internal sealed partial class PostalList(List<Store> stores)
{
    /// <summary>Stands for "and all higher ones", as a plus also joins items.</summary>
    public const char Onwards = '>';

    private readonly bool _hasDistricts = stores.Exists(store => store.PostalCode is [>= 'A', ..]);
    private readonly bool _hasEircodes = stores.Exists(store => store.PostalCode is [>= 'A', ..] && Eircode().IsMatch(store.PostalCode));
    private readonly bool _hasSevenDigits = stores.Exists(store => store.PostalCode.Length == 7 && PostalText.IsDigits(store.PostalCode));

    /// <summary>An empty text stands for the stores that name none.</summary>
    private readonly HashSet<string> _countries = [.. stores.Select(store => store.Country ?? "")];

    /// <summary>Null where the pair is no range. An empty end makes the start a list.</summary>
    public List<WrittenRange>? Parse(string from, string to, string? country)
    {
        (from, to) = (from.ToUpperInvariant().Trim(), to.ToUpperInvariant().Trim());
        if (to.Length > 0)
        {
            return IsDistrict(from, country) ? Listed(Districts.Range(from, to, country))
                : Corsica.Ranges(from, to, country) ?? Listed(Range(from, to, country, isText: false));
        }

        var text = Dash().Replace(OpenEnd().Replace(Bracket().Replace(from, " $1"), $"{Onwards}"), "-");
        var items = Items().Split(text).Select(item => item.Trim()).Where(item => item.Length > 0).SelectMany(Spaced).ToList();
        List<WrittenRange> ranges = [];
        string? district = null;
        foreach (var item in items)
        {
            // An area or a country's prefix holds for the rest of the list: "PH 1-7, 14" and "A-10, 11, 12".
            var isNumberOfArea = district is not null && Districts.IsNumber(item);
            var (prefix, rest) = isNumberOfArea || IsDistrict(item, country) ? (null, item) : PostalText.WithoutPrefix(item);
            country = prefix ?? country;
            var read = isNumberOfArea ? Listed(Districts.After(district!, item, country)) : Item(rest, country, items.Count > 1);
            if (read is null)
            {
                return null;
            }

            district = read[^1].From is [>= 'A', ..] code && code.Any(char.IsAsciiDigit) ? code : null;
            ranges.AddRange(read);
        }

        return ranges.Count > 0 ? ranges : null;
    }

    private static List<WrittenRange>? Listed(WrittenRange? range) => range is null ? null : [range];

    /// <summary>"01 02 03" and "IV HS PA20" are lists, but "1012 AB", "SE1 7PB", "D 01", "GB SE1" and "110 00" are one code each.</summary>
    private string[] Spaced(string item) =>
        item.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } parts && parts is not [{ Length: 3 }, { Length: 2 }]
            && !SpacedRange().IsMatch(item) && Array.TrueForAll(parts, IsNumeric) ? parts
        : _hasEircodes && Eircode().IsMatch(item) ? [item]
        : item[0] >= 'A' && Countries.Find(item.Split(' ')[0]) is not { Digits: 0 } ? NextArea().Split(item) : [item];

    private static bool IsNumeric(string part) => Corsica.Names(part)
        || (char.IsAsciiDigit(part[0]) && !part.Any(c => char.IsAsciiLetter(c) && c != 'X'));

    private static WrittenRange? Range(string from, string to, string? country, bool isText)
    {
        string first = Wildcard().Replace(from, ""), last = Wildcard().Replace(to, "");
        return PostalText.Parse(first) is { } start && PostalText.Parse(last) is { } end && (start.Country ?? country) is var named
            && (country ?? named) == named && (end.Country ?? named) == named && char.IsAsciiDigit(start.Code[0]) == char.IsAsciiDigit(end.Code[0])
            ? new(start.Code, end.Code, named) { IsText = isText || first != from || last != to }
            : null;
    }

    /// <summary>Many British areas are also a country's prefix: B, DE, E, L, N, S, SE and more.</summary>
    private bool IsDistrict(string text, string? country) => Districts.AreaOf(text) is { } area && (Countries.Find(area) is not { } other
        || (other.Digits > 0 && (country is null ? _hasDistricts && !_countries.Contains(other.Code) : country is "GB" or "IE"))
        || (text.Length > area.Length && char.IsAsciiDigit(text[area.Length])));

    private List<WrittenRange>? Item(string text, string? country, bool isText)
    {
        if (Countries.Find(text) is { Digits: > 0 } whole && (country ?? whole.Code) == whole.Code
            && _countries.Contains(whole.Code) && !_hasDistricts)
        {
            return [new("0", "9", whole.Code) { IsText = true }];
        }

        if (Districts.AreaOf(text) is not null)
        {
            return Listed(Districts.Item(text, country));
        }

        if (text is [.. var start, Onwards])
        {
            return Range(start, start, country, isText: true) is { } open && PostalText.IsDigits(open.From)
                ? [open with { To = new('9', open.From.Length) }]
                : null;
        }

        // The end of a range may repeat the country's prefix.
        string[] parts =
        [
            .. text.Split('-', StringSplitOptions.TrimEntries).Where(part => country is null || Countries.Find(part)?.Code != country)
                .Select(part => country is not null && PostalText.WithoutPrefix(part) is var (again, rest) && again == country ? rest : part),
        ];
        return (parts.Length is 1 or 2 ? Corsica.Ranges(parts[0], parts[^1], country) : null) ?? Listed(parts switch
        {
            [var only] => Range(only, only, country, isText),
            [var head, var tail] when IsOneCode(head, tail, country) => Range(head + tail, head + tail, country, isText: true),
            [var first, var last] when first.Length <= last.Length || first[0] > '9' => Range(first, last, country, isText: true),
            [{ Length: 2 or 4 } a, { Length: 3 } b, var c, { Length: 3 } d] when c.Length == a.Length => Range(a + b, c + d, country, isText: true),
            _ => null,
        });
    }

    /// <summary>Poland writes 00-950, and Portugal 1000-205.</summary>
    private bool IsOneCode(string head, string tail, string? country) => tail.Length == 3 && PostalText.IsDigits(head) && head.Length switch
    {
        2 => country is null ? _countries.Count == 0 || _countries.Contains("") || _countries.Contains("PL") : country == "PL",
        4 => country is null ? _hasSevenDigits || _countries.Contains("PT") : country == "PT",
        _ => false,
    };

    [GeneratedRegex(@"\s*(?:[,;|/+&\r\n]|\sUND\s|\sAND\s|\sET\s)\s*")]
    private static partial Regex Items();

    [GeneratedRegex(@" ?[-–—] ?| BIS | TO | À |(?<=\d) ?(?:\.\.\.?|…) ?(?=\d)")]
    private static partial Regex Dash();

    [GeneratedRegex(@"(?<=\d)(?: ?\+(?=\s*(?:$|[,;|/&\r\n]))|\+(?= [A-Z])"
        + @"| ?(?:(?:AND |& )?(?:ONWARDS?|UPWARDS?|ABOVE|OVER|UP|ON|PLUS|HIGHER)|FF\.?)(?![A-Z]))")]
    private static partial Regex OpenEnd();

    /// <summary>"PH (1-7, 14)" and "IV (all)".</summary>
    [GeneratedRegex(@"(?<=\b[A-Z]{1,2}) ?\((?:ALL|(\d[-–\d,&+ ]*))\)")]
    private static partial Regex Bracket();

    /// <summary>The space before an area, or before a further district of one. A single digit may be a sector.</summary>
    [GeneratedRegex(@"(?<!\d{4}) +(?=[A-Z]{1,2}(?:$|[ \d]))(?!X+$)|(?<=(?:^| )[A-Z]{1,2} ?\d\d?(?:[- ]\d\d?)*) (?=\d\d(?:$|[- >]))")]
    private static partial Regex NextArea();

    /// <summary>An Irish code, which could pass for two British districts.</summary>
    [GeneratedRegex(@"^[A-Z]\d[\dW] [A-Z\d]{4}$")]
    private static partial Regex Eircode();

    [GeneratedRegex(@"^\d{3} \d\d-\d{3} \d\d$")]
    private static partial Regex SpacedRange();

    [GeneratedRegex(@"(?:[*?#_…]+|\.\.+|(?<=^(?:\D{1,3}[- ])?\d{1,3})X+|(?<=^\d{4})X|(?<=^\d{4}-?)(?:XXX)|(?<=^\d\d-\d{0,2})X+)$")]
    private static partial Regex Wildcard();
}
