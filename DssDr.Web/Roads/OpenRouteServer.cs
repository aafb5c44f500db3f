using System.Globalization;
using System.Text;
using System.Text.Json;
using DssDr.Domain.Network;
using DssDr.Domain.Wording;

namespace DssDr.Web.Roads;

/// <summary>openrouteservice's matrix and directions for heavy goods vehicles. Its address has a path: see <see cref="AddressAdvice"/>.</summary>
internal sealed class OpenRouteServer(RoadServerSettings settings, HttpClient http, TimeProvider clock) : IRoadServer
{
    public const string HostedAddress = "https://api.heigit.org/openrouteservice";

    private const string Profile = "driving-hgv";
    private const int HostedRequestsPerMinute = 40;

    // Only the hosted service takes a key.
    private readonly JsonClient _client = new(
        string.IsNullOrWhiteSpace(settings.ApiKey) ? settings : settings with { RequestsPerMinute = settings.RequestsPerMinute ?? HostedRequestsPerMinute },
        http, clock, Explain);

    public static Phrase AddressAdvice => $"The hosted service is at {HostedAddress}; a server of your own ends in /ors.";

    public int MaxCells => settings.MaxCells ?? (string.IsNullOrWhiteSpace(settings.ApiKey) ? 2_500 : 3_500);

    private bool HasDoubtfulAddress => settings.Address.AbsolutePath == "/" || MissesHostedService(settings.Address);

    /// <summary>Whether it is the hosted service's former address, or today's without its path.</summary>
    public static bool MissesHostedService(Uri address) =>
        address.Host == "api.openrouteservice.org" || (address.Host == "api.heigit.org" && address.AbsolutePath == "/");

    /// <summary>It passes no vehicle options: with any, the hosted service takes only 25 cells.</summary>
    public async Task<FetchedRoads> TableAsync(IReadOnlyList<GeoPoint> sources, IReadOnlyList<GeoPoint> destinations, CancellationToken cancellation)
    {
        string[] metrics = ["distance", "duration"];
        var body = new
        {
            locations = Coordinates(sources.Concat(destinations)),
            sources = Indexes(0, sources.Count),
            destinations = Indexes(sources.Count, destinations.Count),
            metrics,
            units = "m",
        };
        try
        {
            return await _client.SendAsync(() => Post($"matrix/{Profile}", body), reply => Replies.Table(reply, sources, destinations), cancellation);
        }
        catch (RoadServerException e) when (e.Fault is RoadFault.Refused or RoadFault.Unavailable && HasDoubtfulAddress)
        {
            throw new RoadServerException(e.Fault, $"{e.Words} {AddressAdvice}", e) { RetryAfter = e.RetryAfter };
        }
    }

    /// <summary>Directions snap within a few hundred metres unless given a radius, which is less than the matrix does.</summary>
    public Task<IReadOnlyList<GeoPoint>> ShapeAsync(IReadOnlyList<GeoPoint> points, CancellationToken cancellation)
    {
        var body = new { coordinates = Coordinates(points), radiuses = points.Select(_ => Snap.ElsewhereMetres), instructions = false };
        return _client.SendAsync(
            () => Post($"directions/{Profile}/geojson", body),
            reply => Replies.Line(reply.GetProperty("features")[0].GetProperty("geometry")), cancellation);
    }

    private static IEnumerable<double[]> Coordinates(IEnumerable<GeoPoint> points) => points.Select(p => new[] { p.Longitude, p.Latitude });

    private static IEnumerable<string> Indexes(int first, int count) => Enumerable.Range(first, count).Select(i => i.ToString(CultureInfo.InvariantCulture));

    /// <summary>The engine's errors have a code and a message; those of the hosted gateway are plain text.</summary>
    private static (RoadFault?, string?) Explain(JsonElement reply) => reply.Find("error") is not { } error ? default :
    (
        error.Find("code")?.ToString() switch
        {
            "2004" or "2017" or "6004" or "6020" => RoadFault.TooBig,
            "6099" when error.ToString().Contains("visited nodes", StringComparison.Ordinal) => RoadFault.TooBig,
            "2010" or "6010" => RoadFault.Unmatched,
            "2009" or "2013" or "2014" or "2015" or "2016" => RoadFault.NoRoute,
            _ => (RoadFault?)null,
        },
        (error.Find("message") ?? error).ToString()
    );

    private HttpRequestMessage Post(string path, object body)
    {
        var hasVersion = settings.Address.AbsolutePath.TrimEnd('/').EndsWith("/v2", StringComparison.Ordinal);
        var request = new HttpRequestMessage(HttpMethod.Post, _client.Url(hasVersion ? path : $"v2/{path}"))
        {
            Content = new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json"),
        };
        if (!string.IsNullOrWhiteSpace(settings.ApiKey))
        {
            request.Headers.TryAddWithoutValidation("Authorization", settings.ApiKey.Trim());
        }

        return request;
    }
}
