using System.Globalization;

namespace DssDr.Web.Files;

/// <summary>Pieces of the readers' messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60, MostListed = 5;

    public static string Quote(string text) => $"\"{Short(text)}\"";

    public static string Short(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;

    public static string Number(decimal value) => value.ToString("#,0.######", CultureInfo.InvariantCulture);

    public static string Date(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first few, and how many more there are.</summary>
    public static string Some(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        return string.Join(", ", all.Take(MostListed).Select(Short)) + (all.Count > MostListed ? $" and {Number(all.Count - MostListed)} more" : "");
    }
}
