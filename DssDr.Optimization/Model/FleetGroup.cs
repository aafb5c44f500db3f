using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Optimization.Model;

/// <summary>
/// Fleets whose routes are listed together, under the most lenient of their limits. Kinds of fleet are listed apart: a forwarder's
/// open end with an own truck's freedom to stray would allow far more routes than either does.
/// </summary>
internal sealed class FleetGroup
{
    private readonly Provider _mostLenient;

    private FleetGroup(Contracts contracts, int[] fleets)
    {
        var providers = Array.ConvertAll(fleets, fleet => contracts.Tariffs[contracts.Fleets[fleet].Provider].Provider);
        (Fleets, _mostLenient, IsAtCost) = (fleets, providers.MaxBy(p => p.MaxDetourPercent)!, contracts.Fleets[fleets[0]].AtCost is not null);
        MaxSeconds = Legs.Limit(providers.Max(p => p.MaxDuration.Seconds));
        MaxWork = Legs.Limit(providers.Max(p => p.MostWorkSeconds));
        MaxStops = providers.Max(p => p.MaxStops ?? int.MaxValue);
        AllTakeBreaks = Array.TrueForAll(providers, p => p.DriverBreaks);
        HasTolls = Array.Exists(providers, p => p.PricePerKm != 0);
    }

    public int[] Fleets { get; }

    public bool HasDetourLimit => !_mostLenient.LacksDetourLimit;

    public bool Returns => _mostLenient.Returns;

    public bool IsAtCost { get; }

    /// <summary>Whether its tours end at their last store, keep to a detour limit and are billed by a card.</summary>
    public bool IsPlain => HasDetourLimit && !Returns && !IsAtCost;

    public bool HasTolls { get; }

    public bool AllTakeBreaks { get; }

    public int MaxSeconds { get; }

    /// <summary>The most driving, loading and unloading that leaves time for the breaks.</summary>
    public int MaxWork { get; }

    public int MaxStops { get; }

    public static FleetGroup[] Of(Contracts contracts) =>
    [
        .. Enumerable.Range(0, contracts.Fleets.Length).GroupBy(fleet =>
        {
            var provider = contracts.Tariffs[contracts.Fleets[fleet].Provider].Provider;
            return (provider.LacksDetourLimit ? 1 : 0) | (provider.Returns ? 2 : 0) | (contracts.Fleets[fleet].AtCost is null ? 0 : 4);
        }).Select(fleets => new FleetGroup(contracts, [.. fleets])),
    ];

    /// <summary>The greatest length when the farthest store is this far; -1 where a limit needs a direct road and there is none.</summary>
    public int MaxMetres(int direct) => MaxMetres(_mostLenient, direct);

    /// <inheritdoc cref="MaxMetres(int)"/>
    public static int MaxMetres(Provider provider, int direct) =>
        direct >= Legs.NoRoad && !provider.LacksDetourLimit ? -1 : Legs.Limit(provider.MaxLength(new Distance(direct)).Metres);
}
