using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>After an upgrade, keeps the goods of the days that were approved before. Costs are the same meanwhile, only slower.</summary>
internal sealed partial class GoodsFill(DataStore data, DataDirectory directory, ILogger<GoodsFill> log) : BackgroundService
{
    private const string Missing = """
        SELECT DeliveryDate, Revision, SnapshotHash FROM PlanReviews AS review JOIN Plans USING (DeliveryDate, Version)
        WHERE Revision IS NOT NULL
            AND NOT EXISTS (SELECT 1 FROM ApprovedGoods WHERE DeliveryDate = review.DeliveryDate AND Revision = review.Revision)
        ORDER BY DeliveryDate DESC LIMIT 1
        """;

    /// <summary>It adds nothing to a day that has been deleted meanwhile.</summary>
    private const string Keep = """
        INSERT OR IGNORE INTO ApprovedGoods (DeliveryDate, Revision, Content)
        SELECT DeliveryDate, Revision, $3 FROM PlanReviews JOIN Plans USING (DeliveryDate, Version)
        WHERE DeliveryDate = $0 AND Revision = $1 AND SnapshotHash = $2
        """;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            while (!stoppingToken.IsCancellationRequested && await data.ReadAsync(Next) is { } row)
            {
                using var db = new SqliteConnection(directory.ConnectionString);
                db.Open();
                db.ExecuteEach(Keep, [row]);
            }
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // Nothing depends on it, so it must not stop the server.
            LogStopped(fault);
        }
    }

    private static object?[]? Next(SqliteConnection db) =>
        db.Query(Missing, row => (row.Date(), row.Int(), row.Text())) is [var (date, revision, hash)]
            ? [date, revision, hash, StoredJson.Pack(GoodsReader.Read(db, date, revision).Value)]
            : null;

    [LoggerMessage(LogLevel.Warning, "The orders of earlier approvals were not all kept. Their costs load slowly until the next start")]
    private partial void LogStopped(Exception fault);
}
