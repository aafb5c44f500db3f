using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class ImportTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_new_user_uploads_their_files_and_then_pastes_a_long_list_of_orders()
    {
        var data = Sample.Synthetic(stores: 20);
        var page = await OpenAsync("import");
        await page.ShotAsync("import-empty", fullPage: true);

        await page.GetByTestId("import-files").SetInputFilesAsync(Sample.Csv(data).Select(file => new FilePayload { Name = file.Name, MimeType = "text/csv", Buffer = file.Content }));
        await page.GetByRole(AriaRole.Button, new() { Name = "Truck types" }).ClickAsync();
        await page.GetByText("capacity units").First.WaitForAsync();
        await page.ShotAsync("import-preview", fullPage: true);
        await page.AssertAccessibleAsync();
        await page.GetByTestId("import-confirm").ClickAsync();
        await page.GetByTestId("import-done").WaitForAsync();
        await page.ShotAsync("import-done");
        Sample.AssertSame(data, await App.Store.LoadAsync());

        // Far more than one message of the live connection holds.
        var rows = Enumerable.Range(0, 2000).Select(at => $"N{at}\t01/02/2027\t{data.Stores[at % 20].Id}\t{data.Depots[0].Id}\t1,5\tfragile\n");
        await page.GetByText("Or paste cells from Excel").ClickAsync();
        await page.GetByLabel("Pasted cells", new() { Exact = true }).EvaluateAsync("(box, text) => box.value = text", "Auftrag\tLiefertermin\tFiliale\tLager\tVPE\tBemerkung\n" + string.Concat(rows));
        await page.GetByRole(AriaRole.Button, new() { Name = "Read the cells" }).ClickAsync();
        await page.GetByTestId("faults").WaitForAsync();
        await page.ShotAsync("import-faults", fullPage: true);
        await page.AssertAccessibleAsync();
        await page.GetByLabel("“VPE”").SelectOptionAsync("load_units");
        await page.GetByTestId("question").WaitForAsync();
        await page.ShotAsync("import-question", fullPage: true);
        await page.GetByLabel("1 February 2027").ClickAsync();
        await page.GetByTestId("import-confirm").ClickAsync();

        await Expect(page.GetByTestId("import-done")).ToContainTextAsync("2,000 rows added", new() { Timeout = PatienceMs });
    }
}
