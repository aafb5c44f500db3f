using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Testing.Handlers;

namespace DssDr.Web.Tests.Support;

/// <summary>A browser without scripts: it keeps cookies, fills in forms and follows no redirect. Its requests never leave the process.</summary>
internal sealed partial class Visitor(TestApp app, string from = "127.0.0.1", string site = "http://localhost/", CookieContainer? cookies = null) : IDisposable
{
    public HttpClient Http { get; } = new(new CookieContainerHandler(cookies ?? new()) { InnerHandler = app.Server.CreateHandler(http => http.Connection.RemoteIpAddress = IPAddress.Parse(from)) })
    {
        BaseAddress = new Uri(site),
    };

    /// <summary>Why the page refused a form; empty where it did not.</summary>
    public static async Task<string> RefusalAsync(HttpResponseMessage response) => WebUtility.HtmlDecode(Alert().Match(await response.Content.ReadAsStringAsync()).Groups[1].Value);

    public void Dispose() => Http.Dispose();

    /// <summary>Where the address redirects to; null where it does not.</summary>
    public async Task<string?> SentOnAsync(string address) => (await Http.GetAsync(address)).Headers.Location?.OriginalString;

    public async Task<bool> IsSignedInAsync() => (await Http.GetAsync("history")).StatusCode == HttpStatusCode.OK;

    public Task<HttpResponseMessage> SignInAsync(string user, string password, string query = "") => SubmitAsync($"sign-in{query}", ("user", user), ("password", password));

    public async Task<HttpResponseMessage> SubmitAsync(string page, params (string Name, string Value)[] fields) => await PostAsync(page, [.. await HiddenFieldsAsync(page), .. fields]);

    public Task<HttpResponseMessage> PostAsync(string page, IEnumerable<(string Name, string Value)> fields) =>
        Http.PostAsync(page, new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value))));

    public async Task<List<(string Name, string Value)>> HiddenFieldsAsync(string page) =>
        [.. Hidden().Matches(await (await Http.GetAsync(page)).Content.ReadAsStringAsync()).Select(field => (field.Groups[1].Value, field.Groups[2].Value))];

    [GeneratedRegex("""<input type="hidden" name="([^"]+)" value="([^"]*)""")]
    private static partial Regex Hidden();

    [GeneratedRegex("""role="alert"[^>]*>([^<]*)""")]
    private static partial Regex Alert();
}
