using System.Text.Json;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace DssDr.Web.Api;

/// <summary>Adds to the OpenAPI document what the handlers' signatures do not show: keys, roles, errors and the tables' fields.</summary>
internal static class ApiDescription
{
    private const string Key = "key", Problem = "Problem", Json = "application/json";

    public static void Configure(OpenApiOptions options)
    {
        options.ShouldInclude = endpoint => $"/{endpoint.RelativePath}".StartsWith(ApiSetup.Root, StringComparison.Ordinal);
        options.AddDocumentTransformer(async (document, context, cancellation) =>
        {
            document.Info = new()
            {
                Title = "DSS-DR",
                Version = "1",
                Description = "Send orders and other tables, solve a date, read its plans, and answer for a firm. "
                    + $"Amounts are in {Currency.Installed.Code} and times in UTC, but windows and the times of tours are the wall clock's.",
            };
            document.AddComponent<IOpenApiSecurityScheme>(Key, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer", Description = "An API key, made by an admin." });
            document.Security = [new() { [new OpenApiSecuritySchemeReference(Key, document)] = [] }];
            document.AddComponent<IOpenApiSchema>(Problem, await context.GetOrCreateSchemaAsync(typeof(HttpValidationProblemDetails), null, cancellation));
            foreach (var table in JsonTable.All)
            {
                document.AddComponent<IOpenApiSchema>(RowName(table), table.Schema());
            }
        });
        options.AddSchemaTransformer((schema, _, _) =>
        {
            // A field that may be empty is "one of null and the choices", which null would meet twice if the choices held it too.
            if (schema.Enum is { Count: > 0 } choices)
            {
                (schema.Enum, schema.Type) = ([.. choices.Where(choice => choice?.GetValueKind() == JsonValueKind.String)], JsonSchemaType.String);
            }

            return Task.CompletedTask;
        });
        options.AddOperationTransformer((operation, context, _) =>
        {
            Describe(operation, context);
            return Task.CompletedTask;
        });
    }

    private static string RowName(JsonTable table) => $"{table.Name}_row";

    private static Dictionary<string, OpenApiMediaType> Content(string type, IOpenApiSchema schema) => new() { [type] = new() { Schema = schema } };

    private static void Describe(OpenApiOperation operation, OpenApiOperationTransformerContext context)
    {
        var (metadata, reads) = (context.Description.ActionDescriptor.EndpointMetadata, context.Description.HttpMethod == HttpMethods.Get);
        var allowed = metadata.OfType<AllowAttribute>().Single().Allowed & ~Role.Admin;
        operation.Description = !reads ? $"For a key with the role {allowed.AnyOf().English}."
            : allowed.HasFlag(Role.Firm) ? "For any key. A firm's key gets that firm's work alone."
            : "For any key but a firm's.";
        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "What went wrong; errors names each faulty field.",
            Content = Content("application/problem+json", new OpenApiSchemaReference(Problem, context.Document)),
        };
        if (!reads)
        {
            (operation.Parameters ??= []).Add(new OpenApiParameter
            {
                Name = Idempotency.Header,
                In = ParameterLocation.Header,
                Description = "For seven days, a repeat with the same value gets the first answer and does nothing.",
                Schema = new OpenApiSchema { Type = JsonSchemaType.String, MaxLength = 200 },
            });
        }

        if (operation.OperationId == "import_file")
        {
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = Content("application/octet-stream", new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" }) };
        }

        if (metadata.OfType<JsonTable>().SingleOrDefault() is not { } table)
        {
            return;
        }

        var rows = new OpenApiSchema { Type = JsonSchemaType.Array, Items = new OpenApiSchemaReference(RowName(table), context.Document) };
        if (!reads)
        {
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = Content(Json, rows) };
            return;
        }

        var count = new OpenApiSchema { Type = JsonSchemaType.Integer };
        var page = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = new Dictionary<string, IOpenApiSchema> { ["items"] = rows, ["page"] = count, ["page_size"] = count, ["total"] = count } };
        operation.Responses["200"] = new OpenApiResponse { Description = "OK", Content = Content(Json, page) };
    }
}
