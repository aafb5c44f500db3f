using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;

namespace DssDr.Web.Tests.Browser;

public sealed class LongNameTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Day = "days/2027-01-11";

    /// <summary>Wider than the screen, or a table so wide that nobody would scroll through it.</summary>
    private const string Misfits = """
        () => [
            document.documentElement.scrollWidth > innerWidth && `is ${document.documentElement.scrollWidth} px wide`,
            ...[...document.querySelectorAll("table, select, button, h1, h2, h3, p, li, dd")]
                .filter(part => part.offsetWidth > 3 * innerWidth || (!part.matches("table") && part.offsetHeight > innerHeight / 2))
                .map(part => `has ${part.parentElement.className} > ${part.localName}.${part.className} of ${part.offsetWidth} by ${part.offsetHeight} px`),
            ...[...document.querySelectorAll("tr")].filter(row => row.offsetHeight > innerHeight / 2).map(row => `has a row of ${row.offsetHeight} px`),
        ].filter(Boolean).slice(0, 4)
        """;

    private static readonly string[] Addresses =
    [
        $"{Day}/review/1", $"{Day}/hand-over", $"{Day}/re-plan", "data/stores", "data/orders", "data/hours", "data/map",
        "tariffs", "tariffs/chart", "tariffs/calculator", "reports",
    ];

    [Fact]
    public async Task Names_of_5000_characters_leave_pages_and_sheets_their_shape()
    {
        var (word, words) = (new string('W', 5000), string.Concat(Enumerable.Repeat("Long name ", 500)));
        var network = SyntheticNetwork.Generate(new() { Stores = 6 });
        await App.SeedAsync(network with
        {
            Stores = [.. network.Stores.Select((store, i) => store with { Name = i % 2 == 0 ? word : words })],
            Depots = [.. network.Depots.Select(depot => depot with { Name = word })],
            Providers = [.. network.Providers.Select((provider, i) => provider with { Name = i % 2 == 0 ? words : word })],
            Carriers = [.. network.Carriers.Select(carrier => carrier with { Name = word })],
        });
        var page = await OpenAsync(Day);
        List<string> findings = [];
        await page.SolveAsync();
        await LookAsync("day");
        await page.GetByTestId("tour-row").First.ClickAsync();
        await LookAsync("tour");
        await App.As<ApprovalDesk>(Role.Planner, "Pat").SubmitAsync(DayBuilder.Date, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Alex").ApproveAsync(DayBuilder.Date, 1);

        foreach (var address in Addresses)
        {
            await page.GoAsync(address);
            await page.Locator("main :is(.panel, table, form):visible").First.WaitForAsync();
            await LookAsync(address.Replace(Day, "day", StringComparison.Ordinal).Replace('/', '-'));
        }

        await page.GoAsync($"{Day}/hand-over");
        var links = page.Locator("a[href*='hand-over/sheets']");
        await links.First.WaitForAsync();
        var papers = await links.EvaluateAllAsync<string[]>("links => links.map(link => link.getAttribute('href'))");
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await page.SetViewportSizeAsync(688, 1016);
        foreach (var (index, paper) in papers.Index())
        {
            await page.GoAsync(paper);
            await LookAsync($"sheets-{index}");
        }

        Assert.True(findings.Count == 0, string.Join('\n', findings));

        async Task LookAsync(string name)
        {
            await page.SettleAsync();
            await page.ShotAsync($"long-{name}");
            findings.AddRange((await page.EvaluateAsync<string[]>(Misfits)).Select(misfit => $"{name} {misfit}"));
        }
    }
}
