using ClosedXML.Excel;
using DssDr.Domain.Tariffs;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Tests.Benchmarks;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Api;

public sealed class CostApiTests : ApiTest
{
    private const string January = "from=2027-01-01&to=2027-01-31";

    [Fact]
    public async Task The_api_pages_the_rows_of_the_exports_for_any_key_but_a_firms()
    {
        var network = new DayBuilder().Store("007").Order("=1+1", "007", 1).Order("0042", "007", 2)
            .Provider("P", stopFee: 40).Rate("P", 20).Data;
        await App.SeedAsync(network);
        await StoredYear.SolveAsync(App, DayBuilder.Date);
        Assert.Equal(0, (int)(await CallAsync($"GET costs?{January}"))["total"]);
        await StoredYear.ApproveAsync(App, [DayBuilder.Date]);
        using var person = await App.ClientAsync(Role.Viewer);

        var page = await CallAsync($"GET costs?{January}&page=2&page_size=1", key: await KeyAsync(Role.Viewer));
        var csv = (await person.GetStringAsync($"reports/order-costs.csv?{January}")).Split('\n');
        using var workbook = new XLWorkbook(await person.GetStreamAsync($"reports/month-end.xlsx?{January}"));

        var row = Assert.Single(page["items"].AsArray())!;
        Assert.Equal((2, "=1+1", "007", 33.33m),
            ((int)page["total"], (string?)row["order"], (string?)row["store"], (decimal)row["cost"]!));
        Assert.Equal(row.AsObject().Select(field => field.Key), csv[0].Split(','));
        Assert.Equal("2027-01-11,'=1+1,007,Store 007,1,,D1,P,provider,T270111-01,carried,1,1,33.33,0,33.33,0,EUR", csv[2]);
        Assert.Equal(
            ["0042", "=1+1", "007"], workbook.Worksheet("Orders").Cells("B2,B3,C3")
                .OrderBy(c => c.Address.ColumnNumber).Select(c => c.Value.GetText()));

        person.DefaultRequestHeaders.AcceptLanguage.ParseAdd("de-DE");
        using var german = new XLWorkbook(await person.GetStreamAsync($"reports/month-end.xlsx?{January}"));
        Assert.Equal(["Liefertag", "befördert"], german.Worksheet("Aufträge").Cells("A1,K2").Select(c => c.Value.GetText()));
        Assert.Equal(csv, (await person.GetStringAsync($"reports/order-costs.csv?{January}")).Split('\n'));
        Assert.Contains("2027-01-31,P,Forwarder P,provider,100,0,0,100,EUR",
            await person.GetStringAsync($"reports/accruals.csv?{January}"));

        var firmKey = await App.As<ApiKeys>(Role.Admin).CreateForAsync(new FirmId("P"));
        Assert.Equal("403", (await CallAsync($"GET costs?{January}", key: firmKey)).Refusal);
        Assert.Equal("400 from", (await CallAsync("GET costs?to=2027-01-31")).Refusal);
        Assert.Equal("400 to", (await CallAsync("GET costs?from=2027-01-01&to=31.01.2027")).Refusal);
        Assert.Equal("400 to", (await CallAsync("GET costs?from=2027-01-02&to=2027-01-01")).Refusal);
        Assert.Equal("400 page_size", (await CallAsync($"GET costs?{January}&page_size=0")).Refusal);
        Assert.Equal(400, (int)(await person.GetAsync("reports/accruals.csv?from=2027-01-01")).StatusCode);
    }
}
