using System.Security.Cryptography;
using System.Text.RegularExpressions;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver.Answers;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Shell;

/// <summary>Tells the browser to run only the app's own scripts, to call no other server but the map's, and to let no other site frame it.</summary>
internal sealed partial class BrowserGuards(RequestDelegate next, IOptions<MapOptions> map)
{
    private static readonly object NonceKey = new();

    private readonly string _tiles = TileSource(map.Value.TileUrl);

    /// <summary>Admits the one inline script, the import map.</summary>
    public static string Nonce(HttpContext http) => (string)(http.Items[NonceKey] ??= RandomNumberGenerator.GetHexString(32));

    /// <summary>"https://{s}.tiles.example/{z}/{x}/{y}.png" gives "https://*.tiles.example".</summary>
    public static string TileSource(string? tileUrl) =>
        TileServer().Match(tileUrl ?? "") is { Success: true } url ? $"{url.Groups["scheme"]}{(url.Groups["any"].Success ? "*." : "")}{url.Groups["host"]}" : "";

    public Task InvokeAsync(HttpContext http)
    {
        // Set as the answer starts, because an error page clears the headers.
        http.Response.OnStarting(() =>
        {
            AddHeaders(http);
            return Task.CompletedTask;
        });
        if (!IsSocketFromAnotherSite(http.Request))
        {
            return next(http);
        }

        http.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }

    /// <summary>The browser's same-origin rule does not cover web sockets.</summary>
    private static bool IsSocketFromAnotherSite(HttpRequest request) =>
        request.Headers.SecWebSocketVersion.Count > 0 && request.Headers.Origin.Count > 0
        && !(Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin) && origin.Host.Equals(request.Host.Host, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"^(?<scheme>https?://)(?<any>[^./]*\{s\}[^./]*\.)?(?<host>[\w.-]+(:\d+)?)/", RegexOptions.IgnoreCase)]
    private static partial Regex TileServer();

    private void AddHeaders(HttpContext http)
    {
        var headers = http.Response.Headers;

        // MudBlazor and Leaflet place things with style attributes, so inline styles stay allowed.
        headers.ContentSecurityPolicy = $"default-src 'self'; script-src 'self' 'nonce-{Nonce(http)}'; style-src 'self' 'unsafe-inline'; img-src 'self' data: {_tiles}; "
            + "object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";

        // The address of a firm's page is its secret.
        headers["Referrer-Policy"] = http.Features.Get<LinkSecret>() is null ? "same-origin" : "no-referrer";
        if (headers.CacheControl.Count == 0)
        {
            headers.CacheControl = "no-store";
        }
    }
}
