using System.ComponentModel;
using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace DssDr.Web.Api;

internal sealed record TableCounts(string Table, int Added, int Changed, int Removed, int Unchanged);

/// <param name="Row">Its key in words.</param>
internal sealed record RemovedRow(string Table, string Row);

internal sealed record ImportResult(bool Stored, IEnumerable<TableCounts> Tables, IReadOnlyList<DateOnly> DeliveryDates, IEnumerable<string> Warnings)
{
    [Description("The first 25 removed rows of each table.")]
    public IEnumerable<RemovedRow> RemovedRows { get; init; } = [];
}

/// <summary>The query of a request that sends rows.</summary>
internal sealed record Sending(
    [property: Description("Which stored rows go because they were not sent. nothing; covered: the orders of the dates sent, "
        + "the zones, rates, fees and fleets of the firms sent, and the weekly windows of the places sent; "
        + "everything: the rest of the table, but never orders of other dates.")]
    string remove = "nothing",
    [property: Description("Check and count, and store nothing.")] bool dry_run = false,
    [FromQuery(Name = ImportQuestions.DayTopic)]
    [property: Description("Where remove would take most of a day's orders, or all of a depot's: "
        + "add, replace, or depots to replace only those of the depots sent.")]
    string? StoredOrders = null,
    [FromQuery(Name = ImportQuestions.RowsTopic)]
    [property: Description("Where remove would take rows of another table: add or replace.")]
    string? StoredRows = null,
    [FromQuery(Name = ImportQuestions.DateTopic)]
    [property: Description("For an order that is stored under another date: move or keep.")]
    string? OtherDate = null,
    [FromQuery(Name = "split-orders")]
    [property: Description("Split each order that no truck takes whole into full loads and a rest: NUMBER/1, NUMBER/2.")]
    bool SplitOrders = false,
    [FromQuery(Name = SentOrders.Topic)]
    [property: Description("For an order with the number of one that was moved to its date: same or separate.")]
    string? MovedIn = null)
{
    /// <summary>The answers that were sent along, added to others.</summary>
    public Dictionary<string, string> Answers(IEnumerable<KeyValuePair<string, string>> others)
    {
        var answers = others.ToDictionary();
        Add(ImportQuestions.DayTopic, StoredOrders, ImportQuestions.Add, ImportQuestions.Replace, ImportQuestions.OfDepots);
        Add(ImportQuestions.RowsTopic, StoredRows, ImportQuestions.Add, ImportQuestions.Replace);
        Add(ImportQuestions.DateTopic, OtherDate, ImportQuestions.Move, ImportQuestions.Keep);
        Add(SentOrders.Topic, MovedIn, SentOrders.Same, SentOrders.Separate);
        return answers;

        void Add(string topic, string? answer, params string[] choices)
        {
            if (answer is not null)
            {
                answers[topic] = choices.Contains(answer) ? answer : throw ApiException.Field(topic, $"Give {string.Join(" or ", choices)}.");
            }
        }
    }
}

/// <summary>Reads and sends the planning tables.</summary>
internal static class TableEndpoints
{
    private const string CarriersToo = "List the carriers' rows too. They have a carrier in place of a provider.";

    /// <summary>JSON rows cannot be asked about.</summary>
    private static readonly Dictionary<string, string> JsonAnswers = new()
    {
        [Topics.Decimal] = "point",
        [Topics.NoLoad] = OrderReader.RefuseNoLoad,
        [Topics.MissingWeight] = "0",
    };

    public static void MapTables(this RouteGroupBuilder api)
    {
        foreach (var table in JsonTable.All)
        {
            var list = table.Name == "orders"
                ? api.MapGet("/tables/orders", async ([Description("The delivery date.")] string date, [AsParameters] Paging paging, DataStore store) =>
                    table.Page(new PlanningData { Orders = await store.LoadOrdersAsync(ApiException.Date(nameof(date), date), ApiException.Date(nameof(date), date)) }, paging))
                : table.Name is "zones" or "rates"
                ? api.MapGet($"/tables/{table.Name}",
                    async ([AsParameters] Paging paging, DataStore store, [Description(CarriersToo)] bool carriers = false) =>
                    table.Page(await store.LoadAsync(orders: false, roads: false) is var all && carriers ? all : OfProviders(all), paging))
                : api.MapGet($"/tables/{table.Name}", async ([AsParameters] Paging paging, DataStore store) =>
                    table.Page(await store.LoadAsync(orders: false, roads: table.Name == "distances"), paging));
            list.Allow(Role.Any).WithName($"list_{table.Name}").WithSummary($"List the {table.Name}").WithMetadata(table);

            api.MapPost($"/tables/{table.Name}",
                async ([FromBody] JsonElement body, [AsParameters] Sending how, Importer importer, DataStore store) =>
                {
                    var file = await table.ToFileAsync(body, store);
                    return await ImportAsync(importer, file, how,
                        new() { Table = table.Name, Answers = JsonAnswers, ReplacesRows = true }, JsonTable.FieldOf);
                })
                .Allow(ImportRoles.Of(table.Name)).WithName($"send_{table.Name}").WithSummary($"Add or replace {table.Name}, all or none").WithMetadata(table);
        }

        api.MapPost("/imports", ImportFileAsync).Allow(ImportRoles.Any).WithName("import_file").WithSummary("Import a CSV file, a workbook or a zip, as the Import page does");
        api.MapDelete("/tables/orders", CancelOrderAsync).Allow(Role.Planner).WithName("cancel_order").WithSummary("Remove one order, if it is there");
    }

