using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Files.Planning.Opening;

internal enum WordKind
{
    Unknown,
    Filler,
    Time,
    Days,
    Dash,
    Until,
    From,
    At,
    Closed,
    AllDay,
    And,
    End,
}

/// <summary>The day of a window: a weekday, a date, or with neither every day.</summary>
internal readonly record struct WindowDay(DayOfWeek? Weekday = null, DateOnly? Date = null)
{
    /// <summary>Monday first.</summary>
    public static IReadOnlyList<WindowDay> Week { get; } = [.. Enumerable.Range(1, 7).Select(day => new WindowDay((DayOfWeek)(day % 7)))];

    public Phrase Words => Date is { } date ? Phrases.Dated(date) : Weekday is { } day ? ClockText.Words(day) : P($"every day");

    public override string ToString() => Words;
}

/// <summary>One word, time or sign of a text of hours, in English or German.</summary>
internal sealed partial record HoursWord(WordKind Kind, string Text)
{
    public const int Noon = 12 * 3600;
    public const int Midnight = 24 * 3600;

    private static readonly string[] DateForms = ["yyyy-M-d", "d.M.yyyy"];
    private static readonly Dictionary<string, HoursWord> Known = Vocabulary();

    public IReadOnlyList<WindowDay> Days { get; init; } = [];

    /// <summary>From midnight, up to 24:00.</summary>
    public int Seconds { get; init; }

    /// <summary>Written with am or pm.</summary>
    public bool HasHalf { get; init; }

    /// <summary>"5" or "5:30", which may mean the afternoon, unlike "05:30" or "5am".</summary>
    public bool MayBeAfternoon { get; init; }

    public static List<HoursWord> Split(string text) =>
        [.. Words().Matches(text.Normalize(NormalizationForm.FormKC)).Select(Of).Where(word => word.Kind != WordKind.Filler)];

    private static HoursWord Of(Match match)
    {
        var text = match.Value;
        if (match.Groups["date"].Success)
        {
            return DateOnly.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
                ? new(WordKind.Days, text) { Days = [new(Date: date)] }
                : new(WordKind.Unknown, text);
        }

        return match.Groups["all"].Success ? new(WordKind.AllDay, text)
            : match.Groups["hour"].Success ? TimeOf(match)
            : Known.TryGetValue(text, out var known) ? known with { Text = text }
            : new(WordKind.Unknown, text);
    }

    private static HoursWord TimeOf(Match match)
    {
        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var (hour, minute, second, half) = (Part("hour"), Part("minute"), Part("second"), match.Groups["half"]);
        var clockHour = half.Success ? (hour % 12) + (half.Value is "p" or "P" ? 12 : 0) : hour;
        var seconds = (clockHour * 3600) + (minute * 60) + second;
        return minute > 59 || second > 59 || seconds > Midnight || (half.Success && hour > 12 && hour != clockHour)
            ? new(WordKind.Unknown, match.Value)
            : new(WordKind.Time, match.Value)
            {
                Seconds = seconds,
                HasHalf = half.Success,
                MayBeAfternoon = !half.Success && hour is > 0 and < 12 && match.Value[0] != '0',
            };
    }

    private static Dictionary<string, HoursWord> Vocabulary()
    {
        Dictionary<string, HoursWord> known = new(StringComparer.OrdinalIgnoreCase);
        void Add(HoursWord meaning, string words) => Array.ForEach(words.Split(' '), word => known.Add(word, meaning));
        void Sign(WordKind kind, string words) => Add(new(kind, ""), words);
        void Day(IEnumerable<WindowDay> days, string words) => Add(new(WordKind.Days, "") { Days = [.. days] }, words);

        string[] weekdays =
        [
            "mo mon monday mondays montag montags",
            "tu tue tues tuesday tuesdays di dienstag dienstags",
            "we wed weds wednesday wednesdays mi mittwoch mittwochs",
            "th thu thur thurs thursday thursdays do donnerstag donnerstags",
            "fr fri friday fridays freitag freitags",
            "sa sat saturday saturdays samstag samstags sonnabend sonnabends",
            "su sun sunday sundays so sonntag sonntags",
        ];
        foreach (var (day, words) in WindowDay.Week.Zip(weekdays))
        {
            Day([day], words);
        }

        Day(WindowDay.Week.Take(5), "weekdays wochentags");
        Day(WindowDay.Week.Skip(5), "weekend weekends wochenende");
        Day([default], "daily everyday täglich taeglich tgl");
        Add(new(WordKind.Time, "") { Seconds = Noon }, "noon midday");
        Add(new(WordKind.Time, "") { Seconds = Midnight }, "midnight mitternacht");
        Sign(WordKind.Filler, ": . ( ) uhr h hrs only nur jeweils on every open geöffnet between zwischen");
        Sign(WordKind.Dash, "- ‐ ‒ – — − ~");
        Sign(WordKind.Until, "to until till til through thru before by bis vor");
        Sign(WordKind.From, "from after ab von");
        Sign(WordKind.At, "at um fix fixtermin");
        Sign(WordKind.Closed, "closed off geschlossen geschl ruhetag");
        Sign(WordKind.AllDay, "always anytime immer jederzeit ganztags ganztägig ganztaegig durchgehend");
        Sign(WordKind.And, ", / & + and or und u oder sowie");
        Sign(WordKind.End, "; | \n");
        return known;
    }

    [GeneratedRegex("""
        (?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}(?![0-9]) | [0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4})
        | (?<all>24\s?/\s?7(?![0-9:.]|\s*[-–]) | (?<!([-–—]|bis|to|until)\s*)24\s?(hours|hrs|stunden|std|h)\b | all\sday | rund\sum\sdie\suhr)
        | ((?<hour>[0-9]{1,2})([:.h](?<minute>[0-9]{2})(:(?<second>[0-9]{2}))?)? | (?<hour>[0-9]{1,2})(?<minute>[0-9]{2}))(?![0-9])
          (\s?(?<half>[ap])\.?m\b)?
        | [0-9]+ | \p{L}+ | \n | \S
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Words();
}
