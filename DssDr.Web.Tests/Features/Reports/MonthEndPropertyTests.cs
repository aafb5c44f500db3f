using System.Globalization;
using System.Text.Json.Nodes;
using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Costs;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Reports;

public sealed class MonthEndPropertyTests
{
    private const int Stories = 4, Rounds = 2, PageSize = 25;

    private static readonly string[] Wanted =
    [
        "revision", "refusal", "agreed price", "split", "postponement", "not delivered", "list", "re-import", "extra on standing work",
        "extra on withdrawn work", "provider's invoice", "carrier's invoice", "accepted difference", "disputed difference",
    ];

    [Fact]
    public async Task Orders_stores_reports_and_accruals_agree_to_the_cent_whatever_happens()
    {
        await using var app = new TestApp();
        await app.SeedAsync(OwnBooks.Network);
        using var client = await app.ClientAsync();
        using var api = app.CreateClient();
        api.DefaultRequestHeaders.Authorization = new("Bearer", await app.As<ApiKeys>(Role.Admin).CreateAsync("Finance", Role.Planner));
        var (books, log) = (new OwnBooks(), new List<string>());
        for (var seed = 0; seed < Stories; seed++)
        {
            var random = new Random(seed);
            var story = new MonthStory(app, books, DayBuilder.Date.AddDays(seed * 7), random);
            await story.StartAsync();
            for (var round = 0; round < Rounds; round++)
            {
                await story.PlayRoundAsync(() =>
                {
                    var to = story.Dates[0].AddDays(random.Next(5));
                    return AgreeAsync(app, client, api, books, to.AddDays(-random.Next(10)), to, $"seed {seed}: {string.Join(", ", story.Log)}");
                });
            }

            var due = await story.SettleAsync();
            var rows = await AgreeAsync(app, client, api, books, story.Dates[0], story.Dates[^1], $"seed {seed}, settled");
            var arrived = rows.ToLookup(row => MonthStory.Number((string)row["order"]!), row => (decimal)row["delivered_units"]!);
            Assert.Equal(due.Select(order => (order.Key, order.Value)), due.Keys.Select(number => (number, arrived[number].Sum())));
            log.AddRange(story.Log);
        }

        Assert.All(Wanted, what => Assert.True(log.Count(each => each == what) >= 2, $"“{what}” came up less than twice."));
    }

    /// <summary>Sets every account of the period against the test's own books. Returns the API's rows.</summary>
    private static async Task<List<JsonNode>> AgreeAsync(
        TestApp app, HttpClient client, HttpClient api, OwnBooks books, DateOnly from, DateOnly to, string story)
    {
        var (period, all) = ($"from={Format.IsoDate(from)}&to={Format.IsoDate(to)}", books.UpTo(to));
        var own = all.FindAll(work => work.Date >= from);
        var (owed, costs) = (own.Sum(work => work.Owed), await app.Get<CostBook>().LoadAsync(from, to));
        var (export, accruals) = (await CsvAsync("order-costs"), await CsvAsync("accruals"));
        var rows = await ApiRowsAsync(api, period);

        Same("the export", owed, export.Sum(row => Amount(row["cost"])));
        Same("the API", owed, rows.Sum(row => (decimal)row["cost"]!));
        Same("the reports", owed, (await app.Get<ReportStore>().LoadAsync(from, to)).Total.Cost.Amount);
        Assert.All(Enum.GetValues<CostGrouping>(), by => Same($"the costs by {by}", owed, costs.By(by).Sum(group => group.Cost.Amount)));
        Assert.All(costs.By(CostGrouping.Store), store =>
            Same($"store {store.Key}", store.Cost.Amount, rows.Where(row => (string)row["store"]! == store.Key).Sum(row => (decimal)row["cost"]!)));
        Assert.Equal(export.Select(row => (row["order"], Amount(row["cost"]))), rows.Select(row => ((string)row["order"]!, (decimal)row["cost"]!)));
        Assert.Distinct(export.Select(row => (row["delivery_date"], row["order"])));
        Same("invoiced plus accrued", owed, Booked(null, "invoiced") + Booked(null, "accrued") - Booked(null, "open_from_before"));
        foreach (var firm in all.GroupBy(work => work.Firm))
        {
            Same($"{firm.Key}'s invoiced", firm.Where(work => work.Date >= from).Sum(work => work.Invoiced), Booked(firm.Key, "invoiced"));
            Same($"{firm.Key}'s accrued", firm.Sum(work => work.Owed - work.Invoiced), Booked(firm.Key, "accrued"));
        }

        return rows;

        decimal Booked(string? firm, string column) => accruals.Where(row => firm is null || row["firm"] == firm).Sum(row => Amount(row[column]));

        void Same(string what, decimal expected, decimal found) =>
            Assert.True(expected == found, $"For {period}, {what} gives {found} instead of {expected} ({story}).");

        async Task<List<Dictionary<string, string>>> CsvAsync(string name) => PlainCsv.Rows(await client.GetStringAsync($"reports/{name}.csv?{period}"));
    }

    private static decimal Amount(string cell) => decimal.Parse(cell, CultureInfo.InvariantCulture);

    private static async Task<List<JsonNode>> ApiRowsAsync(HttpClient client, string period)
    {
        List<JsonNode> rows = [];
        for (var page = 1; rows.Count == (page - 1) * PageSize; page++)
        {
            var answer = JsonNode.Parse(await client.GetStringAsync($"api/v1/costs?{period}&page_size={PageSize}&page={page}"))!;
            rows.AddRange(answer["items"]!.AsArray().OfType<JsonNode>());
        }

        return rows;
    }
}
