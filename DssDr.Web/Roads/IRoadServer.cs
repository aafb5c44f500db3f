using DssDr.Domain.Network;

namespace DssDr.Web.Roads;

/// <summary>A routing server. Each call is one request with its retries, and fails with a <see cref="RoadServerException"/>.</summary>
internal interface IRoadServer
{
    /// <summary>The most sources × destinations that one table is expected to take.</summary>
    int MaxCells { get; }

    /// <exception cref="RoadServerException">The address is no web address.</exception>
    static IRoadServer For(RoadServerSettings settings, HttpClient http, TimeProvider clock) =>
        settings.Service == RoadService.Osrm ? new OsrmServer(settings, http, clock) : new OpenRouteServer(settings, http, clock);

    Task<FetchedRoads> TableAsync(IReadOnlyList<GeoPoint> sources, IReadOnlyList<GeoPoint> destinations, CancellationToken cancellation);

    /// <summary>The line along the roads through the points, in their order.</summary>
    Task<IReadOnlyList<GeoPoint>> ShapeAsync(IReadOnlyList<GeoPoint> points, CancellationToken cancellation);
}
