using System.Text.Json;
using DssDr.Domain.Units;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

/// <summary>A delivery date that has orders, with their totals.</summary>
internal sealed record OrderDate(DateOnly Date, int Orders, int Stores, Load Load)
{
    /// <summary>The last date for which any of its orders may wait. Null where none may.</summary>
    public DateOnly? LatestDate { get; init; }

    /// <param name="dates">Null for all.</param>
    public static List<OrderDate> Count(SqliteConnection db, IEnumerable<DateOnly>? dates) => db.Query(
        $"""
        SELECT DeliveryDate, count(*), count(DISTINCT StoreId), sum(LoadHundredths), coalesce(max(LatestDate), DeliveryDate) FROM Orders
        {(dates is null ? "" : "WHERE DeliveryDate IN (SELECT value FROM json_each($0))")} GROUP BY DeliveryDate
        """,
        r => new OrderDate(r.Date(), r.Int(), r.Int(), new(r.Long())).WaitingUntil(r.Date()),
        JsonSerializer.Serialize(dates));

    private OrderDate WaitingUntil(DateOnly latest) => latest > Date ? this with { LatestDate = latest } : this;
}
