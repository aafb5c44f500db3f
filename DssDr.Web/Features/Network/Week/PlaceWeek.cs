using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Network.Week;

/// <summary>Dates in a row with the same slots, or closed.</summary>
internal sealed record DatedHours(DateOnly From, DateOnly To, IReadOnlyList<Window> Rows)
{
    public Phrase When => From == To ? P($"{From:short}") : P($"{From:short} to {To:short}");
}

/// <summary>A depot or store with all its rows of hours.</summary>
internal sealed record PlaceWeek(IPlace Place, IReadOnlyList<Window> Rows)
{
    public string Id => Place.Id;

    public string? Region => (Place as Store)?.Region;

    public bool HasWeek => Rows.Any(row => row.Date is null);

    /// <summary>The depots, then the stores.</summary>
    public static List<PlaceWeek> AllIn(PlanningData data)
    {
        var rows = data.Windows.ToLookup(row => row.PlaceId);
        return [.. data.Depots.Concat<IPlace>(data.Stores).Select(place => new PlaceWeek(place, [.. rows[place.Id]]))];
    }

    public static string Name(DayOfWeek day) => CultureInfo.CurrentCulture.DateTimeFormat.GetAbbreviatedDayName(day);

    /// <summary>"07:00–12:00", an appointment's "09:30", or "22:00*–05:30" from the evening before.</summary>
    public static Phrase Words(Opening open) => open.Opens == open.Closes
        ? Phrase.AsIs(open.Opens.Face) : P($"{open.Opens.Face}{(open.Opens.Seconds < 0 ? "*" : "")}–{open.Closes}");

    public static Phrase Words(IReadOnlyList<Window> ofDay) => ofDay.Count == 0 ? P($"always open")
        : NewHours.AreClosed(ofDay) ? P($"closed") : P($"{Openings(ofDay).Select(Words):comma}");

    public static IEnumerable<Opening> Openings(IEnumerable<Window> ofDay) => ofDay.Select(row => row.Opening).OfType<Opening>();

    public List<Window> On(DayOfWeek day) => NewHours.Usual(day, Rows);

    public bool Matches(string word) => new[] { Id, Place.Name, Place.PostalCode, Region, (Place as Store)?.Town }
        .Any(text => text?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

    public bool HasRowsOf(PlaceWeek other) => Rows.ToHashSet().SetEquals(other.Rows);

    /// <summary>The slots and closures from that date on.</summary>
    public List<DatedHours> Dated(DateOnly from)
    {
        List<DatedHours> runs = [];
        foreach (var day in Rows.Where(row => row.Date >= from).GroupBy(row => row.Date!.Value).OrderBy(day => day.Key))
        {
            var rows = Window.On(day.Key, [.. day]);
            if (runs is [.., var last] && last.To.AddDays(1) == day.Key && last.Rows.SequenceEqual(rows))
            {
                runs[^1] = last with { To = day.Key };
            }
            else
            {
                runs.Add(new(day.Key, day.Key, rows));
            }
        }

        return runs;
    }

    /// <summary>"Mon–Fri 07:00–12:00; Sat–Sun closed".</summary>
    public Phrase WeekWords()
    {
        List<(DayOfWeek From, DayOfWeek To, Phrase Hours)> runs = [];
        foreach (var day in NewHours.Week)
        {
            var hours = Words(On(day));
            if (runs is [.., var last] && last.Hours == hours)
            {
                runs[^1] = last with { To = day };
            }
            else
            {
                runs.Add((day, day, hours));
            }
        }

        var parts = runs.Select(run => run.To == run.From
            ? P($"{Any(run.From):ddd} {run.Hours}") : P($"{Any(run.From):ddd}–{Any(run.To):ddd} {run.Hours}"));
        return runs is [var all] ? all.Hours : P($"{parts:semicolon}");

        // A phrase shortens a weekday's name only as a format of a date. The calendar's first day is a Monday.
        static DateOnly Any(DayOfWeek day) => DateOnly.MinValue.AddDays((int)day + 6);
    }

    /// <summary>What it has on the days that the change is about.</summary>
    public Phrase WordsFor(NewHours change)
    {
        if (change.Dates is not [var first, ..])
        {
            return WeekWords();
        }

        var runs = (this with { Rows = [.. Rows.Where(row => row.Date <= change.Dates[^1])] }).Dated(first);
        var parts = runs.Select(run => P($"{run.When} {Words(run.Rows)}"));
        return runs.Count == 0 ? P($"the usual hours") : P($"{parts:semicolon}");
    }
}
