using System.Text.Json.Nodes;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Features.Scenarios.Running;
using DssDr.Web.Tests.Operations;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Fixtures.Released;

/// <summary>
/// Release 0.1 wrote week.db, a synthetic week, and showed of it what shown.json holds. Neither file is ever remade.
/// Monday has three revisions, Tuesday a returned plan and exceptions, Wednesday a wish and a refusal, Thursday hand-made plans
/// that break rules and data that changed since, and Friday a plan in review. There are driver breaks, tariff versions, diesel,
/// invoices and each kind of scenario.
/// </summary>
public sealed class ReleasedWeekTests : IDisposable
{
    private const string Contents = "SELECT hex(Content) FROM Plans ORDER BY Id";

    private static readonly string Folder = Path.Combine(Fixture.Folder, "Released");
    private static readonly DateOnly Wednesday = new(2027, 1, 13), Friday = new(2027, 1, 15);

    private readonly TempDirectory _folder = new();

    public ReleasedWeekTests() => File.Copy(Path.Combine(Folder, "week.db"), Database);

    private string Database => Databases.In(_folder.Path).DatabasePath;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_shows_the_same_figures_and_nothing_newly_out_of_date_and_its_plans_are_worked_out_once()
    {
        var released = Databases.Run(Database, Contents);

        await AssertShownAsync(_ => true);
        var recorded = Databases.Run(Database, Contents);
        Assert.Empty(recorded.Intersect(released));

        await AssertShownAsync(address => !address.Contains(".xlsx", StringComparison.Ordinal));
        Assert.Equal(recorded, Databases.Run(Database, Contents));
    }

    [Fact]
    public async Task Its_plans_open_while_their_records_cannot_be_written()
    {
        await using var app = new TestApp(directory: _folder);
        var (plans, released) = (app.Get<PlanStore>(), Databases.Run(Database, Contents));
        using var writer = Databases.Open(Database);
        writer.Query("BEGIN IMMEDIATE", _ => 0);

        var report = await plans.OpenAsync(Friday, 1);

        Assert.Equal((await plans.NewestAsync(Friday))!.Cost, report!.Result.Plan.Cost);
        Assert.Equal(released, Databases.Run(Database, Contents));
    }

    [Fact]
    public async Task Its_solves_are_found_again_and_a_new_version_shares_its_stored_day()
    {
        await using var app = new TestApp(directory: _folder);
        var (plans, day) = (app.Get<PlanStore>(), await app.Store.LoadDayAsync(Wednesday));
        await using var db = await app.Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var (first, days) = ((await plans.OpenAsync(Wednesday, 1))!, await db.Set<StoredSnapshot>().CountAsync());

        var (solution, _) = await app.Get<SolutionStore>().FindAsync(day, Fingerprint.Of(day), askPlanners: false);
        await plans.SaveAsync(first with { Day = day, Optimum = null }, new VersionNote("Petra", P($"Solved"), 3));

        Assert.Equal(first.Result.LowerBound, solution?.Bound);
        Assert.Equal(first.Optimum, (await plans.NewestAsync(Wednesday))!.Optimum);
        Assert.Equal(days, await db.Set<StoredSnapshot>().CountAsync());
    }

    /// <summary>Today's replies may have further fields, sheets and columns.</summary>
    private static IEnumerable<string> Differences(string path, JsonNode? was, JsonNode? now) => (was, now) switch
    {
        (JsonObject old, JsonObject today) => old.SelectMany(field => Differences($"{path} {field.Key}", field.Value, today[field.Key])),
        (JsonArray old, JsonArray today) when old.Count == today.Count => old.SelectMany((item, i) => Differences($"{path}[{i}]", item, today[i])),
        _ => JsonNode.DeepEquals(was, now) ? [] : [$"{path}: was {was?.ToJsonString()}, is {now?.ToJsonString()}"],
    };

    private async Task AssertShownAsync(Func<string, bool> includes)
    {
        var shown = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Folder, "shown.json")))!.AsObject();
        await using var app = new TestApp(directory: _folder);
        using var person = await app.ClientAsync();
        using var program = app.CreateDefaultClient();
        program.DefaultRequestHeaders.Authorization = new("Bearer", Fixture.Key);
        List<string> found = [];
        foreach (var (address, was) in shown.Where(entry => includes(entry.Key)))
        {
            var now = await Shown.AtAsync(app, address.StartsWith("api/", StringComparison.Ordinal) ? program : person, address);
            found.AddRange(Differences(address, was, now.WithoutAddedRows()).Where(difference => !Corrections.Covers(difference)));
        }

        Assert.True(found.Count == 0, string.Join('\n', found));
    }
}
