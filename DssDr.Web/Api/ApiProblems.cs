using System.Text.Json;
using System.Text.RegularExpressions;
using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Api;

/// <summary>A request that cannot be met as it was sent.</summary>
/// <param name="errors">What is wrong, by field.</param>
internal sealed class ApiException(int status, string detail, Dictionary<string, string[]>? errors = null) : BadHttpRequestException(detail, status)
{
    public Dictionary<string, string[]>? Errors => errors;

    public static ApiException Field(string name, string why, int status = StatusCodes.Status400BadRequest) => new(status, $"{name}: {why}", new() { [name] = [why] });

    public static ApiException Missing(string what) => new(StatusCodes.Status404NotFound, what);

    /// <summary>Only one form is taken, because 01/02/2027 is two different days.</summary>
    public static DateOnly Date(string name, string? text) => Format.ParseIsoDate(text) ?? throw Field(name, "Give a date such as 2027-01-11.");
}

/// <summary>The API's errors, as problem details (RFC 9457).</summary>
internal static partial class ApiProblems
{
    public static IResult Of(Exception fault) => fault switch
    {
        ApiException { Errors: { } errors } refusal => Results.ValidationProblem(errors, refusal.Message, statusCode: refusal.StatusCode),
        ApiException refusal => Results.Problem(refusal.Message, statusCode: refusal.StatusCode),
        BadHttpRequestException { InnerException: JsonException json } => Of(ApiException.Field(
            json.Path?.TrimStart('$', '.') is { Length: > 0 } field ? field : "body",
            json.InnerException is JsonException ? $"The JSON breaks off or is faulty in line {json.LineNumber + 1}." : "This is unknown here, or its value is of the wrong kind.")),
        BadHttpRequestException { StatusCode: 400 } when Parameter().Match(fault.Message) is { Success: true } named =>
            Of(ApiException.Field(named.Groups[1].Value, "The value is missing or of the wrong kind.")),
        BadHttpRequestException { StatusCode: 400 } => Of(ApiException.Field("body", "The body is missing or broke off.")),
        BadHttpRequestException bad => Results.Problem(Explain(bad.StatusCode), statusCode: bad.StatusCode),
        AccessDeniedException => Results.Problem(fault.Message, statusCode: 403),
        ConflictException => Results.Problem(fault.Message, statusCode: 409),
        SolveQueueFullException => Results.Problem(fault.Message, statusCode: 503),
        RefusalException => Results.Problem(fault.Message, statusCode: 422),
        _ when MemoryFault.Explain(fault) is { } why => Results.Problem(why, statusCode: 503),
        _ => Results.Problem("The server ran into a fault. Its log has the details.", statusCode: 500),
    };

    /// <summary>For an answer that has only its status.</summary>
    public static IResult Of(HttpContext http) => Results.Problem(statusCode: http.Response.StatusCode, detail: http.Response.StatusCode == 403
        ? $"This needs a key with the role {(http.GetEndpoint()?.Metadata.GetMetadata<AllowAttribute>()?.Allowed & ~Role.Admin)?.AnyOf().English}."
        : Explain(http.Response.StatusCode));

    private static string? Explain(int status) => status switch
    {
        401 => "Send an API key that is not revoked, as \"Authorization: Bearer KEY\".",
        404 => "There is no such address. /openapi/v1.json lists them.",
        405 => "This address does not take this method.",
        413 => "A request has at most 30 MB. Send the rows in parts, or as a zip.",
        415 => "Send the body with \"Content-Type: application/json\".",
        429 => "Too many requests. Wait for the seconds in the header Retry-After.",
        _ => null,
    };

    /// <summary>The framework names the parameter only in its message: Failed to bind parameter "int page" from "x".</summary>
    [GeneratedRegex("""parameter "[^" ]+ (\w+)" """, RegexOptions.IgnoreCase)]
    private static partial Regex Parameter();
}
