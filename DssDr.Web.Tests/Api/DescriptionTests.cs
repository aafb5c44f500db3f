using System.Text.Json.Nodes;
using DssDr.Domain.Units;
using DssDr.Web.Api;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Import;
using DssDr.Web.Tests.Support;
using Json.Schema;

namespace DssDr.Web.Tests.Api;

/// <summary>Holds real requests and replies against the OpenAPI description.</summary>
public sealed class DescriptionTests : ApiTest
{
    private const string Monday = "2027-01-11";

    private readonly HeldSolver _solver;
    private readonly HashSet<string> _answered = [];
    private JsonNode _description = null!;

    public DescriptionTests()
        : this(new HeldSolver())
    {
    }

    private DescriptionTests(HeldSolver solver)
        : base(new TestApp(solver.Register)) => _solver = solver;

    private IEnumerable<(string Id, string Method, JsonNode Node)> Operations => _description["paths"]!.AsObject()
        .SelectMany(path => path.Value!.AsObject())
        .Select(operation => ((string)operation.Value!["operationId"]!, operation.Key.ToUpperInvariant(), operation.Value));

    [Fact]
    public async Task Every_endpoint_answers_as_described()
    {
        await ReadDescriptionAsync();
        var network = SyntheticNetwork.Generate(new() { Stores = 6, ContractTerms = true, LoadStep = LoadStep.Halves });
        var order = network.Orders[0];
        network = network with { Fees = [new(network.Providers[0].Id, "Tail lift") { StoreId = order.StoreId, PerUnit = 3.9m }] };
        network = network with { Windows = [new(order.StoreId) { Weekday = DayOfWeek.Sunday }], Shipper = Template.Data.Shipper };
        await App.SeedAsync(network with { Orders = [.. network.Orders, order with { Id = "Huge", Load = Load.FromUnits(900) }] });
        var negotiator = await KeyAsync(Role.Negotiator);

        foreach (var table in JsonTable.All.Select(table => table.Name))
        {
            var rows = (await CheckAsync($"list_{table}", $"tables/{table}?date={Monday}"))["items"];
            var key = ImportRoles.Of(table).HasFlag(Role.Planner) ? null : negotiator;
            Assert.NotEmpty(rows.AsArray());
            await CheckAsync($"send_{table}", $"tables/{table}?dry_run=true", rows.ToJsonString(), key);
        }

        var file = $"order,delivery_date,store,depot,load_units\nX1,2027-01-12,{order.StoreId},{order.DepotId},2\n";
        await CheckAsync("import_file", "imports?name=orders.csv", file);
        await CheckAsync("start_solve", "solves", $$"""{"delivery_date":"{{Monday}}"}""");
        await _solver.Started;
        Assert.NotNull((await CheckAsync("follow_solve", "solves/1"))["progress"]);
        _solver.LetGo();
        await CheckAsync("follow_solve", "solves/1?wait=50");
        await CheckAsync("stop_solve", "solves/1/stop");
        await CheckAsync("list_solves", "solves");
        await CheckAsync("list_plans", $"days/{Monday}/plans");
        Assert.Null((await CheckAsync("read_plan", $"days/{Monday}/plans/1"))["tours"][0]!["hand_over"]);
        await CheckAsync("read_approved_plan", $"days/{Monday}/approved-plan", status: 404);
        await CheckAsync("list_days", "days?page=0", status: 400);
        await CheckAsync("list_days", "days");
        await CheckAsync("cancel_order", $"tables/orders?date={Monday}&order=Huge");
        await CheckAsync("start_solve", "solves", $$"""{"delivery_date":"{{Monday}}"}""");
        await CheckAsync("follow_solve", "solves/2?wait=50");
        await CheckAsync("postpone_orders", "days/2027-01-12/postponements", """{"orders":["X1"],"to":"2027-01-13"}""");
        await App.As<ApprovalDesk>(Role.Planner, "Pat").SubmitAsync(DayBuilder.Date, 2);
        await App.As<ApprovalDesk>(Role.Approver, "Alex").ApproveAsync(DayBuilder.Date, 2);
        Assert.NotNull((await CheckAsync("read_approved_plan", $"days/{Monday}/approved-plan"))["tours"][0]!["hand_over"]);
        Assert.NotEmpty((await CheckAsync("list_costs", $"costs?from={Monday}&to={Monday}"))["items"].AsArray());
        var work = (await CheckAsync("list_agreements", $"days/{Monday}/agreements"))["agreements"][0]!;
        var (answers, accepted) = ($"days/{Monday}/answers?provider={work["firm"]}", $$"""[{"reference":"{{work["reference"]}}","accept":true,""");
        await CheckAsync("send_answers", answers, $$"""{{accepted}}"digest":"old"}]""", status: 409);
        await CheckAsync("send_answers", answers, $$"""{{accepted}}"digest":"{{work["digest"]}}"}]""");

        var rule = $$"""{"kind":"never_by_carrier","stores":["{{order.StoreId}}"],"weekdays":["monday"]}""";
        await CheckAsync("add_rule", "rules", rule);
        await CheckAsync("change_rule", "rules/1?revision=1", rule);
        await CheckAsync("list_rules", "rules");
        await CheckAsync("end_rule", "rules/1?revision=2");

        Assert.Empty(Operations.Select(operation => operation.Id).Except(_answered));
    }

