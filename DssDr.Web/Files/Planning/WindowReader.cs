using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Opening;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Reads the table of windows: a row for each place, day and window, or hours in any shape that a list of places may have.</summary>
internal static class WindowReader
{
    private const string DateWords = "datum|date|gültig|valid";

    public static Phrase NeedsBothTimes => P($"Give both times, or neither where the place is closed.");

    public static List<Window> Read(ReadContext context)
    {
        var windows = new UniqueRows<Window>("place");
        foreach (var table in context.Open(PlanningTables.Windows))
        {
            var (places, hours) = (table.Texts("place"), new HoursRows(table, context.Log));
            foreach (var title in table.Header.Unused.Where(title => Names.MentionsAny(title, DateWords) && !hours.NameDays))
            {
                context.Log.Fault(new Finding(table.Sheet.Source, null, title,
                    P($"This column is not read, so its hours would hold on every date. Give the dates in day: "
                        + $"2027-01-11 to 2027-01-15.")));
            }

            for (var row = 0; row < table.Count; row++)
            {
                var place = Place(table, row, places[row], context);
                var rows = hours.Read(row, place ?? "");
                if (place is not null)
                {
                    rows.ForEach(window => windows.Add(table, row, Key(window), window, () => Words(window)));
                    context.Hours.WholeWeeks.UnionWith(hours.AreWeeks && !rows.Exists(window => window.Date is not null) ? [place] : []);
                }
            }
        }

        return windows.Rows;
    }

    /// <summary>"S1, Mon, 06:00–14:00".</summary>
    public static string Name(Window window) => Words(window);

    /// <summary>"06:00–14:00", or "closed".</summary>
    public static string Times(Window window) => TimeWords(window);

    /// <summary>The depot or store. Null, with a fault, where the text names none or both.</summary>
    public static string? Place(SheetTable table, int row, string text, ReadContext context)
    {
        var (depot, store) = context.Places.ContainsKey(text) ? (text, null) : (context.Depots.Find(text), context.Stores.Find(text));
        if (depot is not null && store is not null)
        {
            table.Fault(row, "place", P($"{Format.Quote(text)} can be the depot {depot} or the store {store}. Give its identifier."));
            return null;
        }

        return depot ?? store ?? (context.Depots.IsIncomplete ? null : context.Stores.Resolve(table, row, "place", text));
    }

    private static string Key(Window window) =>
        string.Join('\0', window.PlaceId, window.Weekday, window.Date?.DayNumber, window.Opens?.Ticks, window.Closes?.Ticks);

    private static Phrase Words(Window window) =>
        P($"{window.PlaceId}, {new WindowDay(window.Weekday, window.Date).Words}, {TimeWords(window)}");

    private static Phrase TimeWords(Window window) =>
        window.Opens is null ? P($"closed") : P($"{ClockText.Write(window.Opens)}–{ClockText.Write(window.Closes)}");
}
