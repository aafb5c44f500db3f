using DssDr.Domain.Wording;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Features.Import;

internal static class MemoryFault
{
    /// <summary>What to tell the sender of files or rows, or null where the fault is of another kind.</summary>
    public static Phrase? Explain(Exception? fault) => fault switch
    {
        null => null,
        OutOfMemoryException or SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_NOMEM } =>
            P($"The server ran out of memory, so nothing was stored. Split the data into smaller parts, "
                + $"or ask your admin for more memory."),
        _ => Explain(fault.InnerException),
    };
}
