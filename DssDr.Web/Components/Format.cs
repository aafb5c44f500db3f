using System.Globalization;
using DssDr.Domain.Network;
using DssDr.Domain.Units;
using static System.FormattableString;

namespace DssDr.Web.Components;

/// <summary>How pages write figures and dates: in the reader's locale, which <see cref="Locale"/> makes the current culture.</summary>
internal static class Format
{
    private static CultureInfo Reader => CultureInfo.CurrentCulture;

    /// <summary>"€1,234.50" or "1.234,50 €".</summary>
    public static string Money(Money money) => Euros(money.Amount);

    /// <summary>An amount with more or fewer decimals than cents, such as a rate or an axis label.</summary>
    public static string Euros(decimal amount, int decimals = 2)
    {
        var figure = Math.Abs(amount).ToString($"N{decimals}", Reader);
        return (amount < 0 ? "−" : "") + Reader.NumberFormat.CurrencyPositivePattern switch
        {
            0 => $"€{figure}",
            1 => $"{figure}€",
            2 => $"€\u00a0{figure}",
            _ => $"{figure}\u00a0€",
        };
    }

    /// <summary>"1,234.5": up to two decimals.</summary>
    public static string Decimal(decimal number) => number.ToString("#,0.##", Reader);

    public static string Load(Load load) => Decimal(load.Units);

    public static string Name(IPlace place) => place.Name.Length > 0 ? place.Name : place.Id;

    public static string Number(long number) => number.ToString("#,0", Reader);

    /// <summary>"1 tour", "2 tours".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Percent(decimal percent) => $"{percent:0.0} %";

    /// <summary>A number for CSS or SVG.</summary>
    public static string Plain(double number) => Invariant($"{number:0.##}");

    public static string Km(Distance distance) => $"{distance.Km:#,0} km";

    /// <summary>"7:05". Rounded up, so that a time past a limit never reads as meeting it.</summary>
    public static string Clock(Duration duration)
    {
        var minutes = (duration.Seconds + 59) / 60;
        return Invariant($"{minutes / 60}:{minutes % 60:00}");
    }

    public static string Hours(Duration duration) => $"{Clock(duration)} h";

    public static string Elapsed(TimeSpan time) =>
        time.TotalSeconds < 60 ? $"{time.TotalSeconds:0.0} s" : Invariant($"{(int)time.TotalMinutes} min {time.Seconds} s");

    /// <summary>"Monday, 11 January 2027".</summary>
    public static string LongDate(DateOnly date) => date.ToString(DatePatterns.Of(Reader).Long, Reader);

    /// <summary>"11 Jan 2027".</summary>
    public static string Date(DateOnly date) => date.ToString(DatePatterns.Of(Reader).Medium, Reader);

    public static string Weekday(DateOnly date) => date.ToString("dddd", Reader);

    /// <summary>"2027-01-11", for addresses and file names.</summary>
    public static string IsoDate(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    public static DateOnly? ParseIsoDate(string? text) => DateOnly.TryParseExact(text, "O", out var date) ? date : null;

    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetLocalNow().DateTime);

    /// <summary>"11 Jan, 14:05" in the clock's time zone.</summary>
    public static string Moment(DateTime utc, TimeProvider clock) =>
        TimeZoneInfo.ConvertTimeFromUtc(utc, clock.LocalTimeZone).ToString(DatePatterns.Of(Reader).Moment, Reader);

    /// <summary>"11 Jan 2027, 14:05" in the clock's time zone.</summary>
    public static string DateAndTime(DateTime utc, TimeProvider clock)
    {
        var local = TimeZoneInfo.ConvertTimeFromUtc(utc, clock.LocalTimeZone);
        return $"{Date(DateOnly.FromDateTime(local))}, {local:t}";
    }
}
