using System.Text.Json.Nodes;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

/// <summary>The times are derived in <see cref="EarlyAndLate"/>.</summary>
public sealed class ClockJobTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Day = "days/2027-01-11", Late = "reaches A at 11:25, 205 min after it closes at 08:00";

    [Fact]
    public async Task A_planner_imports_hours_makes_a_stop_late_reads_why_undoes_it_and_prints_the_plans_times()
    {
        await App.SeedAsync(EarlyAndLate.Data with { Windows = [] });
        var page = await OpenAsync("import");
        var stores = "Filiale;Name;Warenannahme\nA;Store A;Mo-Fr 6-8 Uhr\nB;Store B;Mo-Fr 10-12 Uhr\n"u8.ToArray();
        await page.GetByTestId("import-files").SetInputFilesAsync(new FilePayload { Name = "stores.csv", MimeType = "text/csv", Buffer = stores });
        await page.GetByTestId("import-confirm").ClickAsync();
        await page.GetByTestId("import-done").WaitForAsync();

        await page.GoAsync(Day);
        await page.SolveAsync();
        await page.GetByTestId("tour-row").First.ClickAsync();
        var later = page.Locator("[data-testid=move-target][data-kind=place]");
        await page.DragAsync(page.GetByTestId("stop-chip").First, later, () => Expect(later).ToContainTextAsync(Late));
        await page.ExpectVersionAsync(2);
        await Expect(page.GetByTestId("violations").First).ToContainTextAsync(Late);
        await page.GetByTestId("why-times").ClickAsync();
        await Expect(page.GetByTestId("explanation")).ToContainTextAsync($"It misses a window: {Late}.");
        await page.ShotAsync("clock-why");
        await page.GetByRole(AriaRole.Dialog).GetByText("Close", new() { Exact = true }).ClickAsync();
        await page.GetByTestId("undo").ClickAsync();
        await page.ExpectVersionAsync(3);

        await page.GetByTestId("fix-departure").ClickAsync();
        await page.DialogReadyAsync();
        await page.GetByLabel("Loading begins at").FillAsync("06:00");
        await Expect(page.GetByTestId("departure-effect")).ToContainTextAsync("It would end at 10:45, take 4:45 h");
        await page.ShotAsync("clock-departure");
        await page.GetByTestId("confirm-departure").ClickAsync();
        await page.ExpectVersionAsync(4);
        await Expect(page.GetByTestId("lock-tour")).ToHaveTextAsync("Unlock");
        await page.GetByTestId("undo").ClickAsync();
        await page.ExpectVersionAsync(5);
        await Expect(page.GetByTestId("plan-standing")).ToHaveTextAsync("Proven cheapest");
        await page.GetByText("Details", new() { Exact = true }).ClickAsync();
        var file = await page.RunAndWaitForDownloadAsync(() => page.GetByTestId("download-json").ClickAsync());
        var plan = JsonNode.Parse(await File.ReadAllTextAsync(await file.PathAsync()))!;

        await App.As<ApprovalDesk>(Role.Planner).SubmitAsync(DayBuilder.Date, 5);
        await App.As<ApprovalDesk>(Role.Approver).ApproveAsync(DayBuilder.Date, 5);
        await page.GetByRole(AriaRole.Link, new() { Name = "Hand over" }).ClickAsync();
        await Expect(page.GetByTestId("handed-tour")).ToContainTextAsync("06:30 to 10:45");
        await page.ShotAsync("clock-hand-over");
        await page.GotoAsync($"{page.Url}/sheets?provider=P1");
        await page.ShotAsync("clock-sheet", fullPage: true);

        var printed = await page.Locator("tr:has(td:text-matches('^(Load|Unload)')) td:first-child").AllInnerTextsAsync();
        Assert.Equal(["06:30", "08:00", "10:00"], printed);
        Assert.Equal(plan["tours"]![0]!["starts"]!.AsArray().Select(start => (string?)start), printed.Select(time => $"2027-01-11T{time}:00"));
    }
}
