using DssDr.Domain.Units;

namespace DssDr.Domain.Network;

public sealed record Depot(string Id, string Name, string PostalCode, GeoPoint Location, Duration Loading) : IPlace
{
    /// <summary>With the house number.</summary>
    [Descriptive]
    public string? Street { get; init; }

    [Descriptive]
    public string? Town { get; init; }

    [Descriptive]
    public string? Phone { get; init; }

    /// <summary>One address, or several with commas between them.</summary>
    [Descriptive]
    public string? Email { get; init; }

    /// <summary>A code such as de.</summary>
    [Descriptive]
    public string? Language { get; init; }

    internal Contact Contact => new(Name, Street, PostalCode is "" ? null : PostalCode, Town, Phone, Email, Language);
}
