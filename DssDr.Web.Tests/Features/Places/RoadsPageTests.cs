using Bunit;
using DssDr.Web.Features.Places;
using DssDr.Web.Roads;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Places;

public sealed class RoadsPageTests : PlacesTest
{
    [Fact]
    public async Task A_refused_save_shows_the_colleagues_settings_and_keeps_what_was_typed()
    {
        var page = Render<RoadsPage>();
        page.WaitForElement("[data-testid=router-address]");
        await page.InvokeAsync(() => page.Find("[data-testid=router-address]").Input(Server.Address.ToString()));
        await SetAsync(form => form.HomeCountry = "AT");

        await page.InvokeAsync(() => page.Find("[data-testid=save-roads]").ClickAsync(new()));
        page.WaitForAssertion(() => Assert.Contains("Home country AT", page.Find("[data-testid=newer-settings]").TextContent));
        await page.InvokeAsync(() => page.Find("[data-testid=save-roads]").ClickAsync(new()));

        var saved = await Services.GetRequiredService<OutsideServers>().LoadSetupAsync();
        Assert.Equal((Server.Address.ToString(), "AT"), (saved.Address, saved.HomeCountry));
    }

    [Theory]
    [InlineData("https://api.openrouteservice.org", false)]
    [InlineData("https://api.heigit.org/", false)]
    [InlineData(OpenRouteServer.HostedAddress, true)]
    public void The_form_knows_the_hosted_address(string address, bool isRight)
    {
        var form = new RoadSetupForm(new()) { Service = RoadService.OpenRouteService, Address = address };

        form.Read(key => key);

        Assert.Equal(isRight ? [] : [OpenRouteServer.AddressAdvice.English], form.Faults.Values);
    }

    [Fact]
    public async Task The_test_says_when_a_store_is_beyond_the_servers_limit_for_a_route()
    {
        await SeedAsync(new() { Depots = [new("D", "", "", new(50, 7), default)], Stores = [new("Far", "", "99084", new(51, 11), default)] });
        var form = await FormAsync(form => (form.Service, form.Address) = (RoadService.OpenRouteService, $"{Server.Address}ors"));
        var trials = Services.GetRequiredService<ServerTrials>();

        Assert.Contains("Raise maximum_distance", (await trials.TestRouterAsync(form)).Text);
        Server.MaxRouteMetres = 1_000_000;
        Assert.True((await trials.TestRouterAsync(form)).Works);
    }
}
