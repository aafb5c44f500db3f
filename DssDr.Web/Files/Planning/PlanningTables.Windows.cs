using DssDr.Domain.Timetables;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Columns.Field;
using static DssDr.Web.Files.Columns.Measures;

namespace DssDr.Web.Files.Planning;

// When depots load and stores take goods. A place may have several windows a day, so all columns make the key.
internal static partial class PlanningTables
{
    public static PlanningTable<Window> Windows { get; } = new(
        "windows", "time windows|delivery windows|receiving hours|opening hours|zeitfenster|lieferzeitfenster|anlieferzeiten|öffnungszeiten",
        new(""), data => data.Windows, rows => new() { Windows = rows },
    [
        Of("place", P($"Place|site"), Text, (Window w) => w.PlaceId, (w, v) => w with { PlaceId = v },
            $"store|depot|standort|{StoreWords}|{DepotWords}|location|site")
            with { Required = true, IsKey = true, Choices = AnyPlace, StoredAs = "PlaceId" },
        Of("day", P($"Day"), ClockText.Day, (Window w) => (w.Weekday, w.Date), (w, v) => w with { Weekday = v.Weekday, Date = v.Date },
            "weekday|tag|wochentag|date|datum|delivery day|delivery date|liefertag|lieferdatum")
            with { IsKey = true, IsFilter = true, EmptyWords = P($"every day"),
                Help = P($"Mon to Sun, or a date as 2027-01-11. Empty: every day") },
        Of("opens", P($"Opens"), ClockText.Time, (Window w) => w.Opens, (w, v) => w with { Opens = v }, "opens at|öffnet")
            with { Required = true, MayBeEmpty = true, IsKey = true, EmptyWords = P($"closed"),
                Help = P($"Such as 06:30. Without times: closed") },
        Of("closes", P($"Closes"), ClockText.Time, (Window w) => w.Closes, (w, v) => w with { Closes = v }, "closes at|schließt")
            with { Required = true, MayBeEmpty = true, IsKey = true, Help = P($"The latest time to begin, such as 14:00") },
        .. HoursColumns("hours"),
    ]);

    /// <summary>For mapping a title that <see cref="Opening.HoursTitle"/> does not know.</summary>
    private static IEnumerable<ColumnSpec> HoursColumns(params string[] names) =>
        names.Select(name => new ColumnSpec(name, CellType.Text) { IsDescriptive = true });
}
