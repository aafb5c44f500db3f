using DssDr.Domain.Network;

namespace DssDr.Web.Roads;

/// <summary>A tour's line on the map. <paramref name="StraightLegs"/> of its legs do not follow the roads.</summary>
internal sealed record TourShape(IReadOnlyList<GeoPoint> Line, int StraightLegs);

internal static class TourShapes
{
    /// <summary>No fault of the server fails a map: a leg that it cannot draw is a straight line.</summary>
    public static async Task<TourShape> DrawAsync(this IRoadServer server, IReadOnlyList<GeoPoint> visits, CancellationToken cancellation)
    {
        GeoPoint[] points = [.. visits.Where((point, i) => i == 0 || point != visits[i - 1])];
        if (points.Length < 2)
        {
            return new TourShape(points, 0);
        }

        try
        {
            return new TourShape(await server.ShapeAsync(points, cancellation), 0);
        }
        catch (RoadServerException e) when (e.Fault is RoadFault.NoRoute or RoadFault.Unmatched or RoadFault.TooBig && points.Length > 2)
        {
            var middle = points.Length / 2;
            var first = await server.DrawAsync(points[..(middle + 1)], cancellation);
            var second = await server.DrawAsync(points[middle..], cancellation);
            return new TourShape([.. first.Line, .. second.Line], first.StraightLegs + second.StraightLegs);
        }
        catch (RoadServerException)
        {
            return new TourShape(points, points.Length - 1);
        }
    }
}
