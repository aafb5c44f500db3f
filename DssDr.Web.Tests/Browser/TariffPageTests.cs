using System.Text.RegularExpressions;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Features.Tariffs;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;

using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class TariffPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task The_rate_grid_works_like_a_spreadsheet_and_its_draft_is_published()
    {
        await App.SeedAsync(new DayBuilder().Depot("D2").Store("S1").Provider("LSP1").Rate("LSP1", 100).Rate("LSP1", 110, zone: 2)
            .Rate("LSP1", 90, fromUnits: 10).Rate("LSP1", 95, zone: 2, fromUnits: 10).Data);
        var page = await OpenAsync("tariffs", Role.Negotiator);
        var news = page.GetByTestId("tariff-news");
        await page.StartDraftAsync("LSP1", "Offer");

        await page.Rate(1, 1).ClickAsync();
        await page.Keyboard.TypeAsync("99,5\n88\n");
        await Expect(page.Rate(1, 1)).ToHaveValueAsync("99.50");
        await Expect(page.Rate(10, 1)).ToHaveValueAsync("88.00");
        await page.Keyboard.TypeAsync("abc\n");
        await Expect(news).ToContainTextAsync("“abc” is not a price");
        await Expect(page.Rate(10, 1)).ToHaveValueAsync("88.00");

        await page.PasteRatesAsync(1, 2, "120,00 €\t130,00 €\r\n100,00 €\t105,00 €\r\n");
        await Expect(page.Rate(10, 3)).ToHaveValueAsync("105.00");
        await page.Keyboard.PressAsync("Shift+ArrowDown");
        await page.AssertCopiesAsync("120.00\n100.00");
        await page.GetByTestId("rates-raise").ClickAsync();
        await page.GetByTestId("raise-percent").FillAsync("-10");
        await page.GetByTestId("raise-apply").ClickAsync();
        await Expect(news).ToContainTextAsync("Lowered 2 rates from D1 by 10 %");

        await page.Rate(1, 1).DragToAsync(page.Rate(10, 2));
        await page.Keyboard.PressAsync("Delete");
        await Expect(page.Rate(10, 2)).ToHaveValueAsync("");
        await page.Keyboard.PressAsync("ControlOrMeta+Z");
        await Expect(page.Rate(10, 2)).ToHaveValueAsync("90.00");

        await page.GetByTestId("rates-depot").SelectOptionAsync("D2");
        await page.GetByText("Copy from").ClickAsync();
        await page.GetByText("D1 Depot D1", new() { Exact = true }).ClickAsync();
        await Expect(page.Rate(1, 2)).ToHaveValueAsync("108.00");

        await page.PasteRatesAsync(1, 1, "from units\tZone 1\tZone 2\n1\t70.00\t80.00\n5\t60.00\t65.00\n");
        await Expect(page.GetByTestId("sheet-understood").First).ToContainTextAsync("4 rates replace all from D2");
        await page.ShotAsync("tariff-sheet");
        await page.GetByTestId("sheet-take").ClickAsync();
        await Expect(page.Rate(5, 2)).ToHaveValueAsync("65.00");
        await page.PublishAsync(DayBuilder.Date);

        var (before, after) = (await App.Store.LoadDayAsync(DayBuilder.Date.AddDays(-1)), await App.Store.LoadDayAsync(DayBuilder.Date));
        Assert.Equal(Money.FromAmount(950), before.Tariffs["LSP1"].Freight("D1", 2, Load.FromUnits(10)));
        Assert.Equal(Money.FromAmount(900), after.Tariffs["LSP1"].Freight("D1", 2, Load.FromUnits(10)));
        Assert.Equal(Money.FromAmount(650), after.Tariffs["LSP1"].Freight("D2", 2, Load.FromUnits(10)));
        await Expect(page.Rate(1, 1)).Not.ToBeEditableAsync();

        await page.GetByTestId("withdraw").ClickAsync();
        await page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Withdraw" }).ClickAsync();
        await Expect(page.GetByTestId("version").First).ToContainTextAsync("Draft");
    }

    [Fact]
    public async Task A_German_negotiator_types_a_contract_into_an_empty_tariff()
    {
        await App.SeedAsync(new DayBuilder().Store("S1").Provider("LSP1").With(d => d with { Zones = [] }).Data);
        var page = await OpenAsync("tariffs/base?provider=LSP1", Role.Negotiator, options: new() { Locale = "de-DE" });
        await page.GetByTestId("new-draft").ClickAsync();
        await page.GetByTestId("draft-name-save").ClickAsync();

        await page.GetByLabel("Neue Mengen").FillAsync("1-2, 8");
        await page.GetByText("Mengen ergänzen").ClickAsync();
        await page.GetByText("Zone ergänzen").ClickAsync();
        await page.Locator("[data-ready]").WaitForAsync();
        await page.Rate(1, 1).ClickAsync();
        await page.Keyboard.TypeAsync("1.250,5\n90\n77,7\n");
        await Expect(page.Rate(8, 1)).ToHaveValueAsync("77,70");
        await page.GetByRole(AriaRole.Rowheader, new() { Name = "2" }).ClickAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Auswahl" }).ClickAsync();
        await page.GetByText("Zeilen entfernen").ClickAsync();
        await Expect(page.Rate(2, 1)).ToHaveCountAsync(0);

        await page.GetByTestId("tab-zones").ClickAsync();
        await page.GetByLabel("Neuer Bereich: PLZ von").FillAsync("10000");
        await page.GetByLabel("Neuer Bereich: Zone").FillAsync("1");
        await page.GetByTestId("add-range").ClickAsync();
        await page.GetByLabel("PLZ bis von 10000").FillAsync("19999");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.GetByTestId("tariff-news")).ToContainTextAsync("Bereich 10000–19999 geändert");

        var contract = Assert.Single((await App.Store.LoadTariffsAsync()).Drafts).Contract;
        Assert.Equal([new("LSP1", "D1", 1, 1, 1250.5m), new("LSP1", "D1", 1, 8, 77.7m)], contract.Rates.OrderBy(rate => rate.FromUnits));
        Assert.Equal([new("LSP1", "10000", "19999", 1)], contract.Zones);
    }

    [Fact]
    public async Task A_carriers_groupage_table_is_edited_checked_published_and_priced()
    {
        var network = new DayBuilder().Store("S1").Store("S2", zone: 6, east: 1).Order("A", "S1", 2, kg: 620).Provider("LSP1").Rate("LSP1", 60).Data;
        await App.SeedAsync(Groupage.Of(Groupage.Terms).ApplyTo(network));
        var page = await OpenAsync("tariffs", Role.Negotiator);
        var news = page.GetByTestId("tariff-news");
        List<string> findings = [];
        await page.StartDraftAsync("GRP", "Offer");

        await page.GetByTestId("rates-zones").SelectOptionAsync("1");
        await page.Rate(31, 60).ClickAsync();
        await page.Keyboard.TypeAsync("26\n");
        await Expect(news).ToContainTextAsync("Entered 1 rate");
        await page.GetByRole(AriaRole.Rowheader, new() { Name = "601–700", Exact = true }).ClickAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Selection" }).ClickAsync();
        await page.GetByText("Upper end, minimum, maximum").ClickAsync();
        await page.GetByLabel("Upper end", new() { Exact = true }).FillAsync("650");
        await page.ShotAsync("card-limits");
        await page.GetByTestId("limits-apply").ClickAsync();
        await Expect(news).ToContainTextAsync("Changed the upper end of 95 rates");
        await page.ShotAsync("card-rates");

        await page.GetByTestId("tab-fees").ClickAsync();
        await page.GetByTestId("add-fee").ClickAsync();
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync("notice");
        await page.GetByLabel("From postal code").FillAsync("10000");
        await page.GetByLabel("Amount").FillAsync("12.50");
        await page.ShotAsync("card-fee");
        await page.GetByTestId("fee-save").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        await LookAsync("fees", "[data-testid=fees]");
        await LookAsync("terms", "[data-field]");
        await LookAsync("zones", ".pin.numbered");
        await page.GetByTestId("more-columns").ClickAsync();
        await page.GetByLabel("New range: Zone", new() { Exact = true }).FillAsync("1");
        await page.GetByLabel("New range: Up to").FillAsync("50");
        await page.GetByTestId("add-range").ClickAsync();
        await LookAsync("zones", ".map select");
        await LookAsync("checks", "[data-testid=check-Gap]");
        await LookAsync("compare", "td.higher");
        await LookAsync("chart", "svg circle");
        await page.PublishAsync(DayBuilder.Date);

        await page.GoAsync("tariffs/calculator");
        await page.GetByLabel("Delivery date").FillAsync($"{DayBuilder.Date:O}");
        await page.GetByLabel("Units").FillAsync("2");
        await page.GetByLabel("Store", new() { Exact = true }).PressSequentiallyAsync("S1");
        await page.Locator(".mud-popover-open .mud-list-item", new() { HasText = "Store S1" }).ClickAsync();
        await Expect(page.GetByTestId("needs-weights")).ToBeVisibleAsync();
        await page.GetByLabel("kg").FillAsync("620");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.GetByTestId("quote").Filter(new() { HasText = "GRP" }))
            .ToContainTextAsync("620 kg, band up to 650 kg: 90.00; notice 12.50");
        await page.ShotAsync("card-calculator");
        Assert.True(findings.Count == 0, string.Join('\n', findings));

        async Task LookAsync(string tab, string content)
        {
            await page.GetByTestId($"tab-{tab}").ClickAsync();
            await page.Locator(content).First.WaitForAsync();
            await page.ShotAsync($"card-{tab}");
            findings.AddRange(await page.AxeFindingsAsync());
        }
    }

    [Fact]
    public async Task Every_tariff_page_shows_the_demo_contracts_accessibly()
    {
        await App.SeedAsync(SyntheticNetwork.DemoWeek(DayBuilder.Date));
        var page = await OpenAsync("tariffs", Role.Negotiator);
        List<string> findings = [];
        await page.StartDraftAsync("LSP1", "Offer <b>2027</b>");
        await page.PasteRatesAsync(5, 2, "100\t101\t1020\n90\t91\t92");
        await Expect(page.Rate(5, 4).Locator("..")).ToHaveClassAsync(new Regex("grave"));
        await LookAsync("rates");

        await TabAsync("terms", "[data-field]");
        await page.GetByTestId("more-terms").ClickAsync();
        await page.GetByLabel("Toll", new() { Exact = true }).FillAsync("0.19");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.GetByTestId("tariff-news")).ToContainTextAsync("Changed “Toll”");
        await TabAsync("zones", ".pin.numbered");
        await page.GetByLabel("Remove 04000–04999").ClickAsync();
        await page.Locator("[data-place].lost").First.DispatchEventAsync("click");
        await Expect(page.GetByLabel("New range: From postal code")).ToHaveValueAsync(new Regex("^04"));
        await TabAsync("chart", "polyline[stroke-dasharray='8 5']");
        await TabAsync("compare", "td.lower");
        await TabAsync("checks", "[data-testid=check-StoreInNoZone]");
        await page.GetByTestId("check-Outlier").GetByRole(AriaRole.Button).ClickAsync();
        await Expect(page.Rate(5, 4)).ToBeFocusedAsync();
        await page.GetByTestId("publish").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("changes 1 term, 1 zone range, 6 rates");
        await page.ShotAsync("tariff-publish");

        await page.GoAsync("tariffs");
        var diesel = page.GetByTestId("diesel").First;
        await diesel.GetByLabel("Surcharge in percent").FillAsync("6,5");
        await diesel.GetByText("Set").ClickAsync();
        await Expect(diesel).ToContainTextAsync("6.5 %");
        await LookAsync("list");

        await page.GetByRole(AriaRole.Link, new() { Name = "Calculator" }).ClickAsync();
        await page.GetByLabel("Store", new() { Exact = true }).PressSequentiallyAsync("S01");
        await page.Locator(".mud-popover-open .mud-list-item", new() { HasText = "S012" }).ClickAsync();
        await Expect(page.GetByTestId("quote")).ToHaveCountAsync(7);
        await page.GetByLabel("Price drafts too").CheckAsync();
        await Expect(page.GetByTestId("quote").Filter(new() { HasText = "Offer <b>2027</b>" })).ToContainTextAsync("Toll");
        await LookAsync("calculator");
        Assert.True(findings.Count == 0, string.Join('\n', findings));

        async Task TabAsync(string tab, string content)
        {
            await page.GetByTestId($"tab-{tab}").ClickAsync();
            await page.Locator(content).First.WaitForAsync();
            await LookAsync(tab);
        }

        async Task LookAsync(string name)
        {
            await page.ShotAsync($"tariff-{name}");
            findings.AddRange(await page.AxeFindingsAsync());
        }
    }
}
