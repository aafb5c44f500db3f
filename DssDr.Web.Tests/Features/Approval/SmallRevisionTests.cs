using Bunit;
using DssDr.Domain.Plans;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Approval.Pages;

namespace DssDr.Web.Tests.Features.Approval;

/// <summary>Swapping the providers of c and e costs 20 more. Leaving w out saves 50.</summary>
public sealed class SmallRevisionTests : ApprovalTest
{
    [Fact]
    public async Task Nothing_is_released_by_default_and_never_a_first_plan()
    {
        await AllowAsync(1000);
        await RefusedAsync("first plan", () => Planner.ReleaseAsync(Date, 1));
        await ApproveAsync();
        var version = await SwapAsync();
        await AllowAsync(0);

        await RefusedAsync("Every revision needs an approver", () => Planner.ReleaseAsync(Date, version));
        Assert.Equal(default, new ApprovalSettings().ReleaseBelow);
    }

    [Fact]
    public async Task A_small_revision_is_issued_once_and_history_review_and_inbox_say_how()
    {
        await ApproveAsync();
        var version = await SwapAsync();
        await AllowAsync(20);
        await RefusedAsync("needs an approver", () => Planner.ReleaseAsync(Date, version));
        await AllowAsync(20.01m);

        await Planner.ReleaseAsync(Date, version);

        await RefusedAsync("already", () => Planner.ReleaseAsync(Date, version));
        Assert.Equal("P2", (await TourAsync("c")).ProviderId);
        Assert.Contains(await HistoryAsync(), entry =>
            entry.Action.English.StartsWith("Released as a small revision", StringComparison.Ordinal));
        Shows(Render<ReviewPage>(p => p.Add(x => x.DateText, DateText).Add(x => x.Version, version)), "decision", "without an approver");
        var inbox = Render<InboxPage>();
        inbox.WaitForAssertion(() => Assert.Contains("released without an approver", inbox.Markup));
    }

    [Fact]
    public async Task Small_steps_do_not_add_up()
    {
        await ApproveAsync();
        await AllowAsync(50);
        await Planner.ReleaseAsync(Date, await SwapAsync());

        // 40 more than the released plan, and 60 more than the approved one.
        var further = await EditAsync("Paula", "Gave e to P2", plan => Give(plan, "e", "P2"));

        await RefusedAsync("against version 1", () => Planner.ReleaseAsync(Date, further));
        await ApproveAsync(further);
        await Planner.ReleaseAsync(Date, await EditAsync("Paula", "Gave e to P1", plan => Give(plan, "e", "P1")));
        await RefusedAsync("against version 3", async () =>
            await Planner.ReleaseAsync(Date, await EditAsync("Paula", "Gave c to P1", plan => Give(Give(plan, "c", "P1"), "e", "P2"))));
    }

    [Fact]
    public async Task An_exception_an_order_left_behind_or_a_return_needs_an_approver()
    {
        await ApproveAsync();
        await AllowAsync(1000);
        var (returned, overbooked) = (await SwapAsync(), await OverbookAsync());
        var left = await EditAsync("Paula", "Left w", plan => Give(plan, "e", "P2") with { Shipments = [], Unplanned = [new("w", "Left.")] });

        await RefusedAsync("exception", () => Planner.ReleaseAsync(Date, overbooked));
        await RefusedAsync("leaves w unplanned", () => Planner.ReleaseAsync(Date, left));
        await Planner.SubmitAsync(Date, returned);
        await Approver.ReturnAsync(Date, returned, "No.");
        await RefusedAsync("has returned", () => Planner.ReleaseAsync(Date, returned));
    }

    private static Plan Give(Plan plan, string order, string provider) =>
        plan with { Tours = [.. plan.Tours.Select(tour => tour.Orders.Contains(order) ? tour with { ProviderId = provider } : tour)] };

    private Task<int> SwapAsync() => EditAsync("Paula", "Swapped c and e", plan => Give(Give(plan, "c", "P2"), "e", "P1"));

    private Task AllowAsync(decimal below) => As<ApprovalDesk>(Role.Admin, "Ada").SaveSettingsAsync(forbidOwnApproval: true, 50, below);
}
