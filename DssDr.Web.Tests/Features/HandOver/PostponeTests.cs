using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days.Removing;
using DssDr.Web.Features.HandOver.Postponing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class PostponeTests : ApprovalTest
{
    private static readonly DateOnly Tuesday = Date.AddDays(1), Wednesday = Date.AddDays(2);

    public PostponeTests() => Services.AddScoped<DayRemoval>();

    private PostponeDesk Desk => As<PostponeDesk>(Role.Planner, "Paula");

    [Fact]
    public async Task A_preview_solves_both_days_and_saving_stores_what_it_showed_once()
    {
        await SeedAsync(new() { Orders = [Order("z", Tuesday, "A", 10)] });

        var preview = await Desk.PreviewAsync(Date, ["b"], Tuesday);

        Assert.Equal([(1010m, 840m), (250m, 420m)], preview.Days.Select(day => (day.Before.Cost.Amount, day.After.Cost.Amount)));
        Assert.Single(await Store.LoadOrdersAsync(Tuesday, Tuesday));

        await Desk.SaveAsync(preview);

        await RefusedAsync("Order b was moved to", () => Desk.SaveAsync(preview));
        var moved = Assert.Single(await Store.LoadOrdersAsync(), order => order.Id == "b");
        Assert.Equal((Tuesday, ("b", Date)), (moved.DeliveryDate, moved.Origin));
        foreach (var day in preview.Days)
        {
            var newest = (await Get<PlanStore>().NewestAsync(day.Date))!;
            Assert.Equal(day.After.Cost, newest.Cost);
            Assert.False(await Get<PlanStore>().IsOutOfDateAsync(newest));
            Assert.Empty(await Get<ApprovalStore>().ReviewsAsync(day.Date));
        }

        var removal = As<DayRemoval>(Role.Planner, "Paula");
        Assert.Contains("would be lost: b", (await removal.PreviewAsync(Tuesday)).Obstacle);
        Assert.Contains("order b", Assert.Single((await removal.PreviewAsync(Date)).Stays));
    }

    [Fact]
    public async Task A_stale_preview_and_a_number_that_is_taken_change_nothing()
    {
        var preview = await Desk.PreviewAsync(Date, ["b"], Tuesday);
        await SeedAsync(new() { Orders = [Order("c", Tuesday, "A", 1)] });
        await RefusedAsync("has changed in the meantime", () => Desk.SaveAsync(preview));
        await RefusedAsync("has an order with the number c already", () => Desk.PreviewAsync(Date, ["b", "c"], Tuesday));
        await RefusedAsync("Choose another date", () => Desk.PreviewAsync(Date, ["b"], Date));

        preview = await Desk.PreviewAsync(Date, ["b"], Tuesday);
        await ApproveAsync();
        await RefusedAsync("was approved in the meantime", () => Desk.SaveAsync(preview));

        preview = await Desk.PreviewAsync(Date, ["b"], Tuesday);
        await RecordAsync("c", TourState.Refused);
        await RefusedAsync("Refused", () => Desk.SaveAsync(preview));

        Assert.Empty(await Store.LoadTracedOrdersAsync());
        Assert.Null(await Get<PlanStore>().NewestAsync(Tuesday));
    }

    [Fact]
    public async Task A_second_plan_that_cannot_be_stored_leaves_the_first_day_as_it_was()
    {
        var report = (await Get<PlanStore>().OpenAsync(Date, 1))!;
        var preview = await Desk.PreviewAsync(Date, ["b"], Tuesday);
        NewVersion[] both =
        [
            new(report, new("Paula", P($"First"), 1)),
            new(PlanReport.Solved(preview.Days[1].Day, preview.Days[1].Result, []), new("Paula", P($"Second"), null), (_, _) => throw new IOException()),
        ];

        await Assert.ThrowsAsync<IOException>(() => Get<PlanStore>().SaveAllAsync(both, new() { Remove = new() { Orders = preview.Orders } }));

        Assert.Equal((5, 1), ((await Store.LoadOrdersAsync()).Count, (await Get<PlanStore>().NewestAsync(Date))!.Version));
    }

    [Theory]
    [InlineData("b")]
    [InlineData("w")]
    public async Task Approved_days_get_revisions_and_the_day_that_an_order_left_is_approved_first(string order)
    {
        await SeedAsync(new() { Orders = [Order("a2", Tuesday, "A", 10)] });
        await ApproveAsync();
        await ApproveAsync(await SolveAsync(Tuesday), Tuesday);

        await Desk.SaveAsync(await Desk.PreviewAsync(Date, [order], Tuesday));

        await RefusedAsync("Approve that day's revision first: version 2", () => Approver.ApproveAsync(Tuesday, 2));
        await RefusedAsync("revision approved first", () => Desk.PreviewAsync(Tuesday, ["a2"], Date));
        await Approver.ApproveAsync(Date, 2);
        await Approver.ApproveAsync(Tuesday, 2);

        await Desk.SaveAsync(await Desk.PreviewAsync(Tuesday, [order], Date));

        await RefusedAsync("Approve that day's revision first: version 3", () => Approver.ApproveAsync(Date, 3));
        await Approver.ApproveAsync(Tuesday, 3);
        await Approver.ApproveAsync(Date, 3);
    }

    [Fact]
    public async Task Locks_bind_both_costs_and_a_whole_approved_day_can_move()
    {
        var report = (await Get<PlanStore>().OpenAsync(Date, 1))!;
        var dear = report.Result.Plan.Plan.Tours.Single(tour => tour.Orders.Contains("c")) with { ProviderId = "P2" };
        await Get<PlanStore>().SaveAsync(report with { Wishes = [new KeepTour(dear)] }, new("Paula", P($"Locked"), 1));

        var locked = await Desk.PreviewAsync(Date, ["w"], Tuesday);

        Assert.All([locked.Days[0].Before, locked.Days[0].After], plan => Assert.Contains(dear, plan.Plan.Tours));

        await ApproveAsync();
        await RecordAsync("a", TourState.Accepted);
        var all = await Desk.PreviewAsync(Date, ["a", "b", "c", "e", "w"], Tuesday);
        Assert.Contains(all.Warnings, warning => warning.StartsWith("P1 has accepted", StringComparison.Ordinal));
        Assert.Contains(all.Warnings, warning => warning.Contains("The lock", StringComparison.Ordinal));
        var versions = await Desk.SaveAsync(all);
        await Approver.ApproveAsync(Date, versions[Date]);
        await ApproveAsync(versions[Tuesday], Tuesday);

        Assert.DoesNotContain((await Get<ApprovalStore>().AgreementsAsync(Date)).Tours, tour => tour.IsCurrent);
        Assert.Equal(1010, (await Get<PlanStore>().NewestAsync(Tuesday))!.Cost.Amount);
    }

    [Fact]
    public async Task A_closed_store_and_a_date_past_the_latest_are_pointed_out()
    {
        await SeedAsync(new()
        {
            Orders = [Order("b", Date, "B", 6) with { LatestDate = Tuesday }],
            Windows = [new("B") { Date = Wednesday }],
        });

        Assert.Empty((await Desk.PreviewAsync(Date, ["b"], Tuesday)).Warnings);
        var preview = await Desk.PreviewAsync(Date, ["b"], Wednesday);

        Assert.False(preview.IsComparable);
        Assert.Collection(
            preview.Warnings,
            warning => Assert.StartsWith("Too late for b", warning),
            warning => Assert.Contains("B is closed on Wednesday", warning),
            warning => Assert.Contains("nothing would carry b", warning));
    }

    [Fact]
    public async Task A_new_attempt_leaves_the_failed_one_on_its_day_and_is_planned_only_once()
    {
        await ApproveAsync();
        var asked = Dialogs.InvokeAsync(() => PostponeDialog.AskAsync(Get<MudBlazor.IDialogService>(), Date, ["c"], again: true));

        await PressAsync(Dialogs, "Show the cost");
        Shows(Dialogs, "postpone-costs", "290.00");
        await PressAsync(Dialogs, "Plan again");

        Assert.True(await asked.WaitAsync(TimeSpan.FromMinutes(1)));
        Assert.Equal([(Date, 0), (Tuesday, 2)], (await Store.LoadOrdersAsync()).Where(o => o.Id == "c").Select(o => (o.DeliveryDate, o.Attempt)));
        Assert.Equal(1, (await Get<PlanStore>().NewestAsync(Date))!.Version);
        await ApproveAsync(1, Tuesday);
        await RefusedAsync("is planned again for", () => Desk.PreviewAsync(Date, ["c"], Wednesday, again: true));
        await RefusedAsync("is planned again for", () => Desk.PreviewAsync(Date, ["c"], Wednesday));
    }

    private static Order Order(string id, DateOnly date, string store, decimal units) => new(id, date, store, "D1", Load.FromUnits(units));
}
