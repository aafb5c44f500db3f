using DssDr.Web.Data;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;

namespace DssDr.Web.Tests.Operations;

/// <summary>Reads and changes a database file past the app.</summary>
internal static class Databases
{
    public static DataDirectory In(string folder) => new(new ConfigurationBuilder().AddInMemoryCollection([new(DataDirectory.Setting, folder)]).Build());

    public static SqliteConnection Open(string path)
    {
        var db = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        db.Open();
        return db;
    }

    /// <summary>The first column of each row.</summary>
    public static List<string> Run(string path, string sql)
    {
        using var db = Open(path);
        return db.Query(sql, row => row.Text());
    }

    public static List<string> Tables(string path) =>
        Run(path, "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '__EF*' AND name NOT GLOB 'sqlite_*' ORDER BY name");

    /// <summary>Every row of every table, as text.</summary>
    public static List<string> Rows(string path) =>
    [
        .. Tables(path).SelectMany(table =>
        {
            var columns = Run(path, $"SELECT 'quote([' || name || '])' FROM pragma_table_info('{table}')");
            return Run(path, $"SELECT '{table}: ' || {string.Join(" || ', ' || ", columns)} FROM [{table}] ORDER BY 1");
        }),
    ];

    public static void AssertSound(string path)
    {
        Assert.Equal(["ok"], Run(path, "PRAGMA integrity_check"));
        Assert.Empty(Run(path, "PRAGMA foreign_key_check"));
    }
}
