using System.Diagnostics.CodeAnalysis;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>Hours as people write them, such as "Mo-Fr 7-12, 13-15:30 Uhr; Sa 8-12".</summary>
internal static class HoursText
{
    public static Phrase Example => P($"Mon-Fri 7-12, 13-15:30; Sat 8-12");

    /// <summary>An empty text and "24/7" give no rows: the place is always open. The fault is a sentence that names what cannot be read.</summary>
    public static bool TryRead(string placeId, string text, out List<Window> windows, [NotNullWhen(false)] out string? fault)
    {
        _ = TryReadAsWritten(placeId, text, out windows, out var words);
        (windows, fault) = (Whole(windows), words?.ToString());
        return fault is null;
    }

    /// <summary>The rows of a text that is only a part of a place's hours. Pass all parts through <see cref="Whole"/>.</summary>
    public static bool TryReadAsWritten(string placeId, string text, out List<Window> windows, [NotNullWhen(false)] out Phrase? fault)
    {
        try
        {
            (windows, fault) = (HoursParser.Read(placeId, text), null);
            return true;
        }
        catch (UnreadHoursException unread)
        {
            (windows, fault) = ([], unread.Words);
            return false;
        }
    }

    /// <summary>All that was said of one place. "Sun closed" alone leaves the other days open, and being always open needs no row.</summary>
    public static List<Window> Whole(List<Window> rows)
    {
        var weekly = rows.FindAll(row => row.Date is null);
        if (weekly.Count is > 0 and < 7 && weekly.TrueForAll(row => row is { Weekday: not null, Opens: null }))
        {
            return [new(rows[0].PlaceId) { Opens = TimeOnly.MinValue, Closes = TimeOnly.MinValue }, .. rows];
        }

        return weekly.TrueForAll(row => row.Weekday is null && IsAllDay(row)) ? rows.FindAll(row => row.Date is not null) : rows;
    }

    /// <summary>A short text that gives one place the same hours on every date. Empty where it has no rows.</summary>
    public static string Write(IEnumerable<Window> ofPlace) => HoursWriter.Write([.. ofPlace]);

    public static bool IsAllDay(Window row) => row.Opens == TimeOnly.MinValue && row.Closes == TimeOnly.MinValue;
}
