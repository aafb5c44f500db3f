using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

/// <summary>The folder that holds all that the app stores.</summary>
internal sealed class DataDirectory(IConfiguration configuration)
{
    public const string Setting = "DssDr:DataDirectory";

    public string FullPath { get; } = configuration[Setting] is { Length: > 0 } chosen
        ? Path.GetFullPath(chosen)
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "DssDr");

    public string ConnectionString => new SqliteConnectionStringBuilder { DataSource = Path.Combine(FullPath, "dssdr.db") }.ToString();
}
