using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>Reads the words of a text of hours. Whatever has no meaning, or two, is a <see cref="FormatException"/> for the user.</summary>
internal sealed class HoursParser
{
    private const int MostDates = 366;

    private readonly string _placeId;
    private readonly List<HoursWord> _words;
    private int _at;

    private HoursParser(string placeId, string text)
    {
        (_placeId, _words) = (placeId, HoursWord.Split(text));
        if (_words.Find(word => word.Kind == WordKind.Unknown) is { } unknown)
        {
            throw new UnreadHoursException(unknown.Text.StartsWith("werktag", StringComparison.OrdinalIgnoreCase)
                ? P($"“{unknown.Text}” may or may not include Saturday. Write Mo-Fr or Mo-Sa.")
                : P($"“{unknown.Text}” is neither a day nor a time. Write hours like {HoursText.Example}."));
        }

        if (_words.Count == 0 && !string.IsNullOrWhiteSpace(text))
        {
            throw new UnreadHoursException(P($"“{text.Trim()}” names no time. Write hours like {HoursText.Example}."));
        }
    }

    public static List<Window> Read(string placeId, string text) => new HoursParser(placeId, text).Rows();

    /// <summary>The days of a text that holds nothing else: "Mo-Fr", "Mon, Wed".</summary>
    public static List<WindowDay> DaysOf(string text)
    {
        var parser = new HoursParser("", text.Replace(';', ',').Replace('|', ','));
        var days = parser.Days();
        return parser._at == parser._words.Count ? days
            : throw new UnreadHoursException(P($"“{text}” is not a weekday, a range such as Mon-Fri, or a date."));
    }

    private WordKind Peek(int ahead = 0) => _at + ahead < _words.Count ? _words[_at + ahead].Kind : WordKind.End;

    private bool Take(params ReadOnlySpan<WordKind> kinds)
    {
        foreach (var kind in kinds)
        {
            if (_at < _words.Count && Peek() == kind)
            {
                _at++;
                return true;
            }
        }

        return false;
    }

    private List<Window> Rows()
    {
        List<(List<WindowDay> Days, List<Window> Times)> rules = [];
        while (_at < _words.Count)
        {
            if (Take(WordKind.End, WordKind.And))
            {
                continue;
            }

            var daysLast = Peek() != WordKind.Days && _words.Skip(_at).TakeWhile(word => word.Kind != WordKind.End).Last().Kind == WordKind.Days;
            var days = Days();
            var times = Times();
            days = daysLast ? Days() : days;
            if (times.Count == 0)
            {
                throw new UnreadHoursException(days.Count > 0 && Peek() == WordKind.End
                    ? P($"“{_words[_at - 1].Text}” has no times. Write hours like {HoursText.Example}.")
                    : P($"“{_words[Math.Min(_at, _words.Count - 1)].Text}” is out of place. Write hours like {HoursText.Example}."));
            }

            // "Mo-Fr 7-12; 13-15" goes on with the same days.
            rules.Add((days.Count > 0 ? days : rules.Count > 0 ? rules[^1].Days : [default], times));
        }

        return Joined(rules);
    }

    /// <summary>Hours for the same days add up. Those for fewer days are an exception, if they cannot be meant as an addition.</summary>
    private static List<Window> Joined(List<(List<WindowDay> Days, List<Window> Times)> rules)
    {
        OrderedDictionary<WindowDay, (List<WindowDay> Days, List<Window> Times)> byDay = [];
        foreach (var (days, times) in rules)
        {
            foreach (var day in days)
            {
                var all = times;
                if (byDay.TryGetValue(day, out var before))
                {
                    var clash = before.Times.Exists(one => times.Exists(other => Clash(one, other)));
                    all = days.Count == before.Days.Count && !clash ? [.. before.Times, .. times]
                        : days.Count < before.Days.Count && clash ? times
                        : throw new UnreadHoursException(
                        P($"There are hours for {day.Words} twice. Name each day once, with all its times."));
                }

                byDay[day] = (days, all);
                if (all.Count > 1 && all.Exists(row => row.Opens is null))
                {
                    throw new UnreadHoursException(P($"The hours for {day.Words} say both open and closed."));
                }
            }
        }

        return [.. byDay.SelectMany(pair => pair.Value.Times.Select(row => row with { Weekday = pair.Key.Weekday, Date = pair.Key.Date }))
            .Distinct()];
    }

    private static bool Clash(Window one, Window other) =>
        one.Opening is not { } a || other.Opening is not { } b || (a.Opens.Seconds < b.Closes.Seconds && b.Opens.Seconds < a.Closes.Seconds);

