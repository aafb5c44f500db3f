using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>A postal code without its country prefix, spaces and hyphens. A British one keeps the space that ends its district.</summary>
internal sealed record PostalText(string Code, string? Country)
{
    private const int Longest = 10;

    public static bool IsDigits(string code) => code.Length > 0 && !code.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>Null where the text is no postal code, nor the beginning of one.</summary>
    public static PostalText? Parse(string text)
    {
        if (IsDigits(text))
        {
            return text.Length <= Longest ? new(text, null) : null;
        }

        var (country, rest) = WithoutPrefix(text.ToUpperInvariant());

        // What a number format or a data frame makes of a code: 21.376, 21376.0.
        rest = rest is [.. var whole, '.' or ',', '0'] && IsDigits(whole) ? whole
            : rest is [.. { Length: 1 or 2 } head, '.' or ',' or '\'', var a, var b, var c] && IsDigits($"{head}{a}{b}{c}") ? $"{head}{a}{b}{c}" : rest;
        var parts = rest.Split([' ', '-', '–'], StringSplitOptions.RemoveEmptyEntries);
        var code = string.Concat(parts);
        if (code.Length is 0 or > Longest || !code.All(char.IsAsciiLetterOrDigit) || code.Count(char.IsAsciiLetter) > (code.Any(char.IsAsciiDigit) ? 6 : 2))
        {
            return null;
        }

        // After digits, only the Dutch pair of letters belongs to the code. More is a town's name or a remark.
        if (char.IsAsciiDigit(code[0]))
        {
            return IsDigits(code) || (code is [_, _, _, _, >= 'A', >= 'A'] && IsDigits(code[..4])) ? new(code, country) : null;
        }

        var hasInward = code is [_, _, .., >= '0' and <= '9', >= 'A', >= 'A'];
        return new(hasInward ? $"{code[..^3]} {code[^3..]}" : parts is [var district, _] && district.Any(char.IsAsciiDigit) ? string.Join(' ', parts) : code, country);
    }

    /// <summary>A depot's or store's code and country, with the faults of both.</summary>
    public static PostalText OfPlace(SheetTable table, int row, string text, string countryText)
    {
        var country = countryText.Length == 0 ? null : Countries.Code(countryText);
        if (text.Length == 0)
        {
            return new("", country);
        }

        var code = Parse(text);
        if (code is null || table.Kind(row, "postal_code") is CellKind.Date or CellKind.Time || IsSlip(code.Code))
        {
            table.Fault(row, "postal_code", P($"{Quote(text)} is not a postal code."));
            return new("", country);
        }

        if (code.Country is not null && country is not null && code.Country != country)
        {
            table.Fault(row, "postal_code", P($"{Quote(text)} has the prefix of {code.Country}, but the row's country is {country}."));
        }

        return country is null ? code : code with { Country = country };
    }

    /// <summary>"D-01067", "DE 01067", "D01067" and "GB-SE1 7PB", but not the British "B1 1AA" or "DE1".</summary>
    public static (string? Country, string Code) WithoutPrefix(string text)
    {
        var letters = text.TakeWhile(char.IsAsciiLetter).Count();
        var rest = text[letters..].TrimStart(' ', '-', '–');
        var isApart = rest.Length < text.Length - letters;
        return letters is >= 1 and <= 3 && rest.Length > 0 && Countries.Find(text[..letters]) is { } country
            && (country.Digits == 0 ? isApart : char.IsAsciiDigit(rest[0]) && (isApart || rest.TakeWhile(char.IsAsciiDigit).Count() >= 4))
            ? (country.Code, rest) : (null, text);
    }

    /// <summary>Letters alone, or O for 0.</summary>
    private static bool IsSlip(string code) => !code.AsSpan().ContainsAnyInRange('0', '9') || (code[0] == 'O' && IsDigits(code[1..]));
}
