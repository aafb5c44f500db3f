using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>Reads what an approval kept. Where an earlier release kept nothing, the same is taken from the approved plan's day.</summary>
internal static class GoodsReader
{
    private const string Snapshot = """
        SELECT Snapshots.Content FROM PlanReviews JOIN Plans USING (DeliveryDate, Version) JOIN Snapshots ON Hash = SnapshotHash
        WHERE DeliveryDate = $0 AND Revision = $1
        """;

    /// <summary>Reads now, and leaves the unpacking, which needs no connection, to whoever uses the result.</summary>
    public static Lazy<ApprovedGoods> Read(SqliteConnection db, DateOnly date, int revision)
    {
        if (StoredGoods.Packed(db, date, revision) is { } kept)
        {
            return new(() => StoredJson.Unpack<ApprovedGoods>(kept));
        }

        var snapshot = db.Query(Snapshot, row => row.Bytes(), date, revision).Single();
        return new(() => StoredJson.Unpack<PlannedRows>(snapshot).Goods());
    }

    /// <summary>As much of a stored day as is needed here. Its roads are the slow part.</summary>
    private sealed record PlannedRows(IReadOnlyList<Order> Orders, IReadOnlyList<Store> Stores)
    {
        public ApprovedGoods Goods() => ApprovedGoods.Of(new() { Orders = Orders, Stores = Stores }, []);
    }
}
