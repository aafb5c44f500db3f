using DssDr.Domain;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

internal enum HoursEdit
{
    Widen,
    Shift,
    Lift,
}

/// <summary>Widens, shifts or lifts the windows of stores or depots. A place stays closed on a day on which it is closed.</summary>
internal sealed record WindowChange(HoursEdit Edit) : Change
{
    private const int MostMinutes = 720;
    private const long Minute = 60;

    public bool OfDepots { get; init; }

    /// <summary>Of stores only.</summary>
    public string? Region { get; init; }

    /// <summary>With none: all.</summary>
    public IReadOnlyList<string> PlaceIds { get; init; } = [];

    public int EarlierMinutes { get; init; }

    public int LaterMinutes { get; init; }

    /// <summary>Below zero is earlier.</summary>
    public int ShiftMinutes { get; init; }

    internal override Phrase Words => P($"Hours of {Places(PlaceIds, Region, OfDepots)}: {Effect}|for");

    private Phrase Effect => Edit switch
    {
        HoursEdit.Lift => P($"always open"),
        HoursEdit.Shift => ShiftMinutes < 0 ? P($"{Minutes(-ShiftMinutes)} earlier") : P($"{Minutes(ShiftMinutes)} later"),
        _ when LaterMinutes == 0 => P($"open {Minutes(EarlierMinutes)} earlier"),
        _ when EarlierMinutes == 0 => P($"close {Minutes(LaterMinutes)} later"),
        _ => P($"open {Minutes(EarlierMinutes)} earlier and close {Minutes(LaterMinutes)} later"),
    };

    private Thing Kind => OfDepots ? Thing.Depot : Thing.Store;

    /// <param name="storeIds">With none: all stores.</param>
    internal static WindowChange Lifting(params IReadOnlyList<string> storeIds) => new(HoursEdit.Lift) { PlaceIds = storeIds };

    internal override Snapshot Apply(Snapshot snapshot)
    {
        var network = snapshot.Network;
        foreach (var id in PlaceIds)
        {
            Snapshot.Demand(Kind, id, OfDepots ? network.Depots.Select(d => d.Id) : network.Stores.Select(s => s.Id));
        }

        RefusalException.UnlessBetween(EarlierMinutes, 0, MostMinutes, P($"The minutes of earlier opening"));
        RefusalException.UnlessBetween(LaterMinutes, 0, MostMinutes, P($"The minutes of later closing"));
        RefusalException.UnlessBetween(ShiftMinutes, -MostMinutes, MostMinutes, P($"The shift in minutes"));
        var chosen = (OfDepots ? network.Depots.Select(d => d.Id) : network.Stores.Where(IsInRegion).Select(s => s.Id))
            .Where(id => PlaceIds.Count == 0 || PlaceIds.Contains(id)).ToHashSet();
        return snapshot.Map(data => data with
        {
            Windows = [.. data.Windows.GroupBy(row => row.PlaceId).SelectMany(rows => chosen.Contains(rows.Key) ? Changed(rows) : rows)],
        });

        bool IsInRegion(Domain.Network.Store store) => Region is null || store.Region == Region;
    }

    private static Phrase Minutes(int minutes) => Phrase.Count(minutes, "minute");

    /// <summary>A row that begins the evening before is shorter than a day and ends before midnight, so a longer opening takes two.</summary>
    private static IEnumerable<Window> Rows(string placeId, Opening opening)
    {
        var (opens, closes) = (opening.Opens.Seconds, opening.Closes.Seconds);
        return opens < 0 && (closes == ClockTime.Day || closes - opens >= ClockTime.Day)
            ? [Row(opens, Minute), Row(0, closes)]
            : [Row(opens, closes)];

        Window Row(long from, long to) => new(placeId) { Opens = Face(from), Closes = Face(to) };
        static TimeOnly Face(long seconds) => new((seconds + ClockTime.Day) % ClockTime.Day * TimeSpan.TicksPerSecond);
    }

    private IEnumerable<Window> Changed(IGrouping<string, Window> rows)
    {
        var now = new Hours(rows.Select(row => row.Opening).OfType<Opening>());
        if (now.IsClosed || Edit == HoursEdit.Lift)
        {
            return now.IsClosed ? rows : [];
        }

        var then = new Hours(now.Openings.ToArray().Select(opening => Moved(rows.Key, opening)));
        return then.Openings.SequenceEqual(now.Openings) ? rows : then.Openings.ToArray().SelectMany(opening => Rows(rows.Key, opening));
    }

    /// <summary>It ends with the delivery day at the latest. A place that is open all day has nothing to shift.</summary>
    private Opening Moved(string placeId, Opening opening)
    {
        var (early, late) = Edit == HoursEdit.Widen ? (-EarlierMinutes, LaterMinutes)
            : opening is { Opens.Seconds: <= 0, Closes.Seconds: ClockTime.Day } ? (0, 0)
            : (ShiftMinutes, ShiftMinutes);
        var (opens, closes) = (opening.Opens.Seconds + (early * Minute), opening.Closes.Seconds + (late * Minute));
        RefusalException.Unless(closes > 0 && opens < ClockTime.Day,
            P($"{placeId}'s hours, {opening}, would leave the delivery day. Shift them less."));
        return new(new(Math.Max(opens, (2 * Minute) - ClockTime.Day)), new(Math.Min(closes, ClockTime.Day)));
    }
}
