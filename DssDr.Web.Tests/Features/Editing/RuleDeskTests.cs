using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Wishing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Tests.Benchmarks;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Features.Scenarios;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Editing;

/// <summary>Standing rules through the whole app. On <see cref="ThreeTours"/>, keeping P1 from C costs 20.</summary>
public sealed class RuleDeskTests
{
    private static readonly DateOnly Date = ThreeTours.Date;
    private static readonly StandingRule NoP1AtC = new(RuleKind.AvoidProvider, ["C"]) { FirmId = "P1" };

    [Fact]
    public async Task A_plan_keeps_its_rules_and_their_cost_and_an_accepted_tour_goes_first()
    {
        await using var app = await StartAsync();
        var (desk, plans) = (app.As<RuleDesk>(Role.Planner), app.Get<PlanStore>());
        var first = await SolveAsync(app);
        await app.As<ApprovalDesk>(Role.Planner).SubmitAsync(Date, 1);
        var rule = await desk.SaveAsync(NoP1AtC);

        // Made before the rule: the approver has to accept that.
        var breach = Assert.Single((await app.Get<ReviewCases>().LoadAsync(Date, 1))!.Exceptions);
        Assert.Contains("standing rule", breach.Text);
        await app.As<ApprovalDesk>(Role.Approver).ApproveAsync(Date, 1, null, new Dictionary<string, string> { [breach.Key] = "Once" });

        var under = await SolveAsync(app);
        Assert.Equal((rule.Id, 0), (Assert.Single(under.Rules).Id, under.Wishes.Count));
        Assert.Equal(new RuleCost(Money.FromAmount(1030), Money.FromAmount(1010), 0, IsProven: true), under.RuleCost);

        // Beside a wish of the day, they cost only what they add to it: with e shipped, c on P2 costs 60 more.
        await app.As<PlanDesk>(Role.Planner).AddWishAsync(Date, 2, new AlwaysShip("e"));
        Assert.Equal(Money.FromAmount(60), (await SolveAsync(app)).RuleCost!.Amount);

        var replanner = app.As<Replanner>(Role.Planner);
        var replanned = (await plans.OpenAsync(Date, await replanner.TakeAsync(await replanner.ProposeAsync(Date, new AsRecorded(), 50))))!;
        Assert.Empty(replanned.Against([rule]));
        Assert.Equal(Money.FromAmount(60), replanned.RuleCost!.Amount);

        var tour = (await app.Get<ApprovalStore>().AgreementsAsync(Date)).Tours.Single(t => t.Tour.Orders.Contains("c"));
        await app.As<HandOverDesk>(Role.Planner).RecordAsync([tour], TourState.Accepted);
        Assert.Equal(first.Against([rule]), (await SolveAsync(app)).Against([rule]));

        await desk.EndAsync(rule.Id, rule.Revision);
        plans.Forget([Date]);
        Assert.Equal("P1", (await plans.OpenAsync(Date, 2))!.Rules[0].FirmId);
    }

    [Fact]
    public async Task A_slower_change_is_refused_and_rules_go_with_their_stores_and_firms()
    {
        await using var app = await StartAsync();
        var (desk, editor) = (app.As<RuleDesk>(Role.Planner), app.As<TableEditor>(Role.Any));
        var seen = await desk.SaveAsync(NoP1AtC);
        await desk.SaveAsync(seen with { StoreIds = ["C", "R"] });
        await desk.SaveAsync(new(RuleKind.Apart, ["A", "R"]));

        await Assert.ThrowsAsync<ConflictException>(() => desk.SaveAsync(seen with { FirmId = "P2" }));
        await Assert.ThrowsAsync<ConflictException>(() => desk.EndAsync(seen.Id, seen.Revision));

        var deletion = await editor.PrepareDeletionAsync(NetworkTables.Stores, [ThreeTours.Data.Stores.Single(store => store.Id == "R")]);
        Assert.Contains("1 standing rule. 1 standing rule will hold on", deletion.Text);
        Assert.Null(await editor.DeleteAsync(deletion));
        Assert.Equal(["C"], Assert.Single(await app.Get<RuleStore>().AllAsync()).StoreIds);
        Assert.Null(await editor.DeleteAsync(await editor.PrepareDeletionAsync(ContractTables.Providers, [ThreeTours.Data.Providers[0]])));
        Assert.Empty(await app.Get<RuleStore>().AllAsync());
    }

