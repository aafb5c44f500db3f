using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Files;
using DssDr.Web.Tests.Browser;
using DssDr.Web.Tests.Features.Scenarios;
using DssDr.Web.Tests.Features.Start;
using DssDr.Web.Tests.Structure;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;

namespace DssDr.Web.Tests.Manual;

/// <summary>Takes the manual's pictures from the synthetic demo week, with no map tiles.</summary>
internal sealed class Pictures(Chromium chromium) : BrowserTest(chromium)
{
    private const string English = "en-GB", German = "de-DE", Planner = "Demo", Approver = "Approver";
    private const int Width = 1366, Height = 860, Quality = 88;

    private static readonly DateOnly Monday = DayBuilder.Date, Tuesday = Monday.AddDays(1);
    private static readonly string Folder = Path.Combine(Checkout.PathOf("docs"), "pictures");

    public static async Task TakeAllAsync()
    {
        Directory.CreateDirectory(Folder);
        var browser = new Chromium();
        await browser.InitializeAsync();
        var pictures = new Pictures(browser);
        try
        {
            await pictures.InitializeAsync();
            await pictures.TakeAsync();
        }
        finally
        {
            await pictures.DisposeAsync();
            await browser.DisposeAsync();
        }
    }

    private static string PageOf(DateOnly date) => $"days/{Format.IsoDate(date)}";

    private static Task UploadAsync(IPage page, params SourceFile[] files) => page.GetByTestId("import-files").SetInputFilesAsync(
        files.Select(file => new FilePayload { Name = file.Name, MimeType = "application/octet-stream", Buffer = file.Content }));

    /// <summary>As WebP, which keeps the checkout small. Only Chromium's own protocol writes that.</summary>
    private static async Task SaveAsync(IPage page, string name, string shows)
    {
        await page.Locator(shows).First.WaitForAsync();
        await page.Mouse.MoveAsync(0, 0);
        await page.SettleAsync();
        await page.EvaluateAsync("scrollTo(0, 0)");
        await page.SettleAsync();
        var session = await page.Context.NewCDPSessionAsync(page);
        var shot = await session.SendAsync("Page.captureScreenshot", new() { ["format"] = "webp", ["quality"] = Quality });
        await session.DetachAsync();
        await File.WriteAllBytesAsync(Path.Combine(Folder, $"{name}.webp"), shot!.Value.GetProperty("data").GetBytesFromBase64());
        Console.WriteLine(name);
    }

    private static async Task VisitAsync(IPage page, string path, string name, string shows)
    {
        await page.GoAsync(path);
        await SaveAsync(page, name, shows);
    }

    private static async Task StartAsync(IPage page, string name, bool inGerman)
    {
        await page.GoAsync("start");
        await UploadAsync(page, FirstFiles.GermanExport(Monday), FirstFiles.Rates(inGerman));
        var depot = page.GetByTestId("start-depot").GetByRole(AriaRole.Textbox);
        await depot.FillAsync("85053 Ingolstadt");
        await depot.PressAsync("Enter");
        await SaveAsync(page, name, "[data-testid=start-found]");
    }

    private async Task TakeAsync()
    {
        var (page, german) = (await SignInAsync(Planner, English), await SignInAsync(Planner, German));
        await StartAsync(page, "start", inGerman: false);
        await StartAsync(german, "start-de", inGerman: true);
        await App.SeedAsync(SyntheticNetwork.DemoWeek(Monday));
        await PlanAsync(page, german);
        await HandOverAsync(page, german);
        await NegotiateAsync(await SignInAsync("Negotiator", English));
    }

    private Task<IPage> SignInAsync(string name, string locale) =>
        OpenAsync("", name: name, options: new() { Locale = locale, ViewportSize = new() { Width = Width, Height = Height } });

    private async Task PlanAsync(IPage page, IPage german)
    {
        foreach (var date in new[] { Tuesday, Monday })
        {
            await page.GoAsync(PageOf(date));
            await page.SolveAsync();
        }

        await VisitAsync(page, PageOf(Monday), "day", "[data-testid=tour-row]");
        await VisitAsync(german, PageOf(Monday), "day-de", "[data-testid=tour-row]");
        await page.GetByTestId("show-timeline").ClickAsync();
        await SaveAsync(page, "timeline", "[data-testid=timeline-row]");
        await page.GetByTestId("show-list").ClickAsync();
        await page.GetByTestId("tour-row").First.ClickAsync();
        await page.GetByTestId("order-chip").First.ClickAsync();
        await SaveAsync(page, "move", "[data-testid=move-panel]");
        await VisitAsync(page, "data/hours", "hours", "[data-testid=week-tally]");
        await App.As<ApprovalDesk>(Role.Planner, Planner).SubmitAsync(Monday, 1);
        await App.As<ApprovalDesk>(Role.Planner, Planner).SubmitAsync(Tuesday, 1);
    }

    private async Task HandOverAsync(IPage page, IPage german)
    {
        await VisitAsync(await SignInAsync(Approver, English), $"{PageOf(Monday)}/review/1", "review", "text=Return to the planner");
        await App.As<ApprovalDesk>(Role.Approver, Approver).ApproveAsync(Monday, 1);
        await App.As<ApprovalDesk>(Role.Approver, Approver).ApproveAsync(Tuesday, 1);
        await VisitAsync(page, $"{PageOf(Monday)}/send", "send", "[data-testid=dispatch]");

        var tours = (await App.Get<ApprovalStore>().AgreementsAsync(Monday)).Tours;
        await App.As<HandOverDesk>(Role.Planner, Planner).RecordAsync([.. tours.Where(IsAccepted)], TourState.Accepted);
        await App.As<HandOverDesk>(Role.Planner, Planner).RecordAsync([.. tours.Where(tour => !IsAccepted(tour))], TourState.Offered);
        await VisitAsync(page, $"{PageOf(Monday)}/hand-over", "hand-over", "[data-testid=handed-tour]");
        await VisitAsync(german, $"{PageOf(Monday)}/hand-over", "hand-over-de", "[data-testid=handed-tour]");

        static bool IsAccepted(HandedTour tour) => tour.Reference[^1] % 3 != 0;
    }

    private async Task NegotiateAsync(IPage page)
    {
        var period = $"?from={Format.IsoDate(Monday)}&to={Format.IsoDate(Tuesday)}";
        await VisitAsync(page, $"reports{period}", "reports", "[data-testid=firms]");
        await VisitAsync(page, $"reports/costs{period}", "month-end", "[data-testid=cost-totals]");
        await page.GoAsync("tariffs/sheet");
        await UploadAsync(page, FirstFiles.Rates(inGerman: false));
        await SaveAsync(page, "rate-sheet", "[data-testid=sheet-view][data-ready]");
        await page.GoAsync("tariffs");
        await page.StartDraftAsync("LSP1", "Offer for next year");
        await SaveAsync(page, "rates", "[data-testid=rate-grid]");
        var scenario = await App.StartAsync(ScenarioKit.Over(Monday, new RateChange("LSP1", -5)), "Five per cent off");
        await App.ResultAsync(scenario);
        await VisitAsync(page, $"scenarios/{scenario}", "scenario", "[data-testid=headline]");
    }
}
