using System.Globalization;
using System.IO.Compression;
using DssDr.Domain.Network;

namespace DssDr.Web.Roads.Places;

/// <summary>A GeoNames postal code file, as text or as the zip that it is published in.</summary>
internal sealed class GeoNamesFile
{
    /// <summary>A limit on the unpacked text, so that a damaged or wrong zip cannot fill the memory.</summary>
    public const long MostBytes = 400L << 20;

    private const int CountryCell = 0, CodeCell = 1, NameCell = 2, LatitudeCell = 9, LongitudeCell = 10;

    private readonly Dictionary<string, List<Area>> _areas = [];

    private GeoNamesFile()
    {
    }

    public static string Credit => T("Postal codes from GeoNames (CC BY 4.0)");

    /// <summary>Each country's postal codes, without spaces and hyphens.</summary>
    public IEnumerable<(string Code, PostalPlace Place)> Places => _areas.SelectMany(code => code.Value.Select(area => (code.Key, area.Place)));

    /// <param name="file">Must be seekable.</param>
    /// <exception cref="InvalidDataException">It is no such file; the message says why.</exception>
    public static GeoNamesFile Read(Stream file)
    {
        var isZip = file.ReadByte() == 'P' && file.ReadByte() == 'K' && file.ReadByte() < '\t';
        file.Position = 0;
        var result = new GeoNamesFile();
        if (isZip)
        {
            using var zip = Open(file);
            var texts = zip.Entries.Where(e => e.Name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) && !e.Name.Equals("readme.txt", StringComparison.OrdinalIgnoreCase)).ToList();
            CheckSize(texts.Sum(entry => (double)entry.Length));
            foreach (var entry in texts)
            {
                using var text = entry.Open();
                result.Add(text);
            }
        }
        else
        {
            CheckSize(file.Length);
            result.Add(file);
        }

        return result._areas.Count > 0 ? result : throw new InvalidDataException(T("The file holds no postal codes with coordinates."));
    }

    /// <summary>One place for each country that has the code. More than one means that the store needs a country.</summary>
    /// <param name="country">ISO 3166 two-letter code, or null where it is not known.</param>
    public List<PostalPlace> Locate(string postalCode, string? country) => PostalAreas.Find(postalCode, (code, only) =>
        _areas.GetValueOrDefault(code, []).Select(area => area.Place).Where(place => (only ?? place.Country) == place.Country
            && (string.IsNullOrWhiteSpace(country) || place.Country.Equals(country.Trim(), StringComparison.OrdinalIgnoreCase))));

    private static ZipArchive Open(Stream file)
    {
        try
        {
            return new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException(T("The zip file is cut off or damaged."), e);
        }
    }

    private static void CheckSize(double bytes)
    {
        if (bytes > MostBytes)
        {
            throw new InvalidDataException(
                T($"The file unpacks to more than {MostBytes >> 20} MB. Use the files of the countries that you deliver to."));
        }
    }

    private static double? Degrees(string text, double most) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees) && Math.Abs(degrees) <= most ? degrees : null;

    private void Add(Stream text)
    {
        using var reader = new StreamReader(text, leaveOpen: true);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var cells = line.Split('\t');
            var fits = cells.Length > LongitudeCell && cells[CountryCell].Length == 2;
            if (string.IsNullOrWhiteSpace(line) || (fits && cells[LatitudeCell].Length + cells[LongitudeCell].Length == 0))
            {
                continue;
            }

            if (!fits || Degrees(cells[LatitudeCell], 90) is not { } latitude || Degrees(cells[LongitudeCell], 180) is not { } longitude)
            {
                throw new InvalidDataException(T(
                    $"Line {number} is not a line of a GeoNames postal code file: tab-separated, with the country first, "
                    + $"then the code, and the coordinates in columns 10 and 11."));
            }

            // France lists its large recipients as "75381 CEDEX 08".
            var code = PostalAreas.Plain(cells[CodeCell].Split(" CEDEX")[0]);
            Add(code, new PostalPlace(cells[CountryCell].ToUpperInvariant(), cells[NameCell], new GeoPoint(latitude, longitude)));
        }
    }

    /// <summary>A code that covers several villages lies at their mean, under the name of the first.</summary>
    private void Add(string code, PostalPlace place)
    {
        var areas = _areas.TryGetValue(code, out var known) ? known : _areas[code] = [];
        var at = areas.FindIndex(area => area.Place.Country == place.Country);
        if (at < 0)
        {
            areas.Add(new Area(place, 1));
            return;
        }

        var (first, count) = areas[at];
        var mean = new GeoPoint(Mean(first.Location.Latitude, place.Location.Latitude), Mean(first.Location.Longitude, place.Location.Longitude));
        areas[at] = new Area(first with { Location = mean }, count + 1);

        double Mean(double soFar, double next) => soFar + ((next - soFar) / (count + 1));
    }

    private readonly record struct Area(PostalPlace Place, int Villages);
}
