using System.Globalization;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans.Timeline;

/// <summary>How pages speak of a timetable. A time that is not on the delivery date has its weekday.</summary>
internal static class TimeWords
{
    public static string Weekday(DateOnly date, ClockTime time) => time.On(date).ToString("ddd", CultureInfo.CurrentCulture);

    public static string At(DateOnly date, ClockTime time) => time.Days == 0 ? time.Face : $"{Weekday(date, time)} {time.Face}";

    /// <summary>"06:30–07:00", "Sun 23:30–Mon 00:15".</summary>
    public static string Span(DateOnly date, ClockTime from, ClockTime to) =>
        from == to ? At(date, from)
        : from.Days == to.Days ? $"{At(date, from)}–{to.Face}"
        : from.Days == 0 && to.Seconds == ClockTime.Day ? $"{from.Face}–{to}"
        : $"{At(date, from)}–{Weekday(date, to)} {to.Face}";

    public static string Span(DateOnly date, Spell spell) => Span(date, spell.From, spell.To);

    public static string Span(DateOnly date, Timetable timetable) => Span(date, timetable.Departure, timetable.End);

    public static string Name(Activity activity) => activity switch
    {
        Activity.Load => T("Load|activity"),
        Activity.Drive => T("Drive|activity"),
        Activity.Rest => T("Break|activity"),
        Activity.Wait => T("Wait|activity"),
        _ => T("Unload|activity"),
    };

    /// <summary>Null where the place is always open, or closed.</summary>
    public static string? Windows(DateOnly date, Hours hours) => hours.Openings.IsEmpty ? null
        : T($"Open {string.Join(", ", hours.Openings.ToArray().Select(opening => Span(date, opening.Opens, opening.Closes)))}|hours");

    /// <summary>Null for a call that is in time. Rounded up, so that a late one never reads as in time.</summary>
    public static string? Fault(Hours hours, Spell call) =>
        hours.IsClosed ? T("Closed all day")
        : call.From.Seconds - hours.LastCloses is > 0 and var late ? T($"{Length((late + 59) / 60)} late")
        : null;

    /// <summary>Null where no window binds the tour, or it misses one already. Rounded down, so that it promises no more than there is.</summary>
    public static string? Room(PricedTour tour) =>
        tour.Timetable?.Room is not { } room || tour.Violations.Any(broken => broken.Rule == Rule.Window) ? null
        : room.Seconds < 60 ? T("It cannot leave later and still meet these windows.")
        : T($"It could leave up to {Length(room.Seconds / 60)} later and still meet these windows.");

    private static string Length(long minutes) => minutes < 60 ? $"{Format.Number(minutes)} min" : Format.Hours(Duration.FromMinutes(minutes));
}
