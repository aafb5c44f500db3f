using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class ContactPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_planner_mends_a_providers_address_and_enters_the_shipper()
    {
        await App.SeedAsync(Template.Data with { Shipper = [] });
        var page = await OpenAsync("data/providers", Role.Planner);
        var (dialog, email) = (page.GetByRole(AriaRole.Dialog), page.GetByLabel("E-mail", new() { Exact = true }));

        await page.GetByLabel("Contact of LSP1").ClickAsync();
        await page.DialogReadyAsync();
        await email.FillAsync("dispo@example");
        await email.PressAsync("Enter");
        await Expect(dialog).ToContainTextAsync("needs a domain such as example.com");
        await page.ShotAsync("contact-dialog");
        await email.FillAsync("dispo@example.com; Bo <bo@example.com>");
        await dialog.GetByText("Save", new() { Exact = true }).ClickAsync();
        await Expect(page.Locator("tbody")).ToContainTextAsync("dispo@example.com, bo@example.com");
        await Expect(dialog).ToHaveCountAsync(0);
        await page.ShotAsync("providers");

        await page.GetByRole(AriaRole.Link, new() { Name = "Shipper", Exact = true }).ClickAsync();
        await Expect(page.GetByText("No shipper yet")).ToBeVisibleAsync();
        await page.GetByText("Add shipper").ClickAsync();
        await page.DialogReadyAsync();
        await dialog.GetByLabel("Name").FillAsync("Muster Baumarkt GmbH");
        await dialog.GetByLabel("Name").PressAsync("Enter");
        await Expect(page.GetByText("Edit shipper")).ToBeVisibleAsync();
        await Expect(dialog).ToHaveCountAsync(0);
        await page.ShotAsync("shipper");
        await page.AssertAccessibleAsync();

        Assert.Equal("Muster Baumarkt GmbH", (await App.Store.LoadAsync()).Shipper.Single().Name);
    }
}
