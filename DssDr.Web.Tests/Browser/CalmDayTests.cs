using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class CalmDayTests(Chromium chromium) : BrowserTest(chromium)
{
    private static readonly (int Width, int Height)[] Screens = [(390, 780), (1366, 768)];

    [Fact]
    public async Task In_German_the_days_page_fits_a_phone_and_a_laptop_with_one_main_button_at_each_step()
    {
        var (date, network) = (DayBuilder.Date, SyntheticNetwork.Generate(new() { Stores = 20, ContractTerms = true }));
        await App.SeedAsync(network);
        var page = await OpenAsync("days/2027-01-11", options: new() { Locale = "de-DE" });
        await LeadsAsync(page, "Planen", "open");

        await page.SolveAsync();
        await LeadsAsync(page, "Zur Freigabe einreichen", "solved");
        await Expect(page.GetByTestId("attention")).ToBeHiddenAsync();
        await Expect(page.GetByTestId("download-json")).ToBeHiddenAsync();

        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(date, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(date, 1);
        await page.GetByTestId("tour-row").First.ClickAsync();
        await LeadsAsync(page, "Übergeben", "approved");

        var tour = (await App.Get<ApprovalStore>().AgreementsAsync(date)).Tours[0];
        await App.As<HandOverDesk>(Role.Planner, "Paula").RecordAsync([tour], TourState.Refused);
        await App.SeedAsync(new() { Orders = [network.Orders[0] with { Id = "late" }] });
        await Expect(page.GetByTestId("attention").Locator(".mud-alert")).ToHaveCountAsync(2);
        await page.GetByText("Details", new() { Exact = true }).ClickAsync();
        await LeadsAsync(page, "Umplanen", "refused");
        await page.AssertAccessibleAsync();
    }

    private static async Task LeadsAsync(IPage page, string button, string step)
    {
        await Expect(page.Locator("main :is(.mud-button-filled, .mud-button-group-filled)")).ToHaveTextAsync([button]);
        foreach (var (width, height) in Screens)
        {
            await page.SetViewportSizeAsync(width, height);
            await page.SettleAsync();
            await page.EvaluateAsync("scrollTo(0, 0)");
            await page.ShotAsync($"day-{step}-{width}", fullPage: true);
            Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
        }
    }
}
