using DssDr.Domain;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Days.Removing;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Solving;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Days;

public sealed class RemovalTests : PlanningTest
{
    private DayRemoval Day => Get<DayRemoval>();

    private DemoRemoval Demo => Get<DemoRemoval>();

    [Fact]
    public async Task A_day_in_review_goes_with_all_its_records_and_can_be_planned_anew()
    {
        await SolveAsync();
        await Get<ApprovalDesk>().SubmitAsync(Date, 1);
        var shown = await Day.PreviewAsync(Date);
        Assert.Equal(["5 orders", "1 plan version", "1 recorded solve"], shown.Goes.Select(words => words.English));
        Assert.StartsWith("A plan is in review.", Assert.Single(shown.Warnings), StringComparison.Ordinal);

        await Day.DeleteAsync(Date, shown);

        Assert.Empty(await Get<DayList>().LoadAsync());
        Assert.Empty((await FilledTablesAsync()).Intersect(["Orders", "Plans", "Snapshots", "SolveJobs", "PlanReviews"]));
        await SeedAsync(new() { Orders = [TwoTours.Data.Orders[^1]] });
        Assert.Equal((1, 100), ((await SolveAsync()).PlanVersion, (await NewestAsync()).Result.Plan.Cost.Amount));
    }

    [Fact]
    public async Task A_day_stays_while_it_is_solved_once_it_differs_from_what_was_shown_and_when_it_is_approved()
    {
        var shown = await Day.PreviewAsync(Date);
        Engine = UntilStopped;
        await Queue.EnqueueAsync(Date, new SolveRequest());
        await UntilAsync(() => Queue.Find(Date)!.Trace.Count > 0);
        Assert.StartsWith("A solve is waiting or running.", await Refusal.OfAsync(() => Day.DeleteAsync(Date, shown)));

        await Queue.StopAsync(Date);
        await UntilAsync(() => !Queue.IsBusy);
        Assert.StartsWith("This has changed in the meantime", await Refusal.OfAsync(() => Day.DeleteAsync(Date, shown)));

        shown = await Day.PreviewAsync(Date);
        await ApproveAsync(Date);
        Assert.StartsWith("A plan of this day was approved", await Refusal.OfAsync(() => Day.DeleteAsync(Date, shown)));
        Assert.Equal(5, (await Store.LoadOrdersAsync()).Count);
    }

    [Fact]
    public async Task The_demo_goes_with_all_that_came_of_it_and_can_be_loaded_again()
    {
        var week = await LoadDemoAsync();
        var (date, provider, store) = (week.Orders[0].DeliveryDate, week.Providers[0].Id, week.Stores[0].Location);
        await ShipAllAsync(date);
        await ApproveAsync(date);
        await Get<ScenarioDesk>().CreateAsync("Cheaper", new Definition { Dates = [date] });
        await Store.SaveAsync(new DataChange
        {
            Alongside = db => db.AddRange(
                new DieselSurcharge(provider, date, 4), new Invoice(provider, "bill.csv", "0") { Lines = [new(2, "T1", 100)] },
                new FetchedPoint(1, store.Latitude, store.Longitude, false, null), new FetchedPair(1, 1, 0, 0)),
        });

        var shown = await Demo.PreviewAsync();
        Assert.Equal(["This takes the scenarios on its days: Cheaper"], shown.Warnings);
        Assert.Empty(shown.Stays);
        await Demo.RemoveAsync(shown);

        Assert.Equal(["History"], await FilledTablesAsync());
        Assert.Empty(await Get<DayList>().LoadAsync());
        Assert.False(await Get<DemoFinder>().IsPresentAsync());
        await Get<DemoWeek>().LoadAsync();
        Assert.True(await Get<DemoFinder>().IsPresentAsync());
    }

