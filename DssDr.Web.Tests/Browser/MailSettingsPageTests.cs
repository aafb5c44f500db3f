using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class MailSettingsPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task An_admin_sets_a_mail_server_tests_it_and_never_sees_its_password_again()
    {
        using var server = await TestMailServer.StartAsync(password: "the password");
        var page = await OpenAsync("settings/mail", Role.Admin);

        await page.GetByLabel("Server", new() { Exact = true }).FillAsync("127.0.0.1");
        await page.GetByLabel("Port", new() { Exact = true }).FillAsync($"{server.Port}");
        await page.GetByLabel("Sender's address").FillAsync(TestMailServer.Sender);
        await page.GetByRole(AriaRole.Radio, new() { Name = "No TLS" }).ClickAsync();
        await page.GetByRole(AriaRole.Radio, new() { Name = "Password" }).ClickAsync();
        await page.GetByTestId("mail-secret").FillAsync("the password");
        await page.GetByTestId("test-mail").ClickAsync();
        await Expect(page.GetByTestId("mail-outcome")).ToContainTextAsync("It works");
        await page.GetByTestId("save-mail").ClickAsync();

        await Expect(page.GetByText("One is stored.")).ToBeVisibleAsync();
        await Expect(page.GetByTestId("mail-secret")).ToHaveValueAsync("");
        await page.ShotAsync("mail-settings", fullPage: true);
        await page.AssertAccessibleAsync();
        Assert.Single(server.Received);
        Assert.True(await App.Get<Outbox>().SettingsAsync() is { HasServer: true, AnswersByLink: false });
    }
}
