using System.Net;
using System.Text.Json;
using Polly;
using Polly.Retry;
using Polly.Timeout;

namespace DssDr.Web.Roads;

/// <summary>Asks an outside server for JSON, with pacing, time-outs, retries and back-off.</summary>
internal sealed class JsonClient
{
    private const int MostReplyBytes = 64 << 20;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    private readonly ServerSettings _settings;
    private readonly HttpClient _http;
    private readonly TimeProvider _clock;
    private readonly Func<JsonElement, (RoadFault? Fault, string? Words)> _explain;
    private readonly ResiliencePipeline _retry;
    private readonly ResiliencePipeline _timeout;
    private readonly Lock _pace = new();
    private DateTimeOffset _nextTurn;

    /// <param name="explain">Reads the service's own error reply: the fault where it names one, and its words.</param>
    public JsonClient(ServerSettings settings, HttpClient http, TimeProvider clock, Func<JsonElement, (RoadFault? Fault, string? Words)> explain)
    {
        if (settings.Address is not { IsAbsoluteUri: true, Scheme: "http" or "https" })
        {
            throw new RoadServerException(RoadFault.Refused, $"A server's address must start with http:// or https://.");
        }

        (_settings, _http, _clock, _explain) = (settings, http, clock, explain);
        _timeout = new ResiliencePipelineBuilder { TimeProvider = clock }.AddTimeout(settings.Timeout).Build();
        _retry = settings.Retries < 1 ? ResiliencePipeline.Empty : new ResiliencePipelineBuilder { TimeProvider = clock }.AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = new PredicateBuilder().Handle<RoadServerException>(e => e.Fault == RoadFault.Unavailable && !(e.RetryAfter > LongestWait)),
            MaxRetryAttempts = settings.Retries,
            Delay = settings.FirstBackOff,
            MaxDelay = LongestWait,
            BackoffType = DelayBackoffType.Exponential,
            DelayGenerator = attempt => ValueTask.FromResult((attempt.Outcome.Exception as RoadServerException)?.RetryAfter),
        }).Build();
    }

    private string Server => _settings.Address.Authority;

    /// <summary>The path below the server's address, which may itself have a path.</summary>
    public Uri Url(string path) => new($"{_settings.Address.GetLeftPart(UriPartial.Path).TrimEnd('/')}/{path}");

    public async Task<T> SendAsync<T>(Func<HttpRequestMessage> request, Func<JsonElement, T> read, CancellationToken cancellation)
    {
        var reply = await _retry.ExecuteAsync(token => AttemptAsync(request, token), cancellation);
        try
        {
            return read(reply);
        }
        catch (Exception e) when (e is KeyNotFoundException or InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            throw new RoadServerException(RoadFault.Refused,
                $"{Server} answered in an unexpected form. Check the address and the kind of server.", e);
        }
    }

    private static JsonElement? Parse(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement>(body);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async ValueTask<JsonElement> AttemptAsync(Func<HttpRequestMessage> request, CancellationToken cancellation)
    {
        await Task.Delay(TakeTurn(), _clock, cancellation);
        try
        {
            return await _timeout.ExecuteAsync(token => ExchangeAsync(request, token), cancellation);
        }
        catch (Exception e) when (e is TimeoutRejectedException or TaskCanceledException { InnerException: TimeoutException })
        {
            throw new RoadServerException(RoadFault.Unavailable, $"{Server} did not answer within {_settings.Timeout.TotalSeconds:0.#} s.",
                e);
        }
        catch (Exception e) when (e is HttpRequestException or IOException)
        {
            throw new RoadServerException(RoadFault.Unavailable, $"The connection to {Server} failed: {e.GetBaseException().Message}", e);
        }
    }

    private TimeSpan TakeTurn()
    {
        if (_settings.RequestsPerMinute is not (> 0 and var perMinute))
        {
            return TimeSpan.Zero;
        }

        lock (_pace)
        {
            var now = _clock.GetUtcNow();
            var turn = _nextTurn > now ? _nextTurn : now;
            _nextTurn = turn + (TimeSpan.FromMinutes(1) / perMinute);
            return turn - now;
        }
    }

    private async ValueTask<JsonElement> ExchangeAsync(Func<HttpRequestMessage> newRequest, CancellationToken cancellation)
    {
        using var request = newRequest();
        request.Headers.UserAgent.Add(new("DSS-DR", typeof(JsonClient).Assembly.GetName().Version?.ToString(3)));
        using var response = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        await response.Content.LoadIntoBufferAsync(MostReplyBytes, cancellation);
        var reply = Parse(await response.Content.ReadAsByteArrayAsync(cancellation));
        var (fault, words) = reply is { ValueKind: JsonValueKind.Object } json ? _explain(json) : default;
        if (fault is not null || !response.IsSuccessStatusCode)
        {
            throw Failure(response, fault, words);
        }

        return reply ?? throw (response.Content.Headers.ContentType?.MediaType == "text/html"
            ? new RoadServerException(RoadFault.Refused, $"{Server} answered with a web page. Check the address.")
            : new RoadServerException(RoadFault.Unavailable, $"The reply from {Server} was cut off or is not JSON."));
    }

    private RoadServerException Failure(HttpResponseMessage response, RoadFault? named, string? words)
    {
        const int MostWords = 300;
        var (fault, what) = response.StatusCode switch
        {
            _ when named is { } known => (known, P($"{Server} could not answer")),
            HttpStatusCode.TooManyRequests => (RoadFault.Unavailable, P($"{Server} is getting too many requests")),
            HttpStatusCode.RequestTimeout or >= HttpStatusCode.InternalServerError => (RoadFault.Unavailable, P($"{Server} has a fault")),
            HttpStatusCode.RequestEntityTooLarge or HttpStatusCode.RequestUriTooLong =>
                (RoadFault.TooBig, P($"{Server} finds the request too large")),
            HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden =>
                (RoadFault.Refused, P($"{Server} denies access; check the key and its quota")),
            >= HttpStatusCode.MultipleChoices and < HttpStatusCode.BadRequest =>
                (RoadFault.Refused, P($"{Server} redirects to another address; enter that one")),
            HttpStatusCode.NotFound => (RoadFault.Refused, P($"{Server} has no such service; check the address")),
            _ => (RoadFault.Refused, P($"{Server} refused the request")),
        };
        var wait = response.Headers.RetryAfter is { } after ? after.Delta ?? after.Date - _clock.GetUtcNow() : null;

        // Some gateways quote the key that they refuse, and this message is shown and stored.
        words = _settings is RoadServerSettings { ApiKey: { } key } && key.Trim().Length > 0 ? words?.Replace(key.Trim(), "…", StringComparison.Ordinal) : words;
        var said = string.IsNullOrEmpty(words) ? "." : $": {words[..Math.Min(words.Length, MostWords)]}";
        return new RoadServerException(fault, $"{what} (HTTP {(int)response.StatusCode}){said}")
        {
            RetryAfter = wait > TimeSpan.Zero ? wait : null,
        };
    }
}
