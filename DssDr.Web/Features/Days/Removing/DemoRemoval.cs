using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Places;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Days.Removing;

/// <summary>Removes the demo week with all that came of it, in one transaction. Only the history keeps its entries.</summary>
internal sealed class DemoRemoval(
    DataStore data, DemoFinder finder, PlanStore plans, ApprovalStore approvals, ScenarioRuns runs, RoadWork roads,
    Access access, History history)
{
    private static string OwnRates => T("Rates were imported or edited since. Those of the demo's firms go.");

    /// <summary>Stores nothing.</summary>
    public async Task<RemovalPreview> PreviewAsync() => (await SurveyAsync()).Preview;

    /// <exception cref="RefusalException">It cannot be removed now, or is no longer as it was shown.</exception>
    [Changes(DemoWeek.Loaders)]
    public async Task RemoveAsync(RemovalPreview shown)
    {
        access.Demand(DemoWeek.Loaders);

        // Meanwhile no roads are fetched, and nobody submits, approves or records an answer.
        await roads.HoldAsync(() => approvals.ChangeAsync(async _ =>
        {
            var (now, tracesIn) = await SurveyAsync();
            now.DemandAsShown(shown);
            var entry = history.Entry(DemoWeek.Area, DemoWeek.SubjectWords, P($"Removed the synthetic data"), P($"{now.Goes:semicolon}"));
            await data.SaveAsync(now.Change with { History = [entry], Alongside = db => Delete(db, now, tracesIn!(db)) });
            plans.Forget(now.Dates);
        }));
        runs.Announce();
    }

    private static void Delete(AppDbContext db, RemovalPreview agreed, DemoTraces traces)
    {
        if (traces.Words.Except(agreed.Goes).Any() || traces.Obstacle is not null)
        {
            throw RemovalPreview.Overtaken();
        }

        traces.Delete();
        agreed.Records!.Delete(db, agreed.Dates);
    }

    private async Task<(RemovalPreview Preview, Func<AppDbContext, DemoTraces>? TracesIn)> SurveyAsync()
    {
        var revision = data.Revision;
        if (await finder.FindAsync() is not { } demo)
        {
            return (RemovalPreview.Refused(T("The demo week is not loaded.")), null);
        }

        var (rows, stored) = (new DemoRows(demo.Week), await data.LoadAsync());
        var going = await Task.Run(() => rows.Among(stored));
        var ownDates = stored.Orders.Except(going.Orders).Select(order => order.DeliveryDate).ToHashSet();
        var (dates, mixed) = await DatesAsync(
            rows, [.. demo.Week.Orders.Concat(going.Orders).Select(order => order.DeliveryDate)], ownDates);
        var emptied = dates.Except(ownDates).ToHashSet();
        var preview = await data.ReadAsync((_, db) =>
        {
            var (records, traces) = (DayRecords.Of(db, dates), TracesIn(db));
            var own = OwnRows(demo.Week, going);
            var change = new DataChange { Remove = going, BasedOnRevision = revision, ReliesOn = Reliance.Everything };
            return new RemovalPreview([.. Counts(going), .. records.Words, .. traces.Words], dates, change)
            {
                Records = records,
                Warnings =
                [
                    .. own.Select(some =>
                        T($"This takes {some.Key.Count(some.Count())} added or changed since: {Format.Some(some)}")),
                    .. going.Rates.Count > 0 && RatesChanged(db, demo) ? [OwnRates] : Array.Empty<string>(),
                    .. traces.Warnings,
                    .. records.Warnings,
                ],
                Stays =
                [
                    .. Counts(stored, less: going),
                    .. mixed.Select(date => P($"The plans of {date}, which carry your own orders too")),
                ],
                Obstacle = records.Obstacle ?? traces.Obstacle ?? own.Select(some => MissingRole(some.Key)).OfType<string>().FirstOrDefault(),
            };
        });
        return (preview, TracesIn);

        DemoTraces TracesIn(AppDbContext db) => new(db, stored, going, dates, emptied);
    }

    private string? MissingRole(Table table) => (table.Editors | Role.Admin) is var roles && access.Has(roles) ? null
        : T($"It takes {table.Called.Many} that were added or changed since, which needs the role {roles.AnyOf()}.");

    private static IEnumerable<Phrase> Counts(PlanningData rows, PlanningData? less = null) => RemovalPreview.Counted(
        AllTables.InOrder.Select((int, Func<int, Phrase>) (table) =>
            (table.RowsOf(rows).Count - table.RowsOf(less ?? new()).Count, n => table.Count(n))));

    /// <summary>Names the rows that are not as the demo has them. Its prices differ between releases, so a rate counts by key.</summary>
    private static ILookup<Table, string> OwnRows(PlanningData demo, PlanningData going) => AllTables.InOrder.SelectMany(table =>
    {
        var unlike = table.RowsOf(going).Except(table.RowsOf(demo)).ToList();
        var loaded = (unlike.Count == 0 ? [] : table.RowsOf(demo)).ToLookup(table.NameOf);
        return unlike.Where(row => !loaded[table.NameOf(row)].Any(own => row is Rate || table.Source.PlanAlike(own, row)))
            .Select(row => (Table: table, Name: table.NameOf(row)));
    }).ToLookup(row => row.Table, row => row.Name);

    private static bool RatesChanged(AppDbContext db, LoadedDemo demo) =>
        HistoryEntry.About(db, "rates").FirstOrDefault()?.Id > demo.EntryId;

    /// <summary>The dates whose plans carry only the demo's stores, and those whose plans carry others too and so stay.</summary>
    private async Task<(List<DateOnly> Going, List<DateOnly> Mixed)> DatesAsync(
        DemoRows rows, HashSet<DateOnly> demoDates, HashSet<DateOnly> ownDates)
    {
        List<DateOnly> going = [], mixed = [];
        var withoutOwnOrders = (await plans.NewestAsync()).Select(plan => plan.Date).Except(ownDates);
        foreach (var date in demoDates.Union(withoutOwnOrders).Order())
        {
            List<bool> isDemo = [];
            foreach (var plan in (await plans.VersionsAsync(date)).DistinctBy(plan => plan.SnapshotHash))
            {
                var day = (await plans.OpenAsync(date, plan.Version) ?? throw RemovalPreview.Overtaken()).Day;
                isDemo.AddRange(day.Data.Orders.Select(order => rows.Has(day.Stores[order.StoreId])));
            }

            if (isDemo.Contains(true) || (isDemo.Count == 0 && demoDates.Contains(date)))
            {
                (isDemo.Contains(false) ? mixed : going).Add(date);
            }
        }

        return (going, mixed);
    }
}
