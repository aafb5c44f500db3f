using DssDr.Web.Data;
using DssDr.Web.Features.HandOver.Post;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Operations;

/// <summary>A backup is one SQLite file.</summary>
internal static class Backups
{
    /// <summary>What SQLite keeps beside a database. Left beside another one, they would damage it.</summary>
    private static readonly string[] Companions = ["-wal", "-shm", "-journal"];

    /// <summary>The server may be running.</summary>
    public static void Take(DataDirectory directory, string file, bool overwrite)
    {
        var refusal = !File.Exists(directory.DatabasePath) ? $"There is no database in {directory.FullPath}. Name the server's data directory with --data."
            : file.StartsWith(directory.DatabasePath, StringComparison.OrdinalIgnoreCase) ? $"{file} is named like the database itself. Choose another name."
            : Directory.Exists(file) ? $"{file} is a folder. Name a file."
            : !Directory.Exists(Path.GetDirectoryName(file)) ? $"There is no folder {Path.GetDirectoryName(file)}."
            : File.Exists(file) && !overwrite ? $"{file} exists. Choose another name, or add --overwrite."
            : null;
        if (refusal is not null)
        {
            throw new DatabaseRefusedException(refusal);
        }

        DatabaseFile.Copy(directory.DatabasePath, file);
    }

    /// <summary>The server must be stopped. A backup from an earlier version is migrated at the next start.</summary>
    /// <returns>Where the replaced database was kept, if there was one.</returns>
    public static string? Restore(DataDirectory directory, string file, DateTimeOffset now)
    {
        using var model = new AppDbContext(new DbContextOptionsBuilder<AppDbContext>().UseSqlite().Options);
        if (DatabaseFile.AppliedMigrations(file, model.Database.GetMigrations()).Count == 0)
        {
            throw new DatabaseRefusedException(File.Exists(file) ? $"{file} is not a backup of DSS-DR." : $"There is no file {file}.");
        }

        using var claim = directory.Claim();
        string? kept = null;
        DatabaseFile.Copy(file, directory.DatabasePath, beforeReplacing: copy =>
        {
            RestoredMail.HoldBack(copy);
            kept = File.Exists(directory.DatabasePath) ? Keep(directory.DatabasePath, directory.NewBackupPath("restore", now)) : null;
            Array.ForEach(Companions, ending => File.Delete(directory.DatabasePath + ending));
        });
        return kept;
    }

    /// <summary>A damaged database is kept byte for byte, since part of it may be rescued.</summary>
    private static string Keep(string database, string copy)
    {
        try
        {
            DatabaseFile.Copy(database, copy);
        }
        catch (DatabaseRefusedException)
        {
            foreach (var ending in Companions.Prepend("").Where(ending => File.Exists(database + ending)))
            {
                File.Copy(database + ending, copy + ending);
            }
        }

        return copy;
    }
}
