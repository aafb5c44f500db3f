using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans.Timeline;

/// <summary>Something drawn on a timeline.</summary>
/// <param name="Kind">Its CSS classes.</param>
internal sealed record TimelineMark(string Kind, string Style, string Title)
{
    public static string KindOf(Activity activity) => activity.ToString().ToLowerInvariant();
}

/// <summary>A call with all its place's windows, and the way that leads to it.</summary>
internal sealed record TimelineCall(string Name, IReadOnlyList<TimelineMark> Marks);

/// <summary>A tour on the timeline. <paramref name="Marks"/> hold, of each place's windows, the one that the call meets or misses.</summary>
/// <param name="Index">Its place in the plan.</param>
/// <param name="Words">What the row shows, for those who cannot see it.</param>
internal sealed record TimelineRow(
    int Index, TourTag Tag, PricedTour Tour, string Times, string Words, IReadOnlyList<TimelineMark> Marks, IReadOnlyList<TimelineCall> Calls)
{
    /// <summary>The tours that have a timetable, the earliest first.</summary>
    public static IEnumerable<TimelineRow> Of(Day day, PricedPlan plan, HourAxis axis) => plan.Tours.Index()
        .Where(each => each.Item.Timetable is not null)
        .OrderBy(each => (each.Item.Timetable!.Departure.Seconds, plan.TagOf(each.Index).Number))
        .Select(each => Of(day, each.Item, each.Index, plan.TagOf(each.Index), axis));

    private static TimelineRow Of(Day day, PricedTour tour, int index, TourTag tag, HourAxis axis)
    {
        var (timetable, times) = (tour.Timetable!, TimeWords.Span(day.Date, tour.Timetable!));
        var spells = timetable.Spells.ToLookup(spell => spell.Call, Mark);
        List<TimelineMark> windows = [];
        List<TimelineCall> calls = [];
        foreach (var (visit, call) in tour.Visits.Zip(timetable.Calls))
        {
            var (name, hours) = (Format.Name(visit.Place), day.HoursOf(visit.Place));
            var all = hours.Openings.ToArray().Where(axis.Shows).ToList();
            windows.AddRange(all.Where(window => window.Opens.Seconds <= call.From.Seconds).TakeLast(1).Select(window => Band(name, window)));
            calls.Add(new(name, [.. all.Select(window => Band(name, window)), .. spells[call.Call]]));
        }

        if (spells.Contains(calls.Count))
        {
            calls.Add(new(T("Way back"), [.. spells[calls.Count]]));
        }

        var words = T($"Tour {tag}, {Format.Firm(day, tour.Tour.ProviderId)}, {times}: {PlanWords.Stops(tour)}")
            + (tour.IsValid ? "" : ". " + T($"Breaks a rule: {PlanWords.Rules(tour.Violations)}"));
        return new(index, tag, tour, times, words, [.. windows, .. spells.SelectMany(marks => marks)], calls);

        TimelineMark Band(string name, Opening window) =>
            new("window", axis.Place(window.Opens, window.Closes),
                T($"{name} is open {TimeWords.Span(day.Date, window.Opens, window.Closes)}"));

        TimelineMark Mark(Spell spell)
        {
            var (place, isCall) = (tour.Visits.ElementAtOrDefault(spell.Call)?.Place, spell.Activity is Activity.Load or Activity.Unload);
            var fault = isCall ? TimeWords.Fault(day.HoursOf(place!), spell) : null;
            var what = place is null ? TimeWords.Name(spell.Activity) : spell.Activity switch
            {
                Activity.Drive => T($"Drive to {Format.Name(place)}"),
                Activity.Rest => T($"Break before {Format.Name(place)}"),
                Activity.Load => T($"Load at {Format.Name(place)}"),
                Activity.Wait => T($"Wait at {Format.Name(place)}"),
                _ => T($"Unload at {Format.Name(place)}"),
            };
            return new(
                TimelineMark.KindOf(spell.Activity) + (fault is null ? "" : " late"),
                axis.Place(spell.From, spell.To),
                $"{what}, {TimeWords.Span(day.Date, spell)}{(fault is null ? "" : $". {fault}")}");
        }
    }
}
