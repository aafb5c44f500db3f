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

namespace DssDr.Web.Tests.Browser;

public sealed class SendPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task With_no_set_up_a_planner_reads_a_mail_downloads_the_drafts_and_marks_them_as_sent()
    {
        var options = new SyntheticOptions { Stores = 20 };
        await App.SeedAsync(SyntheticNetwork.Generate(options));
        var day = await App.Store.LoadDayAsync(options.Date);
        await App.Get<PlanStore>().SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), new VersionNote("Paula", P($"Solved"), null));
        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(day.Date, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(day.Date, 1);
        var page = await OpenAsync("days/2027-01-11/send");

        await page.GetByRole(AriaRole.Button, new() { Name = "Read" }).First.ClickAsync();
        var paper = await page.RunAndWaitForDownloadAsync(() => page.GetByTestId("letter").GetByRole(AriaRole.Link).First.ClickAsync());
        Assert.Null(await paper.FailureAsync());
        await page.ShotAsync("send-preview", fullPage: true);
        Assert.Empty(await page.AxeFindingsAsync());

        await page.GetByTestId("send-all").ClickAsync();
        var drafts = await page.RunAndWaitForDownloadAsync(() => page.GetByTestId("download-all").ClickAsync());
        Assert.Equal(("drafts-2027-01-11.zip", null), (drafts.SuggestedFilename, await drafts.FailureAsync()));
        await page.ShotAsync("send-drafts", fullPage: true);
        await page.GetByTestId("mark-all").ClickAsync();
        await Expect(page.GetByTestId("send-all")).ToHaveTextAsync("Nothing to send");

        var tours = (await App.Get<HandOverStore>().OpenAsync(day.Date))!.Tours;
        Assert.All(tours, tour => Assert.Equal(TourState.Offered, tour.State));
        await App.As<HandOverDesk>(Role.Planner, "Piet").RecordAsync([tours[0]], TourState.Refused);
        await Expect(page.GetByTestId("held")).ToBeVisibleAsync();
        await page.SetViewportSizeAsync(768, 1024);
        await page.ShotAsync("send-held-tablet");

        await page.GoAsync($"data/providers?find={tours[0].ProviderId}");
        await Expect(page.GetByLabel("Search providers")).ToHaveValueAsync(tours[0].ProviderId);
    }
}
