using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Places;
using DssDr.Web.Features.Start;
using DssDr.Web.Features.Tariffs.Sheets;
using DssDr.Web.Files;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Start;

public sealed class StartDeskTests : IAsyncLifetime
{
    private const string Header = "Filiale;PLZ;Ort;Datum;Paletten\n";
    private static readonly DateOnly Date = new(2027, 1, 11);

    /// <summary>One order is too large for the card's top band, and Wien is over nine hours from the depot in Kiel.</summary>
    private static readonly SourceFile Export = FirstFiles.Text(
        "export.csv",
        Header + "1;80331;München;11.01.2027;4\n1;80331;München;11.01.2027;40\n2;1067;Dresden;11.01.2027;3\n3;1010;Wien;11.01.2027;5\n");

    private TestApp App { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await App.DisposeAsync();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_defaults_leave_no_order_unplanned_that_the_card_has_a_price_for(bool isCarrier)
    {
        var job = await JobAsync();
        await job.KindAsync(isCarrier);

        await App.As<StartDesk>(Role.Any).StartAsync(job);

        var day = await App.Store.LoadDayAsync(Date);
        Assert.Equal(["DE 80331", "DE 01067", "AT 1010"], day.Data.Stores.Select(store => $"{store.Country} {store.PostalCode}"));
        Assert.Equal(isCarrier ? ["1-270111-2"] : [], Solver.Solve(day).Plan.Plan.Unplanned.Select(order => order.OrderId));
        Assert.Equal("Spedition Beispiel GmbH", Assert.Single(await App.As<SavedLayouts>(Role.Any).LoadAsync()).Firm.Id);
    }

    [Fact]
    public async Task The_same_export_again_changes_nothing_and_tomorrows_brings_its_new_stores()
    {
        var job = await JobAsync();
        job.Type(StartFigure.Unloading, "35");
        await App.As<StartDesk>(Role.Any).StartAsync(job);
        var importer = App.As<Importer>(Role.Planner);

        var again = await importer.PreviewAsync([Export], new() { Asks = true });
        var next = await importer.ImportAsync(
            [FirstFiles.Text("morgen.csv",
                Header + "2;1067;Dresden;12.01.2027;3\n4;6108;Halle;12.01.2027;2\n5;9999;Nirgendwo;12.01.2027;2\n")],
            new() { Asks = true });

        Assert.Equal((true, false), (again.Log.IsSound, again.ChangesAnything));
        Assert.True(next.IsStored, string.Join('\n', next.Log.Obstacles()));
        var day = await App.Store.LoadDayAsync(Date.AddDays(1));
        Assert.Equal(("06108", "DE", Duration.FromMinutes(35)),
            (day.Stores["4"].PostalCode, day.Stores["4"].Country, day.Stores["4"].Service));
        Assert.Equal(["5-270112"], Solver.Solve(day).Plan.Plan.Unplanned.Select(order => order.OrderId));
        var survey = await App.As<PlaceDesk>(Role.Planner).SurveyAsync();
        Assert.Equal(("1 2 3 4", "5"), (string.Join(' ', survey.Approximate.Order()), survey.Unplaced.Single().PlaceId));
    }

    [Fact]
    public async Task Nothing_is_stored_while_something_is_open_or_without_both_roles_or_twice()
    {
        var job = await JobAsync(depot: "Frankfurt");
        job.Type(StartFigure.Capacity, "viele");
        var desk = App.As<StartDesk>(Role.Planner | Role.Negotiator);

        var open = await Refusal.OfAsync(() => desk.StartAsync(job));
        var depot = job.Places!.Depots.Single();
        await job.PlaceAsync(depot.Id,
            depot.Answer with { Chosen = depot.Match.Choices.Single(town => town.Name.EndsWith("Main", StringComparison.Ordinal)) });
        job.Type(StartFigure.Capacity, "18");
        var role = await Refusal.OfAsync(() => App.As<StartDesk>(Role.Planner).StartAsync(job));

        Assert.StartsWith("Say where the depot is. Pallet spaces on a truck: Enter a number", open, StringComparison.Ordinal);
        Assert.Contains("role negotiator", role, StringComparison.Ordinal);
        Assert.True(await App.Store.IsEmptyAsync());
        await desk.StartAsync(job);
        await Assert.ThrowsAsync<ConflictException>(() => desk.StartAsync(job));
    }

    [Fact]
    public async Task An_assumption_goes_when_it_is_set_and_all_go_when_dismissed()
    {
        var list = App.As<AssumptionList>(Role.Planner);
        async Task<string> KeysAsync() => string.Join(' ', (await list.LoadAsync(Date)).Select(assumption => assumption.Key));
        Assert.Equal("", await KeysAsync());
        await App.As<StartDesk>(Role.Any).StartAsync(await JobAsync());
        Assert.Equal("distances places times hours limits", await KeysAsync());

        var data = await App.Store.LoadAsync();
        await App.SeedAsync(new PlanningData
        {
            Stores = [.. data.Stores.Select(store => store with { Service = Duration.FromMinutes(25), Location = new(50, 10) })],
            Depots = [data.Depots[0] with { Location = new(51, 10) }],
            Providers = [data.Providers[0] with { MaxStops = 6 }],
        });
        Assert.Equal("distances hours", await KeysAsync());

        await list.DismissAsync();
        Assert.Equal("", await KeysAsync());
    }

    private async Task<StartJob> JobAsync(string depot = "24103 Kiel")
    {
        var job = new StartJob(App.As<SheetServices>(Role.Any), Date.AddDays(-3));
        await job.ChooseAsync([FirstFiles.Rates(inGerman: true), Export]);
        Assert.Empty(job.Found!.Log.Obstacles());
        await job.PlaceAsync(job.Places!.Depots.Single().Id, new(depot));
        Assert.Empty(job.Sheet!.Open.Offer!.Card.Log.Obstacles());
        return job;
    }
}
