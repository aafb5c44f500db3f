using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DssDr.Domain.Agreements.Costs;
using DssDr.Web.Data;
using DssDr.Web.Features.Reports.Invoices;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>Gives each order's cost, and the firms' accruals. It splits a date again only when that has changed.</summary>
internal sealed class CostBook(DataStore data, ApprovedDays approved, InvoiceBook invoices)
{
    private const string Approvals = """
        SELECT DeliveryDate, Revision, coalesce(DecidedAt, '') || SnapshotHash, Unplanned
        FROM PlanReviews JOIN Plans USING (DeliveryDate, Version) WHERE State = 'Approved' AND DeliveryDate BETWEEN $0 AND $1
        """;

    private readonly ConcurrentDictionary<DateOnly, (Approval Of, Lazy<ApprovedGoods> Goods)> _goods = new();
    private readonly ConditionalWeakTable<IssuedDay, List<OrderCost>> _shares = [];

    /// <summary>Both dates are included.</summary>
    public Task<CostReport> LoadAsync(DateOnly from, DateOnly to) => data.ReadAsync((connection, db) =>
    {
        var approvals = connection.Query(Approvals, row => new Approval(row.Date(), row.Int(), row.Text(), row.Int()), from, to);
        var kept = approvals.ToDictionary(each => each.Date, each => (each.Revision, Goods: GoodsOf(each, connection)));

        // Another core unpacks the goods while this one reads the agreements. A fault is thrown again where they are used.
        _ = Task.Run(() => kept.Values.Select(each => each.Goods.Value).ToList());
        var (days, oneAtATime) = (approved.Read(connection, db, from, to), new Lock());
        var shares = days.AsParallel().AsOrdered().Select(day => _shares.GetValue(day, Split)).ToList();
        var (stores, depots) = (StoredTables.Stores.Read(connection), StoredTables.Depots.Read(connection));
        return new CostReport(from, to, days, shares, stores, depots, approvals.Sum(each => each.Unplanned));

        List<OrderCost> Split(IssuedDay day)
        {
            var (newest, goods) = kept[day.Date];
            return new CostShares(newest, revision => (revision == newest ? goods : Earlier(day.Date, revision)).Value)
                .Of(day.Charges, day.Undelivered);
        }

        Lazy<ApprovedGoods> Earlier(DateOnly date, int revision)
        {
            lock (oneAtATime)
            {
                return GoodsReader.Read(connection, date, revision);
            }
        }
    });

    /// <summary>The period's last day is the cut-off, for the work and for the invoices' dates.</summary>
    public async Task<AccrualReport> AccrualsAsync(DateOnly from, DateOnly cutOff) =>
        new(from, cutOff, await invoices.InvoicedAsync(cutOff, cutOff), (await data.LoadAsync(orders: false, roads: false)).Firms);

    private Lazy<ApprovedGoods> GoodsOf(Approval approval, SqliteConnection connection)
    {
        if (!_goods.TryGetValue(approval.Date, out var known) || known.Of != approval)
        {
            _goods[approval.Date] = known = (approval, GoodsReader.Read(connection, approval.Date, approval.Revision));
        }

        return known.Goods;
    }

    /// <param name="Stamp">Tells it from the same revision of a day that was removed and made again.</param>
    private sealed record Approval(DateOnly Date, int Revision, string Stamp, int Unplanned);
}
