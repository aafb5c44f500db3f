using System.Diagnostics;
using DssDr.Web.Features.Places;
using DssDr.Web.Tests.Roads;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Places;

/// <summary>The places feature on a real database, beside a stand-in server that no one has set yet.</summary>
public abstract class PlacesTest : ComponentTest
{
    protected PlacesTest() => Services.AddPlaces().AddSingleton<IDataProtectionProvider, EphemeralDataProtectionProvider>();

    private protected StandInServer Server { get; private set; } = null!;

    private protected RoadSettings Settings => Services.GetRequiredService<RoadSettings>();

    private protected PlaceDesk Desk => Services.GetRequiredService<PlaceDesk>();

    private protected RoadWork Work => Services.GetRequiredService<RoadWork>();

    public override async Task InitializeAsync()
    {
        Server = await StandInServer.StartAsync();
        await base.InitializeAsync();
    }

    public override async Task DisposeAsync()
    {
        await base.DisposeAsync();
        await Server.DisposeAsync();
    }

    protected static async Task UntilAsync(Func<Task<bool>> holds)
    {
        for (var waiting = Stopwatch.StartNew(); !await holds(); await Task.Delay(20))
        {
            Assert.True(waiting.Elapsed < TimeSpan.FromMinutes(1), "It never came about.");
        }
    }

    private protected async Task<RoadSetupForm> FormAsync(Action<RoadSetupForm> fill)
    {
        var form = new RoadSetupForm(await Services.GetRequiredService<OutsideServers>().LoadSetupAsync());
        fill(form);
        return form;
    }

    private protected async Task SetAsync(Action<RoadSetupForm> fill) => Assert.True(await Settings.SaveAsync(await FormAsync(fill)));
}
