using DssDr.Domain.Units;

namespace DssDr.Domain.Network;

public sealed record Store(string Id, string Name, string PostalCode, GeoPoint Location, Duration Service) : IPlace
{
    /// <summary>The truck types that can unload here. Empty: all.</summary>
    public IReadOnlyList<string> VehicleTypes { get; init; } = [];

    public string? Country { get; init; }

    public string? Region { get; init; }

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

    /// <summary>What a driver should know, such as where the ramp is.</summary>
    [Descriptive]
    public string? DeliveryNote { get; init; }

    [Descriptive]
    public string? CostCentre { get; init; }

    internal Contact Contact => new(Name, Street, PostalCode is "" ? null : PostalCode, Town, Phone, Email, Language);

    public bool Admits(string vehicleType) => VehicleTypes.Count == 0 || VehicleTypes.Contains(vehicleType);
}