    [Fact]
    public async Task The_api_keeps_rules_and_solves_again_after_a_new_one()
    {
        await using var app = await StartAsync();
        using var client = app.CreateClient();
        using var person = await app.ClientAsync();
        client.DefaultRequestHeaders.Authorization = new("Bearer", await app.As<ApiKeys>(Role.Admin).CreateAsync("Orders", Role.Planner));
        await SolveByApiAsync();

        using var added = await client.PostAsJsonAsync("api/v1/rules", new { kind = "avoid_provider", firm = "P1", stores = NoP1AtC.StoreIds });
        var id = (await added.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id").GetInt32();
        await SolveByApiAsync();

        Assert.Equal(id, (await ReadAsync("days/2027-01-11/plans/1")).GetProperty("against_rules")[0].GetInt32());
        Assert.Equal(20, (await ReadAsync("days/2027-01-11/plans/2")).GetProperty("rules_cost").GetDecimal());
        Assert.Contains("Standing rule: Never send P1 to C", await person.GetStringAsync("days/2027-01-11/plans/2/plan.json"));
        Assert.Equal(HttpStatusCode.Conflict, (await client.DeleteAsync($"api/v1/rules/{id}?revision=7")).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await client.DeleteAsync($"api/v1/rules/{id}?revision=1")).StatusCode);
        Assert.Equal(0, (await ReadAsync("rules")).GetProperty("total").GetInt32());

        Task<JsonElement> ReadAsync(string path) => client.GetFromJsonAsync<JsonElement>($"api/v1/{path}");
        async Task SolveByApiAsync()
        {
            using var started = await client.PostAsJsonAsync("api/v1/solves", new { delivery_date = "2027-01-11" });
            await ReadAsync($"solves/{(await started.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id")}?wait=50");
        }
    }

    [Fact]
    public async Task Scenarios_keep_the_rules_and_go_out_of_date_only_by_one_that_bears_on_them()
    {
        await using var app = await StartAsync();
        var (desk, definition) = (app.As<RuleDesk>(Role.Planner), ScenarioKit.Over(Date, new FleetChange("P1", "large", 3, IsRelative: false)));
        var scenario = await app.EndAsync(await app.StartAsync(definition));

        await desk.SaveAsync(NoP1AtC with { Weekdays = [DayOfWeek.Friday] });
        await desk.SaveAsync(NoP1AtC with { StoreIds = ["R"] });
        Assert.False(await app.Get<Freshness>().IsOutOfDateAsync(scenario));
        await desk.SaveAsync(NoP1AtC);
        Assert.True(await app.Get<Freshness>().IsOutOfDateAsync(scenario));

        // A third truck of P1 saved 40. Under the rule, P1 has work for two.
        var result = await app.RunAsync(definition);
        Assert.Equal((Money.FromAmount(40), default(Money)), (scenario.Result!.Saving!.Amount, result.Saving!.Amount));
        Assert.Equal(Money.FromAmount(1030), result.Total!.Baseline.Cost);
        Assert.Single(result.Rules);
    }

    [Fact]
    public void A_number_of_trucks_for_every_day_stays_within_a_dates_limit()
    {
        var data = ThreeTours.Data with { Fleets = [.. ThreeTours.Data.Fleets, new("P1", "large", 1) { Date = Date }] };
        var (snapshot, sweep) = (Snapshot.Of(data, [Date, Date.AddDays(1)]), new Sweep(SweepTerm.Trucks, "P1", 0, 5, 1) { VehicleTypeId = "large" });

        Assert.Equal([1, 5], Trucks(sweep.At(5)));
        Assert.Equal([0, 0], Trucks(sweep.At(0)));
        Assert.Equal([2, 3], Trucks(new FleetChange("P1", "large", 1, IsRelative: true)));

        IEnumerable<int> Trucks(Change change) => snapshot.With(change).Fleets("P1", "large").Select(fleet => fleet.Available);
    }

    private static async Task<TestApp> StartAsync()
    {
        var app = new TestApp();
        await app.SeedAsync(ThreeTours.Data);
        return app;
    }

    private static async Task<PlanReport> SolveAsync(TestApp app) =>
        (await app.Get<PlanStore>().OpenAsync(Date, await StoredYear.SolveAsync(app, Date)))!;
}
