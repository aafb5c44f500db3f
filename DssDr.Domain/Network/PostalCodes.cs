namespace DssDr.Domain.Network;

/// <summary>
/// Postal codes are text: they compare character by character, and leading zeros count. Spaces, hyphens and letter case do not.
/// A range's end includes all codes that begin with it (1099 holds 1099 AB), but a British district only its own (SE1 does not hold SE10).
/// </summary>
internal static class PostalCodes
{
    /// <summary>Ten places in base 36 fit a double exactly.</summary>
    private const int Places = 10;

    public static bool InRange(string code, string from, string to)
    {
        var (key, last) = (Key(code), Key(to));
        return string.CompareOrdinal(Key(from), key) <= 0 && string.CompareOrdinal(key, 0, last, 0, Math.Max(last.Length, 1)) <= 0;
    }

    /// <summary>How wide a range is, reading digits and letters as one base-36 number.</summary>
    public static double Width(string from, string to) => Position(Key(to), fill: 35) - Position(Key(from), fill: 0);

    private static string Key(string code)
    {
        foreach (var c in code)
        {
            if (c is < '0' or > '9')
            {
                var text = code.ToUpperInvariant().Replace('-', ' ').Trim();
                return BritishKey(text) ?? text.Replace(" ", "", StringComparison.Ordinal);
            }
        }

        return code;
    }

    /// <summary>Area, district and its letter in fixed places, so that SE1 7PB (SE01 0 7PB) sorts before SE10 9NN.</summary>
    private static string? BritishKey(string text)
    {
        var split = text.IndexOf(' ') is >= 0 and var space ? space
            : text is [_, _, .., >= '0' and <= '9', >= 'A' and <= 'Z', >= 'A' and <= 'Z'] ? text.Length - 3 : text.Length;
        var (outward, inward) = (text[..split], text[split..].Replace(" ", "", StringComparison.Ordinal));
        var area = outward.TakeWhile(char.IsAsciiLetter).Count();
        var digits = outward.Skip(area).TakeWhile(char.IsAsciiDigit).Count();
        if (area is 0 or > 2 || digits > 2)
        {
            return null;
        }

        var letter = outward[(area + digits)..];
        return outward[..area].PadRight(2, '0') + (digits > 0 ? outward.Substring(area, digits).PadLeft(2, '0') : "")
            + (letter.Length == 0 && inward.Length > 0 ? "0" : letter) + inward;
    }

    private static double Position(string key, int fill)
    {
        double position = 0;
        for (var i = 0; i < Places; i++)
        {
            position = (position * 36) + (i >= key.Length ? fill : char.IsAsciiDigit(key[i]) ? key[i] - '0' : Math.Clamp(key[i] - 'A' + 10, 0, 35));
        }

        return position;
    }
}
