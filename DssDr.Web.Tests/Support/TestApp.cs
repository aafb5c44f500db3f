using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Shell;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.TestHost;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Tests.Support;

/// <summary>The whole app in this process, in Production, with no map tiles and a data directory of its own.</summary>
/// <param name="services">Replaces services of the app.</param>
/// <param name="directory">A directory that outlives the app, to test a restart.</param>
internal sealed class TestApp(Action<IServiceCollection>? services = null, TempDirectory? directory = null) : WebApplicationFactory<App>
{
    private readonly TempDirectory _directory = directory ?? new();
    private readonly List<AsyncServiceScope> _scopes = [];

    /// <summary>Settings beyond the defaults; they count until the app is first used.</summary>
    public Dictionary<string, string?> Settings { get; } = [];

    /// <summary>What the app prints for whoever started it.</summary>
    public StringWriter Console { get; } = new();

    public DataStore Store => Get<DataStore>();

    public T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    public Task SeedAsync(PlanningData data) => Store.SaveAsync(new DataChange { Put = data });

    /// <summary>A service that acts for a person with these roles. <see cref="Role.None"/> is nobody.</summary>
    public T As<T>(Role roles, string name = TestPeople.Name)
        where T : notnull
    {
        var scope = Get<IServiceScopeFactory>().ActAs(TestPeople.Actor(roles, name));
        lock (_scopes)
        {
            _scopes.Add(scope);
        }

        return scope.ServiceProvider.GetRequiredService<T>();
    }

    /// <summary>A signed-in client that follows no redirect. <see cref="Role.None"/> is nobody.</summary>
    public async Task<HttpClient> ClientAsync(Role roles = Role.Any, string name = TestPeople.Name)
    {
        var client = CreateDefaultClient();
        if (roles != Role.None)
        {
            var (cookie, value) = await SignInAsync(roles, name);
            client.DefaultRequestHeaders.Add("Cookie", $"{cookie}={value}");
        }

        return client;
    }

    /// <summary>Stores the person and gives the cookie of a sign-in, which spares each test the deliberately slow password hash.</summary>
    public async Task<(string Name, string Value)> SignInAsync(Role roles, string name)
    {
        await using var db = await Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var id = TestPeople.Id(name);
        var person = await db.Set<Person>().FindAsync(id)
            ?? db.Add(new Person { Id = id, Name = name, UserName = id, NormalizedUserName = id.ToUpperInvariant(), SecurityStamp = id }).Entity;
        person.Roles = roles;
        await db.SaveChangesAsync();

        var scheme = IdentityConstants.ApplicationScheme;
        var options = Get<IOptionsMonitor<CookieAuthenticationOptions>>().Get(scheme);
        return (options.Cookie.Name!, options.TicketDataFormat.Protect(new AuthenticationTicket(person.ToPrincipal(), scheme)));
    }

    public override async ValueTask DisposeAsync()
    {
        foreach (var scope in _scopes)
        {
            await scope.DisposeAsync();
        }

        _scopes.Clear();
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
        .UseSetting("DssDr:Places:PostalCodesUrl", "")
        .UseSetting("hostBuilder:reloadConfigOnChange", "false")
        .UseConfiguration(new ConfigurationBuilder().AddInMemoryCollection(Settings).Build())
        .ConfigureLogging(logging => logging.AddFilter("Microsoft.Hosting", LogLevel.Warning).AddFilter("DssDr", LogLevel.Warning).AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error))
        .ConfigureTestServices(all => all.AddKeyedSingleton<TextWriter>(nameof(FirstStartNotice), Console))
        .ConfigureTestServices(DropPolicyCache)
        .ConfigureTestServices(BePatient)
        .ConfigureTestServices(all => services?.Invoke(all));

    /// <summary>By default the server drops a client that stalls for seconds, as one does on a busy machine.</summary>
    private static void BePatient(IServiceCollection all) => all
        .Configure<KestrelServerOptions>(server => server.Limits.MinRequestBodyDataRate = server.Limits.MinResponseDataRate = null)
        .PostConfigure<HubOptions>(hub => hub.HandshakeTimeout = hub.ClientTimeoutInterval = TimeSpan.FromMinutes(3));

    /// <summary>Filling it compiles every endpoint at each start. Without it, the same rules are combined for each request.</summary>
    private static void DropPolicyCache(IServiceCollection all) =>
        all.Where(service => service.ServiceType.Name == "AuthorizationPolicyCache").ToList().ForEach(cache => all.Remove(cache));
}
