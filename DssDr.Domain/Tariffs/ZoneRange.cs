using DssDr.Domain.Network;

namespace DssDr.Domain.Tariffs;

/// <summary>Postal codes, both ends included, that a provider counts to one zone. Zone 1 is nearest.</summary>
public sealed record ZoneRange(string ProviderId, string PostalFrom, string PostalTo, int Zone)
{
    /// <summary>Where set, the range holds only for stores in this country.</summary>
    public string? Country { get; init; }

    public bool Covers(Store store) =>
        PostalCodes.InRange(store.PostalCode, PostalFrom, PostalTo) && (string.IsNullOrEmpty(Country) || Country == store.Country);
}
