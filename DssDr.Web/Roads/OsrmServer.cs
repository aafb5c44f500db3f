using System.Text.Json;
using DssDr.Domain.Network;
using static System.FormattableString;

namespace DssDr.Web.Roads;

/// <summary>OSRM's table and route services. The profile is whichever the server's map was prepared with.</summary>
internal sealed class OsrmServer(RoadServerSettings settings, HttpClient http, TimeProvider clock) : IRoadServer
{
    private readonly JsonClient _client = new(settings, http, clock, Explain);

    public int MaxCells => settings.MaxCells ?? 10_000;

    public Task<FetchedRoads> TableAsync(IReadOnlyList<GeoPoint> sources, IReadOnlyList<GeoPoint> destinations, CancellationToken cancellation)
    {
        var from = string.Join(';', Enumerable.Range(0, sources.Count));
        var to = string.Join(';', Enumerable.Range(sources.Count, destinations.Count));
        return _client.SendAsync(
            () => Get("table", sources.Concat(destinations), $"annotations=duration,distance&sources={from}&destinations={to}"),
            reply => Replies.Table(reply, sources, destinations), cancellation);
    }

    public Task<IReadOnlyList<GeoPoint>> ShapeAsync(IReadOnlyList<GeoPoint> points, CancellationToken cancellation) =>
        _client.SendAsync(
            () => Get("route", points, "overview=full&geometries=geojson&continue_straight=false"),
            reply => Replies.Line(reply.GetProperty("routes")[0].GetProperty("geometry")), cancellation);

    private static (RoadFault?, string?) Explain(JsonElement reply) =>
    (
        reply.Find("code")?.ToString() switch
        {
            "TooBig" => RoadFault.TooBig,
            "NoSegment" => RoadFault.Unmatched,
            "NoRoute" or "NoTable" => RoadFault.NoRoute,
            _ => null,
        },
        reply.Find("message")?.ToString()
    );

    private HttpRequestMessage Get(string service, IEnumerable<GeoPoint> points, string query)
    {
        var coordinates = string.Join(';', points.Select(p => Invariant($"{p.Longitude:0.######},{p.Latitude:0.######}")));
        return new HttpRequestMessage(HttpMethod.Get, _client.Url($"{service}/v1/driving/{coordinates}?{query}&generate_hints=false"));
    }
}
