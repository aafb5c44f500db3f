using DssDr.Domain;
using DssDr.Web.Components;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace DssDr.Web.Tests.Support;

/// <summary>The whole app in this process, in Production, with no map tiles and a data directory of its own.</summary>
/// <param name="services">Replaces services of the app.</param>
/// <param name="directory">A directory that outlives the app, to test a restart.</param>
internal sealed class TestApp(Action<IServiceCollection>? services = null, TempDirectory? directory = null) : WebApplicationFactory<App>
{
    private readonly TempDirectory _directory = directory ?? new();

    public DataStore Store => Get<DataStore>();

    public T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    public Task SeedAsync(PlanningData data) => Store.SaveAsync(new DataChange { Put = data });

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        if (directory is null)
        {
            _directory.Dispose();
        }
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder) => builder
        .UseEnvironment("Production")
        .UseSetting(DataDirectory.Setting, _directory.Path)
        .UseSetting("DssDr:Map:TileUrl", "")
        .UseSetting("hostBuilder:reloadConfigOnChange", "false")
        .ConfigureLogging(logging => logging.AddFilter("Microsoft.Hosting", LogLevel.Warning).AddFilter("DssDr", LogLevel.Warning))
        .ConfigureTestServices(all => services?.Invoke(all));
}
