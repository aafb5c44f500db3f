using System.Globalization;
using DssDr.Domain.Timetables;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>Writes a place's hours with the days that agree joined, and without what goes without saying.</summary>
internal static class HoursWriter
{
    private const string AllDay = "24h";

    private static string Closed => T("closed|typed");

    public static string Write(List<Window> rows)
    {
        var dated = rows.Where(row => row.Date is not null).GroupBy(row => row.Date).OrderBy(date => date.Key)
            .Select(date => $"{new WindowDay(Date: date.Key)} {Times(date)}");
        var weekly = rows.FindAll(row => row.Date is null);
        return string.Join("; ", weekly.Count == 0 ? dated : dated.Prepend(Week(weekly)));
    }

    /// <summary>The shorter of naming each open day, and giving the usual hours with their exceptions.</summary>
    private static string Week(List<Window> rows)
    {
        var alike = Enumerable.Range(0, 7).GroupBy(day => Times(rows.FindAll(row => row.Weekday == WindowDay.Week[day].Weekday) is [_, ..] own
            ? own
            : rows.Where(row => row.Weekday is null))).ToList();
        if (alike is [var only])
        {
            return only.Key == AllDay ? "24/7" : only.Key;
        }

        IEnumerable<string> Besides(string usual) => alike.Where(days => days.Key != usual).Select(days => $"{Days([.. days])} {days.Key}");
        return alike.Select(usual => Besides(usual.Key).Prepend(usual.Key)).Prepend(Besides(Closed))
            .Select(parts => string.Join("; ", parts)).MinBy(text => text.Length)!;
    }

    private static string Days(List<int> days) => string.Join(", ", days.Index().GroupBy(day => day.Item - day.Index, day => WindowDay.Week[day.Item])
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private static string Times(IEnumerable<Window> rows)
    {
        var open = rows.Where(row => row.Opening is not null).OrderBy(row => row.Opening?.Opens.Seconds).ThenBy(row => row.Opening?.Closes.Seconds);
        return open.Select(Span).Distinct().ToList() is [_, ..] spans ? string.Join(", ", spans) : Closed;
    }

    private static string Span(Window row)
    {
        var (opens, closes) = (row.Opens.GetValueOrDefault(), row.Closes.GetValueOrDefault());
        return HoursText.IsAllDay(row) ? AllDay
            : closes == TimeOnly.MinValue ? $"{Face(opens)}-24"
            : opens == closes ? T($"at {Face(opens)}|typed")
            : opens < closes || opens.Hour > 12 ? $"{Face(opens)}-{Face(closes)}"
            : $"{Face(opens)}-{Face(closes)}{(closes.Hour is > 0 and < 12 ? "am" : "")}";
    }

    private static string Face(TimeOnly time) =>
        time.ToString(time.Second > 0 ? "H:mm:ss" : time.Minute > 0 ? "H:mm" : "%H", CultureInfo.InvariantCulture);
}
