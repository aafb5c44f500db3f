using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Columns;

/// <summary>Times of day, and days that are a weekday or a date, as the clean form writes them.</summary>
internal static class ClockText
{
    /// <summary>ISO 8601's mark for a weekday. Stored so, weekdays sort from Monday and before all dates.</summary>
    private const string WeekdayMark = "-W-";

    private static readonly string[] TimeForms = ["H:mm", "H:mm:ss", "%H"];

    public static Measure<TimeOnly?> Time { get; } = new(
        Measures.TextOrNone with { Tidy = text => TimeIn(text) is { } time ? (Write(time), null) : (null, NoTime(text)) },
        Write, cell => TimeIn((string)cell), Write, stored => TimeIn((string)stored));

    public static Measure<(DayOfWeek? Weekday, DateOnly? Date)> Day { get; } = new(
        Measures.TextOrNone with
        {
            Tidy = text => Write(DayIn(text)) is { } day ? (day, null) : (null, NoDay(text)),
            Worded = text => DayIn(text).Weekday is { } day ? Words(day) : Phrase.AsIs(text),
        },
        day => Write(day),
        cell => DayIn((string)cell),
        day => day is ({ } weekday, null) ? $"{WeekdayMark}{(char)('1' + (((int)weekday + 6) % 7))}" : Write(day),
        stored => stored is string text && text.StartsWith(WeekdayMark, StringComparison.Ordinal)
            ? ((DayOfWeek)((text[^1] - '0') % 7), null) : DayIn((string)stored));

    public static string? Write(TimeOnly? time) =>
        time is { } given ? given.ToString(given.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture) : null;

    public static string? Write((DayOfWeek? Weekday, DateOnly? Date) day) =>
        day.Date is { } date ? Format.IsoDate(date) : day.Weekday?.ToString()[..3];

    /// <summary>24:00 is 00:00. Null where the text is no time.</summary>
    public static TimeOnly? TimeIn(string text) => text is "24" or "24:00" or "24:00:00" ? TimeOnly.MinValue
        : TimeOnly.TryParseExact(text, TimeForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time) ? time : null;

    /// <summary>Neither, where the text is no weekday and no date such as 2027-01-11.</summary>
    public static (DayOfWeek? Weekday, DateOnly? Date) DayIn(string text) =>
        Format.ParseIsoDate(text) is { Year: >= DateColumn.FirstYear and <= DateColumn.LastYear } date ? (null, date)
        : (Names.Words(text).ToList() is [var word] ? DateColumn.Weekday(word) : null, null);

    /// <summary>A translation must be one that <see cref="DayIn"/> and the parser of hours read.</summary>
    public static Phrase Words(DayOfWeek day) => day switch
    {
        DayOfWeek.Monday => P($"Mon|typed"),
        DayOfWeek.Tuesday => P($"Tue|typed"),
        DayOfWeek.Wednesday => P($"Wed|typed"),
        DayOfWeek.Thursday => P($"Thu|typed"),
        DayOfWeek.Friday => P($"Fri|typed"),
        DayOfWeek.Saturday => P($"Sat|typed"),
        _ => P($"Sun|typed"),
    };

    public static Phrase NoTime(string text) => P($"{Format.Quote(text)} is not a time of day. Write it as 06:30.");

    public static Phrase NoDay(string text) => P($"{Format.Quote(text)} is neither a weekday nor a date. Write Mon to Sun, or 2027-01-31.");
}
