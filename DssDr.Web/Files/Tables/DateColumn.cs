using DssDr.Web.Files.Sheets;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Tables;

/// <summary>Reads a run of dates. Whether the day or the month comes first is decided once for all of them.</summary>
internal static class DateColumn
{
    public const int FirstYear = 1990, LastYear = 2100;

    private static readonly string[] Orders = ["dmy", "mdy", "ymd"];

    /// <summary>Null for a cell that is empty or faulty.</summary>
    /// <param name="warns">Whether a faulty cell is only a warning.</param>
    public static DateOnly?[] Read(CellRun run, bool required, ReadLog log, bool warns = false)
    {
        var dates = new DateOnly?[run.Count];
        for (var cell = 0; cell < dates.Length; cell++)
        {
            var text = run.Sheet.Span(run.Rows[cell], run.Columns[0]);
            if (text is [_, _, _, _, '-', _, _, '-', _, _] && IsoDate(Digits(text[..4]), Digits(text[5..7]), Digits(text[8..])) is { } date)
            {
                dates[cell] = date;
            }
            else if (text.Length > 0 || required)
            {
                return ReadAny(run, required, log, warns ? log.Warn : log.Fault);
            }
        }

        return dates;
    }

    /// <summary>A date on its own. Null unless it can be read in just one way.</summary>
    public static DateOnly? Certain(string text) => Parse(text).OfType<DateOnly>().Distinct().ToList() is [var only] ? only : null;

    private static DateOnly?[] ReadAny(CellRun run, bool required, ReadLog log, Action<Finding> report)
    {
        Dictionary<string, DateOnly?[]> parsed = [];
        var readings = new DateOnly?[run.Count][];
        var fits = new int[Orders.Length];
        for (var cell = 0; cell < readings.Length; cell++)
        {
            var text = run.Text(cell);
            readings[cell] = parsed.TryGetValue(text, out var known) ? known : parsed[text] = Parse(text);
            for (var order = 0; order < fits.Length; order++)
            {
                fits[order] += readings[cell][order] is null ? 0 : 1;
            }
        }

        var chosen = Choose(run, readings, [.. Enumerable.Range(0, fits.Length).Where(order => fits[order] == fits.Max())], log);
        var dates = Array.ConvertAll(readings, reading => reading[chosen]);
        for (var cell = 0; cell < dates.Length; cell++)
        {
            if (dates[cell] is null && run.Text(cell) is var text && (required || !NumberText.IsPlaceholder(text)))
            {
                report(run.Kind(cell) == CellKind.Error ? run.ErrorAt(cell) : run.At(cell,
                    text.Length == 0 ? P($"The cell is empty, but needs a date.")
                    : Array.Exists(readings[cell], date => date is not null)
                    ? P($"{Quote(text)} has its day and month in another order than the other dates.")
                    : P($"{Quote(text)} is not a date between {FirstYear} and {LastYear}. Write it as 2027-01-31.")));
            }
        }

        if (parsed.Keys.FirstOrDefault(text => text.EndsWith('Z') && (text.Contains("T22:", StringComparison.Ordinal) || text.Contains("T23:", StringComparison.Ordinal))) is { } late)
        {
            log.Warn(run.About(0,
                P($"{Quote(late)} is read as the date written, but in Central European time it may be the next day.")) with
            { Row = null });
        }

        return dates;
    }

    private static int Choose(CellRun run, DateOnly?[][] readings, int[] orders, ReadLog log)
    {
        var cell = Array.FindIndex(readings, reading => Array.Exists(orders, order => reading[order] != reading[orders[0]]));
        if (cell < 0)
        {
            return orders[0];
        }

        QuestionChoice[] choices = [.. orders.Select(order => new QuestionChoice(
            Orders[order], readings[cell][order] is { } date ? P($"{date.Day} {date:MMMM} {date.Year}|date") : P($"no date")))];
        var dates = Alternatives(choices.Select(choice => choice.Words).Distinct());
        var answer = log.Ask(Topics.DateOrder, run.About(cell, P($"{Quote(run.Text(cell))} can be {dates}, and no other date settles it.")),
            choices);
        return answer is null ? orders[0] : Array.IndexOf(Orders, answer);
    }

