using DssDr.Domain.Units;

namespace DssDr.Domain.Tariffs;

/// <summary>How many trucks of a type a provider offers each day. With any of the costs, they are priced by those and not by the card.</summary>
public sealed record Fleet(string ProviderId, string VehicleTypeId, int Available)
{
    /// <summary>Where set, the row holds for this date alone. It replaces the everyday row, but keeps its costs if it gives none.</summary>
    public DateOnly? Date { get; init; }

    public Money? CostPerTour { get; init; }

    /// <summary>For all that is driven, between depots and back too.</summary>
    public decimal? CostPerKm { get; init; }

    /// <summary>For the whole duration, with waits and breaks.</summary>
    public decimal? CostPerHour { get; init; }

    internal bool IsAtCost => CostPerTour is not null || CostPerKm is not null || CostPerHour is not null;

    internal Fleet WithCostsOf(Fleet other) =>
        this with { CostPerTour = other.CostPerTour, CostPerKm = other.CostPerKm, CostPerHour = other.CostPerHour };

    internal Money Cost(Distance driven, Duration duration) => (CostPerTour ?? default) + ForDistance(driven) + ForTime(duration);

    /// <summary>They add up to <see cref="Cost"/>.</summary>
    internal IEnumerable<PriceLine> Lines(Distance driven, Duration duration)
    {
        if (CostPerTour is { } perTour)
        {
            yield return new(PriceTerm.PerTour, P($"Truck"), P($"{perTour} a tour"), perTour);
        }

        if (CostPerKm is { } perKm)
        {
            yield return new(PriceTerm.PerKm, P($"Distance driven"), P($"{driven} × {perKm:#,0.00####}"), ForDistance(driven));
        }

        if (CostPerHour is { } perHour)
        {
            yield return new(PriceTerm.PerHour, P($"Time|cost"), P($"{duration} at {perHour:#,0.00####} an hour"), ForTime(duration));
        }
    }

    private Money ForDistance(Distance driven) => CostPerKm is { } price ? Money.FromAmount(price * driven.Km) : default;

    private Money ForTime(Duration duration) => CostPerHour is { } price ? Money.FromAmount(price * duration.Seconds / 3600) : default;
}
