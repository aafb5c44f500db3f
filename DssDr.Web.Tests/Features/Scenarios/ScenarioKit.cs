using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>What the tests of scenarios share.</summary>
internal static class ScenarioKit
{
    public static readonly DateOnly Monday = DayBuilder.Date, Tuesday = Monday.AddDays(1), Wednesday = Monday.AddDays(2);
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    /// <summary>
    /// Two stores 100 km out and 25 km apart, so one tour to both has a detour of 25 %. Each orders 4 units. A charges 400 a tour, B 450,
    /// each with a stop fee of 10 and a limit of 20 %. So the best plan is two tours of A: 2 × 410 = 820.
    /// </summary>
    public static DayBuilder TwoStores() => new DayBuilder()
        .Store("S1").Store("S2", east: 0.3).Road("D1", "S1", km: 100).Road("D1", "S2", km: 100).Road("S1", "S2", km: 25)
        .Order("O1", "S1", units: 4).Order("O2", "S2", units: 4)
        .Provider("A", stopFee: 10).Rate("A", perTour: 400).Provider("B", stopFee: 10).Rate("B", perTour: 450).Carrier("C", perUnit: 500);

    /// <summary>The same orders on each of the dates.</summary>
    public static PlanningData On(this DayBuilder day, params DateOnly[] dates) =>
        day.Data with { Orders = [.. dates.SelectMany(date => day.Data.Orders.Select(o => o with { DeliveryDate = date }))] };

    /// <summary>A small synthetic network in which each store has two deliveries in three days.</summary>
    public static PlanningData ThreeDays(int stores = 15)
    {
        var data = SyntheticNetwork.Generate(new SyntheticOptions { Stores = stores, RadiusKm = 130, FleetCover = 2 });
        var deliveries = data.Orders.GroupBy(o => o.StoreId).Index();
        return data with { Orders = [.. Enumerable.Range(0, 3).SelectMany(day => deliveries.Where(d => d.Index % 3 != day).SelectMany(d => d.Item).Select(o => o with { DeliveryDate = Monday.AddDays(day) }))] };
    }

    public static Money Euros(decimal amount) => Money.FromAmount(amount);

    public static Definition Over(DateOnly date, params Change[] changes) => new() { Dates = [date], Changes = changes };

    public static ScenarioDesk Desk(this TestApp app) => app.As<ScenarioDesk>(Role.Negotiator);

    public static async Task<int> StartAsync(this TestApp app, Definition definition, string name = "Trial")
    {
        var id = await app.Desk().CreateAsync(name, definition);
        await app.Desk().RunAsync(id);
        return id;
    }

    /// <summary>Makes and runs a scenario as a negotiator would, and waits for its result.</summary>
    public static async Task<ScenarioResult> RunAsync(this TestApp app, Definition definition) => await app.ResultAsync(await app.StartAsync(definition));

    public static async Task<ScenarioResult> ResultAsync(this TestApp app, int id)
    {
        var scenario = await app.EndAsync(id);
        Assert.True(scenario.State == RunState.Finished, $"{scenario.State}: {scenario.Failure}");
        return scenario.Result!;
    }

    public static async Task<Scenario> EndAsync(this TestApp app, int id)
    {
        Scenario? scenario = null;
        await UntilAsync(async () => (scenario = await app.Get<ScenarioStore>().FindAsync(id)) is { IsActive: false } && app.Get<ScenarioRuns>().ProgressOf(id) is null);
        return scenario!;
    }

    public static async Task UntilAsync(Func<Task<bool>> holds)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!await holds())
        {
            await Task.Delay(10, patience.Token);
        }
    }
}