    /// <summary>The date under each of <see cref="Orders"/>.</summary>
    private static DateOnly?[] Parse(string text)
    {
        var (whole, fraction) = text.AsSpan().IndexOfAny('.', ',') is >= 0 and var mark ? (text[..mark], text[(mark + 1)..]) : (text, "");
        if (whole.Length == 5 && Digits(whole) is > 0 and var serial && fraction.All(char.IsAsciiDigit))
        {
            var day = new DateOnly(1899, 12, 30).AddDays(serial);
            return Sure(IsoDate(day.Year, day.Month, day.Day));
        }

        // The time, and all after it, does not count.
        var time = text.IndexOf(':');
        var written = time < 0 ? text : text[..time].TrimEnd("0123456789".ToCharArray()).TrimEnd('T');
        var words = Names.Words(written).Where(word => word is not ("st" or "nd" or "rd" or "th" or "of" or "den" or "um" or "at")).ToList();
        var weekday = words.Count > 1 ? Weekday(words[0]) ?? Weekday(words[^1]) : null;
        words.RemoveAll(word => Weekday(word) is not null);
        var named = words.FindIndex(word => Month(word) > 0);
        var n = words.ConvertAll(word => Month(word) is > 0 and var month ? month : Digits(word));
        var readings = words switch
        {
            [{ Length: 8 }] when n[0] > 0 => Sure(IsoDate(n[0] / 10_000, n[0] / 100 % 100, n[0] % 100)
                ?? IsoDate(n[0] % 10_000, n[0] / 10_000 % 100, n[0] / 1_000_000)),
            [_, _, _] when named == 0 => Sure(IsoDate(Year(words[2]), n[0], n[1])),
            [{ Length: 4 }, _, _] when named != 2 => Sure(IsoDate(n[0], n[1], n[2])),
            [_, _, _] when named == 1 || (named < 0 && written.Contains('.')) => Sure(IsoDate(Year(words[2]), n[1], n[0])),
            [_, _, _] when named < 0 => [IsoDate(Year(words[2]), n[1], n[0]), IsoDate(Year(words[2]), n[0], n[1]),
                written.Contains('-') && words[2].Length == 2 ? IsoDate(Year(words[0]), n[1], n[2]) : null],
            _ => Sure(null),
        };
        return Array.ConvertAll(readings, date => weekday is null || date?.DayOfWeek == weekday ? date : null);
    }

    private static DateOnly?[] Sure(DateOnly? date) => [date, date, date];

    private static int Year(string word) => word.Length == 2 && Digits(word) is >= 0 and var year ? 2000 + year : Digits(word);

    private static DateOnly? IsoDate(int year, int month, int day) =>
        year is >= FirstYear and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateOnly(year, month, day) : null;

    private static int Digits(ReadOnlySpan<char> text)
    {
        var value = text.Length is > 0 and <= 8 ? 0 : -1;
        for (var i = 0; i < text.Length && value >= 0; i++)
        {
            value = text[i] is >= '0' and <= '9' ? (value * 10) + text[i] - '0' : -1;
        }

        return value;
    }

    private static int Month(string word) => 1 + Find(word, 3, "january januar janner|february februar|march marz mrz|april|may mai|june juni|july juli|august|september|october oktober|november|december dezember");

    public static DayOfWeek? Weekday(string word) =>
        Find(word, 2, "sunday sonntag|monday montag|tusday dienstag|wednesday mittwoch|thursday donnerstag|friday freitag|saturday samstag sonnabend") is >= 0 and var day ? (DayOfWeek)day : null;

    /// <param name="names">Folded, as <see cref="Names"/> does it.</param>
    private static int Find(string word, int shortest, string names) =>
        word.Length < shortest ? -1 : Array.FindIndex(names.Split('|'), spellings => Array.Exists(spellings.Split(' '), name => name.StartsWith(word, StringComparison.Ordinal)));
}
