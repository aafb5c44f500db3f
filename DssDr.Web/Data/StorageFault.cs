using DssDr.Domain.Wording;
using Microsoft.Data.Sqlite;

using static SQLitePCL.raw;

namespace DssDr.Web.Data;

/// <summary>Faults of the disk or the database file. SQLite has then undone the change whole.</summary>
internal static class StorageFault
{
    /// <summary>ENOSPC, and Windows' ERROR_DISK_FULL.</summary>
    private static readonly int[] NoSpaceCodes = [28, unchecked((int)0x80070070)];

    private static Phrase DiskFull => $"The server's disk is full, so this was not saved. All that was saved before is safe. "
        + $"Ask your admin to free some space, then try again.";

    /// <summary>What to tell the person, or null where the fault is of another kind.</summary>
    public static string? Explain(Exception? fault) => Words(fault);

    /// <inheritdoc cref="Explain"/>
    public static Phrase? Words(Exception? fault) => fault switch
    {
        null => null,
        SqliteException { SqliteErrorCode: SQLITE_FULL } => DiskFull,
        IOException when NoSpaceCodes.Contains(fault.HResult) => DiskFull,
        SqliteException { SqliteErrorCode: SQLITE_BUSY or SQLITE_LOCKED } =>
            P($"The database is locked by another program or a long change, so this was not saved. "
                + $"All that was saved before is safe. Try again in a moment."),
        SqliteException { SqliteErrorCode: SQLITE_IOERR or SQLITE_CANTOPEN or SQLITE_READONLY or SQLITE_PERM } =>
            P($"The server cannot read or write its database, so this was not saved. Its disk may be full or read-only. "
                + $"Ask your admin to check the data directory."),
        SqliteException { SqliteErrorCode: SQLITE_CORRUPT or SQLITE_NOTADB } =>
            P($"The database file is damaged. Ask your admin to restore a backup."),
        _ => Words(fault.InnerException),
    };
}
