using System.Text.Json;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>Fetches an access token with OAuth's client credentials grant.</summary>
internal sealed class MailTokens(PostTimes times) : IDisposable
{
    public const string Microsoft365Scope = "https://outlook.office365.com/.default";

    // A redirect would take the secret to an address that no admin has set.
    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    {
        Timeout = times.Timeout,
        MaxResponseContentBufferSize = 1 << 20,
    };

    /// <exception cref="MailException">Names the cause.</exception>
    public async Task<string> FetchAsync(MailSettings settings, string secret, CancellationToken cancellation)
    {
        using var form = new FormUrlEncodedContent(
        [
            new("grant_type", "client_credentials"), new("client_id", settings.ClientId), new("client_secret", secret),
            new("scope", settings.Scope ?? Microsoft365Scope),
        ]);
        try
        {
            using var response = await _http.PostAsync(new Uri(settings.TokenAddress!), form, cancellation);
            var (status, body) = ((int)response.StatusCode, await response.Content.ReadAsByteArrayAsync(cancellation));
            if (response.IsSuccessStatusCode && Field(body, "access_token") is { Length: > 0 } token)
            {
                return token;
            }

            var words = (Field(body, "error_description") ?? Field(body, "error")) is { } said
                ? Phrase.AsIs(MailException.Quote(said, secret))
                : P($"It gave no token. Is the address right?");
            throw new MailException(
                P($"The token address answered {status}: {words}"),
                isFinal: status is < 500 and not (408 or 429));
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            var words = fault is HttpRequestException
                ? P($"The token address cannot be reached: {fault.GetBaseException().Message}")
                : P($"The token address did not answer in time.");
            throw new MailException(words, isFinal: false);
        }
    }

    public void Dispose() => _http.Dispose();

    private static string? Field(byte[] body, string name)
    {
        try
        {
            using var json = JsonDocument.Parse(body);
            return json.RootElement.ValueKind == JsonValueKind.Object && json.RootElement.TryGetProperty(name, out var value)
                && value.ValueKind == JsonValueKind.String ? value.GetString() : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
