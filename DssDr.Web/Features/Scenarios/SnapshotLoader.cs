using System.Collections.Immutable;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Scenarios.Changes;

namespace DssDr.Web.Features.Scenarios;

/// <summary>Copies live data into a snapshot. It is all that scenarios do with live data.</summary>
internal sealed class SnapshotLoader(DataStore data, RuleStore rules)
{
    /// <summary>The chosen dates, and those to which the changes move orders.</summary>
    public async Task<Snapshot> LoadAsync(IEnumerable<DateOnly> chosen, IReadOnlyList<Change> changes, bool roads = true)
    {
        var dates = new SortedSet<DateOnly>(chosen);
        for (var known = 0; known < dates.Count;)
        {
            known = dates.Count;
            dates.UnionWith([.. changes.SelectMany(change => change.Reaches(dates))]);
        }

        // Read in several steps, so once more if someone saved in between.
        for (var attempt = 1; ; attempt++)
        {
            var revision = data.Revision;
            var snapshot = await ReadAsync(dates, changes, roads);
            if (revision == data.Revision)
            {
                return snapshot;
            }

            RefusalException.Unless(attempt < 10, P($"The data kept changing while it was read. Try again in a moment."));
        }
    }

    private async Task<Snapshot> ReadAsync(SortedSet<DateOnly> dates, IReadOnlyList<Change> changes, bool roads)
    {
        var tables = ImmutableSortedDictionary.CreateBuilder<DateOnly, PlanningData>();
        List<Fleet> limits = [];
        foreach (var date in dates)
        {
            var orders = await data.LoadOrdersAsync(date, date);
            var inForce = await data.LoadInForceAsync(date);
            tables[date] = Snapshot.OnDate(date, inForce with { Orders = orders });
            limits.AddRange(Snapshot.LimitsIn(inForce).Where(limit => limit.Date == date));
        }

        var snapshot = new Snapshot(tables.ToImmutable(), [], await data.LoadTariffsAsync()) { Rules = await rules.AllAsync(), Limits = limits };
        var supplied = tables.Values.SelectMany(day => day.Orders).Select(o => o.StoreId)
            .Concat(changes.OfType<CloseStore>().Select(close => close.SuccessorId)).ToHashSet();
        return !roads ? snapshot : snapshot with
        {
            Roads = await data.LoadRoadsAsync([.. snapshot.Network.Depots, .. snapshot.Network.Stores.Where(s => supplied.Contains(s.Id))]),
        };
    }
}
