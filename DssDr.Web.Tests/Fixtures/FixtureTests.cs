using System.Reflection;
using DssDr.Domain.Agreements;
using DssDr.Web.Data;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Tests.Operations;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Fixtures;

public sealed class FixtureTests : IDisposable
{
    private readonly TempDirectory _folder = new();
    private readonly AppDbContext _model = new DesignTimeFactory().CreateDbContext([]);

    public static TheoryData<string> Fixtures => [.. Directory.GetFiles(Fixture.Folder, "*.db").Select(path => Path.GetFileName(path))];

    public void Dispose()
    {
        _model.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void The_model_has_no_change_without_a_migration() => Assert.False(_model.Database.HasPendingModelChanges(), "Run scripts/migration NAME.");

    [Fact]
    public void The_newest_migration_has_a_fixture_with_rows_in_every_table()
    {
        var path = CopyOf(Fixture.PathOf(_model.Database.GetMigrations().Last()));

        Assert.Equal(_model.Model.GetEntityTypes().Select(entity => entity.GetTableName()).Distinct().Order(StringComparer.Ordinal), Databases.Tables(path));
        Assert.All(Counts(path), table => Assert.True(table.Value > 0, $"Fixture.cs adds no row to {table.Key}."));
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public async Task A_database_of_each_format_opens_whole(string name)
    {
        var path = CopyOf(Path.Combine(Fixture.Folder, name));
        var before = Counts(path);

        await using var app = new TestApp(Released.ReleasedCostTests.WithoutFill, _folder);
        await using var db = await app.Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();

        Databases.AssertSound(path);
        Assert.Empty(before.Except(Counts(path)));
        foreach (var entity in db.Model.GetEntityTypes().Where(entity => !entity.IsOwned() && !entity.HasSharedClrType))
        {
            var read = typeof(FixtureTests).GetMethod(nameof(ReadAll), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(entity.ClrType);
            Assert.Equal(before.GetValueOrDefault(entity.GetTableName()!), read.Invoke(null, [db]));
        }

        var data = await app.Store.LoadAsync();
        Assert.Equal((before["Stores"], before["Orders"], before["Rates"], before["Roads"]), (data.Stores.Count, data.Orders.Count, data.Rates.Count, data.Roads.Count));
        Assert.NotEmpty(Assert.Single((await app.Store.LoadTariffsAsync()).Drafts).Contract.Rates);
        Assert.NotNull(Assert.Single(await app.Get<ScenarioStore>().ListAsync()).Result);
        await AssertPlansAsync(app);

        using var visitor = new Visitor(app);
        await visitor.SignInAsync(Fixture.User, Fixture.Password);
        Assert.True(await visitor.IsSignedInAsync());
    }

    /// <summary>Each version opens with the cost that its row states.</summary>
    private static async Task AssertPlansAsync(TestApp app)
    {
        var plans = app.Get<PlanStore>();
        var versions = await plans.VersionsAsync(Fixture.Date);
        Assert.Equal(3, versions.Count);
        foreach (var version in versions)
        {
            var report = (await plans.OpenAsync(Fixture.Date, version.Version))!;
            Assert.Equal((version.Cost, version.Wishes), (report.Result.Plan.Cost, report.Wishes.Count));
            Assert.Empty(report.Result.Plan.Violations);
            Assert.False(await plans.IsOutOfDateAsync(version), "An update must not make stored plans look out of date.");
        }

        var approved = (await app.Get<HandOverStore>().OpenAsync(Fixture.Date))!;
        Assert.Equal(versions[0].Tours, approved.Current.Count());
        Assert.Single(approved.Current, tour => tour.State == TourState.Accepted);
    }

    private static int ReadAll<T>(AppDbContext db)
        where T : class => db.Set<T>().AsNoTracking().AsEnumerable().Count();

    private static Dictionary<string, int> Counts(string path)
    {
        using var db = Databases.Open(path);
        return Databases.Tables(path).ToDictionary(table => table, table => db.Query($"SELECT count(*) FROM [{table}]", row => row.Int())[0]);
    }

    private string CopyOf(string fixture)
    {
        var path = Databases.In(_folder.Path).DatabasePath;
        File.Copy(fixture, path);
        return path;
    }
}
