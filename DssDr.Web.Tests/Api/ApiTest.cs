using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using DssDr.Domain;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Api;

internal sealed record Answer(HttpResponseMessage Response, JsonNode? Body)
{
    public int Status => (int)Response.StatusCode;

    public JsonNode this[string name] => Body?[name] ?? throw new InvalidOperationException($"No {name} in {Status} {Body}");

    /// <summary>"422 [0].store": the status, and the fields that a problem names.</summary>
    public string Refusal => Response.Content.Headers.ContentType?.MediaType == "application/problem+json" && Body?["detail"] is not null
        ? $"{Status} {string.Join(' ', Body["errors"]?.AsObject().Select(error => error.Key) ?? [])}".Trim()
        : $"no problem details: {Status} {Body}";
}

/// <summary>The whole app, called with a planner's key.</summary>
public abstract class ApiTest : IAsyncLifetime
{
    private HttpClient? _client;

    private protected ApiTest(TestApp? app = null) => App = app ?? new();

    /// <summary>Two stores near each other, with the order A1.</summary>
    internal static PlanningData Network => new DayBuilder().Store("S1").Store("S2", north: 1.1).Order("A1", "S1", 8).Provider("P").Rate("P", 20).Carrier("C").Data;

    private protected TestApp App { get; }

    public Task InitializeAsync() => Task.CompletedTask;

    public virtual async Task DisposeAsync()
    {
        _client?.Dispose();
        await App.DisposeAsync();
    }

    protected static string Orders(params (string Id, string Units)[] orders) =>
        $"[{string.Join(',', orders.Select(order => $$"""{"order":"{{order.Id}}","delivery_date":"2027-01-11","store":"S2","depot":"D1","load_units":{{order.Units}}}"""))}]";

    private protected Task<string> KeyAsync(Role role) => App.As<ApiKeys>(Role.Admin).CreateAsync("Order system", role);

    private protected async Task<HttpClient> ClientAsync()
    {
        if (_client is null)
        {
            _client = App.CreateClient();
            _client.DefaultRequestHeaders.Authorization = new("Bearer", await KeyAsync(Role.Planner));
        }

        return _client;
    }

    /// <param name="request">"POST solves".</param>
    private protected async Task<Answer> CallAsync(string request, string? body = null, string? key = null, string? once = null)
    {
        using var message = new HttpRequestMessage(HttpMethod.Parse(request.Split(' ')[0]), $"api/v1/{request.Split(' ')[1]}");
        message.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        message.Headers.Authorization = key is null ? null : new("Bearer", key);
        message.Headers.Add("Idempotency-Key", once);
        var response = await (await ClientAsync()).SendAsync(message);
        return new Answer(response, response.StatusCode == HttpStatusCode.NoContent ? null : JsonNode.Parse(await response.Content.ReadAsStringAsync()));
    }

    private protected async Task<string> StoredOrdersAsync() =>
        string.Join(' ', (await App.Store.LoadOrdersAsync(DayBuilder.Date, DayBuilder.Date)).Select(order => $"{order.Id}:{order.Load}").Order(StringComparer.Ordinal));
}
