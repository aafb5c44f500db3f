using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning;

/// <summary>Warns of coordinates that are probably wrong.</summary>
internal static class PlaceDoubts
{
    /// <summary>A postal area is taken to be the first two characters of the code. Few are this wide.</summary>
    private const double FarFromAreaMetres = 150_000, FarFromAllMetres = 2_500_000;

    public static void Check(List<PlaceRow> rows, ReadContext context)
    {
        List<IPlace> places = [.. context.Places.Values];
        places.RemoveAll(place => place.Location is { Latitude: 0, Longitude: 0 });
        Dictionary<string, List<IPlace>> areas = [];
        foreach (var place in places)
        {
            (areas.TryGetValue(Area(place), out var area) ? area : areas[Area(place)] = []).Add(place);
        }

        var middle = Middle(places);
        foreach (var row in rows)
        {
            if (row.Location is { } at && Doubt(context.Places[row.Id], at, middle, areas) is { } doubt)
            {
                row.Table.Warn(row.Row, "latitude", doubt);
            }
        }

        // The Arabian Sea and the Indian Ocean are where all of Europe lies with its coordinates swapped.
        if (rows.Count > 0 && middle is { Latitude: > -10 and < 21, Longitude: > 42 and < 62 })
        {
            context.Log.Warn(rows[^1].Table.Sheet.Source, P($"Latitude and longitude seem to be swapped: "
                + $"most places lie around the Horn of Africa, and would lie in Europe the other way round."));
        }
    }

    private static Phrase? Doubt(IPlace place, GeoPoint at, GeoPoint middle, Dictionary<string, List<IPlace>> areas)
    {
        if (at is { Latitude: 0, Longitude: 0 })
        {
            return P($"{Short(place.Id)} lies at latitude 0 and longitude 0, in the Atlantic. Give its coordinates, "
                + $"or leave both empty to place it by its postal code.");
        }

        var away = at.MetresTo(middle);
        if (away > 500_000 && new GeoPoint(at.Longitude, at.Latitude).MetresTo(middle) < away / 3)
        {
            return P($"Latitude and longitude seem to be swapped: {Short(place.Id)} lies {Km(away)} from the other places, "
                + $"and would lie among them the other way round.");
        }

        if (away > FarFromAllMetres)
        {
            return P($"{Short(place.Id)} lies {Km(away)} from the other places.");
        }

        var (others, nearest) = (0, double.MaxValue);
        foreach (var other in areas.GetValueOrDefault(Area(place), []))
        {
            if (other != place && ++others > 0 && (nearest = Math.Min(nearest, other.Location.MetresTo(at))) < FarFromAreaMetres)
            {
                return null;
            }
        }

        return others < 2 ? null : P($"{Short(place.Id)} lies {Km(nearest)} from the others of its postal area. "
            + $"Check its postal code {place.PostalCode} and its coordinates.");
    }

    private static Phrase Km(double metres) => P($"{Math.Round(metres / 1000):#,0} km");

    private static string Area(IPlace place) => place.PostalCode.Length < 2 ? place.Id : (place as Store)?.Country + place.PostalCode[..2];

    private static GeoPoint Middle(List<IPlace> places)
    {
        var (latitudes, longitudes) = (new int[places.Count], new int[places.Count]);
        for (var i = 0; i < places.Count; i++)
        {
            (latitudes[i], longitudes[i]) = ((int)(places[i].Location.Latitude * 100), (int)(places[i].Location.Longitude * 100));
        }

        Array.Sort(latitudes);
        Array.Sort(longitudes);
        return places.Count == 0 ? default : new(latitudes[places.Count / 2] / 100.0, longitudes[places.Count / 2] / 100.0);
    }
}