    [Theory]
    [InlineData("orders", """{"order":"A2","delivery_date":"2027-01-11","store":"S1","depot":"D1","load_units":2}""", "depot", "null")]
    [InlineData("orders", """{"order":"A2","delivery_date":"2027-01-11","store":"S1","depot":"D1","load_units":2}""", "delivery_date", "null")]
    [InlineData("providers", null, "max_stops", "2.5")]
    public async Task The_description_refuses_what_the_api_refuses(string table, string? sound, string field, string value)
    {
        await ReadDescriptionAsync();
        await App.SeedAsync(Network);
        var row = sound is null ? (await CallAsync($"GET tables/{table}"))["items"][0]! : JsonNode.Parse(sound)!;
        var schema = _description["components"]!["schemas"]![$"{table}_row"]!;
        Assert.Empty(Faults(schema, row));

        row[field] = JsonNode.Parse(value);

        Assert.NotEmpty(Faults(schema, row));
        var key = table == "orders" ? null : await KeyAsync(Role.Negotiator);
        Assert.Equal($"422 [0].{field}", (await CallAsync($"POST tables/{table}", $"[{row.ToJsonString()}]", key)).Refusal);
    }

    private async Task ReadDescriptionAsync() => _description = JsonNode.Parse(await (await ClientAsync()).GetStringAsync("openapi/v1.json"))!;

    /// <param name="status">Null for any success.</param>
    private async Task<Answer> CheckAsync(string id, string address, string? body = null, string? key = null, int? status = null)
    {
        var (_, method, operation) = Operations.Single(operation => operation.Id == id);
        if (body is not null && operation["requestBody"]!["content"]!["application/json"] is { } sent)
        {
            Assert.Empty(Faults(sent["schema"]!, JsonNode.Parse(body)));
        }

        var answer = await CallAsync($"{method} {address}", body, key);
        Assert.True(status is null ? answer.Status < 300 : answer.Status == status, $"{id}: {answer.Status} {answer.Body}");
        var described = operation["responses"]![$"{answer.Status}"] ?? (status is null ? null : operation["responses"]!["default"]);
        Assert.True(described is not null, $"{id} does not describe the status {answer.Status}.");
        if (answer.Body is not null)
        {
            var faults = Faults(described["content"]![answer.Response.Content.Headers.ContentType!.MediaType!]!["schema"]!, answer.Body);
            Assert.True(faults.Count == 0, $"{id}:\n{string.Join('\n', faults)}");
        }

        _answered.Add(id);
        return answer;
    }

    /// <summary>OpenAPI 3.1's schemas are JSON Schema 2020-12, with their shared parts in another place.</summary>
    private List<string> Faults(JsonNode schema, JsonNode? value)
    {
        var whole = schema.DeepClone();
        whole["$defs"] = _description["components"]!["schemas"]!.DeepClone();
        var result = JsonSchema.FromText(whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal)).Evaluate(
            value, new() { OutputFormat = OutputFormat.List, EvaluateAs = SpecVersion.Draft202012, RequireFormatValidation = true });
        return result.IsValid ? []
            : ["Invalid", .. result.Details.SelectMany(part => part.Errors?.Values.Select(why => $"{part.InstanceLocation}: {why}") ?? []).Take(20)];
    }
}
