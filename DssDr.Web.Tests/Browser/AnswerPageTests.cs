using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Features.HandOver.Answers;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;

namespace DssDr.Web.Tests.Browser;

public sealed class AnswerPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_provider_answers_on_a_phone_and_names_its_truck()
    {
        var day = new LinkedDay(App);
        await day.StartAsync();
        var page = await OpenAsync(
            await day.LinkAsync("P1"), Role.None, options: new() { ViewportSize = new() { Width = 390, Height = 844 } });
        var taken = page.Locator($"[data-reference={(await day.WorkAsync("a")).Key}]");
        var declined = page.Locator($"[data-reference={(await day.WorkAsync("c")).Key}]");
        await LookAsync(page, "answer-open");

        await declined.GetByLabel("Reason").FillAsync("No driver");
        await declined.GetByRole(AriaRole.Button, new() { Name = "Decline" }).ClickAsync();
        await declined.GetByText("Declined").WaitForAsync();
        await taken.GetByRole(AriaRole.Button, new() { Name = "Accept" }).ClickAsync();
        await taken.GetByLabel("Plate").FillAsync("K-AB 123");
        await taken.GetByLabel("Driver's phone").FillAsync("+49 170 1234567");
        await taken.GetByRole(AriaRole.Button, new() { Name = "Save" }).ClickAsync();
        await taken.GetByText("The planner has these details").WaitForAsync();
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await LookAsync(page, "answer-done");

        Assert.True(await day.WorkAsync("a")
            is HandedTour { State: TourState.Accepted, Plate: "K-AB 123", DriverPhone: "+49 170 1234567" });
        Assert.True(await day.WorkAsync("c") is { State: TourState.Refused, Note: "No driver" });
    }

    private static async Task LookAsync(IPage page, string name)
    {
        await page.WaitForLoadStateAsync();
        await page.ShotAsync(name, fullPage: true);
        await page.AssertAccessibleAsync();
        Assert.Equal(390, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }
}
