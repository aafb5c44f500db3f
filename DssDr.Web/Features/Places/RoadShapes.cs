using DssDr.Domain.Network;
using DssDr.Web.Data.Places;
using DssDr.Web.Roads;
using Microsoft.Extensions.Caching.Memory;
using static System.FormattableString;

namespace DssDr.Web.Features.Places;

/// <summary>Tours' lines along the roads, for maps. All pages share one client, and so the server's pace, and one cache.</summary>
internal sealed class RoadShapes(OutsideServers servers) : IDisposable
{
    private const int MostCachedPoints = 2_000_000;
    private const double ToleranceMetres = 25;

    private readonly MemoryCache _lines = new(new MemoryCacheOptions { SizeLimit = MostCachedPoints });
    private readonly SemaphoreSlim _turn = new(1);
    private (RoadSetup Setup, IRoadServer Server)? _client;

    public async Task<bool> HasServerAsync() => (await servers.LoadSetupAsync()).Address is not null;

    /// <summary>Null where no server is set or it has no answer: the map then draws straight lines.</summary>
    public async Task<IReadOnlyList<GeoPoint>?> AlongRoadsAsync(IReadOnlyList<GeoPoint> visits, CancellationToken cancellation)
    {
        var setup = await servers.LoadSetupAsync();
        if (setup.Address is null || visits.Contains(default))
        {
            return null;
        }

        var key = (setup, string.Join(';', visits.Select(point => Invariant($"{point.Latitude},{point.Longitude}"))));
        if (_lines.TryGetValue(key, out IReadOnlyList<GeoPoint>? line))
        {
            return line;
        }

        await _turn.WaitAsync(cancellation);
        try
        {
            if (!_lines.TryGetValue(key, out line))
            {
                line = await DrawAsync(setup, visits, cancellation);
                _lines.Set(key, line, new MemoryCacheEntryOptions
                {
                    Size = line?.Count ?? 1,
                    AbsoluteExpirationRelativeToNow = line is null ? TimeSpan.FromMinutes(1) : TimeSpan.FromDays(7),
                });
            }

            return line;
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose()
    {
        _lines.Dispose();
        _turn.Dispose();
    }

    private async Task<IReadOnlyList<GeoPoint>?> DrawAsync(RoadSetup setup, IReadOnlyList<GeoPoint> visits, CancellationToken cancellation)
    {
        try
        {
            if (_client?.Setup != setup)
            {
                _client = (setup, servers.Router(setup, someoneWaits: true)!);
            }

            var shape = await _client.Value.Server.DrawAsync(visits, cancellation);
            return shape.StraightLegs >= shape.Line.Count - 1 ? null : TourShapes.Thin(shape.Line, ToleranceMetres);
        }
        catch (RoadServerException)
        {
            return null;
        }
    }
}
