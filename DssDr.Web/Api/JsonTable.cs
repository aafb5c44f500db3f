using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Files;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Output;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Tables;
using Microsoft.OpenApi;

namespace DssDr.Web.Api;

/// <summary>
/// One of the planning tables as JSON rows. They pass through the clean CSV form, so the API and an upload are checked by the same reader.
/// </summary>
internal sealed class JsonTable(PlanningTable table)
{
    private const int MostErrors = 200;

    /// <summary>Release 0.1's last field of each table that has got more.</summary>
    private static readonly Dictionary<string, string> LastOfFirstRelease = new()
    {
        ["providers"] = "price_per_km",
        ["fleets"] = "date",
        ["carriers"] = "max_units",
        ["zones"] = "country",
        ["rates"] = "price_per_tour",
    };

    /// <summary>A program that does not know a field must not clear it: without its measure, a card by weight would bill pallets.</summary>
    private readonly Field[] _keptUnlessSent =
    [
        .. table.Fields.SkipWhile(field => field.Name != LastOfFirstRelease.GetValueOrDefault(table.Name)).Skip(1).Where(field => !field.IsKey)
            .Union(table.Fields.Where(field => field is { IsDescriptive: true, IsTrace: false })),
    ];

    public static IReadOnlyList<JsonTable> All { get; } = [.. PlanningTables.All.Select(table => new JsonTable(table))];

    public string Name => table.Name;

    /// <summary>"[3].load_units" for the fourth row, which is row 5 of the CSV.</summary>
    public static string FieldOf(Finding finding) => finding.Row is > 1 and var row ? $"[{row - 2}]{(finding.Column is null ? "" : $".{finding.Column}")}" : finding.Column ?? "body";

    public OpenApiSchema Schema() => new()
    {
        Type = JsonSchemaType.Object,
        AdditionalPropertiesAllowed = false,
        Required = table.Fields.Where(IsRequired).Select(field => field.Name).ToHashSet(),
        Properties = table.Fields.ToDictionary(field => field.Name, IOpenApiSchema (field) => new OpenApiSchema
        {
            Type = (field.Measure.Type == CellType.Whole ? JsonSchemaType.Integer : TypeOf(field))
                | (IsRequired(field) && !field.MayBeEmpty ? 0 : JsonSchemaType.Null),
            Format = field.Kind == FieldKind.Date ? "date" : null,
            Description = field.Label + (field.Measure.Options is [_, ..] options ? $": {string.Join(" or ", options.Select(one => one.Value))}" : "")
                + (field.Measure.Tidy is null ? "" : $". {field.Help}")
                + (field.Instead is { } other && !field.IsAsked ? $", or else {other}" : "")
                + (_keptUnlessSent.Contains(field) ? ", kept as stored if absent" : "")
                + (field.IsTrace ? ", set by the app" : "")
                + (field.Unit is null ? "" : $" ({field.Unit})")
                + (field.Kind == FieldKind.Number ? $", from {Format.AsRead(field.Bounds.Least)} to {Format.AsRead(field.Bounds.Most)}" : ""),
        }),
    };

    public Paged<Dictionary<string, object?>> Page(PlanningData data, Paging paging) => paging.Cut(
        table.RowsOf(data),
        row => table.Fields.ToDictionary(field => field.Name, field => field.Kind == FieldKind.YesNo ? field.Get(row) : field.Written(row)));

    /// <exception cref="ApiException">The rows do not have the table's fields.</exception>
    public async Task<SourceFile> ToFileAsync(JsonElement rows, DataStore store)
    {
        if (rows.ValueKind != JsonValueKind.Array)
        {
            throw ApiException.Field("body", "Send an array with an object for each row.");
        }

        Dictionary<string, string[]> errors = [];
        var cells = rows.EnumerateArray().TakeWhile(_ => errors.Count < MostErrors).Select((row, index) => Cells(row, (field, why) => errors[$"[{index}]{field}"] = [why])).ToList();
        if (errors.Count > 0)
        {
            throw new ApiException(StatusCodes.Status422UnprocessableEntity, "Nothing was stored.", errors);
        }

        KeepStored(rows, cells, await StoredAsync(cells, store));
        using var csv = new MemoryStream();
        CsvWriter.Write(csv, table.Write([]) with { Rows = cells });
        return new SourceFile($"{Name}.csv", csv.ToArray());
    }