    private static PlanningData OfProviders(PlanningData data) => new()
    {
        Zones = [.. data.Zones.Where(range => !range.Firm.IsCarrier)],
        Rates = [.. data.Rates.Where(rate => !rate.Firm.IsCarrier)],
    };

    /// <summary>Any further parameter of the query answers a question about the file, as in decimal=comma.</summary>
    private static async Task<ImportResult> ImportFileAsync(
        [Description("The file's name, which helps to tell its table: orders.csv.")] string name, [AsParameters] Sending how, HttpRequest request, Importer importer) =>
        await ImportAsync(
            importer,
            name.Length is > 0 and <= 200 ? await SourceFile.ReadAsync(name, request.Body) : throw ApiException.Field(nameof(name), "Give the file's name, in at most 200 characters."),
            how,
            new ImportOptions { Answers = request.Query.ToDictionary(answer => answer.Key, answer => answer.Value.ToString()) },
            finding => (finding with { Message = "" }).ToString().TrimEnd(':', ' ') is { Length: > 0 } place ? place : "body");

    private static async Task<ImportResult> ImportAsync(Importer importer, SourceFile file, Sending how, ImportOptions options, Func<Finding, string> fieldOf)
    {
        options = options with
        {
            Answers = how.Answers(options.Answers!),
            SplitsOrders = how.SplitOrders,
            Removal = how.remove switch
            {
                "nothing" => Removal.Nothing,
                "covered" => Removal.Covered,
                "everything" => Removal.Everything,
                _ => throw ApiException.Field(nameof(how.remove), "Give nothing, covered or everything."),
            },
        };
        var import = await (how.dry_run ? importer.PreviewAsync([file], options) : importer.ImportAsync([file], options));
        if (!import.Log.IsSound)
        {
            var questions = import.Log.Questions.Select(q => q.About with
            {
                Message = $"{q.About.Message} A request to imports settles it with {Choices(q)}.",
            });
            throw new ApiException(
                StatusCodes.Status422UnprocessableEntity,
                $"Nothing was stored. Faults: {import.Log.FaultCount + import.Log.Questions.Count}.",
                import.Log.Faults.Concat(questions).GroupBy(fieldOf).ToDictionary(field => field.Key, field => field.Select(finding => finding.Message).ToArray()));
        }

        return new ImportResult(
            import.IsStored,
            import.Changes.Select(change => new TableCounts(change.Table, change.Added, change.Changed, change.Removed, change.Unchanged)),
            import.Dates,
            import.Log.Warnings.Select(warning => fieldOf(warning) is not "body" and var field ? $"{field}: {warning.Message}" : warning.Message)
                .Concat(import.Unasked.Select(q => $"{q.About.Message} To choose, send {Choices(q)}.")))
        {
            RemovedRows = import.Changes.SelectMany(change => change.RemovedRows.Select(row => new RemovedRow(change.Table, row))),
        };
    }

    private static string Choices(Question question) =>
        string.Join(" or ", question.Choices.Select(choice => $"&{question.Topic}={choice.Value} ({choice.Label})"));

    private static async Task<NoContent> CancelOrderAsync([Description("The delivery date.")] string date, string order, DataStore store, TableEditor editor)
    {
        var day = ApiException.Date(nameof(date), date);

        // The sender knows a moved or split order only by its first number and date.
        List<Order> rows = (await store.LoadOrdersAsync(day, day)).FirstOrDefault(stored => stored.Id == order) is { } row ? [row]
            : [.. (await store.LoadTracedOrdersAsync()).Where(part => part.Origin.Date == day && part.StemsFrom(order))];
        return rows.Count > 0 && await editor.DeleteAsync(await editor.PrepareDeletionAsync(NetworkTables.Orders, rows)) is { } conflict
            ? throw new ConflictException(conflict)
            : TypedResults.NoContent();
    }
}
