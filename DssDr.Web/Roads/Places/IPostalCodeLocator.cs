using DssDr.Domain.Network;

namespace DssDr.Web.Roads.Places;

/// <summary>The middle of a postal code's area: an approximate place for a store that has no coordinates.</summary>
internal sealed record PostalPlace(string Country, string Name, GeoPoint Location);

internal interface IPostalCodeLocator
{
    /// <summary>One place for each country that has the code. More than one means that the store needs a country.</summary>
    /// <param name="country">ISO 3166 two-letter code, or null where it is not known.</param>
    Task<IReadOnlyList<PostalPlace>> LocateAsync(string postalCode, string? country, CancellationToken cancellation);
}
