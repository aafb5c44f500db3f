using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Operations;

public sealed partial class LogTests
{
    [Fact]
    public async Task The_log_is_json_and_holds_no_password_key_or_cookie_at_any_level()
    {
        using var data = new TempDirectory();
        string password, key;
        await using (var app = new TestApp(directory: data))
        {
            password = await app.As<People>(Role.Admin).AddAsync("admin", "Admin", Role.Admin);
            key = await app.As<ApiKeys>(Role.Admin).CreateAsync("Order system", Role.Viewer);
        }

        using var server = ServerProcess.Serve(
            data.Path, "--log-format=json", "--Logging:LogLevel:Default=Trace", "--Logging:LogLevel:Microsoft.AspNetCore=Debug", "--Logging:LogLevel:Microsoft.EntityFrameworkCore=Information");
        using var api = await server.ClientAsync();
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = api.BaseAddress };
        await SignInAsync(browser, "a mistyped password");
        var cookie = (await SignInAsync(browser, password)).Headers.GetValues("Set-Cookie").Single(c => c.StartsWith("dssdr.session=", StringComparison.Ordinal)).Split('=', ';')[1];
        await browser.GetAsync("password");
        api.DefaultRequestHeaders.Authorization = new("Bearer", $"{key}0");
        Assert.Equal(HttpStatusCode.Unauthorized, (await api.GetAsync("api/v1/days")).StatusCode);
        api.DefaultRequestHeaders.Authorization = new("Bearer", key);
        await api.GetStringAsync("api/v1/solves");

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!server.Lines.Any(line => line.Contains("Request finished", StringComparison.Ordinal) && line.Contains("v1/solves", StringComparison.Ordinal)))
        {
            await Task.Delay(50, patience.Token);
        }

        Assert.All(server.Lines, line => Assert.NotNull(JsonNode.Parse(line)!["Category"]));
        Assert.All(new[] { password, "a mistyped password", key, cookie }, secret => Assert.DoesNotContain(secret, server.Output, StringComparison.Ordinal));
    }

    private static async Task<HttpResponseMessage> SignInAsync(HttpClient browser, string password)
    {
        var fields = Hidden().Matches(await browser.GetStringAsync("sign-in")).ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value);
        (fields["user"], fields["password"]) = ("admin", password);
        return await browser.PostAsync("sign-in", new FormUrlEncodedContent(fields));
    }

    [GeneratedRegex("""type="hidden" name="(\w+)" value="(.*?)" """)]
    private static partial Regex Hidden();
}
