using DssDr.Domain.Timetables;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Search;

/// <summary>A fleet's limits and prices as plain numbers, in cents, metres and seconds.</summary>
internal sealed class Terms
{
    public Terms(Instance instance, FleetType fleet)
    {
        var provider = instance.Provider(fleet);
        (Truck, Returns, Breaks, HasDetourLimit) = (fleet, provider.Returns, provider.DriverBreaks, !provider.LacksDetourLimit);
        (MaxStops, FreeStops, StopFee) = (provider.MaxStops ?? int.MaxValue, provider.FreeStops, provider.StopFee.Cents);
        MaxStops = Math.Min(MaxStops, TimedSearch.MostStores);
        (MaxSeconds, MaxDriving) = (Legs.Limit(provider.MaxDuration.Seconds), Legs.Limit(provider.DrivingLimit?.Seconds ?? long.MaxValue));
        Detour = (double)(100 + provider.MaxDetourPercent) / 100;
        (PerTour, PerLength, PerMetre, PerSecond) = DrivingRates.Of(provider, fleet.AtCost);
    }

    public FleetType Truck { get; }

    public bool Returns { get; }

    public bool Breaks { get; }

    public bool HasDetourLimit { get; }

    public int MaxStops { get; }

    public int FreeStops { get; }

    public long MaxSeconds { get; }

    public long MaxDriving { get; }

    /// <summary>The greatest length for each metre to the farthest store.</summary>
    public double Detour { get; }

    public double StopFee { get; }

    public double PerTour { get; }

    /// <summary>The toll.</summary>
    public double PerLength { get; }

    public double PerMetre { get; }

    public double PerSecond { get; }
}

/// <summary>The tables that all searchers of an instance share. Those that are filled late come out the same on any thread.</summary>
internal sealed class SearchDay
{
    private const int MostNeighbours = 100;
    private readonly Pickup[]?[] _pickups;
    private readonly int[]?[] _near;
    private readonly Dictionary<ulong, Candidate[]> _preferred = [];

    public SearchDay(Instance instance)
    {
        var (dice, stores) = (new Dice(-2), instance.Stores.Length);
        (Instance, _pickups, _near) = (instance, new Pickup[1 << instance.Depots.Length][], new int[2 * stores][]);
        Terms = Array.ConvertAll(instance.Fleets, fleet => new Terms(instance, fleet));
        (Keys, Calls, Fees) = (new ulong[instance.Orders.Length], new Stretch[stores], new (double, double)[stores][]);
        for (var store = 0; store < stores; store++)
        {
            Calls[store] = Stretch.At(instance.Hours[store], instance.Service[store]);
            Fees[store] = !instance.Contracts.HasFees ? [] : Array.ConvertAll(
                instance.Fees[store], fees => (fees.Sum(fee => (double)fee.Amount.Cents), fees.Sum(fee => (double)fee.PerUnit)));
        }

        (Mates, MayTour, IsBound) = (new int[Keys.Length][], new bool[Keys.Length], new bool[Keys.Length]);
        foreach (var group in instance.Wishes.Together)
        {
            int[] all = [.. group.SelectMany(order => Mates[order] ?? [order]).Distinct()];
            Array.ForEach(all, order => Mates[order] = all);
        }

        for (var order = 0; order < Keys.Length; order++)
        {
            (Keys[order], IsBound[order]) = (dice.Bits(), instance.Wishes.Binds(order));
            MayTour[order] = Mates[order] is { } mates ? Array.TrueForAll(mates, MayRide) : MayRide(order);
        }

        foreach (var tour in instance.Preferred)
        {
            var key = tour.Orders.Aggregate(0UL, (sum, order) => sum ^ Keys[order]);
            _preferred[key] = [.. _preferred.GetValueOrDefault(key, []).Append(tour).OrderBy(each => each.Cost)];
        }

        HasIntricateHours = instance.HasWindows
            && (Array.Exists(Terms, terms => terms.Breaks) || Array.Exists(instance.Hours, hours => hours.Openings.Length > 1));

        bool MayRide(int order) => instance.MayTour(order) && instance.Zones[instance.StoreOf[order]].AsSpan().ContainsAnyExcept(-1);
    }

    public Instance Instance { get; }

    /// <summary>By fleet.</summary>
    public Terms[] Terms { get; }

    /// <summary>By order: random bits, from which a set of orders gets its key.</summary>
    public ulong[] Keys { get; }

    /// <summary>By store.</summary>
    public Stretch[] Calls { get; }

    /// <summary>By store and provider, in cents for the stop and for each hundredth of a unit.</summary>
    public (double PerStop, double PerLoad)[][] Fees { get; }

    /// <summary>By order: all that must share a tour with it, itself too; or null.</summary>
    public int[]?[] Mates { get; }

    public bool[] MayTour { get; }

    /// <summary>By order, as <see cref="TourWishes.Binds"/>.</summary>
    public bool[] IsBound { get; }

    /// <summary>Whether a <see cref="Stretch"/> may flatter, as breaks meet windows or <see cref="Hours"/> have a gap.</summary>
    public bool HasIntricateHours { get; }

    public Pickup[] Pickups(int depots) => _pickups[depots] ??= Pickup.Through(Instance, depots);

    public Candidate? Preferred(ulong key, ReadOnlySpan<int> orders, int fleet)
    {
        foreach (var tour in _preferred.Count > 0 && _preferred.TryGetValue(key, out var tours) ? tours : [])
        {
            if (tour.Fleet == fleet && orders.SequenceEqual(tour.Orders))
            {
                return tour;
            }
        }

        return null;
    }

    /// <summary>The store itself, then its nearest.</summary>
    /// <param name="alongTheWay">Whether those count as near that lie on the way to it, or beyond it.</param>
    public int[] Near(int store, bool alongTheWay) => _near[(2 * store) + (alongTheWay ? 1 : 0)] ??= Nearest(store, alongTheWay ? 5 : 0);

    private int[] Nearest(int store, int detourWeight)
    {
        var (legs, keys) = (Instance.Legs, new long[Instance.Stores.Length]);
        var depot = Instance.DepotPlace(Instance.DepotOf[Instance.FirstOrder[store]]);
        for (var other = 0; other < keys.Length; other++)
        {
            long between = Math.Min(legs.Metres(store, other), legs.Metres(other, store));
            var detour = Math.Max(0, between - Math.Abs(legs.Metres(depot, store) - legs.Metres(depot, other)));
            keys[other] = other == store ? store : ((1 + between + (detourWeight * detour)) << 16) + other;
        }

        Array.Sort(keys);
        var nearest = new int[Math.Min(keys.Length, MostNeighbours)];
        for (var i = 0; i < nearest.Length; i++)
        {
            nearest[i] = (int)(keys[i] & 0xFFFF);
        }

        return nearest;
    }
}
