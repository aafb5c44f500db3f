using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Optimization.Model;

/// <summary>The trucks of one type that one provider offers. Capacity is in hundredths; neither limit is above the day's total.</summary>
internal sealed record FleetType(int Provider, VehicleType Truck, int Capacity, long MaxGrams, int Available, Scale Scale)
{
    /// <summary>The fleet's row, where its trucks are priced by their own costs.</summary>
    public Fleet? AtCost { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Steps(long load, long grams) => Scale.Steps(new Load(load), new Weight(grams));
}

/// <summary>
/// The day's providers and fleets by index, with their freight from Domain's cards. A route's zones are kept in "slots": one for each
/// fleet, or one for each start depot too where the provider's zones depend on it.
/// </summary>
internal sealed class Contracts
{
    private readonly Day _day;
    private readonly Depot[] _depots;
    private readonly FleetGroup[] _groupOf;
    private readonly int[] _firstSlot;
    private readonly ZoneSets?[] _zoneSets;
    private readonly (int Slot, ZoneSets Sets)[] _dearest;
    private readonly ConcurrentDictionary<(int Fleet, int Start, int Zone), FreightCurve?> _freight = [];
    private readonly ConcurrentDictionary<RateColumn, FreightCurve> _curves = [];

    public Contracts(Day day, Depot[] depots)
    {
        (_day, _depots) = (day, depots);
        var total = Math.Min(day.Data.Orders.Sum(o => o.Load.Hundredths), int.MaxValue / 4);
        var grams = day.Data.Orders.Sum(o => o.Weight.Grams);
        var fleets = day.Data.Fleets
            .Where(f => f.Available > 0 && day.Tariffs.ContainsKey(f.ProviderId) && day.VehicleTypes.ContainsKey(f.VehicleTypeId))
            .OrderBy(f => f.ProviderId, StringComparer.Ordinal).ThenBy(f => f.VehicleTypeId, StringComparer.Ordinal).ToList();
        var providers = fleets.Select(f => f.ProviderId).Distinct().ToList();
        Tariffs = [.. providers.Select(id => day.Tariffs[id])];
        Fleets = [.. fleets.Select(f =>
        {
            var (truck, provider) = (day.VehicleTypes[f.VehicleTypeId], providers.IndexOf(f.ProviderId));
            var (capacity, maxGrams) = ((int)Math.Min(truck.Capacity.Hundredths, total), Math.Min(truck.MaxWeight?.Grams ?? grams, grams));
            var scale = f.IsAtCost ? new Scale(default) : Tariffs[provider].Card.Scale;
            return new FleetType(provider, truck, capacity, maxGrams, f.Available, scale) { AtCost = f.IsAtCost ? f : null };
        })];
        MaxCapacity = Fleets.Length == 0 ? 0 : Fleets.Max(f => f.Capacity);
        MaxGrams = Fleets.Length == 0 ? 0 : Fleets.Max(f => f.MaxGrams);
        Groups = FleetGroup.Of(this);
        _groupOf = [.. Fleets.Select((_, fleet) => Array.Find(Groups, group => group.Fleets.Contains(fleet))!)];
        HasFees = Array.Exists(Tariffs, t => t.Card.Fees.Length > 0);
        LimitsWeight = Array.Exists(Fleets, fleet => fleet.MaxGrams < grams);
        BillsWeight = grams > 0 && Array.Exists(Fleets, fleet => fleet.Scale.BillsWeight);

        _zoneSets = Array.ConvertAll(Tariffs, t => t.Provider.BillsDearestStop ? new ZoneSets(t.Card.Zones.Length) : null);
        _firstSlot = new int[Fleets.Length + 1];
        List<(int, ZoneSets)> dearest = [];
        for (var f = 0; f < Fleets.Length; f++)
        {
            _firstSlot[f + 1] = _firstSlot[f] + (Card(f).ZonesDependOnDepot ? Math.Max(1, depots.Length) : 1);
            for (var slot = _firstSlot[f]; slot < _firstSlot[f + 1] && Fleets[f].AtCost is null && _zoneSets[Fleets[f].Provider] is { } sets; slot++)
            {
                dearest.Add((slot, sets));
            }
        }

        _dearest = [.. dearest];
    }

    /// <summary>Of the providers that have trucks.</summary>
    public Tariff[] Tariffs { get; }

    /// <summary>Ordered by provider.</summary>
    public FleetType[] Fleets { get; }

    public int MaxCapacity { get; }

    public long MaxGrams { get; }

    public FleetGroup[] Groups { get; }

    public bool HasFees { get; }

    public bool LimitsWeight { get; }

    public bool BillsWeight { get; }

