using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Api;

/// <summary>The API's errors, as problem details (RFC 9457).</summary>
internal static class ApiProblems
{
    public static IResult Of(Exception fault) => fault switch
    {
        _ when Problem.Of(fault) is { Status: not 500 } known => Results.Problem(known.Text, statusCode: known.Status),
        _ => Results.Problem("The server ran into a fault. Its log has the details.", statusCode: 500),
    };

    /// <summary>For an answer that has only its status.</summary>
    public static IResult Of(HttpContext http) => Results.Problem(statusCode: http.Response.StatusCode, detail: http.Response.StatusCode switch
    {
        401 => "Send an API key that is not revoked, as \"Authorization: Bearer KEY\".",
        403 => $"This needs a key with the role {http.GetEndpoint()?.Metadata.GetMetadata<AllowAttribute>()?.Allowed.Words(" or ")}.",
        404 => "There is no such address. /openapi/v1.json lists them.",
        405 => $"This address does not take {http.Request.Method}.",
        415 => "Send the body with \"Content-Type: application/json\".",
        429 => "Too many requests. Wait for the seconds in the header Retry-After.",
        _ => null,
    });
}
