using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Demo;

/// <param name="EntryId">The history's entry of the loading.</param>
/// <param name="Week">The rows that were loaded, made again from their seed.</param>
internal sealed record LoadedDemo(long EntryId, PlanningData Week);

/// <summary>Finds the demo by its entry in the history, which release 0.1 wrote too. No row carries a mark.</summary>
internal sealed class DemoFinder(DataStore store, TimeProvider clock)
{
    private readonly Memo<(DateOnly Monday, bool HasCards, bool HasClock), PlanningData> _weeks = new(kept: 1);

    /// <summary>Null where it was never loaded, or has been removed.</summary>
    public async Task<LoadedDemo?> FindAsync()
    {
        var entry = await store.ReadAsync((_, db) => HistoryEntry.About(db, DemoWeek.Subject)
            .FirstOrDefault(e => e.Area == DemoWeek.Area && e.Subject.English == DemoWeek.Subject));
        if (entry?.Action.English != DemoWeek.Loaded)
        {
            return null;
        }

        // Around a Sunday's midnight the week depends on the time zone of that day, so the entry's own words come first.
        DateTime[] times = [entry.At + clock.LocalTimeZone.GetUtcOffset(entry.At), entry.At.AddDays(-1), entry.At.AddDays(1)];
        var mondays = Array.ConvertAll(times, time => DemoWeek.MondayAfter(DateOnly.FromDateTime(time)));
        var monday = mondays.FirstOrDefault(
            date => entry.After?.English.EndsWith($" {Format.Date(date)}", StringComparison.Ordinal) == true, mondays[0]);
        var hasCards = entry.After?.English.Contains(DemoWeek.WithCards, StringComparison.Ordinal) == true;
        var hasClock = entry.After?.English.Contains(DemoWeek.WithClock, StringComparison.Ordinal) == true;
        return new(entry.Id, await _weeks.GetAsync(
            (monday, hasCards, hasClock), () => Task.FromResult(SyntheticNetwork.DemoWeek(monday, hasCards, hasClock))));
    }

    /// <summary>Whether any of its stores or providers is still there.</summary>
    public async Task<bool> IsPresentAsync() => await FindAsync() is { } demo
        && new DemoRows(demo.Week).Among(await store.LoadAsync(orders: false, roads: false)) is not { Stores: [], Providers: [] };
}
