using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;

namespace DssDr.Domain.Plans;

/// <summary>A call at a depot or a store. Times count from the start of loading, and leave out breaks and waits.</summary>
/// <param name="Leg">The drive that leads here; empty at the first depot.</param>
/// <param name="Orders">The orders loaded or unloaded here.</param>
/// <param name="OnBoard">The load as the truck leaves.</param>
public sealed record Visit(IPlace Place, Leg Leg, Duration Arrival, Duration Departure, IReadOnlyList<Order> Orders, Load OnBoard)
{
    /// <summary>Null at a depot, and at a store for which the provider has no zone.</summary>
    internal int? Zone { get; init; }
}

/// <summary>A tour with its figures, its bill and the rules that it breaks.</summary>
public sealed record PricedTour(Tour Tour, IReadOnlyList<Violation> Violations)
{
    /// <summary>The depots, then the stores.</summary>
    public IReadOnlyList<Visit> Visits { get; init; } = [];

    public Load Load { get; init; }

    public Weight Weight { get; init; }

    /// <summary>The load as a percentage of the truck's capacity.</summary>
    public decimal FillPercent { get; init; }

    /// <summary>Loading, driving, unloading, breaks, waits and any way back.</summary>
    public Duration Duration { get; init; }

    public Duration Breaks { get; init; }

    /// <summary>From the start depot to the last store.</summary>
    public Distance Length { get; init; }

    /// <summary><see cref="Length"/>, the collection run and any way back.</summary>
    internal Distance Driven => Visits.Total(v => v.Leg.Distance) + (WayBack?.Distance ?? default);

    /// <summary>From the last store to the first depot, where the provider's tours return.</summary>
    internal Leg? WayBack { get; init; }

    /// <summary>Null for a tour that cannot be read, and in plans that release 0.1 stored.</summary>
    internal Timetable? Timetable { get; init; }

    public string? FarthestStoreId { get; init; }

    /// <summary>From the start depot straight to the farthest store.</summary>
    public Distance Direct { get; init; }

    /// <summary>The greatest <see cref="Length"/> that the detour limit allows.</summary>
    internal Distance MaxLength { get; init; }

    internal bool HasDetourLimit => MaxLength.Metres < Provider.AnyLength;

    /// <summary>Null where the tariff gives no price, which is a violation.</summary>
    public TourPrice? Price { get; init; }

    public decimal DetourPercent => Direct.Metres == 0 ? 0 : (Length - Direct).Metres * 100m / Direct.Metres;

    public Money Cost => Price?.Total ?? default;

    public bool IsValid => Violations.Count == 0;
}