    [Fact]
    public async Task Own_rows_stay_with_what_they_need_and_those_that_must_go_are_named()
    {
        var week = await LoadDemoAsync();
        var (date, namesake) = (week.Orders[0].DeliveryDate, TwoTours.Data.Stores[0] with { Id = week.Orders[0].StoreId });
        var own = week.Orders[0] with { Id = "mine" };
        var trial = week.Orders.First(order => order.StoreId != namesake.Id) with { Id = "trial" };
        await SeedAsync(new() { Stores = [namesake], Orders = [own, trial] });
        await ShipAllAsync(date);

        var shown = await Demo.PreviewAsync();
        Assert.StartsWith("This takes 1 order added or changed since: trial", Assert.Single(shown.Warnings), StringComparison.Ordinal);
        SignInAs(Role.Negotiator);
        Assert.StartsWith("It takes orders that were added", await Refusal.OfAsync(() => Demo.RemoveAsync(shown)));
        SignInAs(Role.Planner);
        await Demo.RemoveAsync(shown);

        var left = await Store.LoadAsync();
        Assert.Equal((own, namesake.Name, own.DepotId), (left.Orders.Single(), left.Stores.Single().Name, left.Depots.Single().Id));
        Assert.Empty(left.Roads);
        Assert.NotNull(await Plans.NewestAsync(date));
    }

    [Fact]
    public async Task A_demo_that_release_0_1_loaded_is_found_by_its_entry_in_the_history()
    {
        var week = SyntheticNetwork.DemoWeek(new DateOnly(2026, 12, 28), rateCards: false);
        var entry = new HistoryEntry
        {
            At = new DateTime(2026, 12, 28, 1, 30, 0, DateTimeKind.Utc),
            ActorId = "petra",
            ActorName = "Petra",
            Area = "Data",
            Subject = Phrase.AsIs("Demo week"),
            Action = Phrase.AsIs("Loaded synthetic data"),
            After = Phrase.AsIs("180 stores and 1,714 orders from 28 Dec 2026"),
        };
        var released = week with
        {
            Stores = [.. week.Stores.Select(store => store with { Street = null, Town = null })],
            Rates = [.. week.Rates.Select(rate => rate with { PricePerUnit = rate.PricePerUnit + 0.01m })],
        };
        await Store.SaveAsync(new DataChange { Remove = TwoTours.Data, Put = released, History = [entry] });

        var shown = await Demo.PreviewAsync();
        Assert.Empty(shown.Warnings);
        await Demo.RemoveAsync(shown);

        Assert.True(await Store.IsEmptyAsync());
    }

    private T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    private async Task<PlanningData> LoadDemoAsync()
    {
        await Store.SaveAsync(new DataChange { Remove = TwoTours.Data });
        await Get<DemoWeek>().LoadAsync();
        return await Store.LoadAsync();
    }

    /// <summary>A plan without a solve: every order goes by carrier.</summary>
    private async Task ShipAllAsync(DateOnly date)
    {
        var day = await Store.LoadDayAsync(date);
        var plan = Evaluator.Evaluate(day, new Plan([], [.. day.Data.Orders.Select(order => new Shipment(order.Id, "CC2"))], []));
        var report = PlanReport.Solved(day, Solver.Solve(TwoTours.Day) with { Plan = plan, LowerBound = null }, []);
        await Plans.SaveAsync(report, new VersionNote("Petra", P($"Solved"), null));
    }

    private async Task ApproveAsync(DateOnly date)
    {
        await Get<ApprovalDesk>().SubmitAsync(date, 1);
        await using var scope = Get<IServiceScopeFactory>().ActAs(TestPeople.Actor(Role.Approver, "Arno"));
        await scope.ServiceProvider.GetRequiredService<ApprovalDesk>().ApproveAsync(date, 1);
    }

    private Task<List<string>> FilledTablesAsync() => Store.ReadAsync((connection, db) => db.Model.GetEntityTypes()
        .Select(type => type.GetTableName()!).Distinct()
        .Where(table => connection.Query($"SELECT 1 FROM {table} LIMIT 1", row => row.Int()).Count > 0).ToList());
}
