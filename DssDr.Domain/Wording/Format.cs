using System.Globalization;
using System.Text.RegularExpressions;
using DssDr.Domain.Network;
using DssDr.Domain.Units;
using static System.FormattableString;

namespace DssDr.Domain.Wording;

/// <summary>How figures, dates and lists are written for people: in the current culture, which is the reader's.</summary>
internal static partial class Format
{
    private const int LongestQuote = 60, MostListed = 5;

    /// <summary>The installation's currency, for labels.</summary>
    public static string Sign => Currency.Installed.Sign;

    public static char DecimalMark => Reader.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    private static CultureInfo Reader => CultureInfo.CurrentCulture;

    /// <summary>"€1,234.50" or "1.234,50 €".</summary>
    public static string Money(Money money) => Amount(money.Amount);

    /// <summary>An amount with more or fewer decimals than cents, such as a rate or an axis label.</summary>
    public static string Amount(decimal amount, int decimals = 2)
    {
        var figure = Math.Abs(amount).ToString($"N{decimals}", Reader);
        var space = Sign.Length > 1 ? "\u00a0" : "";
        return (amount < 0 ? "−" : "") + Reader.NumberFormat.CurrencyPositivePattern switch
        {
            0 => $"{Sign}{space}{figure}",
            1 => $"{figure}{space}{Sign}",
            2 => $"{Sign}\u00a0{figure}",
            _ => $"{figure}\u00a0{Sign}",
        };
    }

    /// <summary>A price with its cents, and any further decimals that it has.</summary>
    public static string Price(decimal amount) =>
        Amount(amount, Enumerable.Range(2, 4).FirstOrDefault(decimals => Math.Round(amount, decimals) == amount, 6));

    /// <summary>"+€12.30", "−€4.00", "±€0.00".</summary>
    public static string Signed(Money change) => $"{change.Cents switch { > 0 => "+", 0 => "±", _ => "" }}{Money(change)}";

    /// <summary>"+5", "−2.5".</summary>
    public static string Signed(decimal value) => value > 0 ? $"+{Number(value)}" : Number(value);

    /// <summary>"1,234.5": up to two decimals.</summary>
    public static string Decimal(decimal number) => number.ToString("#,0.##", Reader);

    public static string Load(Load load) => Decimal(load.Units);

    public static string Name(IPlace place) => Cut(place.Name.Length > 0 ? place.Name : place.Id);

    /// <summary>A name for a sentence or a paper. Release 0.1 stored names of any length; those above 200 characters are cut.</summary>
    public static string Cut(string name) => name is { Length: > 200 } ? $"{name[..(char.IsHighSurrogate(name[59]) ? 59 : 60)]}…" : name;

    public static string Number(long number) => Number((decimal)number);

    /// <summary>"1,234", "−2.5": up to four decimals.</summary>
    public static string Number(decimal number) => number.ToString("#,0.####;−#,0.####", Reader);

    /// <summary>A number as it was read from a file, in the one form that shows which mark was taken as the decimal one.</summary>
    public static string AsRead(decimal number) => number.ToString("#,0.######", CultureInfo.InvariantCulture);

    /// <summary>A number as the reader would type it.</summary>
    public static string Typed(decimal number, string decimals = "##") =>
        number.ToString($"0.{decimals}", CultureInfo.InvariantCulture).Replace('.', DecimalMark);

    /// <summary>"1 unit", "2.5 units".</summary>
    public static string Units(Load load) => load.Words();

    /// <inheritdoc cref="Units"/>
    public static Phrase Words(this Load load) => load.Units == 1 ? P($"{load} unit") : P($"{load} units");

    /// <summary>"2 units, 620 kg", or the units alone where there is no weight.</summary>
    public static string Goods(Load load, Weight weight) => load.Words(weight);

    /// <inheritdoc cref="Goods"/>
    public static Phrase Words(this Load load, Weight weight) => weight.Grams == 0 ? load.Words() : P($"{load.Words()}, {weight}");

    public static string Kg(Weight weight) => $"{weight.Kg:#,0.###} kg";

    /// <inheritdoc cref="Phrase.Count"/>
    public static string Count(long count, string noun) => Phrase.Count(count, noun);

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

    /// <summary>"Mon 11 Jan".</summary>
    public static string ShortDate(DateOnly date) => date.ToString("ddd d MMM", Reader);

    public static string Dates(IReadOnlyList<DateOnly> dates) => dates.Count switch
    {
        0 => T("No days"),
        1 => Date(dates[0]),
        _ => T($"{Count(dates.Count, "day")}, {dates.Min()} to {dates.Max()}"),
    };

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

    /// <summary>"A, B and C"; a longer list than <paramref name="most"/> ends with "and 3 more".</summary>
    public static string List<T>(IEnumerable<T> items, int most = MostListed)
    {
        List<T> all = [.. items];
        return all.Count < 2 ? string.Concat(all)
            : all.Count > most ? AndMore(string.Join(", ", all.Take(most - 1)), all.Count - most + 1)
            : Texts.T($"{string.Join(", ", all.SkipLast(1))} and {all[^1]?.ToString()}");
    }

    public static string WholeList<T>(IEnumerable<T> items) => List(items, int.MaxValue);

    /// <summary>"A, B, C": examples from a file, each cut to a length that a message can hold.</summary>
    public static string Some(IEnumerable<string> items)
    {
        List<string> all = [.. items.Select(Short)];
        return all.Count > MostListed ? AndMore(string.Join(", ", all.Take(MostListed)), all.Count - MostListed) : string.Join(", ", all);
    }

    public static string Quote(string text) => $"\"{Short(text)}\"";

    public static string Short(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;

    /// <summary>A text of the evaluator with the reader's decimal and thousands marks, so that "21,764 kg" is not misread.</summary>
    public static string Local(object text)
    {
        var marks = Reader.NumberFormat;
        return text is Phrase worded ? worded.ToString() : Figure().Replace($"{text}", figure => string.Join(
            marks.NumberDecimalSeparator,
            figure.Value.Split('.').Select(part => part.Replace(",", marks.NumberGroupSeparator, StringComparison.Ordinal))));
    }

    private static string AndMore(string listed, int rest) => T($"{listed} and {rest:#,0} more");

    [GeneratedRegex(@"(?<=^|[\s(-])\d[\d,]*(\.\d+)?(?<!,)(?=$|[\s,;)])")]
    private static partial Regex Figure();
}
