using DssDr.Domain.Units;

namespace DssDr.Domain.Network;

/// <summary>The drive from one place to the next.</summary>
public readonly record struct Leg(Distance Distance, Duration Duration, bool IsEstimate)
{
    internal const long KmPerHour = 65;

    private const double RoadFactor = 1.25;

    /// <summary>The stand-in for a pair that the distance table lacks: the great circle × 1.25, driven at 65 km/h.</summary>
    public static Leg Estimate(GeoPoint from, GeoPoint to)
    {
        var metres = (long)Math.Round(from.MetresTo(to) * RoadFactor, MidpointRounding.AwayFromZero);
        return new Leg(new Distance(metres), TimeFor(new Distance(metres)), IsEstimate: true);
    }

    internal static Duration TimeFor(Distance distance) => new(((distance.Metres * 36) + (KmPerHour * 5)) / (KmPerHour * 10));
}
