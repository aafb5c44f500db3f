using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

/// <summary>
/// The last guard, after each feature's own checks: every stored date must make a <see cref="Day"/>. That held before the change,
/// so the stored orders are searched only where a place has gone.
/// </summary>
internal static class References
{
    /// <param name="db">With the change applied.</param>
    /// <exception cref="ConflictException">An order lacks its store or depot, or a place is both.</exception>
    public static void Demand(SqliteConnection db, DataChange change)
    {
        var fault = db.Query("SELECT Id FROM Depots WHERE Id IN (SELECT Id FROM Stores) LIMIT 1", r => r.Text()) is [var both]
            ? T($"{both} would be both a depot and a store.")
            : Stranded(db, "Store", change.Put.Orders.Select(order => order.StoreId), change.Remove.Stores)
                ?? Stranded(db, "Depot", change.Put.Orders.Select(order => order.DepotId), change.Remove.Depots);
        if (fault is not null)
        {
            throw new ConflictException(T($"{fault} Nothing was changed."));
        }
    }

    private static string? Stranded(SqliteConnection db, string kind, IEnumerable<string> named, IEnumerable<IPlace> removed)
    {
        var missing = db.Query(
            $"SELECT value FROM json_each($0) WHERE value NOT IN (SELECT Id FROM {kind}s)",
            r => r.Text(),
            JsonSerializer.Serialize(named.Union(removed.Select(place => place.Id))));
        return missing.Count == 0 ? null : db.Query(
            $"SELECT Id, DeliveryDate, {kind}Id FROM Orders WHERE {kind}Id IN (SELECT value FROM json_each($0)) LIMIT 1",
            r => kind == nameof(Store)
                ? T($"Order {r.Text()} of {Format.IsoDate(r.Date())} needs the store {r.Text()}.")
                : T($"Order {r.Text()} of {Format.IsoDate(r.Date())} needs the depot {r.Text()}."),
            JsonSerializer.Serialize(missing)).FirstOrDefault();
    }
}