    private List<WindowDay> Days()
    {
        List<WindowDay> days = [];
        while (Take(WordKind.Days))
        {
            var first = _words[_at - 1];
            var isRange = Peek(1) == WordKind.Days && Take(WordKind.Dash, WordKind.Until);
            days.AddRange(isRange ? Range(first, _words[_at++]) : first.Days);
            _ = Peek(1) == WordKind.Days && Take(WordKind.And);
        }

        return [.. days.Distinct()];
    }

    private static IEnumerable<WindowDay> Range(HoursWord first, HoursWord last) => (first.Days, last.Days) switch
    {
        ([{ Weekday: { } from }], [{ Weekday: { } to }]) =>
            Enumerable.Range((int)from, ((to - from + 7) % 7) + 1).Select(day => new WindowDay((DayOfWeek)(day % 7))),
        ([{ Date: { } from }], [{ Date: { } to }]) when to.DayNumber - from.DayNumber is >= 0 and < MostDates =>
            Enumerable.Range(0, to.DayNumber - from.DayNumber + 1).Select(days => new WindowDay(Date: from.AddDays(days))),
        _ => throw new UnreadHoursException(P($"“{first.Text}” to “{last.Text}” is not a range of weekdays, or of dates within a year.")),
    };

    private List<Window> Times()
    {
        List<Window> times = [];
        _ = _at > 0 && _words[_at - 1].Kind == WordKind.Days && Peek(2) is WordKind.Dash or WordKind.Until && Take(WordKind.Dash);
        while (Next(times.LastOrDefault()) is { } next)
        {
            times.Add(next);
            Take(WordKind.And);
        }

        return times;
    }

    private Window? Next(Window? before)
    {
        if (Take(WordKind.Closed))
        {
            return new(_placeId);
        }

        if (Take(WordKind.AllDay))
        {
            return Row(0, 0);
        }

        if (Peek(1) == WordKind.Time && Take(WordKind.Until))
        {
            var until = _words[_at++];
            return until is { MayBeAfternoon: true, Seconds: < 6 * 3600 } ? throw Afternoon(P($"until {until.Text}|typed"))
                : Row(0, until.Seconds);
        }

        var lead = Peek(1) == WordKind.Time && Take(WordKind.From, WordKind.At) ? _words[_at - 1].Kind : WordKind.Filler;
        if (!Take(WordKind.Time))
        {
            return null;
        }

        var from = _words[_at - 1];
        if (Peek(1) == WordKind.Time && Take(WordKind.Dash, WordKind.Until))
        {
            return Between(from, _words[_at++], before);
        }

        return lead == WordKind.From && from.Seconds < HoursWord.Midnight ? Row(from.Seconds, 0)
            : lead == WordKind.At && from.Seconds % HoursWord.Midnight > 0 ? Row(from.Seconds, from.Seconds)
            : throw new UnreadHoursException(
            P($"“{from.Text}” is one time alone. Write a range such as 7-12, or from 7, until 12 or at 7."));
    }

    private Window Between(HoursWord from, HoursWord to, Window? before)
    {
        var (opens, closes) = (from.Seconds, to.Seconds);
        if (from.MayBeAfternoon && to.HasHalf && opens + HoursWord.Noon < closes)
        {
            // "1-5pm" begins in the afternoon, but "6-8pm" may not.
            opens += opens < 5 * 3600 ? HoursWord.Noon : throw Afternoon(P($"{from.Text}-{to.Text}"));
        }
        else if (from.HasHalf && to.MayBeAfternoon && closes <= opens && opens < closes + HoursWord.Noon)
        {
            closes += HoursWord.Noon;
        }
        else if (to.MayBeAfternoon && ((closes <= opens && opens < 13 * 3600) || (from.MayBeAfternoon && opens < before?.Opening?.Opens.Seconds)))
        {
            throw Afternoon(P($"{from.Text}-{to.Text}"));
        }

        return Row(opens, closes);
    }

    private static UnreadHoursException Afternoon(Phrase text) =>
        new(P($"“{text}” may mean the morning or the afternoon. Add am or pm, or write times like 05:00 and 17:00."));

    private Window Row(int opens, int closes) => new(_placeId) { Opens = TimeOf(opens), Closes = TimeOf(closes) };

    private static TimeOnly TimeOf(int seconds) => new(seconds % HoursWord.Midnight * TimeSpan.TicksPerSecond);
}
