using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Tests.Browser;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class NegotiationTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_negotiator_pastes_an_offer_runs_it_reads_the_saving_and_publishes_it_and_an_approved_plan_stays()
    {
        // Each day, S1 takes 4 units and S2 takes 12. A is cheaper: (4 × 100 + 10) + (12 × 80 + 10) = 1,380.
        await App.SeedAsync(new DayBuilder()
            .Store("S1").Store("S2", zone: 2, north: -1).Order("O1", "S1", units: 4).Order("O2", "S2", units: 12).Carrier("C")
            .Provider("A", stopFee: 10).Rate("A", 100).Rate("A", 80, zone: 2)
            .Provider("B", stopFee: 10).Rate("B", 110).Rate("B", 120, zone: 2).Rate("B", 90, fromUnits: 10).Rate("B", 95, zone: 2, fromUnits: 10)
            .On(Monday, Tuesday, Wednesday));
        await SolveAsync(Monday);
        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(Monday, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(Monday, 1);
        var page = await OpenAsync("tariffs", Role.Negotiator, "Nadia");
        async Task<string> PlanFileAsync() => await (await page.APIRequest.GetAsync(PlansSetup.DownloadAddress(Monday, 1, "json"))).TextAsync();
        var approved = await PlanFileAsync();
        Assert.Contains("1380", approved);

        await page.StartDraftAsync("B", "Spring offer");
        await page.PasteRatesAsync(load: 1, zone: 1, "105.00\t115.00\r\n65.00\t70.00\r\n");
        await Expect(page.Rate(10, 2)).ToHaveValueAsync("70.00");
        await page.GetByTestId("run-scenario").ClickAsync();
        await page.PressAsync("Create");
        await page.PressAsync("Run");

        // B wins S2 at 12 × 70, which saves 120 on each of three days. The old plans held no tour of B, so all of it is re-planning.
        await Expect(page.GetByTestId("headline").Locator(".value")).ToHaveTextAsync(["€360.00", "€30,000", "€0.00", "€360.00", "0.0 %"]);
        await Expect(page.GetByTestId("headline")).ToContainTextAsync("proven to the cent");
        await Expect(page.GetByText("36 units from Forwarder A")).ToBeVisibleAsync();
        Assert.Equal(Euros(1380), await SolveAsync(Tuesday));

        await page.GetByRole(AriaRole.Link, new() { Name = "Tariff Spring offer (B)" }).ClickAsync();
        await page.PublishAsync(validFrom: Monday);

        Assert.Equal(Euros(1260), await SolveAsync(Wednesday));
        Assert.Equal(Euros(1380), (await App.Get<HandOverStore>().OpenAsync(Monday))!.Report.Result.Plan.Cost);
        Assert.Equal(approved, await PlanFileAsync());
        await page.GoAsync("days/2027-01-11");
        await Expect(page.GetByText("€1,380.00").First).ToBeVisibleAsync();
    }

    private async Task<Money> SolveAsync(DateOnly date)
    {
        await App.As<SolveDesk>(Role.Planner, "Paula").StartAsync(date, new SolveRequest());
        await UntilAsync(() => Task.FromResult(!App.Get<SolveQueue>().IsBusy));
        return (await App.Get<PlanStore>().NewestAsync(date))!.Cost;
    }
}
