using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;

using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class ShellTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_dropped_connection_comes_back_with_what_was_typed_and_after_a_restart_to_the_same_page()
    {
        using var relay = new Relay();
        relay.Connect(Address);
        var page = await OpenAsync("password", Role.Admin);
        await page.GotoAsync($"{relay.Address}settings/keys");
        await page.ReadyAsync();
        await page.GetByText("Create a key").ClickAsync();
        await page.GetByLabel("Name").FillAsync("Order system");
        await page.Locator("#admin-form .mud-shrink").WaitForAsync();

        relay.Cut();
        await Expect(page.GetByText("Reconnecting")).ToBeVisibleAsync();
        await page.ShotAsync("reconnecting");
        relay.Connect(Address);
        await page.GetByRole(AriaRole.Button, new() { Name = "Create", Exact = true }).ClickAsync();
        await Expect(page.GetByText("Key for Order system")).ToBeVisibleAsync();

        relay.Cut();
        await RestartAsync();
        relay.Connect(Address);
        await Expect(page.GetByText("Key for Order system")).ToHaveCountAsync(0);
        await Expect(page.Locator("tbody tr")).ToContainTextAsync("Order system");
        await Expect(page).ToHaveURLAsync($"{relay.Address}settings/keys");
    }

    [Fact]
    public async Task A_page_keeps_its_readers_locale_through_a_live_change_and_its_theme_through_a_reload()
    {
        var day = new DayBuilder().Store("S1").Order("A1", "S1", 1200.5m);
        await App.SeedAsync(day.Data);
        var page = await OpenAsync("", options: new() { Locale = "de-DE" });
        await Expect(page.Locator("tbody tr")).ToContainTextAsync("11. Jan. 2027");

        await App.SeedAsync(day.Order("A2", "S1", 1).Data);

        await Expect(page.Locator("tbody tr")).ToContainTextAsync("1.201,5");
        await page.GetByLabel("Dunkles Design").ClickAsync();
        await Expect(page.Locator("html")).ToHaveAttributeAsync("data-theme", "dark");
        await page.ReloadAsync();
        await Expect(page.Locator(".shell.dark")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_grid_keeps_its_readers_locale_through_a_live_change()
    {
        var day = new DayBuilder().Store("S1").Order("A1", "S1", 2.5m);
        await App.SeedAsync(day.Data);
        var page = await OpenAsync("data/orders", options: new() { Locale = "de-DE" });
        await Expect(page.Locator("tbody tr")).ToContainTextAsync("2,5");

        await App.SeedAsync(day.Order("A2", "S1", 3.5m).Data);

        await Expect(page.Locator("tbody tr").Nth(1)).ToContainTextAsync("3,5");
    }

    [Fact]
    public async Task Times_and_the_day_that_the_history_is_searched_by_are_in_the_browsers_time_zone()
    {
        var page = await OpenAsync("", options: new() { TimezoneId = "Asia/Tokyo" });
        await App.Store.SaveAsync(new()
        {
            History = [HistoryEntry.By(TestPeople.Actor(Role.Planner)!,
            new StoppedClock(new(2027, 1, 11, 20, 30, 0, default)), "Data", "Late", Phrase.AsIs("Changed"))]
        });

        await page.GoAsync("history?day=2027-01-12");

        await Expect(page.Locator("tbody tr")).ToContainTextAsync("12 Jan 2027, 05:30");
    }

    [Fact]
    public async Task A_person_chooses_a_language_and_keeps_it_through_live_changes_and_in_another_browser()
    {
        var day = new DayBuilder().Store("S1").Order("A1", "S1", 1200.5m);
        await App.SeedAsync(day.Data);
        var page = await OpenAsync("", options: new() { Locale = "en-US" });
        await page.GetByLabel("Account of Tester").ClickAsync();
        await page.ShotAsync("account-menu");
        await page.GetByText("Deutsch").ClickAsync();
        await Expect(page.Locator("html")).ToHaveAttributeAsync("lang", "de");
        await Expect(page.Locator("tbody tr")).ToContainTextAsync("11. Jan. 2027");

        await App.SeedAsync(day.Order("A2", "S1", 1).Data);
        await Expect(page.Locator("tbody tr")).ToContainTextAsync("1.201,5");

        var other = await OpenAsync("data/map", options: new() { Locale = "en-GB" });
        await Expect(other.GetByTitle("Vergrößern")).ToBeVisibleAsync();
        await other.GoAsync("history");
        await Expect(other.Locator("h1")).ToHaveTextAsync("Verlauf");
    }

    private sealed class StoppedClock(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now;
    }
}
