using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>Who carries which order. It holds decisions only: <see cref="Evaluator"/> derives every figure.</summary>
public sealed record Plan(IReadOnlyList<Tour> Tours, IReadOnlyList<Shipment> Shipments, IReadOnlyList<UnplannedOrder> Unplanned);

/// <summary>One truck's work. Depots and stops are in driving order; the last depot is the start depot.</summary>
public sealed record Tour(string ProviderId, string VehicleTypeId, IReadOnlyList<string> Depots, IReadOnlyList<string> Stops, IReadOnlyList<string> Orders)
{
    /// <summary>When a planner has fixed it: the beginning, from the delivery date's midnight. Null: whenever makes the tour shortest.</summary>
    public Duration? Departure { get; init; }

    /// <summary>Where set, the tour costs this. It needs no truck of a fleet, no zone and no rate, and has no detour limit.</summary>
    public AgreedPrice? Agreed { get; init; }

    /// <summary>Two tours are equal when the same kind of truck takes the same orders the same way.</summary>
    public bool Equals(Tour? other) =>
        other is not null && ProviderId == other.ProviderId && VehicleTypeId == other.VehicleTypeId && Departure == other.Departure
        && Agreed == other.Agreed && Depots.SequenceEqual(other.Depots) && Stops.SequenceEqual(other.Stops) && Carries(other.Orders);

    public override int GetHashCode() => HashCode.Combine(ProviderId, VehicleTypeId, Orders.Count, Stops.Count > 0 ? Stops[0] : null);

    /// <summary>Whether the tour has exactly these orders.</summary>
    public bool Carries(IReadOnlyList<string> orders) => Orders.Count == orders.Count && orders.All(Orders.Contains);

    /// <summary>Whether it takes a truck of this fleet.</summary>
    internal bool Uses(string providerId, string vehicleTypeId) =>
        Agreed is null && ProviderId == providerId && VehicleTypeId == vehicleTypeId;
}

public sealed record Shipment(string OrderId, string CarrierId)
{
    /// <summary>Shipments with the same carrier and the same name here are taken and billed as one. Null: it travels alone.</summary>
    public string? Consignment { get; init; }

    /// <summary>The price of its whole consignment, so the same on each of its shipments. The carrier's card then plays no part.</summary>
    public AgreedPrice? Agreed { get; init; }

    /// <summary>Equal for the shipments of one consignment, and for no others.</summary>
    internal (string CarrierId, string? Consignment, string? Alone) Together => (CarrierId, Consignment, Consignment is null ? OrderId : null);
}

public sealed record UnplannedOrder(string OrderId, string Reason)
{
    internal UnplannedOrder(string orderId, Phrase reason)
        : this(orderId, "") => Text = new(reason);

    /// <summary>In English.</summary>
    public string Reason { get => Text.English; init => Text = new(value); }

    internal Phrase ReasonWords => Text.Words;

    internal Said Text { get; init; } = new(Reason);
}
