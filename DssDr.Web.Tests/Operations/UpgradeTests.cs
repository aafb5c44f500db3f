using DssDr.Web.Data;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace DssDr.Web.Tests.Operations;

/// <summary>On a small schema with three versions of its own.</summary>
public sealed class UpgradeTests : IDisposable
{
    private const string First = "20270101000000_Trucks";

    private readonly TempDirectory _folder = new();

    private DataDirectory Data => Databases.In(_folder.Path);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_new_or_current_database_needs_no_backup()
    {
        Assert.Empty(Upgrade());
        Assert.Empty(Upgrade());
        Assert.Equal(["wal"], Databases.Run(Data.DatabasePath, "PRAGMA journal_mode"));
    }

    [Fact]
    public void A_backup_is_taken_before_each_migration()
    {
        CreateFirstVersion(units: 34);

        var backups = Upgrade();

        Assert.Equal(["Trucks: 34", "Trucks: 3400"], backups.SelectMany(Databases.Rows));
        Assert.Equal(["Trucks: 3400, 1"], Databases.Rows(Data.DatabasePath));
    }

    [Fact]
    public void A_migration_that_fails_leaves_the_data_as_it_was()
    {
        // In hundredths, this breaks the table's check.
        CreateFirstVersion(units: 9_000);

        Assert.ThrowsAny<System.Data.Common.DbException>(Upgrade);

        Assert.Equal(["Trucks: 9000"], Databases.Rows(Data.DatabasePath));
    }

    [Fact]
    public async Task The_lock_of_a_killed_migration_does_not_hold_up_the_next_start()
    {
        CreateFirstVersion(units: 34);
        Databases.Run(Data.DatabasePath, "INSERT INTO __EFMigrationsLock VALUES (1, '2027-01-01')");

        Assert.Equal(2, (await Task.Run(Upgrade).WaitAsync(TimeSpan.FromMinutes(2))).Count);
    }

    [Fact]
    public async Task The_server_refuses_a_database_from_a_newer_version_and_leaves_it_untouched()
    {
        await using (var app = new TestApp(directory: _folder))
        {
            await app.SeedAsync(new DayBuilder().Store("S1").Data);
        }

        Databases.Run(Data.DatabasePath, "INSERT INTO __EFMigrationsHistory (MigrationId, ProductVersion) VALUES ('99990101000000_Future', '99')");
        var before = await File.ReadAllBytesAsync(Data.DatabasePath);
        using var server = ServerProcess.Serve(_folder.Path);

        Assert.Equal(2, await server.ExitCodeAsync());
        Assert.Contains("from a newer version of DSS-DR", server.Output, StringComparison.Ordinal);
        Assert.Equal(before, await File.ReadAllBytesAsync(Data.DatabasePath));
    }

    private IReadOnlyList<string> Upgrade()
    {
        using var db = new Garage(Data);
        return DatabaseUpgrade.Run(db, Data, DateTimeOffset.UnixEpoch);
    }

    private void CreateFirstVersion(int units)
    {
        using var db = new Garage(Data);
        db.Database.Migrate(First);
        db.Database.ExecuteSql($"INSERT INTO Trucks VALUES ({units})");
    }

    internal sealed class Garage(DataDirectory data) : DbContext(new DbContextOptionsBuilder().UseSqlite(data.ConnectionString).Options);

    internal abstract class Step(string sql) : Migration
    {
        protected override void Up(MigrationBuilder migrationBuilder) => migrationBuilder.Sql(sql);
    }

    [DbContext(typeof(Garage)), Migration(First)]
    internal sealed class Trucks() : Step("CREATE TABLE Trucks (Size INTEGER CHECK (Size < 10000))");

    [DbContext(typeof(Garage)), Migration("20270201000000_Hundredths")]
    internal sealed class Hundredths() : Step("UPDATE Trucks SET Size = Size * 100");

    [DbContext(typeof(Garage)), Migration("20270301000000_Axles")]
    internal sealed class Axles() : Step("ALTER TABLE Trucks ADD Axles INTEGER DEFAULT 1");
}
