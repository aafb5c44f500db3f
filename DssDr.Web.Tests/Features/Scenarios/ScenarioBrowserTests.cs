using System.Text;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;

using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class ScenarioBrowserTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_negotiator_builds_a_scenario_runs_it_and_a_viewer_reads_it()
    {
        var page = await CreateAsync("New scenario", "Spring talks");

        await page.PressAsync("Add a change");
        await page.ShotAsync("scenario-kinds");
        await page.PressAsync("Rates by a percentage");
        await page.ChooseAsync("Provider or carrier", "LSP2");
        await page.GetByLabel("Change", new() { Exact = true }).FillAsync("-120");
        await page.PressAsync("Save");
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("The percentage must be between −99 and 500.");
        await page.GetByLabel("Change", new() { Exact = true }).FillAsync("-12.5");
        await page.ShotAsync("scenario-change");
        await page.PressAsync("Save");
        await Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        await Expect(page.GetByText("Rates of LSP2 −12.5 %")).ToBeVisibleAsync();
        await page.PressAsync("Run");

        await Expect(page.GetByTestId("headline")).ToContainTextAsync("proven to the cent");
        await page.ShotAsync("scenario-result", fullPage: true);
        await page.AssertAccessibleAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByRole(AriaRole.Link, new() { Name = "Workbook" }).ClickAsync());
        Assert.Equal("scenario-1.xlsx", download.SuggestedFilename);

        await page.PressAsync("Wed 13 Jan");
        await Expect(page.GetByText("The scenario or the data has changed since this result")).ToBeVisibleAsync();

        var viewer = await OpenAsync("scenarios/1", Role.Viewer, "Vera");
        await Expect(viewer.GetByTestId("headline")).ToBeVisibleAsync();
        await Expect(viewer.GetByRole(AriaRole.Button, new() { NameRegex = new("^(Run|Add a change)$") })).ToHaveCountAsync(0);
        await page.GoAsync("scenarios");
        await Expect(page.GetByRole(AriaRole.Link, new() { Name = "Spring talks" })).ToBeVisibleAsync();
        await page.ShotAsync("scenario-list");
    }

    [Fact]
    public async Task Every_kind_of_change_has_a_form_and_a_store_can_be_found_by_typing()
    {
        await App.SeedAsync(SyntheticClock.ApplyTo(ThreeDays(stores: 30), new()));
        var page = await OpenAsync(ScenariosSetup.Address(await App.Desk().CreateAsync("All kinds", Over(Monday))), Role.Negotiator);

        foreach (var kind in ChangeKind.All)
        {
            await page.PressAsync("Add a change");
            await page.PressAsync(kind.Name);
            await Expect(page.Locator("#change-form .mud-input-control").First).ToBeVisibleAsync();
            await page.ShotAsync($"scenario-form-{kind.Type.Name}");
            await page.PressAsync("Cancel");
            await Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        }

        await page.PressAsync("Add a change");
        await page.PressAsync("Move a store's weekday");
        await page.GetByLabel("Store", new() { Exact = true }).FillAsync("003");
        await page.GetByRole(AriaRole.Option, new() { Name = "003" }).ClickAsync();
        await page.ChooseAsync("To", "Thursday");
        await page.PressAsync("Save");
        await Expect(page.GetByText("003 on Thursdays instead of Mondays")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_carriers_card_is_changed_in_the_forms_that_change_a_providers()
    {
        await App.SeedAsync(CardScenarioTests.Groupage().Data);
        var stored = Over(Monday, new CarrierPriceChange("K", -5));
        var page = await OpenAsync(ScenariosSetup.Address(await App.Desk().CreateAsync("Groupage", stored)), Role.Negotiator);

        await page.GetByLabel("Edit change 1").ClickAsync();
        await page.GetByLabel("Change", new() { Exact = true }).FillAsync("-10");
        await page.GetByLabel("Loads from").FillAsync("501");
        await page.ChooseAsync("Zones", "R1");
        await page.GetByRole(AriaRole.Heading, new() { Name = "Rates by a percentage" }).ClickAsync(new() { Force = true });
        await SaveAsync("card-rates", "Rates of the carrier K −10 %, zone R1, from 501 kg");

        await AddAsync("A fee at stores");
        await page.GetByLabel("For each delivery").FillAsync("2.5");
        await SaveAsync("card-fee", "Fee “Tail lift” of the carrier K");

        await AddAsync("A term of a contract");
        await page.ChooseAsync("Provider or carrier", "All carriers");
        await page.ChooseAsync("Term", "Bill next break");
        await page.ChooseAsync("New value", "Yes");
        await SaveAsync("card-term", "Bill next break of all carriers: yes");
        await page.PressAsync("Run");

        // 600 kg together: 150 + 12.50 becomes 135 + 2.50.
        await Expect(page.GetByTestId("headline")).ToContainTextAsync("25.00");
        await Expect(page.GetByText("in 1 → 1 consignment").First).ToBeVisibleAsync();
        await page.ShotAsync("card-result", fullPage: true);

        await AddAsync("An uploaded offer");
        await page.ChooseAsync("Offered by", "Kilo");
        var offer = "depot,zone,from_units,to_units,price_per_tour\nD1,R1,1,1000,60\n"u8.ToArray();
        await page.Locator("input[type=file]").SetInputFilesAsync(
            new FilePayload { Name = "k.csv", MimeType = "text/csv", Buffer = offer });
        await Expect(page.GetByText("k.csv holds 1 rate.")).ToBeVisibleAsync();
        await SaveAsync("card-offer", "it undoes change 1.");
        await page.PressAsync("Run");
        await Expect(page.GetByTestId("headline")).ToContainTextAsync("100.00");

        async Task AddAsync(string kind)
        {
            await page.PressAsync("Add a change");
            await page.PressAsync(kind);
        }

        async Task SaveAsync(string shot, string words)
        {
            await page.ShotAsync(shot);
            await page.PressAsync("Save");
            await Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
            await Expect(page.GetByText(words)).ToBeVisibleAsync();
        }
    }

    [Fact]
    public async Task An_uploaded_offer_shows_its_faults_and_once_mended_its_worth_in_the_readers_locale()
    {
        await App.SeedAsync(TwoStores().On(Monday));
        var page = await OpenAsync(ScenariosSetup.Address(await App.Desk().CreateAsync("B's offer", Over(Monday))), Role.Negotiator, options: new() { Locale = "de-DE" });
        Task UploadAsync(string price) => page.Locator("input[type=file]").SetInputFilesAsync(
            new FilePayload { Name = "offer.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes($"provider;depot;zone;from_units;price_per_unit\nB;D1;1;1;{price}\n") });
        await page.PressAsync("Änderung hinzufügen");
        await page.PressAsync("Hochgeladenes Angebot");

        await UploadAsync("4x9");
        await Expect(page.GetByTestId("faults")).ToContainTextAsync("4x9");
        await page.ShotAsync("scenario-offer-fault");
        await UploadAsync("49,50");
        await Expect(page.GetByText("Inhalt von offer.csv: 1 Frachtsatz.")).ToBeVisibleAsync();
        await page.PressAsync("Speichern");
        await page.PressAsync("Berechnen");

        // Each of two tours falls from 400 to 4 × 49.50 = 198.
        await Expect(page.GetByTestId("headline")).ToContainTextAsync("404,00");
        await Expect(page.GetByTestId("headline")).ToContainTextAsync("101.000");
        await page.ShotAsync("scenario-offer", fullPage: true);
    }

    [Fact]
    public async Task A_sweep_answers_in_words_and_can_be_narrowed_down()
    {
        var page = await CreateAsync("New sweep", "How far must LSP2 go?");

        await page.ChooseAsync("Term", "Discount");
        await page.ChooseAsync("Provider or carrier", "LSP2");
        await Expect(page.GetByLabel("To", new() { Exact = true })).ToHaveValueAsync("10");
        await page.GetByLabel("In steps of").FillAsync("5");
        await page.PressAsync("Run");

        await Expect(page.GetByTestId("worth")).ToContainTextAsync("going from 0 % to 5 %");
        var firm = ThreeDays().Providers.Single(provider => provider.Id == "LSP2").Name;
        await Expect(page.GetByTestId("wins")).ToContainTextAsync($"At what discount does {firm} win a third of our volume?");
        await page.GetByLabel("More by").FillAsync("7");
        await page.GetByLabel("More by").BlurAsync();
        await page.PressAsync("Solve it exactly");
        await Expect(page.GetByTestId("worth")).ToContainTextAsync("proven to the cent");
        Assert.Equal(["0 %", "As it is", "5 %", "7 %", "10 %"], await page.Locator("tbody th span").AllTextContentsAsync());
        await page.ShotAsync("scenario-sweep", fullPage: true);
        await page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task Proposed_delivery_days_are_verified_together_and_become_a_scenario()
    {
        var page = await CreateAsync("Better delivery days", "Weekdays");
        await page.PressAsync("Restrict stores");
        await page.ChooseAsync("These stores", "S001");
        await page.Keyboard.PressAsync("Escape");
        await page.GetByLabel("Tuesday", new() { Exact = true }).FillAsync("500");
        await page.PressAsync("Run");

        var ticks = page.GetByTestId("proposals").GetByRole(AriaRole.Checkbox);
        await Expect(ticks).ToHaveCountAsync(6);
        await page.ShotAsync("scenario-days", fullPage: true);
        await page.AssertAccessibleAsync();
        Assert.Equal(["S001"], (await App.Get<ScenarioStore>().FindAsync(1))!.Definition.Search!.Allowed.Single().StoreIds);
        for (var i = 0; i < 6; i++)
        {
            await ticks.Nth(i).SetCheckedAsync(i == 1);
        }

        await page.PressAsync("Verify together");
        await UntilAsync(async () => (await App.Get<ScenarioStore>().FindAsync(1))!.Result!.Search is var found && found!.Set.SequenceEqual([found.Proposals[1].Move]));
        await Expect(page.GetByTestId("state")).ToHaveTextAsync("Finished");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Name = "The set of 1 move" })).ToBeVisibleAsync();
        await page.PressAsync("Make a scenario of them");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Name = "Moves from Weekdays" })).ToBeVisibleAsync();
        Assert.IsType<MoveStoreDay>(Assert.Single((await App.Get<ScenarioStore>().FindAsync(2))!.Definition.Changes));
    }

    [Fact]
    public async Task The_stores_whose_hours_cost_most_are_listed_and_one_becomes_a_scenario()
    {
        await App.SeedAsync(HoursScenarioTests.Apart(Monday, Tuesday));
        var page = await OpenAsync("scenarios", Role.Negotiator);
        await page.GetByRole(AriaRole.Link, new() { Name = "What do the hours cost?" }).ClickAsync();
        await page.PressAsync("Create");
        await page.PressAsync("Run");
        await Expect(page.GetByTestId("all-hours")).ToContainTextAsync("saves €800.00");
        await Expect(page.GetByTestId("costly-hours").Locator("tbody tr").Last).ToContainTextAsync("08:00 to 12:00");
        await page.ShotAsync("scenario-hours", fullPage: true);
        await page.AssertAccessibleAsync();

        await page.PressAsync("Make a scenario for S2");
        await Expect(page.GetByText("Hours of S2: always open")).ToBeVisibleAsync();
        await page.GetByLabel("Edit change 1").ClickAsync();
        await page.ChooseAsync("Change", "Widen");
        await page.GetByLabel("Opens earlier by").FillAsync("540");
        await page.ShotAsync("scenario-hours-change");
        await page.PressAsync("Save");
        await Expect(page.GetByText("Hours of S2: open 540 minutes earlier")).ToBeVisibleAsync();
        await page.PressAsync("Run");
        await Expect(page.GetByTestId("headline")).ToContainTextAsync("800.00");
    }

    private async Task<IPage> CreateAsync(string starter, string name)
    {
        await App.SeedAsync(ThreeDays());
        var page = await OpenAsync("scenarios", Role.Negotiator);
        await page.GetByRole(AriaRole.Link, new() { Name = starter }).ClickAsync();
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync(name);
        await page.ShotAsync("scenario-new");
        await page.PressAsync("Create");
        await Expect(page.GetByTestId("state")).ToHaveTextAsync("Not run");
        return page;
    }
}
