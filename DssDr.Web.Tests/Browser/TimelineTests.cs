using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Plans;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class TimelineTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_day_of_45_tours_is_read_by_the_clock_on_a_laptop_with_the_keyboard_and_in_the_dark()
    {
        await SeedAsync();
        var page = await OpenAsync("days/2027-01-11",
            options: new() { ViewportSize = new() { Width = 1366, Height = 768 }, ColorScheme = ColorScheme.Dark });
        var rows = page.GetByTestId("timeline-row");
        await Expect(page.Locator("path.map-back")).ToHaveCountAsync(9);
        await page.ShotAsync("timeline-list");

        await page.GetByTestId("show-timeline").PressAsync("Enter");
        await Expect(rows).ToHaveCountAsync(45);
        await Expect(page.GetByTestId("depot-row")).ToHaveCountAsync(3);
        await Expect(page.GetByLabel("Legend of the timeline")).ToBeInViewportAsync();
        Assert.True((await rows.First.Locator(".unload").First.BoundingBoxAsync())!.Height > 8);
        await page.ShotAsync("timeline-dark");
        await page.AssertAccessibleAsync();

        var fifth = page.Locator("[data-testid=timeline-row][data-tour='5']");
        await fifth.PressAsync("Enter");
        await Expect(page.GetByTestId("tour-detail")).ToBeFocusedAsync();
        await Expect(page.GetByTestId("timeline-call").Last).ToHaveTextAsync("Way back");
        await page.ShotAsync("timeline-tour");
        await page.AssertAccessibleAsync();
        await page.GetByLabel("Close the tour").PressAsync("Enter");
        await Expect(fifth).ToBeFocusedAsync();

        await page.GetByLabel("Filter by provider").SelectOptionAsync("OWN");
        await Expect(rows).ToHaveCountAsync(9);
        await fifth.ClickAsync();
        await page.GetByTestId("show-list").ClickAsync();
        await Expect(page.Locator("[data-testid=tour-row][aria-pressed=true]")).ToHaveAttributeAsync("data-tour", "5");
    }

    /// <summary>Every fifth tour is an own truck's, tour 6 leaves on the evening before, and tour 8 too late.</summary>
    private async Task SeedAsync()
    {
        var random = new Random(14);
        var day = new DayBuilder().Depot("D2", 30).Depot("D3", 30)
            .Provider("LSP1", detourPercent: 90, minutes: 900, largeTrucks: 45, terms: p => p with { DriverBreaks = true })
            .Provider("OWN", stopFee: 0, minutes: 900, terms: p => p with { Returns = true, DriverBreaks = true, DetourLimit = null })
            .Rate("LSP1", 40).Rate("LSP1", 40, depot: "D2").Rate("LSP1", 40, depot: "D3")
            .With(d => d with
            {
                Fleets = [d.Fleets[0], new Fleet("OWN", "large", 9) { CostPerKm = 1.1m }],
                Windows = [ClockedDay.Open("D1", 22, 4)]
            });
        List<Tour> tours = [];
        for (var number = 1; number <= 45; number++)
        {
            var (depot, opens, reach) = ($"D{1 + (number % 3)}", random.Next(3, 10), 0.5 + (random.NextDouble() * 0.9));
            string[] stores = [.. Enumerable.Range(1, random.Next(2, 5)).Select(stop => $"S{number}-{stop}")];
            foreach (var (stop, store) in stores.Index())
            {
                var (away, angle, from) = (reach + (stop * 0.25), number + (stop * 0.1), opens + (stop * random.Next(1, 3)));
                day.Store(store, north: away * Math.Sin(angle), east: away * Math.Cos(angle)).Order($"O{store}", store, 6, depot)
                    .With(d => d with { Windows = [.. d.Windows, ClockedDay.Open(store, from, opens + (2 * stop) + random.Next(1, 4))] });
            }

            tours.Add(new(number % 5 == 0 ? "OWN" : "LSP1", "large", [depot], stores, [.. stores.Select(store => $"O{store}")])
            {
                Departure = number switch { 6 => Duration.FromMinutes(-90), 8 => Duration.FromMinutes((opens + 3) * 60), _ => null },
            });
        }

        await App.SeedAsync(day.Data);
        var report = PlanReport.Imported(await App.Store.LoadDayAsync(DayBuilder.Date), new Plan(tours, [], []));
        await App.Get<PlanStore>().SaveAsync(report, new VersionNote("Petra", P($"Imported"), 0));
    }
}
