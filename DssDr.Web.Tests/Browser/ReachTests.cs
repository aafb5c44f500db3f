using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

/// <summary>The next step is within reach of the keyboard, and on the screen of a phone.</summary>
public sealed class ReachTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string DayAddress = "days/2027-01-11";

    [Fact]
    public async Task A_planner_works_by_keyboard_opens_a_baseline_and_goes_on_by_phone()
    {
        await App.SeedAsync(TwoTours.Data with { Carriers = [] });
        var page = await OpenAsync(DayAddress, options: new() { ViewportSize = new() { Width = 1440, Height = 1000 } });
        await page.SolveAsync();

        await page.GetByTestId("tour-row").First.PressAsync("Enter");
        await Expect(page.GetByTestId("tour-detail")).ToBeFocusedAsync();
        await page.ShotAsync("not-carried");
        await page.GetByLabel("Close the tour").PressAsync("Enter");
        await Expect(page.GetByTestId("tour-row").First).ToBeFocusedAsync();

        await page.GetByText("Details", new() { Exact = true }).PressAsync("Enter");
        var baseline = page.GetByRole(AriaRole.Link, new() { Name = "Simulated manual planning" });
        await baseline.WaitForAsync();
        await page.ShotAsync("details", fullPage: true);
        await baseline.ClickAsync();
        await Expect(page.GetByTestId("comparison")).ToContainTextAsync("Orders not carried");
        await page.ShotAsync("baseline");

        await page.SetViewportSizeAsync(390, 780);
        await page.GoAsync(DayAddress);
        await page.GetByTestId("tour-row").First.ClickAsync();
        await Expect(page.GetByTestId("order-chip").First).ToBeInViewportAsync();
        await page.GetByTestId("order-chip").First.ClickAsync();
        await Expect(page.GetByTestId("move-target").First).ToBeInViewportAsync(new() { Ratio = 1 });
        await page.ShotAsync("phone-targets");

        await page.GoAsync($"{DayAddress}/check");
        var faulty = new FilePayload { Name = "mine.csv", MimeType = "text/csv", Buffer = "order,tour,provider\nA,1,nobody"u8.ToArray() };
        await page.GetByTestId("import-files").SetInputFilesAsync(faulty);
        await FitsAsync(page.GetByText("is no provider or carrier"));
        await page.ShotAsync("phone-faults");

        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(DayBuilder.Date, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(DayBuilder.Date, 1);
        await page.GoAsync($"{DayAddress}/hand-over");
        await FitsAsync(page.GetByLabel("More for T270111-01"));
        await page.ShotAsync("phone-hand-over", fullPage: true);
    }

    private static async Task FitsAsync(ILocator part)
    {
        var box = (await part.BoundingBoxAsync())!;
        Assert.InRange(box.X + box.Width, 0, 390);
    }
}
