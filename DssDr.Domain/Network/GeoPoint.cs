namespace DssDr.Domain.Network;

/// <summary>A place on the globe, in degrees.</summary>
public readonly record struct GeoPoint(double Latitude, double Longitude)
{
    private const double EarthRadiusMetres = 6_371_008.8;

    /// <summary>The great-circle distance.</summary>
    public double MetresTo(GeoPoint other)
    {
        double here = double.DegreesToRadians(Latitude), there = double.DegreesToRadians(other.Latitude);
        var north = Math.Sin((there - here) / 2);
        var east = Math.Sin((double.DegreesToRadians(other.Longitude) - double.DegreesToRadians(Longitude)) / 2);
        var haversine = (north * north) + (Math.Cos(here) * Math.Cos(there) * east * east);
        return 2 * EarthRadiusMetres * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }
}
