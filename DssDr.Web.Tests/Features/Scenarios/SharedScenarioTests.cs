using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Fields;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>Scenarios under quick clicks and a colleague's edits, and what others read of them.</summary>
public sealed class SharedScenarioTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task No_edit_undoes_another()
    {
        var data = TwoStores().On(Monday, Tuesday, Wednesday);
        await App.SeedAsync(data);
        var draft = DraftTariff.Of(await App.As<Drafts>(Role.Negotiator).CreateAsync("Offer", Contract.Of("A", data)!));
        var id = await App.Desk().CreateAsync("Talks", Over(Monday, new RateChange("B", -1), new RateChange("A", -2), draft));
        var page = await OpenAsync(ScenariosSetup.Address(id), Role.Negotiator);
        var dialog = page.GetByRole(AriaRole.Dialog);

        await page.PressAsync("Edit change 1");
        await page.GetByLabel("Change", new() { Exact = true }).FillAsync("-7");
        await App.Desk().SaveAsync(id, revision: 1, "Talks", Over(Monday, new RateChange("A", -2), draft));
        await Expect(page.GetByText("it undoes change 1.")).ToBeVisibleAsync();
        await page.PressAsync("Save");
        await Expect(dialog).ToContainTextAsync("Someone has just edited or removed this change.");
        await page.PressAsync("Save");
        await Expect(dialog).ToHaveCountAsync(0);
        await page.ShotAsync("scenario-undone");
        await page.PressAsync("Apply it first");
        await Expect(page.GetByText("it undoes change")).ToHaveCountAsync(0);

        await page.EvaluateAsync("document.querySelectorAll('.days [aria-pressed=false]').forEach(day => day.click())");
        await Expect(page.Locator(".days [aria-pressed=true]")).ToHaveCountAsync(3);

        var stored = (await App.Get<ScenarioStore>().FindAsync(id))!.Definition;
        Assert.Equal(["Tariff Offer (A)", "Rates of A −2 %", "Rates of B −7 %"], stored.Lines.Select(line => line.English));

        await page.GoAsync("scenarios/new");
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync("Once");
        await page.GetByRole(AriaRole.Button, new() { Name = "Create" }).DblClickAsync();
        await Expect(page.GetByTestId("state")).ToHaveTextAsync("Not run");
        Assert.Equal(2, (await App.Get<ScenarioStore>().ListAsync()).Count);
    }

    [Fact]
    public async Task The_list_and_the_pages_show_orders_not_carried_and_stale_results()
    {
        await App.SeedAsync(TwoStores().On(Monday));
        Change[] oneTruck = [new DropFirm("B"), new DropCarrier("C"), new FleetChange("A", "large", 1, IsRelative: false)];
        var stranded = await App.StartAsync(Over(Monday, oneTruck), "One truck");
        var swept = await App.StartAsync(
            Over(Monday, [.. oneTruck, new TermChange("A", Term.Detour, 22)]) with { Sweep = Sweep.UsualDetour }, "Limits");
        var stale = await App.StartAsync(Over(Monday, new RateChange("A", -10)), "Discount");
        await App.ResultAsync(stale);
        var page = await OpenAsync("scenarios", Role.Viewer);
        ILocator Row(string name) => page.Locator("tr", new() { Has = page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }) });

        await Expect(Row("One truck")).ToContainTextAsync("1 order not carried");
        await Expect(Row("One truck")).Not.ToContainTextAsync("€");
        await Expect(Row("Limits")).ToContainTextAsync("not carried");
        await Expect(Row("Discount")).ToContainTextAsync("Finished");
        await App.Desk().SaveAsync(stale, revision: 1, "Discount", Over(Monday, new RateChange("A", -5)));
        await Expect(Row("Discount")).ToContainTextAsync("Out of date");
        await page.ShotAsync("scenario-list-marks");

        await page.GoAsync(ScenariosSetup.Address(stranded));
        await Expect(page.GetByTestId("headline").Locator("dt").First).ToHaveTextAsync("Orders not carried");
        await Expect(page.GetByTestId("headline")).Not.ToContainTextAsync("€");
        await page.ShotAsync("scenario-stranded", fullPage: true);

        await page.GoAsync(ScenariosSetup.Address(swept));
        await Expect(page.GetByTestId("worth")).ToContainTextAsync("going from today's detour limit");
        await page.ShotAsync("scenario-sweep-today", fullPage: true);
    }

    [Fact]
    public void Removing_one_of_two_equal_changes_twice_leaves_the_other()
    {
        IReadOnlyList<Change> seen = [new DropCarrier("A"), new DropFirm("A"), new DropFirm("A")];
        var row = new SeenRow<Change>(seen, 1);

        Assert.Equal([seen[0], seen[2]], row.Replace(seen));
        Assert.Null(row.Replace(row.Replace(seen)!));
    }
}
