using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Data;

/// <summary>Creates or migrates the database before any other service reads it.</summary>
internal sealed partial class DatabaseStartup(DataDirectory directory, IDbContextFactory<AppDbContext> contexts, TimeProvider clock, ILogger<DatabaseStartup> log) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        directory.Create();
        await using var db = await contexts.CreateDbContextAsync(cancellationToken);
        foreach (var backup in DatabaseUpgrade.Run(db, directory, clock.GetUtcNow()))
        {
            LogMigrated(backup);
        }

        LogReady(directory.FullPath);
    }

    /// <summary>Closing the pooled connections folds the log into the database file.</summary>
    public Task StopAsync(CancellationToken cancellationToken)
    {
        using var connection = new SqliteConnection(directory.ConnectionString);
        SqliteConnection.ClearPool(connection);
        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Information, "The database was migrated. Its backup from before is {Path}")]
    private partial void LogMigrated(string path);

    [LoggerMessage(LogLevel.Information, "Data directory: {Path}")]
    private partial void LogReady(string path);
}
