using System.Globalization;
using System.IO.Compression;
using DssDr.Domain.Network;

namespace DssDr.Web.Data.Places.Towns;

/// <param name="Region">GeoNames' code of the state, or of a French department.</param>
internal sealed record KnownTown(string Name, string Country, string Region, string RegionName, GeoPoint Location);

/// <summary>Europe's towns of over 1,000 people, from GeoNames. The build embeds them, and they are read when first asked for.</summary>
internal static class Gazetteer
{
    /// <summary>GeoNames' name, which for some large towns is the English one, and then the town's other names.</summary>
    private const string OtherNames = "DE Munich|München;DE Nuremberg|Nürnberg;DE Köln|Cologne;DE Hannover|Hanover"
        + ";DE Braunschweig|Brunswick;DE Konstanz|Constance;DE Frankfurt am Main|Ffm;DE Hannoversch Münden|Hann. Münden;AT Vienna|Wien"
        + ";CH Geneva|Genève|Genf;CH Luzern|Lucerne;CH Bern|Berne;CH Basel|Basle|Bâle;CZ Prague|Praha|Prag;CZ Pilsen|Plzeň;CZ Brno|Brünn"
        + ";PL Warsaw|Warszawa|Warschau;PL Kraków|Cracow|Krakau;PL Wrocław|Breslau;PL Poznań|Posen;PL Gdańsk|Danzig;PL Szczecin|Stettin"
        + ";IT Rome|Roma|Rom;IT Milan|Milano|Mailand;IT Naples|Napoli|Neapel;IT Turin|Torino;IT Florence|Firenze|Florenz"
        + ";IT Venice|Venezia|Venedig;IT Genoa|Genova|Genua;IT Padua|Padova;IT Mantua|Mantova;IT Bolzano|Bozen;IT Merano|Meran"
        + ";BE Brussels|Bruxelles|Brussel|Brüssel;BE Antwerp|Antwerpen|Anvers;BE Gent|Ghent|Gand;BE Ostend|Oostende;BE Liège|Lüttich|Luik"
        + ";NL The Hague|Den Haag|'s-Gravenhage;DK Copenhagen|København|Kopenhagen;SE Gothenburg|Göteborg;PT Lisbon|Lisboa|Lissabon"
        + ";ES Sevilla|Seville;GR Athens|Athína|Athen;RO Bucharest|București|Bukarest;RS Belgrade|Beograd|Belgrad"
        + ";LU Luxembourg|Luxemburg;FR Strasbourg|Straßburg;FR Dunkirk|Dunkerque";

    private static readonly List<KnownTown> All = Read();
    private static readonly HashSet<GeoPoint> Points = [.. All.Select(town => town.Location)];
    private static readonly Lazy<ILookup<string, KnownTown>> ByKey = new(Index);

    /// <summary>The towns with this <see cref="TownName.Key"/>, as their whole name or without its addition.</summary>
    public static IEnumerable<KnownTown> Named(string key) => ByKey.Value[key];

    /// <summary>Whether the point is exactly the middle of a town, as is the pin of a place that was put there by its name.</summary>
    public static bool Holds(GeoPoint point) => Points.Contains(point);

    public static KnownTown Nearest(GeoPoint point, string country) =>
        All.Where(town => town.Country == country).MinBy(town => town.Location.MetresTo(point))!;

    private static ILookup<string, KnownTown> Index()
    {
        var others = OtherNames.Split(';').Select(names => names.Split('|')).ToDictionary(names => names[0], names => names[1..]);
        var keys =
            from town in All
            from name in others.GetValueOrDefault($"{town.Country} {town.Name}", []).Prepend(town.Name).Select(TownName.Of)
            from key in name.Keys
            select (Key: key, Town: town);
        return keys.ToLookup(entry => entry.Key, entry => entry.Town);
    }

    private static List<KnownTown> Read()
    {
        using var packed = typeof(Gazetteer).Assembly.GetManifestResourceStream("gazetteer.gz")!;
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        List<KnownTown> towns = [];
        while (reader.ReadLine()?.Split('\t') is [var name, var country, var region, var regionName, var north, var east])
        {
            var at = new GeoPoint(double.Parse(north, CultureInfo.InvariantCulture), double.Parse(east, CultureInfo.InvariantCulture));
            towns.Add(new(name, string.Intern(country), string.Intern(region), string.Intern(regionName), at));
        }

        return towns;
    }
}