    /// <summary>A file may leave these to its name or to a question, which a program cannot be asked.</summary>
    private static bool IsRequired(Field field) => field.Instead is null ? field.Required || field.IsImplied : field.IsAsked;

    private static JsonSchemaType TypeOf(Field field) =>
        field.Kind == FieldKind.YesNo ? JsonSchemaType.Boolean : field.Kind == FieldKind.Number ? JsonSchemaType.Number : JsonSchemaType.String;

    /// <summary>Of the orders, only descriptive columns are ever kept.</summary>
    private async Task<PlanningData> StoredAsync(List<object?[]> cells, DataStore store)
    {
        if (table != PlanningTables.Orders || cells.Count == 0)
        {
            return await store.LoadAsync(orders: false, roads: false);
        }

        var at = Array.IndexOf(table.Fields, table.Field("delivery_date"));
        var dates = cells.ConvertAll(row => Format.ParseIsoDate((string?)row[at])!.Value);
        var described = await store.LoadDescribedOrdersAsync(dates.Min(), dates.Max());
        return new() { Orders = [.. described, .. new TracedOrders(await store.LoadTracedOrdersAsync()).AsSent] };
    }

    private void KeepStored(JsonElement sent, List<object?[]> cells, PlanningData stored)
    {
        if (_keptUnlessSent.Length == 0)
        {
            return;
        }

        string KeyOf(IEnumerable<object?> row) => string.Join('\n', row.Where((_, at) => table.Fields[at].IsKey)
            .Select(cell => cell is decimal number ? Format.AsRead(number) : cell is DateOnly date ? Format.IsoDate(date) : cell)).ToUpperInvariant();
        var rows = table.RowsOf(stored).ToLookup(row => KeyOf(table.Fields.Select(field => field.Written(row))));
        foreach (var (json, row) in sent.EnumerateArray().Zip(cells))
        {
            if (rows[KeyOf(row)].FirstOrDefault() is { } old)
            {
                foreach (var field in _keptUnlessSent.Where(field => !json.TryGetProperty(field.Name, out _)))
                {
                    row[Array.IndexOf(table.Fields, field)] = field.Written(old);
                }
            }
        }
    }

    private object?[] Cells(JsonElement row, Action<string, string> fault)
    {
        if (row.ValueKind != JsonValueKind.Object)
        {
            fault("", "A row is an object.");
            return [];
        }

        try
        {
            foreach (var field in row.EnumerateObject().Where(field => !table.Fields.Any(column => field.NameEquals(column.Name))).Take(MostErrors))
            {
                fault($".{field.Name}", $"There is no such field. There are: {string.Join(", ", table.Fields.Select(column => column.Name))}.");
            }

            return [.. table.Fields.Select(column =>
                Cell(column, row.TryGetProperty(column.Name, out var value) ? value : default, why => fault($".{column.Name}", why)))];
        }
        catch (InvalidOperationException)
        {
            fault("", "The row holds text that is not valid Unicode.");
            return [];
        }
    }

    private static object? Cell(Field column, JsonElement value, Action<string> fault)
    {
        switch (value.ValueKind, TypeOf(column))
        {
            case (JsonValueKind.Undefined or JsonValueKind.Null, _):
                if (IsRequired(column) && (value.ValueKind == JsonValueKind.Undefined || !column.MayBeEmpty))
                {
                    fault("This field is missing.");
                }

                return null;
            case (JsonValueKind.String, JsonSchemaType.String) when column.Kind != FieldKind.Date || Format.ParseIsoDate(value.GetString()) is not null:
                return value.GetString();
            case (JsonValueKind.Number, JsonSchemaType.Number) when value.TryGetDecimal(out var number):
                return number;
            case (JsonValueKind.True or JsonValueKind.False, JsonSchemaType.Boolean):
                return value.GetBoolean() ? "yes" : "no";
            case var (_, type):
                fault(type == JsonSchemaType.Number ? "Give a number."
                    : type == JsonSchemaType.Boolean ? "Give true or false."
                    : column.Kind == FieldKind.Date ? "Give a date such as 2027-01-11." : "Give a string.");
                return null;
        }
    }
}
