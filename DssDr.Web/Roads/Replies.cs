using System.Text.Json;
using DssDr.Domain.Network;

namespace DssDr.Web.Roads;

/// <summary>The parts that OSRM's and openrouteservice's replies have in common.</summary>
internal static class Replies
{
    public static JsonElement? Find(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    /// <summary>Rows are sources and columns destinations, in metres and seconds.</summary>
    public static FetchedRoads Table(JsonElement reply, IReadOnlyList<GeoPoint> sources, IReadOnlyList<GeoPoint> destinations)
    {
        var metres = Cells(reply.GetProperty("distances"));
        var seconds = Cells(reply.GetProperty("durations"));
        return new FetchedRoads(
            [.. Snaps(reply.GetProperty("sources"), sources).Concat(Snaps(reply.GetProperty("destinations"), destinations)).DistinctBy(snap => snap.Point)],
            [.. sources.SelectMany((from, i) => destinations.Select((to, j) => new FetchedLeg(from, to, metres[i][j], seconds[i][j])))]);

        double?[][] Cells(JsonElement rows) => [.. Items(rows, sources.Count).Select(row => Items(row, destinations.Count).Select(Number).ToArray())];
    }

    /// <summary>A GeoJSON line string.</summary>
    public static IReadOnlyList<GeoPoint> Line(JsonElement geometry) => [.. geometry.GetProperty("coordinates").EnumerateArray().Select(Point)];

    /// <summary>Measured from the snapped location, because not every version of either service states the distance.</summary>
    private static IEnumerable<Snap> Snaps(JsonElement waypoints, IReadOnlyList<GeoPoint> points) =>
        Items(waypoints, points.Count).Zip(points, (waypoint, point) => new Snap(point, waypoint.Find("location") is { } at ? point.MetresTo(Point(at)) : null));

    /// <summary>Longitude comes first.</summary>
    private static GeoPoint Point(JsonElement pair) => new(pair[1].GetDouble(), pair[0].GetDouble());

    private static double? Number(JsonElement cell) => cell.ValueKind == JsonValueKind.Null ? null : cell.GetDouble();

    private static JsonElement.ArrayEnumerator Items(JsonElement array, int count) =>
        array.GetArrayLength() == count ? array.EnumerateArray() : throw new FormatException("The table has another size than was asked for.");
}
