using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Optimization.Model;

/// <summary>The trucks of one type that one provider offers. Capacity is in hundredths.</summary>
internal sealed record FleetType(int Provider, VehicleType Truck, int Capacity, long MaxGrams, int Available);

/// <summary>The day's providers and fleets by index, with their freight tabulated from Domain's tariffs.</summary>
internal sealed class Contracts
{
    private readonly Depot[] _depots;
    private readonly Provider? _mostLenient;
    private readonly int[][] _zones;
    private readonly long[]?[][] _freight;

    public Contracts(Day day, Depot[] depots)
    {
        _depots = depots;
        var total = Math.Min(day.Data.Orders.Sum(o => o.Load.Hundredths), int.MaxValue / 4);
        var fleets = day.Data.Fleets
            .Where(f => f.Available > 0 && day.Tariffs.ContainsKey(f.ProviderId) && day.VehicleTypes.ContainsKey(f.VehicleTypeId))
            .OrderBy(f => f.ProviderId, StringComparer.Ordinal).ThenBy(f => f.VehicleTypeId, StringComparer.Ordinal).ToList();
        var providers = fleets.Select(f => f.ProviderId).Distinct().ToList();
        Tariffs = [.. providers.Select(id => day.Tariffs[id])];
        Fleets = [.. fleets.Select(f =>
        {
            var truck = day.VehicleTypes[f.VehicleTypeId];
            return new FleetType(providers.IndexOf(f.ProviderId), truck, (int)Math.Min(truck.Capacity.Hundredths, total), truck.MaxWeight?.Grams ?? long.MaxValue, f.Available);
        })];
        MaxCapacity = Fleets.Length == 0 ? 0 : Fleets.Max(f => f.Capacity);
        MaxSeconds = Tariffs.Length == 0 ? 0 : Legs.Limit(Tariffs.Max(t => t.Provider.MaxDuration.Seconds));
        _mostLenient = Tariffs.Select(t => t.Provider).MaxBy(p => p.MaxDetourPercent);
        HasTolls = Tariffs.Any(t => t.Provider.PricePerKm != 0);
        _zones = [.. providers.Select(id => day.Data.Zones.Where(z => z.ProviderId == id).Select(z => z.Zone).Distinct().Order().ToArray())];
        _freight = [.. _zones.Select(zones => new long[]?[zones.Length * depots.Length])];
    }

    /// <summary>Of the providers that have trucks.</summary>
    public Tariff[] Tariffs { get; }

    /// <summary>Ordered by provider.</summary>
    public FleetType[] Fleets { get; }

    public int MaxCapacity { get; }

    /// <summary>The longest duration that any provider allows.</summary>
    public int MaxSeconds { get; }

    public bool HasTolls { get; }

    public static int Units(int load) => (load + 99) / 100;

    /// <summary>The greatest length that any provider allows when the farthest store is this far.</summary>
    public int MaxMetres(int direct) => Legs.Limit(_mostLenient?.MaxLength(new Distance(direct)).Metres ?? -1);

    public int ZoneCount(int provider) => _zones[provider].Length;

    /// <summary>The store's zone as its rank among the provider's zones, or -1.</summary>
    public int ZoneRank(int provider, Store store) => Tariffs[provider].ZoneOf(store) is { } zone ? Array.IndexOf(_zones[provider], zone) : -1;

    /// <summary>Freight in cents by whole units of load; empty where the tariff has no such rates.</summary>
    public long[] Freight(int provider, int depot, int zoneRank) =>
        _freight[provider][(zoneRank * _depots.Length) + depot] ??= Tabulate(Tariffs[provider], _depots[depot].Id, _zones[provider][zoneRank]);

    private long[] Tabulate(Tariff tariff, string depot, int zone)
    {
        var row = new long[Units(MaxCapacity) + 1];
        for (var units = 0; units < row.Length; units++)
        {
            if (tariff.Freight(depot, zone, new Load(units * 100L)) is not { } freight)
            {
                return [];
            }

            row[units] = freight.Cents;
        }

        return row;
    }
}
