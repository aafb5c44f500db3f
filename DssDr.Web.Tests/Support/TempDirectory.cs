using Microsoft.Data.Sqlite;

namespace DssDr.Web.Tests.Support;

internal sealed class TempDirectory : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("dssdr-test-").FullName;

    public void Dispose()
    {
        // A pooled connection would keep the database file open.
        using var connection = new SqliteConnection($"Data Source={System.IO.Path.Combine(Path, "dssdr.db")}");
        SqliteConnection.ClearPool(connection);
        if (Directory.Exists(Path))
        {
            Directory.Delete(Path, recursive: true);
        }
    }
}
