using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Start;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class GuidedStartTests(Chromium chromium) : BrowserTest(chromium)
{
    /// <summary>Choosing files counts one on the page, and one for each file in the system's dialog.</summary>
    private int _clicks;

    [Theory]
    [InlineData("en-GB", "Example Haulage Ltd", "Proven cheapest", "Still assumed")]
    [InlineData("de-DE", "Spedition Beispiel GmbH", "Nachweislich am günstigsten", "Noch angenommen")]
    public async Task Two_files_as_they_are_become_a_proven_plan_with_every_order_placed(
        string locale, string firm, string proven, string assumed)
    {
        var isGerman = locale == "de-DE";
        var export = isGerman ? FirstFiles.GermanExport(TimeProvider.System.Today().AddDays(3)) : FirstFiles.EnglishExport();
        var rates = FirstFiles.Rates(isGerman);
        var page = await OpenAsync("", options: new() { Locale = locale, ViewportSize = new() { Width = 1366, Height = 768 } });
        await page.GetByTestId("welcome-start").WaitForAsync();
        await page.ShotAsync($"welcome-{locale}");

        await ClickAsync(page.GetByTestId("welcome-start"));
        if (isGerman)
        {
            await DropAsync(page, rates);
            await Expect(page.GetByTestId("start-rates").Locator(".badge.good")).ToBeVisibleAsync();
            await page.ShotAsync("start-half");
            await DropAsync(page, export);
        }
        else
        {
            await DropAsync(page, export, rates);
        }

        await Expect(page.GetByTestId("start-firm")).ToHaveValueAsync(firm);
        var depot = page.GetByTestId("start-depot").GetByRole(AriaRole.Textbox);
        await ClickAsync(depot);
        await depot.FillAsync(isGerman ? "Fürth" : "Industriestraße 4, 85053 Ingolstadt");
        await depot.PressAsync("Enter");
        if (isGerman)
        {
            await ClickAsync(page.GetByLabel("Fürth, DE 90…"));
        }

        await Expect(page.Locator("[data-testid=start-depot].open")).ToHaveCountAsync(0);
        await page.SettleAsync();
        await page.ShotAsync($"start-{locale}", fullPage: true);
        await Expect(page.Locator(".ask.open")).ToHaveCountAsync(0);
        await page.AssertAccessibleAsync();
        await ClickAsync(page.GetByTestId("start-plan"));

        await Expect(page.GetByTestId("plan-standing")).ToHaveTextAsync(proven);
        await Expect(page.GetByTestId("assumptions")).ToContainTextAsync(assumed);
        await page.SettleAsync();
        await page.ShotAsync($"first-plan-{locale}");
        var date = Assert.Single(await App.Store.LoadOrderDatesAsync()).Date;
        var plan = (await App.Get<PlanStore>().OpenAsync(date, 1))!.Result.Plan;
        Assert.Equal(FirstFiles.Orders, plan.Tours.Sum(tour => tour.Tour.Orders.Count));
        Assert.True(plan.IsValid);
        Assert.InRange(plan.Tours.Count, 1, FirstFiles.Towns.Length - 1);
        Assert.InRange(_clicks, 1, 12);
    }

    private Task ClickAsync(ILocator target)
    {
        _clicks++;
        return target.ClickAsync();
    }

    private Task DropAsync(IPage page, params SourceFile[] files)
    {
        _clicks += 1 + files.Length;
        return page.GetByTestId("import-files")
            .SetInputFilesAsync(
                files.Select(file => new FilePayload { Name = file.Name, MimeType = "application/octet-stream", Buffer = file.Content }));
    }
}
