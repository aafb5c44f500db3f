namespace DssDr.Web.Features.Plans.Storage;

/// <summary>
/// A plan's figures as they were worked out, in the order of its tours and shipments. This is a stored format, and so uses no
/// type of Domain: its names stay, and a new figure is an optional property that earlier records lack.
/// Times are seconds, loads hundredths of a unit. A text is an encoded phrase, or in earlier records an English sentence.
/// </summary>
/// <param name="ShippedCents">With <paramref name="ToursWithoutCarrier"/>, what the tours would cost as shipments.</param>
internal sealed record PlanRecord(
    TourRecord[] Tours, ShipmentRecord[] Shipments, FleetRecord[] Fleets, ViolationRecord[] Violations, long ShippedCents, int ToursWithoutCarrier)
{
    /// <summary>Null where the tours count from 1.</summary>
    public TagRecord[]? Tags { get; init; }

    public int LastNumber { get; init; }

    /// <summary>Why each unplanned order is so. Null where the plan's own English sentences are all there is.</summary>
    public string[]? Reasons { get; init; }
}

internal sealed record TagRecord(int Number, string? Name);

internal sealed record TourRecord(CallRecord[] Calls, ViolationRecord[] Violations)
{
    public long Load { get; init; }

    public long Grams { get; init; }

    public decimal FillPercent { get; init; }

    public long Seconds { get; init; }

    public long BreakSeconds { get; init; }

    public long Metres { get; init; }

    public long MaxMetres { get; init; }

    public long DirectMetres { get; init; }

    public string? FarthestStore { get; init; }

    public BillRecord? Bill { get; init; }

    public LegRecord? WayBack { get; init; }

    /// <summary>Null where the tour has no times by the clock.</summary>
    public SpellRecord[]? Spells { get; init; }

    public long? RoomSeconds { get; init; }
}

/// <summary>Times count from the delivery date's midnight.</summary>
internal sealed record SpellRecord(string Activity, long From, long To, int Call);

internal sealed record CallRecord(string Place, LegRecord Leg, long Arrival, long Departure, string[] Orders, long OnBoard, int? Zone);

internal readonly record struct LegRecord(long Metres, long Seconds, bool IsEstimate);

/// <summary>The tariff's cell, and the lines billed.</summary>
internal sealed record BillRecord(string Depot, int Zone, int FromUnits, decimal? PerUnit, long? FlatCents, int BilledUnits, LineRecord[] Lines)
{
    public decimal FromFraction { get; init; }

    public decimal? To { get; init; }

    public string? Truck { get; init; }

    /// <summary>Null where it is <see cref="BilledUnits"/>.</summary>
    public decimal? Billed { get; init; }

    /// <summary>Null for units.</summary>
    public string? Measure { get; init; }

    public string? ZoneLabel { get; init; }
}

internal sealed record LineRecord(string Term, string Label, string Arithmetic, long Cents);

internal sealed record ShipmentRecord(LegRecord Leg, long Cents, string Arithmetic, ViolationRecord[] Violations);

internal sealed record FleetRecord(string Provider, string Truck, int Used, int Available);

internal sealed record ViolationRecord(string Rule, string Message);
