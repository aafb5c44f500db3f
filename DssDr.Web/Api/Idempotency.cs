using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Api;

/// <summary>Answers a repeat of a request with an Idempotency-Key as it answered the first time, without doing the work again.</summary>
internal sealed class Idempotency(IDbContextFactory<AppDbContext> contexts, TimeProvider clock) : IMiddleware
{
    public const string Header = "Idempotency-Key";

    private const int LongestKey = 200;

    private static readonly TimeSpan Memory = TimeSpan.FromDays(7);

    private readonly ConcurrentDictionary<(string Caller, string Key), bool> _running = new();

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (HttpMethods.IsGet(context.Request.Method) || context.Request.Headers[Header].ToString() is not { Length: > 0 } key || Actor.From(context.User) is not { } caller)
        {
            await next(context);
            return;
        }

        var fingerprint = key.Length <= LongestKey ? await FingerprintAsync(context.Request) : throw ApiException.Field(Header, $"It has at most {LongestKey} characters.");
        if (!_running.TryAdd((caller.Id, key), true))
        {
            throw ApiException.Field(Header, "The first request with it is still being worked on. Repeat this one in a moment.", StatusCodes.Status409Conflict);
        }

        ReadOnlyMemory<byte> body;
        try
        {
            body = await AnswerAsync(context, next, caller.Id, key, fingerprint);
        }
        finally
        {
            _running.TryRemove((caller.Id, key), out _);
        }

        if (!body.IsEmpty)
        {
            await context.Response.Body.WriteAsync(body);
        }
    }

    private static async Task<string> FingerprintAsync(HttpRequest request)
    {
        var content = new MemoryStream();
        await request.Body.CopyToAsync(content);
        content.Position = 0;
        request.Body = content;
        return Convert.ToHexString(HMACSHA256.HashData(Encoding.UTF8.GetBytes($"{request.Method} {request.GetEncodedPathAndQuery()}"), content.GetBuffer().AsSpan(0, (int)content.Length)));
    }

    private static async Task<byte[]> HoldBackAsync(HttpContext http, RequestDelegate next)
    {
        var wire = http.Response.Body;
        using var held = new MemoryStream();
        http.Response.Body = held;
        try
        {
            await next(http);
            await http.Response.BodyWriter.FlushAsync();
            return held.ToArray();
        }
        finally
        {
            http.Response.Body = wire;
        }
    }

    /// <summary>Only a success is remembered, so a refused request can be mended and sent under the same key.</summary>
    private async Task<byte[]> AnswerAsync(HttpContext http, RequestDelegate next, string caller, string key, string fingerprint)
    {
        var (response, now) = (http.Response, clock.GetUtcNow().UtcDateTime);
        var since = now - Memory;
        await using var db = await contexts.CreateDbContextAsync();
        var requests = db.Set<RememberedRequest>();
        if (await requests.AsNoTracking().SingleOrDefaultAsync(r => r.CallerId == caller && r.IdempotencyKey == key && r.At >= since) is { } first)
        {
            response.StatusCode = first.Fingerprint == fingerprint ? first.Status
                : throw ApiException.Field(Header, "It was used for another request.", StatusCodes.Status422UnprocessableEntity);
            (response.Headers.Location, response.ContentType) = (first.Location, first.Body.Length > 0 ? "application/json; charset=utf-8" : null);
            response.Headers["Idempotent-Replayed"] = "true";
            return first.Body;
        }

        // A caller that gave up waiting is the one who will repeat, so its answer is made and kept all the same.
        http.RequestAborted = CancellationToken.None;
        var body = await HoldBackAsync(http, next);
        if (response.StatusCode < 300)
        {
            await requests.Where(r => r.At < since).ExecuteDeleteAsync();
            requests.Add(new() { CallerId = caller, IdempotencyKey = key, Fingerprint = fingerprint, At = now, Status = response.StatusCode, Location = response.Headers.Location, Body = body });
            await db.SaveChangesAsync();
        }

        return body;
    }
}
