using DssDr.Domain.Units;

namespace DssDr.Domain.Network;

public sealed record VehicleType(string Id, Load Capacity)
{
    public Weight? MaxWeight { get; init; }
}
