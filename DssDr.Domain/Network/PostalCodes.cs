namespace DssDr.Domain.Network;

/// <summary>Postal codes are text: they compare character by character, and leading zeros count.</summary>
internal static class PostalCodes
{
    public static bool InRange(string code, string from, string to) =>
        string.CompareOrdinal(from, code) <= 0 && string.CompareOrdinal(code, to) <= 0;

    /// <summary>How wide a range is, reading digits and letters as one base-36 number.</summary>
    public static double Width(string from, string to) => Position(to) - Position(from);

    private static double Position(string code)
    {
        double position = 0;
        foreach (var c in code.Where(char.IsAsciiLetterOrDigit))
        {
            position = (position * 36) + (char.IsAsciiDigit(c) ? c - '0' : char.ToUpperInvariant(c) - 'A' + 10);
        }

        return position;
    }
}
