using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Timetables;
using DssDr.Web.Files.Planning.Opening;

namespace DssDr.Web.Features.Network.Week;

internal enum HoursKind
{
    Open,
    Closed,
    AlwaysOpen,

    /// <summary>For dates: no slot and no closure.</summary>
    Usual,
}

/// <summary>What a person has entered for some places, and what they have been told about it.</summary>
internal sealed class HoursForm(IReadOnlyList<PlaceWeek> places)
{
    public const int MostDates = 92;

    /// <summary>As the person last saw them.</summary>
    public IReadOnlyList<PlaceWeek> Places { get; set; } = places;

    public bool IsByDate { get; set; }

    public HashSet<DayOfWeek> Weekdays { get; init; } = [.. NewHours.Week];

    public DateOnly? From { get; set; }

    /// <summary>Null: the first date alone.</summary>
    public DateOnly? To { get; set; }

    public HoursKind Kind { get; set; }

    public string Text { get; set; } = "";

    public string? Notice { get; set; }

    /// <summary>The orders that the person knows to be left at a closed place.</summary>
    public IReadOnlyList<Order> Stranded { get; set; } = [];

    /// <exception cref="RefusalException">It says what is missing or cannot be read.</exception>
    public NewHours Read()
    {
        var pattern = Kind switch { HoursKind.Open => ReadText(), HoursKind.Closed => [new("")], _ => [] };
        if (IsByDate)
        {
            return new(pattern) { Dates = ReadDates(), ClearsDates = Kind == HoursKind.Usual };
        }

        RefusalException.Unless(Weekdays.Count > 0 && Kind != HoursKind.Usual, T("Tick the weekdays to change."));
        return pattern.Find(row => row is { Weekday: { } day, Opens: not null } && !Weekdays.Contains(day)) is { Weekday: { } stray }
            ? throw new RefusalException(T($"The hours name {PlaceWeek.Name(stray)}, which is not ticked."))
            : new(pattern) { Weekdays = [.. Weekdays] };
    }

    private List<Window> ReadText()
    {
        RefusalException.Unless(!string.IsNullOrWhiteSpace(Text), T("Enter the times, such as 7-12."));
        RefusalException.For(HoursText.TryRead("", Text, out var rows, out var fault) ? null : fault);
        RefusalException.Unless(rows.TrueForAll(row => row.Date is null), T("Enter dates under “On certain dates”, not among the times."));
        return rows;
    }

    private List<DateOnly> ReadDates()
    {
        var from = From ?? throw new RefusalException(T("Enter the date."));
        var to = To ?? from;
        RefusalException.Unless(from.Year >= 2000 && to.Year < 2100, T("Enter dates from 2000 to 2099."));
        RefusalException.Unless(to >= from, T("The last date is before the first."));
        RefusalException.Unless(to.DayNumber - from.DayNumber < MostDates,
            T($"Set up to {MostDates} dates at once, or change the weekdays."));
        return [.. Enumerable.Range(0, to.DayNumber - from.DayNumber + 1).Select(from.AddDays)];
    }
}
