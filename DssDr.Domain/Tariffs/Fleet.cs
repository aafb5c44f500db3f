namespace DssDr.Domain.Tariffs;

/// <summary>How many trucks of a type a provider offers each day.</summary>
public sealed record Fleet(string ProviderId, string VehicleTypeId, int Available)
{
    /// <summary>Where set, the row holds for this date alone and replaces the everyday row.</summary>
    public DateOnly? Date { get; init; }
}
