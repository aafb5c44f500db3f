using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

/// <summary>Looks at and copies a database file without changing it.</summary>
internal static class DatabaseFile
{
    /// <summary>The migrations that the file has been through; none for a new one.</summary>
    /// <exception cref="DatabaseRefusedException">It is damaged, another program's, or from a version with migrations beyond <paramref name="known"/>.</exception>
    public static IReadOnlyList<string> AppliedMigrations(string path, IEnumerable<string> known) => !File.Exists(path) ? [] : Read(path, db =>
    {
        var tables = db.Query("SELECT name FROM sqlite_master WHERE type = 'table'", row => row.Text());
        var applied = tables.Contains("__EFMigrationsHistory") ? db.Query("SELECT MigrationId FROM __EFMigrationsHistory ORDER BY 1", row => row.Text()) : [];
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new DatabaseRefusedException(
                $"{path} is from a newer version of DSS-DR (format {unknown}) and was left untouched. Install that version, or restore a backup from before the update.");
        }

        return applied.Count > 0 || tables.TrueForAll(table => table.StartsWith("__EF", StringComparison.Ordinal)) ? applied
            : throw new DatabaseRefusedException($"{path} is not a DSS-DR database and was left untouched.");
    });

    /// <summary>Copies one moment of the database, while others may write to it. The target appears checked and whole, or not at all.</summary>
    /// <param name="beforeReplacing">Is given the copy once that is known to be sound.</param>
    public static void Copy(string path, string target, Action<string>? beforeReplacing = null)
    {
        var partial = $"{target}.{Guid.NewGuid():N}.partial";
        try
        {
            CreatePrivate(partial);
            Read(path, db => db.Query("VACUUM INTO $0", row => 0, partial));
            if (Read(partial, db => db.Query("PRAGMA integrity_check(1)", row => row.Text())) is [var verdict and not "ok"])
            {
                throw Damaged(path, verdict);
            }

            using (var written = File.OpenWrite(partial))
            {
                written.Flush(flushToDisk: true);
            }

            beforeReplacing?.Invoke(partial);
            File.Move(partial, target, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private static void CreatePrivate(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        new FileStream(path, options).Dispose();
    }

    private static T Read<T>(string path, Func<SqliteConnection, T> read)
    {
        try
        {
            using var db = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Mode = SqliteOpenMode.ReadOnly, Pooling = false }.ToString());
            db.Open();
            return read(db);
        }
        catch (SqliteException fault) when (fault.SqliteErrorCode is SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_NOTADB)
        {
            throw Damaged(path, fault.Message);
        }
    }

    private static DatabaseRefusedException Damaged(string path, string finding) => new($"{path} is damaged or no database, and was left untouched. {finding}");
}
