using System.Globalization;
using DssDr.Domain.Network;
using DssDr.Domain.Units;
using static System.FormattableString;

namespace DssDr.Web.Components;

/// <summary>How pages write figures and dates.</summary>
internal static class Format
{
    public static string Money(Money money) => money.Cents < 0 ? $"−€{new Money(-money.Cents)}" : $"€{money}";

    public static string Name(IPlace place) => place.Name.Length > 0 ? place.Name : place.Id;

    public static string Number(long number) => Invariant($"{number:#,0}");

    /// <summary>"1 tour", "2 tours".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Percent(decimal percent) => Invariant($"{percent:0.0} %");

    /// <summary>A number for CSS or SVG.</summary>
    public static string Plain(double number) => Invariant($"{number:0.##}");

    public static string Km(Distance distance) => Invariant($"{distance.Km:#,0} km");

    /// <summary>"7:05". Rounded up, so that a time past a limit never reads as meeting it.</summary>
    public static string Clock(Duration duration)
    {
        var minutes = (duration.Seconds + 59) / 60;
        return Invariant($"{minutes / 60}:{minutes % 60:00}");
    }

    public static string Hours(Duration duration) => $"{Clock(duration)} h";

    public static string Elapsed(TimeSpan time) =>
        time.TotalSeconds < 60 ? Invariant($"{time.TotalSeconds:0.0} s") : Invariant($"{(int)time.TotalMinutes} min {time.Seconds} s");

    /// <summary>"Monday, 11 January 2027".</summary>
    public static string LongDate(DateOnly date) => date.ToString("dddd, d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>"11 Jan 2027".</summary>
    public static string Date(DateOnly date) => date.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>"2027-01-11", for addresses and file names.</summary>
    public static string IsoDate(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    public static DateOnly? ParseIsoDate(string? text) => DateOnly.TryParseExact(text, "O", out var date) ? date : null;

    /// <summary>"11 Jan, 14:05" in the clock's time zone.</summary>
    public static string Moment(DateTime utc, TimeProvider clock) =>
        TimeZoneInfo.ConvertTimeFromUtc(utc, clock.LocalTimeZone).ToString("d MMM, HH:mm", CultureInfo.InvariantCulture);
}
