using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using DssDr.Web.Api;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Api;

public sealed class TableTests : ApiTest
{
    [Fact]
    public async Task Orders_are_added_once_replaced_and_cancelled()
    {
        await App.SeedAsync(Network);
        var orders = Orders(("A2", "1.250"), ("=A3", "2"));

        Assert.False((bool)(await CallAsync("POST tables/orders?dry_run=true", orders))["stored"]);
        Assert.Equal(2, (int)(await CallAsync("POST tables/orders", orders))["tables"][0]!["added"]!);
        Assert.Equal(2, (int)(await CallAsync("POST tables/orders", orders))["tables"][0]!["unchanged"]!);
        Assert.Equal("=A3:2 A1:8 A2:1.25", await StoredOrdersAsync());
        Assert.Equal("Order system (API)", Assert.Single((await App.As<HistorySearch>(Role.Viewer).FindAsync(new())).Entries).ActorName);

        await CallAsync("POST tables/orders?remove=covered", orders);
        Assert.Equal(204, (await CallAsync("DELETE tables/orders?date=2027-01-11&order=A2")).Status);
        Assert.Equal(204, (await CallAsync("DELETE tables/orders?date=2027-01-11&order=A2")).Status);
        Assert.Equal("=A3:2", await StoredOrdersAsync());
    }

    [Fact]
    public async Task Every_table_reads_back_page_by_page_as_rows_that_change_nothing_when_sent()
    {
        await App.SeedAsync(new DayBuilder().With(_ => Network).Store("S3", admits: ["large"]).Road("D1", "S1", 12.345m).Road("S1", "S2", null)
            .Provider("Q", terms: terms => terms with { DriverBreaks = true, SurchargePercent = -1.5m }).Rate("Q", perTour: 300).Data);
        await App.SeedAsync(new() { Fees = [new("Q", "Tail lift") { StoreId = "S1", PerUnit = 3.9m }], Windows = Template.Data.Windows });
        await App.SeedAsync(new() { Shipper = Template.Data.Shipper });
        var negotiator = await KeyAsync(Role.Negotiator);

        foreach (var table in JsonTable.All)
        {
            JsonArray rows = [];
            for (var page = 1; (await CallAsync($"GET tables/{table.Name}?date=2027-01-11&page={page}&page_size=7"))["items"].AsArray() is { Count: > 0 } items; page++)
            {
                items.ToList().ForEach(row => rows.Add(row!.DeepClone()));
            }

            var sent = await CallAsync($"POST tables/{table.Name}?remove=everything", rows.ToJsonString(), ImportRoles.Of(table.Name) == Role.Negotiator ? negotiator : null);

            Assert.NotEmpty(rows);
            Assert.Equal($$"""[{"table":"{{table.Name}}","added":0,"changed":0,"removed":0,"unchanged":{{rows.Count}}}]""", sent["tables"].ToJsonString());
        }
    }

