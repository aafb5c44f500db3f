using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Demo;

/// <summary>Fills an empty app with next week's days of a synthetic retailer.</summary>
internal sealed class DemoWeek(DataStore store, Access access, History history, TimeProvider clock)
{
    public const Role Loaders = Role.Planner | Role.Negotiator | Role.Admin;

    /// <summary>The history's words in English, the same in every release: by them the demo is found again.</summary>
    public const string Area = "Data", Subject = "Demo week", Loaded = "Loaded synthetic data";

    /// <summary>These words in the entry tell today's week from those that were loaded before it had these.</summary>
    public const string WithCards = "with weights and rate cards", WithClock = "hours and own trucks";

    public static Phrase SubjectWords => $"Demo week";

    public static DateOnly MondayAfter(DateOnly date) => date.AddDays(7 - (((int)date.DayOfWeek + 6) % 7));

    /// <exception cref="ConflictException">The app has data, which the demo must not mix with.</exception>
    [Changes(Loaders)]
    public async Task LoadAsync()
    {
        access.Demand(Loaders);
        var revision = store.Revision;
        if (!await store.IsEmptyAsync())
        {
            throw new ConflictException(T("The demo week is only for an app without data. Nothing was changed."));
        }

        var nextMonday = MondayAfter(clock.Today());
        var week = await Task.Run(() => SyntheticNetwork.DemoWeek(nextMonday));
        var (stores, orders) = (Phrase.Count(week.Stores.Count, "store"), Phrase.Count(week.Orders.Count, "order"));
        var loaded = P($"{stores} and {orders}, with weights and rate cards, hours and own trucks, from {nextMonday}");
        var entry = history.Entry(Area, SubjectWords, P($"Loaded synthetic data"), to: loaded);
        await store.SaveAsync(new DataChange { Put = week, BasedOnRevision = revision, ReliesOn = Reliance.Everything, History = [entry] });
    }
}
