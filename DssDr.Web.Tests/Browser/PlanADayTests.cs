using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Roads;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class PlanADayTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string DayAddress = "days/2027-01-11";

    /// <summary>The real engine's result is held back until this completes, since it may be quicker than the browser.</summary>
    private TaskCompletionSource? _seen;

    [Fact]
    public async Task A_planner_uploads_a_full_day_solves_it_sees_progress_clicks_a_tour_on_the_map_and_downloads_the_workbook()
    {
        var data = SyntheticNetwork.Generate(new SyntheticOptions { Stores = 143, Seed = 3 });
        using var folder = new TempDirectory();
        DataWriter.WriteFolder(folder.Path, data);
        _seen = new();
        var page = await OpenAsync("");

        await page.GetByText("Import my data").ClickAsync();
        await page.GetByTestId("import-files").SetInputFilesAsync(Directory.GetFiles(folder.Path));
        await page.GetByTestId("import-confirm").ClickAsync();
        await page.GetByTestId("import-done").GetByRole(AriaRole.Link).ClickAsync();
        await page.GetByTestId("solve").ClickAsync();

        // Progress reaches a browser that did not ask for the solve.
        var viewer = await OpenAsync(DayAddress, Role.Viewer, "Viewer");
        foreach (var watching in new[] { page, viewer })
        {
            await Expect(watching.GetByTestId("solve-progress").Locator("[data-figure=bound]")).ToContainTextAsync("€");
            await Expect(watching.GetByTestId("solve-progress")).ToContainTextAsync(new Regex("[1-9][\\d,]* routes"));
        }

        await page.ShotAsync("solving");
        _seen.SetResult();
        await Expect(page.GetByTestId("plan-standing")).ToHaveTextAsync("Proven cheapest");
        await viewer.ExpectVersionAsync(1);

        var plan = (await App.Get<PlanStore>().OpenAsync(DayBuilder.Date, 1))!.Result.Plan;
        var number = await ClickATourAsync(page);
        await Expect(page.GetByTestId("tour-detail")).ToContainTextAsync($"Tour {number} · {Format.Money(plan.Tours[number - 1].Cost)}");
        await Expect(page.Locator("[data-testid=tour-row][aria-pressed=true]")).ToHaveAttributeAsync("data-tour", $"{number}");
        await Expect(page.Locator(".map-number")).ToHaveCountAsync(plan.Tours[number - 1].Tour.Stops.Count);

        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByTestId("download-xlsx").ClickAsync());
        using var workbook = new XLWorkbook(new MemoryStream(await File.ReadAllBytesAsync(await download.PathAsync())));
        var total = Money.FromAmount(workbook.Worksheet("Summary").RowsUsed().Single(row => row.Cell(1).GetString() == "Total cost").Cell(2).GetValue<decimal>());
        await Expect(page.GetByTestId("plan-cost")).ToHaveTextAsync(Format.Money(total));
        Assert.Equal(plan.Cost, total);
        Assert.InRange(data.Orders.Count, 400, 480);
        Assert.Equal(data.Orders.Count, plan.Shipments.Count + plan.Tours.Sum(t => t.Tour.Orders.Count));
    }

    [Fact]
    public async Task Markup_in_names_stays_text_on_the_map_and_tours_follow_the_roads_once_a_server_is_set()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        await using var roads = await StandInServer.StartAsync();
        await App.SeedAsync(TwoTours.Data with
        {
            Stores = [.. TwoTours.Data.Stores.Select(store => store with { Name = Markup })],
            Depots = [.. TwoTours.Data.Depots.Select(depot => depot with { Name = Markup })],
            Providers = [.. TwoTours.Data.Providers.Select(provider => provider with { Name = Markup })],
        });
        var page = await OpenAsync(DayAddress);
        await page.SolveAsync();

        foreach (var mark in new[] { ".map-stop", ".canvas .map-shipment", ".canvas .map-depot" })
        {
            await page.Locator(mark).First.DispatchEventAsync("mouseover");
            await Expect(page.Locator(".leaflet-tooltip").Last).ToContainTextAsync(Markup);
        }

        foreach (var tab in new[] { "Fleets", "Tours" })
        {
            await page.GetByRole(AriaRole.Tab, new() { Name = tab }).ClickAsync();
            await Expect(page.GetByRole(AriaRole.Tabpanel, new() { Name = tab })).ToBeVisibleAsync();
            await Expect(page.Locator("main img")).ToHaveCountAsync(0);
        }

        var straight = await page.Locator("path[data-tour='1']").GetAttributeAsync("d");
        roads.Script.Enqueue(StandInServer.Reply(200, """{"code":"Ok","routes":[{"geometry":{"type":"LineString","coordinates":[[7,51],[7.4,51.2],[6.6,51.4],[7.4,51.6],[6.6,51.8],[7,52]]}}]}"""));
        await using (var db = await App.Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync())
        {
            db.Add(new RoadSetup { Address = roads.Address.ToString(), FetchesByItself = false });
            await db.SaveChangesAsync();
        }

        await page.GoAsync(DayAddress);
        await Expect(page.Locator("path[data-tour='1']")).ToHaveAttributeAsync("d", new Regex("^M[^L]+(L[^L]+){5}$"));
        Assert.InRange(straight!.Split('L').Length, 2, 3);
    }

    [Fact]
    public async Task An_empty_app_loads_the_demo_week_and_plans_a_day_of_it()
    {
        var page = await OpenAsync("", name: "Planner", options: new() { ViewportSize = new() { Width = 1440, Height = 1000 } });
        await page.GetByText("Load the demo week").ClickAsync();
        await Expect(page.Locator("table.days tbody tr")).ToHaveCountAsync(5);

        await page.GetByLabel("Solve Monday").ClickAsync();
        await Expect(page.GetByTestId("plan-standing")).ToHaveTextAsync("Proven cheapest");
        await Expect(page.GetByTestId("solve-progress")).ToHaveCountAsync(0);
        await page.Locator(".map-land").WaitForAsync();
        await page.Mouse.MoveAsync(0, 0);
        await page.ShotAsync("demo");

        var all = await page.Locator("path.map-tour").CountAsync();
        await page.GetByLabel("Filter by provider").SelectOptionAsync("LSP1");
        await Expect(page.Locator("path.map-tour")).Not.ToHaveCountAsync(all);
        await Expect(page.GetByTestId("tour-row")).ToHaveCountAsync(await page.Locator("path.map-tour").CountAsync());
    }

    protected override void Configure(IServiceCollection services) => services.AddSingleton<SolveDay>(SolveAndHold);

    /// <summary>Clicks with the mouse on a point where a tour's line lies on top, and gives that tour's number.</summary>
    private static async Task<int> ClickATourAsync(IPage page)
    {
        await page.Locator("path.map-tour").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await page.GetByRole(AriaRole.Region, new() { Name = "Map" }).ScrollIntoViewIfNeededAsync();
        var hit = await page.EvaluateAsync<float[]>("""
            () => [...document.querySelectorAll("path.map-tour")].flatMap(path => {
              const point = path.getPointAtLength(path.getTotalLength() * 0.6).matrixTransform(path.getScreenCTM());
              const [x, y] = [Math.round(point.x), Math.round(point.y)];
              return document.elementFromPoint(x, y) === path ? [[x, y, Number(path.dataset.tour)]] : [];
            })[0]
            """);
        await page.Mouse.ClickAsync(hit[0], hit[1]);
        return (int)hit[2];
    }

    private SolveResult SolveAndHold(Day day, SolveOptions? options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        var result = Solver.Solve(day, options, progress, cancellation);
        _seen?.Task.Wait(cancellation);
        return result;
    }
}
