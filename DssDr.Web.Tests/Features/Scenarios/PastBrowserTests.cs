using System.Text;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class PastBrowserTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Export = "Lieferdatum;Filiale;Paletten;Tour;Fracht\n11.01.2027;S1;4;1;950,00\n11.01.2027;S2;4;1;950,00\n"
        + "12.01.2027;S1;4;2;390,00\n12.01.2027;S7;4;3;500,00\n";

    [Fact]
    public async Task A_german_file_of_past_orders_becomes_a_saving()
    {
        await App.SeedAsync(ScenarioKit.TwoStores().Data);
        var page = await OpenAsync("scenarios", options: new() { Locale = "de-DE", ViewportSize = new() { Width = 1366, Height = 768 } });
        await page.GetByRole(AriaRole.Link, new() { Name = "Was hätten wir gespart?" }).ClickAsync();
        await page.GetByTestId("import-files")
            .SetInputFilesAsync(new FilePayload { Name = "Januar.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(Export) });
        await page.GetByTestId("question").GetByRole(AriaRole.Radio).Last.CheckAsync();
        await Expect(page.GetByTestId("past-preview")).ToContainTextAsync("1.840,00");
        await page.ShotAsync("past-file", fullPage: true);

        await page.GetByTestId("past-start").ClickAsync();

        await Expect(page.GetByTestId("past-verdict")).ToContainTextAsync("110,00");
        await Expect(page.GetByTestId("left-out")).ToContainTextAsync("S7");
        await page.SettleAsync();
        await page.ShotAsync("past-result", fullPage: true);
        await page.AssertAccessibleAsync();
    }
}
