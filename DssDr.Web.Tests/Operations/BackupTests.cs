using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Cli;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Operations;

public sealed class BackupTests : IDisposable
{
    private readonly TempDirectory _data = new();
    private readonly TempDirectory _elsewhere = new();

    private string Database => Databases.In(_data.Path).DatabasePath;

    private string Backup => Path.Combine(_elsewhere.Path, "it's a backup.db");

    public void Dispose()
    {
        _data.Dispose();
        _elsewhere.Dispose();
    }

    [Fact]
    public async Task A_backup_taken_under_writes_restores_whole()
    {
        const int OrdersADate = 200;
        await using var app = await StartAsync();
        var confirmed = 0;
        using var stop = new CancellationTokenSource();
        await WriteDateAsync();
        var writing = Task.Run(async () =>
        {
            while (!stop.IsCancellationRequested)
            {
                await WriteDateAsync();
            }
        });

        var before = confirmed;
        using var backup = new ServerProcess(["backup", Backup, "--data", _data.Path]);
        var exitCode = await backup.ExitCodeAsync();
        await stop.CancelAsync();
        await writing;
        Assert.Equal(0, exitCode);
        await SucceedsAsync("restore", Backup, "--data", _elsewhere.Path);

        Databases.AssertSound(Databases.In(_elsewhere.Path).DatabasePath);
        await using var restored = new TestApp(directory: _elsewhere);
        var dates = await restored.Store.LoadOrderDatesAsync();
        Assert.InRange(dates.Count, before, confirmed);
        Assert.Equal((await app.Store.LoadOrderDatesAsync()).Take(dates.Count), dates);

        async Task WriteDateAsync()
        {
            var date = DayBuilder.Date.AddDays(confirmed);
            await app.SeedAsync(new() { Orders = [.. Enumerable.Range(0, OrdersADate).Select(i => new Order($"O{i}", date, "S1", "D1", Load.FromUnits(1)))] });
            confirmed++;
        }
    }

    [Fact]
    public async Task A_restore_waits_for_the_server_to_stop_and_keeps_what_it_replaces()
    {
        await using (var app = await StartAsync())
        {
            await SucceedsAsync("backup", Backup, "--data", _data.Path);
            await app.SeedAsync(new DayBuilder().Store("S2").Data);
            await RefusedAsync("Stop it first", "restore", Backup, "--data", _data.Path);
        }

        var newer = Databases.Rows(Database);
        await SucceedsAsync("restore", Backup, "--data", _data.Path);

        Assert.Equal(["S1"], Databases.Run(Database, "SELECT Id FROM Stores"));
        Assert.Equal(newer, Databases.Rows(Assert.Single(Directory.GetFiles(Path.Combine(_data.Path, "backups")))));
    }

    [Fact]
    public async Task A_damaged_database_is_replaced_and_kept_as_it_is()
    {
        await BackUpAndStopAsync();
        await File.WriteAllTextAsync(Database, "what a failing disk left");

        await SucceedsAsync("restore", Backup, "--data", _data.Path);

        Assert.Equal(Databases.Rows(Backup), Databases.Rows(Database));
        Assert.Equal("what a failing disk left", await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(Path.Combine(_data.Path, "backups"), "*.db"))));
    }

    [Fact]
    public async Task What_is_no_sound_backup_of_this_version_changes_nothing()
    {
        await BackUpAndStopAsync();
        var (before, sound) = (await File.ReadAllBytesAsync(Database), await File.ReadAllBytesAsync(Backup));
        string[] restore = ["restore", Backup, "--data", _data.Path];

        Databases.Run(Backup, "INSERT INTO __EFMigrationsHistory (MigrationId, ProductVersion) VALUES ('99990101000000_Future', '99')");
        await RefusedAsync("from a newer version", restore);
        await File.WriteAllBytesAsync(Backup, sound[..(sound.Length / 2)]);
        await RefusedAsync("is damaged", restore);
        await File.WriteAllTextAsync(Backup, "order_id,store_id");
        await RefusedAsync("no database", restore);
        await File.WriteAllBytesAsync(Backup, []);
        await RefusedAsync("not a backup", restore);
        Databases.Run(Backup, "CREATE TABLE Recipes (Name)");
        await RefusedAsync("not a DSS-DR database", restore);
        File.Delete(Backup);
        await RefusedAsync("There is no file", restore);

        Assert.Equal(before, await File.ReadAllBytesAsync(Database));
        Assert.Empty(Directory.GetFiles(_data.Path, "*.partial"));
    }

    [Fact]
    public async Task A_backup_replaces_a_file_only_when_told_to_and_never_the_database()
    {
        await RefusedAsync("There is no database", "backup", Backup, "--data", _data.Path);
        await BackUpAndStopAsync();

        await RefusedAsync("add --overwrite", "backup", Backup, "--data", _data.Path);
        await RefusedAsync("the database itself", "backup", Database, "--overwrite", "--data", _data.Path);
        await RefusedAsync("is a folder", "backup", _elsewhere.Path, "--data", _data.Path);
        await RefusedAsync("There is no folder", "backup", Path.Combine(_elsewhere.Path, "no", "b.db"), "--data", _data.Path);
        await SucceedsAsync("backup", Backup, "--overwrite", "--data", _data.Path);
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(Backup) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    private static async Task SucceedsAsync(params string[] args) => Assert.Equal((0, ""), await RunAsync(args));

    private static async Task RefusedAsync(string expected, params string[] args)
    {
        var (exitCode, error) = await RunAsync(args);
        Assert.Contains(expected, error, StringComparison.Ordinal);
        Assert.Equal(2, exitCode);
    }

    private static async Task<(int ExitCode, string Error)> RunAsync(string[] args)
    {
        using var error = new StringWriter();
        return (await CommandLine.RunAsync(args, TextWriter.Null, error, new CommandClock(TimeProvider.System)), error.ToString());
    }

    private async Task<TestApp> StartAsync()
    {
        var app = new TestApp(directory: _data);
        await app.SeedAsync(new DayBuilder().Store("S1").Data);
        return app;
    }

    private async Task BackUpAndStopAsync()
    {
        await using var app = await StartAsync();
        await SucceedsAsync("backup", Backup, "--data", _data.Path);
    }
}
