using DssDr.Domain;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>In every week, a store gets the orders of one weekday on another. Weeks begin on Monday.</summary>
public sealed record MoveStoreDay(string StoreId, DayOfWeek From, DayOfWeek To) : Change
{
    internal static IReadOnlyList<DayOfWeek> Week { get; } = [.. Enum.GetValues<DayOfWeek>().OrderBy(DaysFromMonday)];

    internal override Phrase Words => P($"Deliver to {StoreId} on {To}s instead of {From}s");

    internal static DateOnly InWeekOf(DateOnly date, DayOfWeek weekday) => date.AddDays(DaysFromMonday(weekday) - DaysFromMonday(date.DayOfWeek));

    internal override IEnumerable<DateOnly> Reaches(IReadOnlyCollection<DateOnly> dates) => dates.Where(d => d.DayOfWeek == From).Select(d => InWeekOf(d, To));

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.DemandStore(StoreId);
        RefusalException.Unless(From != To, P($"Choose two different weekdays."));
        return snapshot.Dates.Where(d => d.DayOfWeek == From).Aggregate(snapshot, (all, date) => all.Moving(date, InWeekOf(date, To), o => o.StoreId == StoreId));
    }

    private static int DaysFromMonday(DayOfWeek weekday) => ((int)weekday + 6) % 7;
}

/// <summary>A date's orders go to another date, as for a public holiday: all of them, or those of one region's stores.</summary>
internal sealed record MoveDate(DateOnly From, DateOnly To, string? Region = null) : Change
{
    internal override Phrase Words => Region is null
        ? P($"Move the deliveries of {From} to {To}")
        : P($"Move the deliveries of {From} in {Region} to {To}");

    internal override IEnumerable<DateOnly> Reaches(IReadOnlyCollection<DateOnly> dates) => [From, To];

    internal override Snapshot Apply(Snapshot snapshot)
    {
        RefusalException.Unless(From != To, P($"Choose two different dates."));
        var chosen = snapshot.Network.Stores.Where(s => Region is null || s.Region == Region).Select(s => s.Id).ToHashSet();
        return snapshot.Moving(From, To, o => chosen.Contains(o.StoreId));
    }
}
