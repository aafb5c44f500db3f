using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Data;

/// <summary>Creates or migrates the database before any other service starts.</summary>
internal sealed partial class DatabaseStartup(DataDirectory directory, IDbContextFactory<AppDbContext> contexts, ILogger<DatabaseStartup> log) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        directory.Create();
        await using var db = await contexts.CreateDbContextAsync(cancellationToken);

        // Until the first release's migration is generated, the model alone describes the schema.
        DatabaseFile.AppliedMigrations(directory.DatabasePath, db.Database.GetMigrations());
        if (await db.Database.EnsureCreatedAsync(cancellationToken))
        {
            await db.Database.ExecuteSqlAsync($"CREATE TABLE __EFMigrationsHistory AS SELECT {db.Database.GetMigrations().Single()} AS MigrationId, 10 AS ProductVersion", cancellationToken);
        }

        // With a write-ahead log, pages keep reading while an import writes.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", cancellationToken);
        LogReady(directory.FullPath);
    }

    /// <summary>Closing the pooled connections folds the log into the database file.</summary>
    public Task StopAsync(CancellationToken cancellationToken)
    {
        using var connection = new SqliteConnection(directory.ConnectionString);
        SqliteConnection.ClearPool(connection);
        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Information, "Data directory: {Path}")]
    private partial void LogReady(string path);
}
