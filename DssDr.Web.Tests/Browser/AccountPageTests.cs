using System.Text.RegularExpressions;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Features.Accounts;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class AccountPageTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Password = "four plain words here", Markup = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task The_first_admin_adds_a_person_who_signs_in_and_loses_the_open_page_when_disabled()
    {
        var admin = await OpenAsync("", Role.None);
        await admin.GetByLabel("Your name").FillAsync("First Admin");
        await admin.GetByLabel("User name").FillAsync("admin");
        await LookAsync(admin, "first-start");
        await ChoosePasswordAsync(admin);

        await admin.GoAsync("settings/people");
        await Button(admin, "Add a person").ClickAsync();
        await admin.GetByLabel("Name", new() { Exact = true }).FillAsync(Markup);
        await admin.GetByLabel("User name").FillAsync("pat");
        await Button(admin, "Add").ClickAsync();
        await Expect(admin.GetByText("Choose at least one role.")).ToBeVisibleAsync();
        await admin.GetByText("Imports orders").ClickAsync();
        await LookAsync(admin, "add-person");
        await Button(admin, "Add").ClickAsync();
        var temporary = await admin.Locator(".secret code").InnerTextAsync();
        await LookAsync(admin, "secret");
        await Button(admin, "Done").ClickAsync();

        var pat = await OpenAsync("history", Role.None, options: new() { ColorScheme = ColorScheme.Dark });
        await pat.GetByLabel("User name").FillAsync("pat");
        await pat.GetByLabel("Password").FillAsync(temporary);
        await LookAsync(pat, "sign-in");
        await Button(pat, "Sign in").ClickAsync();
        await pat.GetByLabel("Current password").FillAsync(temporary);
        await ChoosePasswordAsync(pat);
        await Expect(pat.Locator("h1")).ToHaveTextAsync("History");

        await admin.GetByLabel($"Actions for {Markup}").ClickAsync();
        await admin.GetByText("Disable", new() { Exact = true }).ClickAsync();
        await admin.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Disable" }).ClickAsync();
        await Expect(pat.Locator("h1")).ToHaveTextAsync("Sign in");
        await Expect(admin.GetByText("Disabled")).ToBeVisibleAsync();
        await LookAsync(admin, "people");

        await admin.GoAsync("history");
        await Expect(admin.Locator("tbody tr")).ToHaveCountAsync(4);
        await LookAsync(admin, "history");
        await admin.GetByLabel("Search").FillAsync("disabled");
        await Expect(admin.Locator("tbody tr")).ToHaveTextAsync([new Regex($"First Admin.*{Regex.Escape(Markup)}.*active.*disabled", RegexOptions.Singleline)]);

        await admin.GetByLabel("Account of First Admin").ClickAsync();
        await LookAsync(admin, "account-menu");
        await admin.GetByText("Sign out").ClickAsync();
        await Expect(admin.Locator("h1")).ToHaveTextAsync("Sign in");
    }

    [Fact]
    public async Task A_key_is_shown_once_and_can_be_revoked_and_a_lost_role_takes_the_page_away()
    {
        await App.SeedAsync(new DayBuilder().Provider("P1").Carrier("CC").Data);
        var page = await OpenAsync("settings/keys", Role.Admin);
        await Button(page, "Create a key").ClickAsync();
        await page.GetByLabel("Name").FillAsync("Order system");
        await LookAsync(page, "create-key");
        await Button(page, "Create").ClickAsync();
        var secret = await page.Locator(".secret code").InnerTextAsync();
        await Button(page, "Done").ClickAsync();
        await Expect(page.Locator("tbody tr")).ToContainTextAsync($"…{secret[^4..]}");
        await Expect(page.GetByText(secret)).ToHaveCountAsync(0);
        await LookAsync(page, "keys");

        await Button(page, "Revoke Order system").ClickAsync();
        await Button(page, "Revoke").ClickAsync();
        await Expect(page.Locator(".badge")).ToHaveTextAsync("Revoked");

        await Button(page, "Create a key").ClickAsync();
        await page.DialogReadyAsync();
        await page.GetByText("Reads and answers one").ClickAsync();
        await page.Locator("[role=dialog] .mud-select").First.ClickAsync();
        await page.Locator(".mud-popover-open").GetByText("carrier CC").ClickAsync();
        await page.ShotAsync("create-firm-key");
        await Button(page, "Create").ClickAsync();
        await Button(page, "Done").ClickAsync();
        await Expect(page.Locator("tbody tr").First).ToContainTextAsync("carrier CC");

        await App.SignInAsync(Role.Admin, "Root");
        var people = App.As<People>(Role.Admin, "Root");
        await people.UpdateAsync((await people.ListAsync()).Single(p => p.Name == TestPeople.Name), TestPeople.Name, Role.Viewer);
        await Expect(page.Locator("h1")).ToHaveTextAsync("Your roles do not allow this");
        await LookAsync(page, "forbidden");
    }

    protected override void Configure(IServiceCollection services) => AccountTest.QuickHash(services);

    private static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private static async Task ChoosePasswordAsync(IPage page)
    {
        await page.GetByLabel("New password").FillAsync(Password);
        await page.GetByLabel("Type it again").FillAsync(Password);
        await page.GetByRole(AriaRole.Button).ClickAsync();
        await page.Locator("[data-interactive=true]").WaitForAsync();
    }

    private static async Task LookAsync(IPage page, string name)
    {
        await page.ShotAsync(name);
        await page.AssertAccessibleAsync();
    }
}
