using System.Text.Json;
using DssDr.Domain.Network;
using DssDr.Web.Roads;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data.Places;

/// <summary>A routing server's answers. They are kept apart from the distances table, so that an uploaded row always wins.</summary>
internal sealed class FetchedRoadStore(DataStore store, DataDirectory directory) : IFetchedRoadStore
{
    private const string Among = "FromId IN (SELECT value FROM json_each($0)) AND +ToId IN (SELECT value FROM json_each($0))";

    /// <param name="onlyClosed">Leaves out the pairs that have a road.</param>
    public static FetchedRoads Read(SqliteConnection db, IEnumerable<GeoPoint> points, bool onlyClosed = false)
    {
        var wanted = points.ToHashSet();
        var known = Points(db).Where(point => wanted.Contains(At(point))).ToList();
        var at = known.ToDictionary(point => point.Id, At);
        return new FetchedRoads(
            [.. known.Where(point => point.HasSnap).Select(point => new Snap(At(point), point.SnapMetres))],
            db.Query(
                $"SELECT FromId, ToId, Metres, Seconds FROM FetchedPairs WHERE {Among}{(onlyClosed ? " AND Metres IS NULL" : "")}",
                r => new FetchedLeg(at[r.Long()], at[r.Long()], Optional(r), Optional(r)),
                JsonSerializer.Serialize(at.Keys)));
    }

    /// <summary>How many pairs of today's places have an answer. A place that is off the server's map will get none, and does not count.</summary>
    public static FetchProgress Coverage(SqliteConnection db)
    {
        var wanted = db.Query("SELECT Latitude, Longitude FROM Stores UNION SELECT Latitude, Longitude FROM Depots", r => new GeoPoint(r.Double(), r.Double())).ToHashSet();
        var points = Points(db);
        wanted.ExceptWith(points.Where(point => point.HasSnap && !new Snap(At(point), point.SnapMetres).IsUsable).Select(At).Append(default));
        var ids = JsonSerializer.Serialize(points.Where(point => wanted.Contains(At(point))).Select(point => point.Id));
        return new(db.Query($"SELECT count(*) FROM FetchedPairs WHERE {Among}", r => r.Int(), ids)[0], wanted.Count * wanted.Count);
    }

    public Task<FetchedRoads> LoadAsync(IReadOnlyList<GeoPoint> points, CancellationToken cancellation) => store.ReadAsync(db => Read(db, points));

    /// <summary>It tells nobody of the change: the caller does, once for a whole fetch.</summary>
    public Task SaveAsync(FetchedRoads block, CancellationToken cancellation) => Task.Run(() => Save(block), cancellation);

    private static double? Optional(StoredRow row) => row.HasValue() ? row.Double() : null;

    private static GeoPoint At(FetchedPoint point) => new(point.Latitude, point.Longitude);

    private static List<FetchedPoint> Points(SqliteConnection db) =>
        db.Query("SELECT Id, Latitude, Longitude, HasSnap, SnapMetres FROM FetchedPoints", r => new FetchedPoint(r.Long(), r.Double(), r.Double(), r.Bool(), Optional(r)));

    private void Save(FetchedRoads block)
    {
        using var db = new SqliteConnection(directory.ConnectionString);
        db.Open();
        using var transaction = db.BeginTransaction();
        db.ExecuteEach(
            "INSERT INTO FetchedPoints (Latitude, Longitude, HasSnap) VALUES ($0, $1, false) ON CONFLICT DO NOTHING",
            block.Legs.SelectMany(leg => new[] { leg.From, leg.To }).Union(block.Snaps.Select(snap => snap.Point)).Select(p => new object?[] { p.Latitude, p.Longitude }));
        var ids = Points(db).ToDictionary(At, point => point.Id);
        db.ExecuteEach("UPDATE FetchedPoints SET HasSnap = true, SnapMetres = $1 WHERE Id = $0", block.Snaps.Select(snap => new object?[] { ids[snap.Point], snap.Metres }));
        db.ExecuteEach(
            "INSERT OR REPLACE INTO FetchedPairs (FromId, ToId, Metres, Seconds) VALUES ($0, $1, $2, $3)",
            block.Legs.Select(leg => new object?[] { ids[leg.From], ids[leg.To], leg.Metres, leg.Seconds }));
        transaction.Commit();
    }
}
