namespace DssDr.Web.Roads.Places;

/// <summary>How a postal code is looked up in a list of areas.</summary>
internal static class PostalAreas
{
    /// <summary>In capitals, without spaces and hyphens.</summary>
    public static string Plain(string code) => string.Concat(code.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>The code's own areas or, where it has none, those of its district.</summary>
    /// <param name="listed">The areas of a plain code, in one country or (null) in any.</param>
    public static List<T> Find<T>(string postalCode, Func<string, string?, IEnumerable<T>> listed)
    {
        var code = Plain(postalCode);
        return listed(code, null).ToList() is [_, ..] exact ? exact : [.. Districts(code).SelectMany(district => listed(district.Code, district.Country))];
    }

    /// <summary>For some countries GeoNames lists only the district (1012 for 1012 JS, SE1 for SE1 7PB).</summary>
    private static (string Country, string Code)[] Districts(string code) =>
        code.Length >= 5 && code.Any(char.IsAsciiLetter) ? [("NL", code[..^2]), ("GB", code[..^3]), ("CA", code[..3]), ("IE", code[..3])] : [];
}
