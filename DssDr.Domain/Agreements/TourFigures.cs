using System.Text.Json.Serialization;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>
/// What the evaluator found for a tour when its plan was approved, kept so that a report over a year opens no plan.
/// It is stored as JSON under these names.
/// </summary>
/// <param name="Zone">
/// With <paramref name="FromUnits"/> and the start depot, the tariff cell billed. Null where no cell gives the price.
/// </param>
/// <param name="Driven">From the first depot to the last store, and any way back.</param>
/// <param name="UnitKm">Each leg's length times the load on board.</param>
internal sealed record TourFigures(
    Money Cost, int? Zone, int? FromUnits, Load Load, Load Capacity, Distance Driven, decimal UnitKm, decimal DetourPercent,
    Phrase Arithmetic)
{
    /// <summary>What the band's lower end has beyond <see cref="FromUnits"/>.</summary>
    public decimal FromFraction { get; init; }

    /// <summary>What the band counts.</summary>
    public CardMeasure Measure { get; init; }

    /// <summary>What the provider's sheet calls the zone, where that is not its number.</summary>
    public string? ZoneLabel { get; init; }

    /// <summary>Whether the truck's own costs are billed, and no tariff cell.</summary>
    public bool IsAtCost { get; init; }

    /// <summary>Whether the price was agreed for this tour alone, and no tariff cell is billed.</summary>
    public bool IsAgreed { get; init; }

    /// <summary>When loading begins, from the delivery date's midnight. Null for a tour of release 0.1.</summary>
    public Duration? Departure { get; init; }

    /// <summary>When work begins at each call, to the minute, as on the papers. Null for a tour of release 0.1.</summary>
    public string? Starts { get; init; }

    [JsonIgnore]
    public Money? Price => Zone is not null || IsAtCost || IsAgreed ? Cost : null;

    /// <summary>For the reader. What an earlier release stored stays English, and gets only the reader's decimal marks.</summary>
    [JsonIgnore]
    public string ArithmeticText => Arithmetic.Verbatim is { } old ? Format.Local(old) : Arithmetic.ToString();

    /// <summary>In English for every reader, since it is stored and compared.</summary>
    public static string? StartsOf(PricedTour tour) =>
        tour.Timetable is { } times ? P($"{times.Calls.Select(call => call.From):semicolon}").English : null;

    public static TourFigures Of(Day day, PricedTour tour) => new(
        tour.Cost,
        tour.Price is { IsByCard: true } ? tour.Price.Zone : null,
        tour.Price is { IsByCard: true } ? tour.Price.Rate.FromUnits : null,
        tour.Load,
        day.VehicleTypes[tour.Tour.VehicleTypeId].Capacity,
        tour.Driven,
        tour.Visits.Zip(tour.Visits.Skip(1), (from, to) => from.OnBoard.Units * to.Leg.Distance.Km).Sum(),
        tour.DetourPercent,
        P($"{tour.Price?.Lines.Select(line => P($"{line.LabelWords}: {line.ArithmeticWords} = {line.Amount}")):semicolon}"))
    {
        FromFraction = tour.Price?.Rate.FromFraction ?? 0,
        Measure = tour.Price?.Measure ?? default,
        ZoneLabel = tour.Price?.ZoneLabel,
        IsAtCost = tour.Price is { IsAtCost: true },
        IsAgreed = tour.Price is { IsAgreed: true },
        Departure = tour.Timetable is { } times ? new Duration(times.Departure.Seconds) : null,
        Starts = StartsOf(tour),
    };
}