    public int Slots => _firstSlot[^1];

    public FleetGroup GroupOf(int fleet) => _groupOf[fleet];

    /// <summary>Whether the fleet's price depends on the sequence.</summary>
    public bool PaysForDriving(int fleet) => Fleets[fleet].AtCost is not null || Tariffs[Fleets[fleet].Provider].Provider.PricePerKm != 0;

    /// <summary>The toll and a truck's own costs.</summary>
    /// <param name="length">From the start depot to the last store.</param>
    public long ForDriving(int fleet, long length, long driven, long seconds) => !PaysForDriving(fleet) ? 0
        : Tariffs[Fleets[fleet].Provider].Provider.Toll(new(length)).Cents + (Fleets[fleet].AtCost?.Cost(new(driven), new(seconds)).Cents ?? 0);

    public int Slot(int fleet, int start) => Math.Min(_firstSlot[fleet] + start, _firstSlot[fleet + 1] - 1);

    /// <summary>No zone, or set of zones, that has been met so far has this number or a higher one.</summary>
    public int ZoneCount(int fleet) => Fleets[fleet].AtCost is not null ? 1 : _zoneSets[Fleets[fleet].Provider]?.Count ?? Card(fleet).Zones.Length;

    /// <summary>
    /// By slot: the rank of the store's zone among the provider's, 0 for a truck at cost, or -1 where the fleet cannot serve the store.
    /// </summary>
    public int[] ZonesOf(Store store, Func<Provider, bool> isAvoided)
    {
        var zones = new int[Slots];
        for (var f = 0; f < Fleets.Length; f++)
        {
            var (provider, truck) = (Tariffs[Fleets[f].Provider].Provider, Fleets[f].Truck.Id);
            var mayCall = store.Admits(truck) && !isAvoided(provider) && !_day.HoursOf(store).IsClosed;
            for (var slot = _firstSlot[f]; slot < _firstSlot[f + 1]; slot++)
            {
                var start = _depots[slot - _firstSlot[f]];
                zones[slot] = !mayCall ? -1
                    : Fleets[f].AtCost is not null ? (_day.Serves(provider.Id, truck, start, store) ? 0 : -1)
                    : _day.ZoneOf(Card(f), start, store) is { } zone ? Array.BinarySearch(Card(f).Zones, zone) : -1;
            }
        }

        return zones;
    }

    /// <summary>Adds a store's zones to a route's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join(Span<int> route, int[] store)
    {
        // A set's number is above that of each zone in it, so the loop below leaves it alone.
        foreach (var (slot, sets) in _dearest)
        {
            route[slot] = sets.With(route[slot], store[slot]);
        }

        for (var slot = 0; slot < store.Length; slot++)
        {
            // As unsigned, -1 ("not possible") is the highest.
            route[slot] = (int)Math.Max((uint)route[slot], (uint)store[slot]);
        }
    }

    /// <summary>The same for one slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Join(int slot, int route, int store)
    {
        foreach (var dearest in _dearest)
        {
            if (dearest.Slot == slot)
            {
                return dearest.Sets.With(route, store);
            }
        }

        return (int)Math.Max((uint)route, (uint)store);
    }

    /// <summary>Null where the card has no rates for the zone, or for one of the set's.</summary>
    public FreightCurve? Freight(int fleet, int start, int zone) =>
        zone < 0 ? null : Fleets[fleet].AtCost is not null ? FreightCurve.Free
            : _freight.GetOrAdd((fleet, start, zone), static (key, self) => self.Curve(key.Fleet, key.Start, key.Zone), this);

    /// <summary>No freight of the fleet is higher.</summary>
    public long MostFreight(int fleet) => Fleets[fleet].AtCost is not null ? 0 : Enumerable.Range(0, Card(fleet).Zones.Length * _depots.Length)
        .Select(i => Freight(fleet, i % _depots.Length, i / _depots.Length)?.Most ?? 0).DefaultIfEmpty().Max();

    private RateCard Card(int fleet) => Tariffs[Fleets[fleet].Provider].Card;

    private FreightCurve? Curve(int fleet, int start, int zone)
    {
        var (card, truck) = (Card(fleet), Fleets[fleet]);
        if (zone >= card.Zones.Length)
        {
            var members = Array.ConvertAll(_zoneSets[truck.Provider]!.Members(zone), member => Freight(fleet, start, member));
            return members.Contains(null) ? null : new FreightCurve(members!);
        }

        return card.Column(_depots[start].Id, card.Zones[zone], truck.Truck.Id) is { } column
            ? _curves.GetOrAdd(column, _ => new FreightCurve(column, truck.Steps(MaxCapacity, MaxGrams)))
            : null;
    }
}
