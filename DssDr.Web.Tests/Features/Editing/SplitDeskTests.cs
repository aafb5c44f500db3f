using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Splitting;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.Editing;

public sealed class SplitDeskTests : ApprovalTest
{
    private static readonly Load[] SevenAndThree = [Load.FromUnits(7), Load.FromUnits(3)];

    public SplitDeskTests() => Services.AddEditing();

    private SplitDesk Desk => As<SplitDesk>(Role.Planner, "Paula");

    private PlanDesk Edits => As<PlanDesk>(Role.Planner, "Paula");

    private PlanStore Plans => Get<PlanStore>();

    [Fact]
    public async Task The_parts_stay_on_their_locked_tour_and_undo_joins_them_again()
    {
        var order = (await Desk.OpenAsync(Date, "a")).Order with { Remark = "Ramp 2" };
        await Store.SaveAsync(new DataChange { Put = new() { Orders = [order] } });
        var before = (await Plans.OpenAsync(Date, 1))!.Result.Plan;
        await Edits.AddWishAsync(Date, 1, new KeepTour(before.Plan.Tours.Single(tour => tour.Orders.Contains("a"))));

        await Desk.SplitAsync(order, SevenAndThree);

        var after = (await Plans.OpenAsync(Date, 3))!;
        Assert.Equal((before.Cost, true), (after.Result.Plan.Cost, after.Result.Plan.IsValid));
        Assert.Equal(["a/1", "a/2", "b"], Assert.IsType<KeepTour>(Assert.Single(after.Wishes)).Tour.Orders.Order());
        Assert.Contains("holds on after the split of a", Assert.Single(after.Notices));
        Assert.False(await Plans.IsOutOfDateAsync((await Plans.NewestAsync(Date))!));
        await RefusedAsync("no longer has an order a", () => Desk.SplitAsync(order, SevenAndThree));

        await Edits.RetraceAsync(Date, 3, VersionStep.Undo);
        Assert.Equal([order], (await Store.LoadDayAsync(Date)).Data.Orders.Where(each => each.StoreId == "A"));
        Assert.False(await Plans.IsOutOfDateAsync((await Plans.NewestAsync(Date))!));

        await Edits.RetraceAsync(Date, 4, VersionStep.Redo);
        Assert.Equal([("a/1", "Ramp 2"), ("a/2", "Ramp 2")], (await Store.LoadDayAsync(Date)).OrderOrParts("a").Select(o => (o.Id, o.Remark)));

        await ApproveAsync(version: 5);
        await RefusedAsync("approved since", () => Edits.RetraceAsync(Date, 5, VersionStep.Undo));
    }

    [Fact]
    public async Task An_unplanned_order_is_split_into_truckloads_and_the_day_is_solved_again()
    {
        var carrier = ThreeTours.Data.Carriers[0] with { MaxLoad = Load.FromUnits(5) };
        await Store.SaveAsync(new DataChange { Put = new() { Orders = [new("big", Date, "R", "D1", Load.FromUnits(75))], Carriers = [carrier] } });
        await SolveAsync();
        var big = await Desk.OpenAsync(Date, "big");

        var split = await Desk.SplitAsync(big.Order, big.Truckloads);

        Assert.Equal([34, 34, 7], split.Parts.Select(part => part.Load.Units));
        Assert.Equal(["big/1", "big/2", "big/3"], (await Plans.OpenAsync(Date, 3))!.Result.Plan.Plan.Unplanned.Select(left => left.OrderId));
        Assert.Contains(await HistoryAsync(), entry => entry.Action.English.StartsWith("Started a solve", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_changed_order_and_an_approved_day_are_not_split_here()
    {
        var seen = (await Desk.OpenAsync(Date, "a")).Order;

        await RefusedAsync("changed in the meantime", () => Desk.SplitAsync(seen with { StoreId = "B" }, SevenAndThree));
        await ApproveAsync();
        await RefusedAsync("needs a revision", () => Desk.SplitAsync(seen, SevenAndThree));

        Assert.Equal(5, (await Store.LoadDayAsync(Date)).Orders.Count);
    }
}
