using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

/// <summary>The figures are derived in <see cref="ThreeTours"/>.</summary>
public sealed class WholeDayTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Day = "days/2027-01-11";

    [Fact]
    public async Task Two_people_take_a_day_from_the_first_solve_to_a_revision_that_keeps_the_accepted_tours()
    {
        await App.SeedAsync(ThreeTours.Data);
        var (planner, approver) = (await OpenAsync(Day, Role.Planner, "Paula"), await OpenAsync(Day, Role.Approver, "Arne"));

        await PlanAsync(planner, approver);
        await ApproveAsync(planner, approver);
        await planner.GetByRole(AriaRole.Link, new() { Name = "Hand over" }).ClickAsync();
        var first = await App.Get<HandOverStore>().OpenAsync(ThreeTours.Date);
        var (a, b, c, e) = (TourOf(first!, "a"), TourOf(first!, "b"), TourOf(first!, "c"), TourOf(first!, "e"));
        foreach (var tour in new[] { a, b, e })
        {
            await PressAsync(planner, $"Accepted: {tour.Reference}");
            await Expect(StateOf(planner, tour)).ToHaveTextAsync("Accepted");
        }

        await PressAsync(planner, $"More for {c.Reference}");
        await planner.GetByRole(AriaRole.Menuitem, new() { Name = "Refused" }).ClickAsync();
        await PressAsync(planner, "Record the refusal");
        await Expect(StateOf(planner, c)).ToHaveTextAsync("Refused");
        await approver.GetByRole(AriaRole.Link, new() { Name = "Inbox" }).ClickAsync();
        await Expect(approver.GetByText("Nothing waits for approval")).ToBeVisibleAsync();

        await ReplanForRushOrderAsync(planner);
        await approver.GetByTestId("inbox-row").GetByRole(AriaRole.Link, new() { Name = "Review" }).ClickAsync();
        await PressAsync(approver, "Approve");
        await Expect(planner.GetByTestId("review-state")).ToHaveTextAsync("Approved, revision 1");

        await planner.GetByRole(AriaRole.Link, new() { Name = "Hand over" }).ClickAsync();
        var revised = (await App.Get<HandOverStore>().OpenAsync(ThreeTours.Date))!;
        foreach (var tour in new[] { a, b, e })
        {
            await Expect(StateOf(planner, tour)).ToHaveTextAsync("Accepted");
            var kept = revised.Priced(revised.Current.Single(t => t.Reference == tour.Reference));
            Assert.Equal((tour.Tour, tour.Figures.Cost), (kept.Tour, kept.Cost));
        }

        Assert.Equal("P2", TourOf(revised, "c").ProviderId);
        Assert.Equal(["A"], TourOf(revised, "rush").Tour.Stops);
        await planner.ShotAsync("revised", fullPage: true);
    }

    /// <summary>The planner gives b a truck of its own, which the next solve would undo but for the lock.</summary>
    private static async Task PlanAsync(IPage planner, IPage approver)
    {
        await planner.SolveAsync();
        await Expect(approver.GetByTestId("plan-cost")).ToHaveTextAsync("€1,010.00");
        await planner.GetByTestId("tour-row").Filter(new() { HasText = "Store B" }).ClickAsync();
        await planner.DragAsync(planner.Locator("[data-testid=order-chip][data-order=b]"), planner.Locator("[data-testid=move-target][data-kind=new]").First);
        await planner.ExpectVersionAsync(2);
        await Expect(approver.GetByTestId("last-change")).ToContainTextAsync("Paula: Moved");
        await Expect(planner.GetByTestId("order-chip")).ToHaveAttributeAsync("data-order", "a");
        await planner.GetByTestId("lock-tour").ClickAsync();
        await planner.ExpectVersionAsync(3);
        await planner.SolveAsync(4);

        // b leaves P1's 6 × 20 and its stop for P2's 6 × 25 and a stop.
        await approver.ExpectVersionAsync(4);
        await Expect(approver.GetByTestId("plan-cost")).ToHaveTextAsync("€1,040.00");
    }

    private static async Task ApproveAsync(IPage planner, IPage approver)
    {
        await PressAsync(planner, "Submit for approval");
        await Expect(planner.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Submit version 4");
        await PressAsync(planner, "Submit");
        await Expect(approver.GetByTestId("review-state")).ToHaveTextAsync("In review");
        await approver.ShotAsync("approval-bar");
        await approver.GetByRole(AriaRole.Link, new() { Name = "Review", Exact = true }).ClickAsync();
        await Expect(approver.GetByTestId("steps")).ToContainTextAsync("Moved");
        await PressAsync(approver, "Approve");
        await Expect(planner.GetByTestId("review-state")).ToHaveTextAsync("Approved");
    }

    /// <summary>The order would fit on the accepted tour to A, and be cheapest there.</summary>
    private static async Task ReplanForRushOrderAsync(IPage planner)
    {
        await planner.GetByRole(AriaRole.Link, new() { Name = "Re-plan", Exact = true }).ClickAsync();
        await planner.GetByText("A rush order").ClickAsync();
        await planner.GetByLabel("Order number").FillAsync("rush");
        await planner.GetByLabel("Load units").FillAsync("3");
        await planner.GetByLabel("Store", new() { Exact = true }).FillAsync("Store A");
        await planner.GetByText("A Store A").ClickAsync();
        await PressAsync(planner, "Re-plan the day");

        // c costs 60 more with P2, and the rush order 3 × 20 + 50 on the truck that P1 has free now.
        await Expect(planner.GetByTestId("proposal")).ToContainTextAsync("+€170.00");
        await Expect(planner.GetByTestId("proposal")).ToContainTextAsync("3 of 3");
        await PressAsync(planner, "Take it and submit");
    }

    private static HandedTour TourOf(ApprovedDay day, string order) => day.Current.Single(t => t.Tour.Orders.Contains(order));

    private static ILocator StateOf(IPage page, HandedTour tour) => page.Locator($"[data-reference={tour.Reference}]").GetByTestId("tour-state");

    private static Task PressAsync(IPage page, string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();
}