    [Fact]
    public async Task Each_refusal_names_its_field_and_stores_nothing()
    {
        await App.SeedAsync(Network);
        var good = Orders(("A2", "1"));
        (string Request, string? Body, string Refusal)[] cases =
        [
            ("POST tables/orders", Orders(("A2", "1"), ("A3", "\"many\"")), "422 [1].load_units"),
            ("POST tables/orders", Orders(("A2", "1"), ("A3", "-1")), "422 [1].load_units"),
            ("POST tables/orders", Orders(("A2", "1e400")), "422 [0].load_units"),
            ("POST tables/orders", Orders(("A2", "1"), ("A2", "2")), "422 [1].order"),
            ("POST tables/orders", Orders(("\\ud800", "1")), "422 [0]"),
            ("POST tables/orders", good.Replace("S2", "S9"), "422 [0].store"),
            ("POST tables/orders", good.Replace("2027-01-11", "01/11/2027"), "422 [0].delivery_date"),
            ("POST tables/orders", good.Replace("load_units", "units"), "422 [0].units [0].load_units"),
            ("POST tables/orders", "[7]", "422 [0]"),
            ("POST tables/orders", "{}", "400 body"),
            ("POST tables/orders", good[..^9], "400 body"),
            ("POST tables/orders", "", "400 body"),
            ("POST tables/orders?remove=all", good, "400 remove"),
            ("POST tables/orders?dry_run=perhaps", good, "400 dry_run"),
            ("POST tables/distances", """[{"from":"D1","to":"S1","minutes":5}]""", "422 [0].km"),
            ("POST tables/rates", "[]", "403"),
            ("POST imports", "x", "400 name"),
            ("POST imports?name=orders.csv", "order;delivery_date;store;depot;load_units\nA2;2027-01-11;S9;D1;1\n", "422 orders.csv, row 2, column \"store\""),
            ("GET tables/orders", null, "400 date"),
            ("GET tables/stores?page=0", null, "400 page"),
            ("GET tables/stores?page=x", null, "400 page"),
            ("GET tables/stores?page_size=1001", null, "400 page_size"),
            ("GET tables/nothing", null, "404"),
            ("PUT tables/stores", "[]", "405"),
            ("POST solves", """{"delivery_date":"2027-01-12"}""", "422 delivery_date"),
            ("POST solves", "{}", "400 delivery_date"),
            ("POST solves", "", "400 body"),
            ("POST solves", """{"delivery_date":"2027-01-11","time_limit_seconds":86401}""", "400 time_limit_seconds"),
            ("POST solves", """{"delivery_date":"2027-01-11","time_limit_seconds":"long"}""", "400 time_limit_seconds"),
            ("POST solves", """{"delivery_date":"2027-01-11","limit":5}""", "400 limit"),
            ("GET solves/1?wait=51", null, "400 wait"),
            ("GET solves/1", null, "404"),
            ("GET days/11.01.2027/plans", null, "400 date"),
            ("GET days/2027-01-11/plans/1", null, "404"),
            ("GET days/2027-01-11/approved-plan", null, "404"),
        ];

        List<string> wrong = [];
        foreach (var (request, body, refusal) in cases)
        {
            wrong.AddRange(await CallAsync(request, body) is var answer && answer.Refusal == refusal ? [] : [$"{request} {body}: {answer.Refusal} {answer.Body?.ToJsonString()}"]);
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.Equal("A1:8", await StoredOrdersAsync());
        Assert.Empty((await CallAsync($"GET tables/stores?page={int.MaxValue}&page_size=1000"))["items"].AsArray());
    }

    [Fact]
    public async Task A_file_that_can_be_read_in_two_ways_is_settled_in_the_address()
    {
        await App.SeedAsync(Network);
        const string File = "order;delivery_date;store;depot;load_units\nA2;01/11/2027;S2;D1;2,5\n";

        Assert.Contains("&date-order=", (await CallAsync("POST imports?name=orders.csv", File))["errors"].AsObject().Single().Value![0]!.GetValue<string>());
        await CallAsync("POST imports?name=orders.csv&date-order=mdy", File);

        Assert.Equal("A1:8 A2:2.5", await StoredOrdersAsync());
    }

    [Fact]
    public async Task The_reply_names_what_was_removed_or_is_on_two_dates_and_how_to_choose()
    {
        await App.SeedAsync(Network);
        var order = Orders(("A2", "1"));

        var replaced = await CallAsync("POST tables/orders?remove=covered&dry_run=true", order);
        Assert.Equal("""[{"table":"orders","row":"A1 on 2027-01-11"}]""", replaced["removed_rows"].ToJsonString());
        Assert.Contains(replaced["warnings"].AsArray(), warning => ((string)warning!).Contains("&stored-orders=add", StringComparison.Ordinal));
        Assert.Equal("400 stored-orders", (await CallAsync("POST tables/orders?stored-orders=both", order)).Refusal);
        await CallAsync("POST tables/orders?remove=covered&stored-orders=add", order);

        var later = order.Replace("01-11", "01-12");
        var doubled = await CallAsync("POST tables/orders", later);
        Assert.Contains(doubled["warnings"].AsArray(), warning => ((string)warning!).Contains("&other-date=move", StringComparison.Ordinal));
        Assert.Equal("A1:8 A2:1", await StoredOrdersAsync());
        await CallAsync("POST tables/orders?other-date=move", later);
        Assert.Equal("A1:8", await StoredOrdersAsync());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public async Task Eight_clients_at_once_are_not_refused(int dates)
    {
        await App.SeedAsync(Network);
        await ClientAsync();

        await Task.WhenAll(Enumerable.Range(0, 8).Select(client => Task.Run(async () =>
        {
            for (var n = 0; n < 10; n++)
            {
                var order = Orders(($"C{client}-{n}", "1")).Replace("01-11", $"02-1{client % dates}");
                Assert.Equal(200, (await CallAsync("POST tables/orders", order)).Status);
            }
        })));

        Assert.Equal(81, (await App.Store.LoadAsync()).Orders.Count);
    }

    [Fact]
    [SuppressMessage("Usage", "CA2201", Justification = "It stands in for the runtime's own.")]
    public void Running_out_of_memory_is_named()
    {
        var problem = Assert.IsType<ProblemHttpResult>(ApiProblems.Of(new AggregateException(new OutOfMemoryException())));

        Assert.Equal(503, problem.StatusCode);
        Assert.StartsWith("The server ran out of memory", problem.ProblemDetails.Detail);
    }

    [Fact]
    public async Task A_late_repeat_with_an_idempotency_key_does_not_undo_a_newer_change()
    {
        await App.SeedAsync(Network);
        Assert.Equal(422, (await CallAsync("POST tables/orders", Orders(("A2", "-1")), once: "first")).Status);
        var first = await CallAsync("POST tables/orders", Orders(("A2", "1")), once: "first");
        await CallAsync("POST tables/orders", Orders(("A2", "5")));

        var repeat = await CallAsync("POST tables/orders", Orders(("A2", "1")), once: "first");

        Assert.Equal(1, (int)first["tables"][0]!["added"]!);
        Assert.Equal(first.Body!.ToJsonString(), repeat.Body!.ToJsonString());
        Assert.Equal("A1:8 A2:5", await StoredOrdersAsync());
        Assert.Equal("422 Idempotency-Key", (await CallAsync("POST tables/orders", Orders(("A2", "2")), once: "first")).Refusal);
        Assert.Equal("400 Idempotency-Key", (await CallAsync("POST tables/orders", "[]", once: new string('k', 201))).Refusal);
        Assert.Equal(200, (await CallAsync("POST tables/orders", Orders(("A2", "2")), await KeyAsync(Role.Planner), once: "first")).Status);

        await using var db = await App.Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        await db.Set<RememberedRequest>().ExecuteUpdateAsync(set => set.SetProperty(request => request.At, DateTime.UtcNow.AddDays(-7)));
        Assert.Equal(200, (await CallAsync("POST tables/orders", Orders(("A2", "3")), once: "first")).Status);
        Assert.Equal(1, await db.Set<RememberedRequest>().CountAsync());
    }
}
