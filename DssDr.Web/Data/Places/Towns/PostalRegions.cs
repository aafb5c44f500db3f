using System.Globalization;
using DssDr.Domain.Network;
using DssDr.Web.Files.Planning.Postal;

namespace DssDr.Web.Data.Places.Towns;

/// <summary>What a postal code says about where a town is. The gazetteer has no codes, so this tells its namesakes apart.</summary>
internal static class PostalRegions
{
    public const string Germany = "DE";

    /// <summary>
    /// No German town is farther than this from its code or, where that is not listed, from the nearest in its two-digit area.
    /// </summary>
    private const double AreaMetres = 30_000;

    /// <summary>By a code's first digit, the Austrian states that have such codes, in GeoNames' numbers.</summary>
    private static readonly string[] AustrianStates = ["", "09 03", "03 01", "03", "04 03", "05 04", "07 08", "01", "06 01", "02 07"];

    /// <summary>The well-peopled German codes, by their first two digits. The demo draws its towns from the same list.</summary>
    private static readonly ILookup<string, ListedCode> GermanCodes = Read().ToLookup(listed => listed.Code[..2]);

    /// <summary>
    /// The code as the town's country writes it, with any zero that a spreadsheet took. Null where it cannot be one of that country.
    /// </summary>
    public static string? CodeIn(KnownTown town, string code)
    {
        if (code.Length == 0 || Countries.Find(town.Country) is not { } country)
        {
            return code;
        }

        var digits = code.TakeWhile(char.IsAsciiDigit).Count();
        return digits == 0 ? (country.Digits == 0 ? code : null)
            : digits < code.Length ? (country.Code == "NL" ? code : null)
            : digits == country.Digits || (digits == 7 && country.Code == "PT") ? code
            : digits == country.Digits - 1 && code[0] != '0' && country.Zeros?.Holds(town.Location) == true ? "0" + code : null;
    }

    /// <summary>Whether the town lies in the code's area. Null where the country's areas are not known.</summary>
    public static bool? Holds(KnownTown town, string written) => CodeIn(town, written) switch
    {
        null => false,
        "" => null,
        var code => town.Country switch
        {
            Germany => (Closest(code) is [var same] && same.Code == code ? [same] : GermanCodes[code[..2]])
                .Any(listed => listed.Location.MetresTo(town.Location) <= AreaMetres),
            "AT" => AustrianStates[code[0] - '0'].Split(' ').Contains(town.Region),
            "FR" => code[..2] == (town.Region is "2A" or "2B" ? "20" : town.Region),
            _ => null,
        },
    };

    /// <summary>How far a German town is from the listed codes that are most like this one. Null for any other.</summary>
    public static double? MetresFrom(KnownTown town, string written) =>
        town.Country == Germany && CodeIn(town, written) is { Length: 5 } code && Closest(code) is [_, ..] closest
            ? closest.Min(listed => listed.Location.MetresTo(town.Location)) : null;

    /// <summary>The listed German code that is next to this one in its three-digit area.</summary>
    public static ListedCode? NextTo(string code) => code.Length == 5 && PostalText.IsDigits(code)
        ? Closest(code).Where(listed => listed.Code[2] == code[2]).MinBy(listed => Math.Abs(Number(listed.Code) - Number(code))) : null;

    /// <summary>Tells the town from its namesakes: "Halle, DE 33…", "Hof, AT Salzburg".</summary>
    public static string Describe(KnownTown town) => $"{town.Name}, {town.Country} " + (town.Country == Germany
        ? $"{GermanCodes.SelectMany(area => area).MinBy(listed => listed.Location.MetresTo(town.Location))!.Code[..2]}…" : town.RegionName);

    private static int Number(string code) => int.Parse(code, CultureInfo.InvariantCulture);

    private static List<ListedCode> Closest(string code) =>
        [.. GermanCodes[code[..2]].GroupBy(listed => listed.Code.AsSpan().CommonPrefixLength(code))
            .MaxBy(alike => alike.Key)?.AsEnumerable() ?? []];

    private static IEnumerable<ListedCode> Read()
    {
        using var reader = new StreamReader(typeof(PostalRegions).Assembly.GetManifestResourceStream("towns.tsv")!);
        while (reader.ReadLine() is { } line)
        {
            if (line.Split('\t') is [var code, var name, var north, var east])
            {
                yield return new(
                    code, name, new(double.Parse(north, CultureInfo.InvariantCulture), double.Parse(east, CultureInfo.InvariantCulture)));
            }
        }
    }
}

internal sealed record ListedCode(string Code, string Name, GeoPoint Location);
