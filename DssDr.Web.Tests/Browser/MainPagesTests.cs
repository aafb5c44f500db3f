using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Shell;
using DssDr.Web.Tests.Features.Scenarios;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Components;
using Microsoft.Playwright;

namespace DssDr.Web.Tests.Browser;

/// <summary>Visits the pages with a planned, approved day, a revision in review and a scenario. Every page whose address has no part but a date is among them.</summary>
public sealed class MainPagesTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Day = "days/2027-01-11", Markup = "<img src=x onerror=alert(1)>";

    private const string Misfits = """
        () => [
            document.documentElement.scrollWidth > innerWidth && `is ${document.documentElement.scrollWidth} px wide`,
            [...document.querySelectorAll(".top-bar nav")].some(menu => menu.scrollWidth > menu.clientWidth) && "hides part of the menu",
            [...document.querySelectorAll("td, th")].some(cell => cell.innerText.length > 12 && cell.clientWidth > 1 && cell.clientWidth < 48 && !cell.querySelector(".visually-hidden")) && "squeezes a column",
            document.body.innerText.includes("ran into a fault") && "ran into a fault",
            document.querySelector("img[src=x]") && "runs a store's name as markup",
        ].filter(Boolean)
        """;

    private static IEnumerable<string> Addresses => typeof(App).Assembly.GetTypes()
        .Where(page => !page.IsDefined(typeof(ExcludeFromInteractiveRoutingAttribute)))
        .SelectMany(page => page.GetCustomAttributes<RouteAttribute>())
        .Select(route => route.Template[1..].Replace("days/{DateText}", Day))
        .Where(address => !address.Contains('{'))
        .Concat([$"{Day}/review/2", "data/stores", "scenarios/1"])
        .Order(StringComparer.Ordinal);

    [Theory]
    [InlineData("desk", 1280, 800, ColorScheme.Light, "en-GB")]
    [InlineData("tablet", 768, 1024, ColorScheme.Dark, "de-DE")]
    public async Task The_main_pages_fit_the_screen_and_have_no_serious_axe_findings(string device, int width, int height, ColorScheme theme, string locale)
    {
        var network = SyntheticNetwork.Generate(new() { Stores = 20, ContractTerms = true, LoadStep = LoadStep.Halves });
        await App.SeedAsync(network with { Stores = [network.Stores[0] with { Name = Markup }, .. network.Stores.Skip(1)] });
        var page = await OpenAsync(Day, options: new() { ViewportSize = new() { Width = width, Height = height }, HasTouch = device == "tablet", ColorScheme = theme, Locale = locale });
        await page.SolveAsync();
        await App.As<ApprovalDesk>(Role.Planner, "Pat").SubmitAsync(DayBuilder.Date, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Alex").ApproveAsync(DayBuilder.Date, 1);

        // An order is moved with a finger or a click alone.
        Func<ILocator, Task> press = device == "tablet" ? target => target.First.TapAsync() : target => target.First.ClickAsync();
        await press(page.GetByTestId("tour-row"));
        await press(page.GetByTestId("order-chip"));
        await page.GetByTestId("move-target").First.WaitForAsync();
        var findings = await InspectAsync(page, device, "moving");
        await press(page.Locator("[data-testid=move-target][data-kind=shipment]"));
        await page.ExpectVersionAsync(2);
        await App.As<ApprovalDesk>(Role.Planner, "Pat").SubmitAsync(DayBuilder.Date, 2);
        await App.RunAsync(ScenarioKit.Over(DayBuilder.Date, new RateChange("LSP1", -5)));

        var notFound = In(CultureInfo.GetCultureInfo(locale), () => $"{Problem.NotFound.Title}");
        foreach (var address in Addresses)
        {
            // By way of an empty page, so that the last page is never taken for the next.
            await page.EvaluateAsync("Blazor.navigateTo('not-found')");
            await page.GetByText(notFound).WaitForAsync();
            await page.EvaluateAsync("address => Blazor.navigateTo(document.baseURI + address)", address);
            await page.Locator("main :is(.panel, table, form):visible").Filter(new() { HasNotText = address == "not-found" ? Markup : notFound })
                .First.WaitForAsync();
            findings.AddRange(await InspectAsync(page, device, address));
        }

        Assert.True(findings.Count == 0, string.Join('\n', findings));
    }

    private static async Task<List<string>> InspectAsync(IPage page, string device, string name)
    {
        await page.SettleAsync();
        await page.ShotAsync($"{device}-{Regex.Replace(name.Replace(Day, "day"), @"\W", "-")}");
        return [.. (await page.EvaluateAsync<string[]>(Misfits)).Select(misfit => $"/{name} {misfit}"), .. await page.AxeFindingsAsync()];
    }
}
