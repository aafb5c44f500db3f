using DssDr.Domain.Tariffs;

namespace DssDr.Optimization.Model;

/// <summary>What a fleet pays for driving, as a sum that is not rounded, in cents.</summary>
/// <param name="PerLength">For each metre from the start depot to the last store.</param>
internal readonly record struct DrivingRates(double PerTour, double PerLength, double PerDriven, double PerSecond)
{
    /// <summary>Less half a cent for each amount that is rounded, so that the sum is never above the real price.</summary>
    public double LeastPerTour => PerTour - (0.5 * (Math.Sign(PerLength) + Math.Sign(PerDriven) + Math.Sign(PerSecond)));

    public static DrivingRates Of(Provider provider, Fleet? atCost) => new(
        atCost?.CostPerTour?.Cents ?? 0, (double)provider.PricePerKm / 10, (double)(atCost?.CostPerKm ?? 0) / 10,
        (double)(atCost?.CostPerHour ?? 0) / 36);
}
