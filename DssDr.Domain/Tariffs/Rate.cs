using DssDr.Domain.Units;

namespace DssDr.Domain.Tariffs;

/// <summary>One cell of a tariff. It holds from <paramref name="FromUnits"/> up to the next row, and has one of the two prices.</summary>
public sealed record Rate(string ProviderId, string DepotId, int Zone, int FromUnits, decimal? PricePerUnit)
{
    public Money? PricePerTour { get; init; }

    public Money FreightFor(int units) => PricePerTour ?? Money.FromAmount(units * (PricePerUnit ?? 0));
}
