using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days.Holding;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Days;

public sealed class HoldingTests
{
    private static readonly DateOnly Monday = DayBuilder.Date, Tuesday = Monday.AddDays(1);

    /// <summary>A and B lie in opposite directions, and both get orders on both days. Only a may wait, which spares a stop of 50.</summary>
    private static PlanningData TwoDays => new DayBuilder().Store("A").Store("B", north: -1)
        .Provider("P1", stopFee: 50, largeTrucks: 2).Rate("P1", 20).Data with
    {
        Orders =
        [
            Order("a", Monday, "A", 4) with { LatestDate = Tuesday }, Order("b", Monday, "B", 5),
            Order("a2", Tuesday, "A", 6), Order("b2", Tuesday, "B", 7),
        ],
    };

    [Fact]
    public async Task Taking_the_proposals_of_a_week_saves_to_the_cent_what_each_promised()
    {
        var data = SyntheticNetwork.Generate(new() { Seed = 5, Stores = 14, RateCards = true, Clock = true, RadiusKm = 120 });
        List<Order> orders =
        [
            .. data.Orders.Select((order, i) =>
                order with { DeliveryDate = Monday.AddDays(i % 3), LatestDate = i % 2 == 0 ? Monday.AddDays((i % 3) + 1) : null }),
        ];
        await using var app = new TestApp();
        await app.SeedAsync(data with { Orders = orders });
        await app.SolveAllAsync();

        var holds = (await app.FindHoldsAsync()).Select(finding => finding.Hold!).ToList();

        Assert.Equal([new Wait(Monday, Tuesday), new Wait(Tuesday, Monday.AddDays(2))], holds.Select(hold => hold?.Wait));
        var desk = app.As<HoldDesk>(Role.Planner);
        Assert.Contains("Search again", (await Assert.ThrowsAsync<RefusalException>(() => desk.TakeAsync(holds[1]))).Message);
        foreach (var hold in holds)
        {
            var before = await app.StoredCostAsync();
            await desk.TakeAsync(hold);
            Assert.True(hold.Saving is { IsExact: true, Amount.Cents: > 0 });
            Assert.Equal(hold.Saving.Amount, before - await app.StoredCostAsync());
        }

        await Assert.ThrowsAsync<RefusalException>(() => desk.TakeAsync(holds[1]));
        var stored = await app.Store.LoadOrdersAsync();
        Assert.Equal(orders.Select(o => (o.Id, o.DeliveryDate)).Order(), stored.Select(o => o.Origin).Order());
        Assert.All(stored, order => Assert.True(order.DeliveryDate <= (order.LatestDate ?? order.Origin.Date)));
        Assert.Equal(holds.Sum(hold => hold.Orders.Count), stored.Count(order => order.OrderedFor is not null));
    }

    [Fact]
    public async Task An_order_is_not_held_for_a_closed_store_or_a_day_that_cannot_carry_it()
    {
        await using var app = new TestApp();
        await app.SeedAsync(TwoDays);
        var hold = Assert.Single(await app.FindHoldsAsync()).Hold!;
        Assert.Equal(("a", Money.FromAmount(50)), (Assert.Single(hold.Orders).Id, hold.Saving.Amount));

        // Leaving it behind would spare its whole price.
        await app.SeedAsync(new() { Orders = [Order("a2", Tuesday, "A", 33)] });
        Assert.Equal((null, 1), (await app.FindHoldsAsync()).Select(finding => (finding.Hold, finding.Tried)).Single());
        await Assert.ThrowsAsync<RefusalException>(() => app.As<HoldDesk>(Role.Planner).TakeAsync(hold));

        await app.SeedAsync(new() { Orders = [Order("a2", Tuesday, "A", 6)], Windows = [new Window("A") { Date = Tuesday }] });
        Assert.Equal((null, 0), (await app.FindHoldsAsync()).Select(finding => (finding.Hold, finding.Tried)).Single());
    }

    [Fact]
    public async Task A_locked_tour_neither_loses_an_order_nor_takes_one_on()
    {
        await using var app = new TestApp();
        await app.SeedAsync(TwoDays);
        await app.SolveAllAsync();
        var hold = Assert.Single(await app.FindHoldsAsync()).Hold!;

        Assert.Null(hold.From.OtherSavedCost);
        await LockAsync(Tuesday, "a2");
        Assert.Equal((null, 1), (await app.FindHoldsAsync()).Select(finding => (finding.Hold, finding.Tried)).Single());
        await Assert.ThrowsAsync<RefusalException>(() => app.As<HoldDesk>(Role.Planner).TakeAsync(hold));

        await LockAsync(Monday, "a");
        Assert.Equal((null, 0), (await app.FindHoldsAsync()).Select(finding => (finding.Hold, finding.Tried)).Single());

        async Task LockAsync(DateOnly date, string order)
        {
            var report = (await app.Get<PlanStore>().OpenAsync(date, 1))!;
            var tour = report.Result.Plan.Plan.Tours.Single(t => t.Orders.Contains(order));
            await app.Get<PlanStore>().SaveAsync(report with { Wishes = [new KeepTour(tour)] }, new VersionNote("Paula", P($"Locked"), 1));
        }
    }

    [Fact]
    public async Task Work_that_a_firm_accepts_after_the_search_is_neither_taken_from_it_nor_proposed_again()
    {
        await using var app = new TestApp();
        await app.SeedAsync(TwoDays);
        await app.SolveAllAsync();
        var hold = Assert.Single(await app.FindHoldsAsync()).Hold!;

        await app.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(Monday, 1);
        await app.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(Monday, 1);
        var offered = await app.Get<ApprovalStore>().AgreementsAsync(Monday);
        await app.As<HandOverDesk>(Role.Planner).RecordAsync([.. offered.Tours], TourState.Accepted);

        var refusal = await Assert.ThrowsAsync<RefusalException>(() => app.As<HoldDesk>(Role.Planner).TakeAsync(hold));
        Assert.Contains("Order a", refusal.Message);
        Assert.Equal((null, 0), (await app.FindHoldsAsync()).Select(finding => (finding.Hold, finding.Tried)).Single());
    }

    [Fact]
    public void Orders_wait_only_for_dates_with_orders_up_to_their_latest_and_the_past_is_left_alone()
    {
        OrderDate[] dates = [On(0, latest: 1), On(1, latest: 4), On(2), On(4, latest: 5), On(9, latest: 10), On(10)];

        Assert.Equal([new(Tuesday, Monday.AddDays(2)), new Wait(Tuesday, Monday.AddDays(4))], HoldSearch.Waits(dates, today: Tuesday));

        static OrderDate On(int day, int? latest = null) =>
            new(Monday.AddDays(day), 1, 1, default) { LatestDate = latest is { } days ? Monday.AddDays(days) : null };
    }

    private static Order Order(string id, DateOnly date, string store, int units) => new(id, date, store, "D1", Load.FromUnits(units));
}
