namespace DssDr.Domain.Network;

/// <summary>A depot or a store. Both share one set of identifiers, because a distance row may name either.</summary>
public interface IPlace
{
    string Id { get; }

    string Name { get; }

    string PostalCode { get; }

    GeoPoint Location { get; }
}
