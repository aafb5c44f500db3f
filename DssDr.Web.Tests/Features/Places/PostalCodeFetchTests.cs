using System.IO.Compression;
using Bunit;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Places;
using DssDr.Web.Roads;
using DssDr.Web.Roads.Places;
using DssDr.Web.Tests.Roads;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Places;

/// <summary>GeoNames is played by the stand-in on loopback, with synthetic lines.</summary>
public sealed class PostalCodeFetchTests : PlacesTest
{
    private const string Vienna = "AT\t1010\tWien\t\t\t\t\t\t\t48.2\t16.37\t4\n";

    public PostalCodeFetchTests() =>
        Services.PostConfigure<PlacesOptions>(places => places.PostalCodesUrl = $"{Server.Address}export/zip/");

    [Fact]
    public async Task One_press_fetches_the_stores_country_and_places_them_and_nothing_is_fetched_before()
    {
        await SeedAsync(new() { Stores = [new("S1", "Shop", "1010", default, default) { Country = "AT" }] });
        Server.Script.Enqueue(Sends(Zip(Vienna)));
        var page = Render<PlacesPage>();
        page.WaitForElement("[data-testid=fetch-postal-codes]");
        Assert.Empty(Server.Requests);

        await page.InvokeAsync(() => page.Find("[data-testid=fetch-postal-codes]").ClickAsync(new()));

        page.WaitForAssertion(() =>
            Assert.Contains("AT: 1 postal code read, and 1 waiting store placed.", page.Find("[data-testid=fetch-outcome]").TextContent));
        Assert.Contains("GeoNames (CC BY 4.0)", page.Markup);
        Assert.EndsWith("/export/zip/AT.zip", Assert.Single(Server.Requests).Url.TrimEnd('?'));
        Assert.Equal(new GeoPoint(48.2, 16.37), Assert.Single((await Store.LoadAsync()).Stores).Location);
    }

    [Fact]
    public async Task A_planner_is_not_offered_it()
    {
        await SeedAsync(new() { Stores = [new("S1", "Shop", "1010", default, default)] });
        SignInAs(Role.Planner);
        var page = Render<PlacesPage>();
        page.WaitForElement("[data-testid=unplaced]");

        Assert.Empty(page.FindComponents<PostalCodeFetch>());
    }

    [Fact]
    public async Task Each_failure_names_its_cause_and_stores_nothing()
    {
        (RequestDelegate Reply, string Words)[] failures =
        [
            (StandInServer.Reply(404), "has no postal codes for AT"),
            (StandInServer.Reply(503), "did not send AT.zip (HTTP 503)"),
            (StandInServer.Reply(200, "<html>Sign in to the proxy</html>", "text/html"), "sent no usable postal code file"),
            (Sends(Zip(Vienna)[..40]), "The zip file is cut off or damaged"),
            (Sends(Zip(Vienna.Replace("AT", "CH", StringComparison.Ordinal))), "holds no postal codes of AT"),
            (Sends([], promised: 60 << 20), "is larger than 50 MB"),
            (Sends([1, 2], promised: 100), "The connection to"),
        ];
        foreach (var (reply, words) in failures)
        {
            Server.Script.Enqueue(reply);
            Assert.Contains(words, (await Assert.ThrowsAsync<RefusalException>(() => Settings.FetchPostalCodesAsync(" at "))).Message);
        }

        Assert.Contains("two letters", (await Assert.ThrowsAsync<RefusalException>(() => Settings.FetchPostalCodesAsync("../"))).Message);
        Assert.Equal(failures.Length, Server.Requests.Count);
        Assert.Empty(await Settings.CountPostalCodesAsync());
    }

    [Fact]
    public async Task A_silent_server_is_given_up()
    {
        Server.Script.Enqueue(http => Task.Delay(Timeout.Infinite, http.RequestAborted));
        var download = new GeoNamesDownload(Server.Address, Server.Http) { Patience = TimeSpan.FromMilliseconds(100) };

        Assert.Contains("did not answer", (await Assert.ThrowsAsync<RoadServerException>(() => download.FetchAsync("AT"))).Message);
    }

    private static RequestDelegate Sends(byte[] body, int? promised = null) => async http =>
    {
        http.Response.ContentLength = promised ?? body.Length;
        await http.Response.Body.WriteAsync(body);
        await http.Response.Body.FlushAsync();
    };

    private static byte[] Zip(string lines)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var text = new StreamWriter(zip.CreateEntry("AT.txt").Open());
            text.Write(lines);
        }

        return bytes.ToArray();
    }
}
