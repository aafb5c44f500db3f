using DssDr.Domain.Units;

namespace DssDr.Domain.Tariffs;

/// <summary>A common carrier, which takes single orders.</summary>
public sealed record Carrier(string Id, string Name, decimal BaseFee, decimal PricePerUnit, decimal PricePerUnitKm)
{
    public Load? MaxLoad { get; init; }

    public bool Takes(Load load) => MaxLoad is not { } most || load <= most;

    public Money Price(Load load, Distance distance) =>
        Money.FromAmount(BaseFee + (load.Units * (PricePerUnit + (PricePerUnitKm * distance.Km))));
}
