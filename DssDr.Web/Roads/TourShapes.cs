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

    /// <summary>Leaves out points that move the line by less than the tolerance (Douglas–Peucker). A server gives thousands a tour.</summary>
    public static List<GeoPoint> Thin(IReadOnlyList<GeoPoint> line, double toleranceMetres)
    {
        var kept = new bool[line.Count];
        Stack<(int First, int Last)> spans = new([(0, line.Count - 1)]);
        while (spans.TryPop(out var span))
        {
            kept[span.First] = kept[span.Last] = true;
            var (farthest, metres) = Enumerable.Range(span.First, span.Last - span.First + 1)
                .Select(i => (Index: i, Metres: MetresOff(line[i], line[span.First], line[span.Last]))).MaxBy(point => point.Metres);
            if (metres > toleranceMetres)
            {
                spans.Push((span.First, farthest));
                spans.Push((farthest, span.Last));
            }
        }

        return [.. line.Where((_, i) => kept[i])];
    }

    /// <summary>The distance from a point to a straight stretch, on a plane that touches the globe there.</summary>
    private static double MetresOff(GeoPoint point, GeoPoint from, GeoPoint to)
    {
        const double MetresPerDegree = 111_195;
        var narrowing = Math.Cos(double.DegreesToRadians(point.Latitude));
        var (x, y) = ((point.Longitude - from.Longitude) * narrowing, point.Latitude - from.Latitude);
        var (dx, dy) = ((to.Longitude - from.Longitude) * narrowing, to.Latitude - from.Latitude);
        var along = from == to ? 0 : Math.Clamp(((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return double.Hypot(x - (along * dx), y - (along * dy)) * MetresPerDegree;
    }
}
