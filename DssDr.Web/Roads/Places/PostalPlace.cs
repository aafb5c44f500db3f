using DssDr.Domain.Network;

namespace DssDr.Web.Roads.Places;

/// <summary>The middle of a postal code's area: an approximate place for a store that has no coordinates.</summary>
internal sealed record PostalPlace(string Country, string Name, GeoPoint Location);
