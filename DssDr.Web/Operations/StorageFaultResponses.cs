using DssDr.Web.Components;
using DssDr.Web.Data;

namespace DssDr.Web.Operations;

/// <summary>Answers a request that met a full disk or a locked database with the reason, and with 503, which asks a client to try again.</summary>
internal sealed partial class StorageFaultResponses(RequestDelegate next, ILogger<StorageFaultResponses> log)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
        }
        catch (Exception fault) when (!context.Response.HasStarted && StorageFault.Words(fault) is { } words)
        {
            var why = In(Locale.Of(context.Request), words.ToString);
            LogFault(fault, words.English);
            context.Response.Clear();
            context.Response.Headers.RetryAfter = "30";
            const int Status = StatusCodes.Status503ServiceUnavailable;
            var fromBrowser = context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
            await (fromBrowser ? Results.Text(why, statusCode: Status) : Results.Problem(why, statusCode: Status, title: "The database is not available.")).ExecuteAsync(context);
        }
    }

    [LoggerMessage(LogLevel.Error, "{Reason}")]
    private partial void LogFault(Exception fault, string reason);
}
