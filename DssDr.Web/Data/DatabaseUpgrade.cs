using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Data;

internal static class DatabaseUpgrade
{
    /// <summary>Brings the database to this version's format. Only the holder of the directory's claim may call it.</summary>
    /// <returns>The backups taken, one before each migration of an existing database.</returns>
    /// <exception cref="DatabaseRefusedException">The database is damaged, foreign or newer.</exception>
    public static IReadOnlyList<string> Run(DbContext db, DataDirectory directory, DateTimeOffset now)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = DatabaseFile.AppliedMigrations(directory.DatabasePath, known);

        // With a write-ahead log, pages keep reading while an import writes.
        db.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL");

        List<string> backups = [];
        foreach (var migration in known.Except(applied))
        {
            if (applied.Count > 0)
            {
                backups.Add(directory.NewBackupPath(migration, now));
                DatabaseFile.Copy(directory.DatabasePath, backups[^1]);
            }

            // A process that is killed in a migration leaves EF Core's lock behind, and the next one would wait on it for ever.
            db.Database.ExecuteSqlRaw("DROP TABLE IF EXISTS __EFMigrationsLock");
            db.Database.Migrate(migration);
        }

        return backups;
    }
}
