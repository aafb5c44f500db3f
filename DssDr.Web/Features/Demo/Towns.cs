using System.Globalization;
using DssDr.Domain.Network;

namespace DssDr.Web.Features.Demo;

internal sealed record Town(string PostalCode, string Name, GeoPoint Location);

/// <summary>Real German towns and city districts, one for each well-peopled postal code.</summary>
internal static class Towns
{
    /// <summary>In order of postal code.</summary>
    public static IReadOnlyList<Town> All { get; } = Read();

    public static Town Nearest(GeoPoint point) => All.MinBy(town => town.Location.MetresTo(point))!;

    private static List<Town> Read()
    {
        using var reader = new StreamReader(typeof(Towns).Assembly.GetManifestResourceStream("towns.tsv")!);
        return
        [
            .. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !line.StartsWith('#'))
                .Select(line => line.Split('\t'))
                .Select(cells => new Town(cells[0], cells[1], new GeoPoint(Degrees(cells[2]), Degrees(cells[3])))),
        ];

        static double Degrees(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }
}
