using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans.Timeline;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>A tour's calls by the clock, with what lies between them. Without a timetable, times count from the start of loading.</summary>
public partial class TourStops
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedTour Tour { get; set; } = null!;

    /// <summary>Shown at each depot and stop, in place of the list of its orders.</summary>
    [Parameter]
    public RenderFragment<Visit>? VisitTools { get; set; }

    private string WholeSpan =>
        Tour.Timetable is { } timetable ? TimeWords.Span(Day.Date, timetable) : T("hours from the start of loading");

    private string DepartureNote => $"{(Tour.Tour.Departure is null ? null : T("Its departure is fixed."))} {TimeWords.Room(Tour)}".Trim();

    private static string Km(Leg leg) => leg.IsEstimate ? T($"{Format.Km(leg.Distance)} (estimated)") : Format.Km(leg.Distance);

    /// <summary>The drives, breaks and waits that lead to a call, or to the tour's end.</summary>
    private IEnumerable<Spell> Before(int position) =>
        Tour.Timetable?.Spells.Where(spell => spell.Call == position && spell.Activity is not (Activity.Load or Activity.Unload)) ?? [];

    private string When(int position, Visit visit) => Tour.Timetable is { } timetable
        ? TimeWords.Span(Day.Date, timetable.Calls[position])
        : $"{Format.Clock(visit.Arrival)}–{Format.Clock(visit.Departure)}";

    private string? Fault(int position, Visit visit) =>
        Tour.Timetable is { } timetable ? TimeWords.Fault(Day.HoursOf(visit.Place), timetable.Calls[position]) : null;

    /// <summary>Null for a depot.</summary>
    private int? StopNumber(int position) => position < Tour.Tour.Depots.Count ? null : position - Tour.Tour.Depots.Count + 1;

    private string Where(int position, Visit visit)
    {
        string?[] parts =
        [
            visit.Place.Id,
            visit.Place.PostalCode,
            visit.Zone is { } zone && Tour.Price is not { IsByCard: false }
                ? T($"zone {Day.Tariffs[Tour.Tour.ProviderId].Card.ZoneName(zone)}") : null,
            position == 0 ? null : Km(visit.Leg),
        ];
        return string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private string Handling(int position, Visit visit)
    {
        var (load, weight) = (Format.Load(visit.Orders.Total(o => o.Load)), visit.Orders.Total(o => o.Weight));
        var goods = (weight.Grams > 0 ? T($"{load} weighing {Format.Kg(weight)}") : load)
            + (VisitTools is null ? $" ({string.Join(", ", visit.Orders.Select(o => o.Id))})" : "");
        return StopNumber(position) is null
            ? T($"Load {goods}, {Format.Load(visit.OnBoard)} on board")
            : T($"Unload {goods}, {Format.Load(visit.OnBoard)} on board");
    }
}
