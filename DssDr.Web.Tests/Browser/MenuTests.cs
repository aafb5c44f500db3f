using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class MenuTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task The_menu_shows_each_person_what_their_roles_allow()
    {
        var page = await OpenAsync("", Role.Approver);

        await Expect(page.Locator(".top-bar nav a")).ToHaveTextAsync(["Days", "Inbox", "Data", "Tariffs", "Scenarios", "Reports", "History"]);
        await Expect(page.GetByLabel("Settings")).ToHaveCountAsync(0);
        await page.ShotAsync("menu");
    }
}
