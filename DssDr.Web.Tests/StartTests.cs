using System.Net;
using System.Text.RegularExpressions;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests;

public sealed partial class StartTests
{
    [Fact]
    public async Task A_fresh_app_is_healthy_and_serves_every_asset_of_its_page()
    {
        await using var app = new TestApp();
        using var client = await app.ClientAsync();

        Assert.Equal("Healthy", await client.GetStringAsync("health"));
        var assets = Asset().Matches(await client.GetStringAsync("")).Select(m => m.Groups[1].Value).ToList();
        Assert.Contains(assets, asset => asset.Contains("blazor.web", StringComparison.Ordinal));
        foreach (var asset in assets)
        {
            Assert.NotEmpty(await client.GetByteArrayAsync(asset));
        }

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("no/such/page")).StatusCode);
    }

    [GeneratedRegex("""<(?:link|script)[^>]* (?:href|src)="([^"]+)""")]
    private static partial Regex Asset();
}
