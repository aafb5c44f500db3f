using System.Text;
using DssDr.Domain.Agreements;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static System.FormattableString;

namespace DssDr.Web.Tests.Browser;

public sealed class ApprovalPagesTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Day = "days/2027-01-11";

    private readonly List<string> _findings = [];

    [Fact]
    public async Task From_the_inbox_to_the_invoice_each_page_is_accessible_and_fits_a_tablet()
    {
        var date = await SubmitEditedPlanAsync();
        var page = await OpenAsync("inbox");
        await CheckAsync(page, "inbox-row");
        await page.GetByRole(AriaRole.Link, new() { Name = "Review", Exact = true }).ClickAsync();
        await CheckAsync(page, "exception");
        foreach (var reason in await page.GetByLabel("Reason for accepting it").AllAsync())
        {
            await reason.FillAsync("Agreed by phone");
        }

        await page.GetByRole(AriaRole.Button, new() { Name = "Approve" }).ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "Hand over" }).ClickAsync();
        var tours = (await App.Get<HandOverStore>().OpenAsync(date))!.Tours.ToList();
        var desk = App.As<HandOverDesk>(Role.Planner, "Paula");
        await desk.RecordAsync(tours[..3], TourState.Accepted);
        await desk.RecordAsync(tours[3..6], TourState.Offered);
        await desk.RecordAsync([tours[6]], TourState.Refused, "No driver");
        await Expect(page.GetByText("Nobody carries")).ToBeVisibleAsync();
        await CheckAsync(page, "handed-tour");

        await page.GetByRole(AriaRole.Link, new() { Name = "Re-plan", Exact = true }).ClickAsync();
        await page.GetByText("A rush order").ClickAsync();
        await Expect(page.GetByLabel("Order number")).ToBeVisibleAsync();
        await CheckAsync(page, "recorded");
        await page.GetByText("A lost truck").ClickAsync();
        await page.GetByLabel("Truck", new() { Exact = true }).FillAsync(tours[0].Reference);
        var firm = (await App.Store.LoadDayAsync(tours[0].DeliveryDate)).Tariffs[tours[0].ProviderId].Provider.Name;
        var truck = $"{firm}: the {tours[0].Tour.VehicleTypeId} truck of {tours[0].Reference}";
        await page.GetByText(truck).ClickAsync();
        await Expect(page.GetByLabel("Truck", new() { Exact = true })).ToHaveValueAsync(truck);
        await page.GetByRole(AriaRole.Button, new() { Name = "Re-plan the day" }).ClickAsync();
        await Expect(page.GetByTestId("proposal")).ToContainTextAsync("2 of 3");
        await CheckAsync(page, "proposal");

        await page.GoAsync($"{Day}/hand-over/sheets?provider={tours[0].ProviderId}");
        await page.ShotAsync("sheets");
        _findings.AddRange(await page.AxeFindingsAsync());
        await page.GoAsync("reports");
        await CheckAsync(page, "heat-map");
        await page.GetByLabel("From").FillAsync("2027-01-12");
        await Expect(page.GetByText("The period ends before it begins")).ToBeVisibleAsync();

        await page.GetByRole(AriaRole.Link, new() { Name = "Check an invoice" }).ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("Check what a provider or a carrier bills");
        var lines = tours.Where(t => t.ProviderId == tours[0].ProviderId).Prepend(tours[0]).Select((t, row) => Invariant($"{t.Reference},{t.Figures.Cost.Amount + (row == 2 ? 63.2m : 0)}\n"));
        var invoice = Encoding.UTF8.GetBytes($"tour,amount\n{string.Concat(lines)}T270111-99,480.00");
        await page.GetByLabel("Upload an invoice").SetInputFilesAsync(new FilePayload { Name = "january.csv", MimeType = "text/csv", Buffer = invoice });
        await Expect(page.GetByTestId("billed-tour").First).ToContainTextAsync("Never ordered");
        await CheckAsync(page, "billed-tour");
        Assert.True(_findings.Count == 0, string.Join('\n', _findings));
    }

    private async Task CheckAsync(IPage page, string testId)
    {
        await page.GetByTestId(testId).First.WaitForAsync();
        await page.ShotAsync(testId, fullPage: true);
        _findings.AddRange(await page.AxeFindingsAsync());
        await page.SetViewportSizeAsync(768, 1024);
        await page.ShotAsync($"{testId}-tablet");
        _findings.AddRange(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > window.innerWidth") ? [$"{page.Url} is wider than a tablet."] : []);
        await page.SetViewportSizeAsync(1280, 800);
    }

    /// <summary>Its tour with the most stops is driven backwards, which is too long a detour.</summary>
    private async Task<DateOnly> SubmitEditedPlanAsync()
    {
        var options = new SyntheticOptions { Stores = 45 };
        await App.SeedAsync(SyntheticNetwork.Generate(options));
        var day = await App.Store.LoadDayAsync(options.Date);
        var solved = PlanReport.Solved(day, Solver.Solve(day), []);
        var plan = solved.Result.Plan.Plan;
        var longest = plan.Tours.MaxBy(t => t.Stops.Count)!;
        var edited = solved.ByHand(plan with { Tours = [.. plan.Tours.Select(t => t == longest ? t with { Stops = [.. t.Stops.Reverse()] } : t)] });
        await App.Get<PlanStore>().SaveAsync(solved, new VersionNote("Paula", P($"Solved"), null));
        await App.Get<PlanStore>().SaveAsync(edited, new VersionNote("Paula", P($"Reversed the stops of a tour"), 1));
        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(day.Date, 2, "The farthest store needs its goods first.");
        return day.Date;
    }
}
