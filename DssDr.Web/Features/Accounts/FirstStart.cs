using System.Net;
using System.Security.Cryptography;
using System.Text;
using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using static DssDr.Web.Features.Accounts.AccountRules;

namespace DssDr.Web.Features.Accounts;

/// <summary>Creates the first admin, for someone who sits at this machine or can read its console.</summary>
internal sealed class FirstStart(AccountStore accounts, IDbContextFactory<AppDbContext> contexts, IOptions<GuardOptions> options, TimeProvider clock)
{
    private static readonly string[] ProxyHeaders = ["Forwarded", "Via", "X-Real-IP", "X-Forwarded-", "X-Original-"];

    /// <summary>New at each start, kept nowhere, and of no use once there is an admin.</summary>
    public string Token { get; } = NewSecret();

    public async Task<bool> IsOpenAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return !await HasAdminAsync(db);
    }

    /// <summary>
    /// A proxy on this machine makes everyone look local, and a foreign site can point its name at this machine. So the
    /// request must also ask for a loopback name and bear no trace of a proxy: a header, a prefix or nginx's HTTP/1.0.
    /// </summary>
    public bool NeedsToken(HttpContext http) =>
        options.Value.FirstStartNeedsToken
        || http.Connection.RemoteIpAddress is not { } caller || !IPAddress.IsLoopback(caller.IsIPv4MappedToIPv6 ? caller.MapToIPv4() : caller)
        || !(http.Request.Host.Host == "localhost" || (IPAddress.TryParse(http.Request.Host.Host, out var asked) && IPAddress.IsLoopback(asked)))
        || http.Request.PathBase.HasValue
        || HttpProtocol.IsHttp10(http.Request.Protocol)
        || http.Request.Headers.Keys.Any(header => ProxyHeaders.Any(sign => header.StartsWith(sign, StringComparison.OrdinalIgnoreCase)));

    /// <summary>The admin gets every role, so that one person can try the whole product.</summary>
    /// <exception cref="RefusalException">Nothing was stored; the message says why.</exception>
    [GuardedBy("this machine or the console's token, while there is no admin")]
    public Task<Person> CreateAdminAsync(HttpContext http, string token, string userName, string name, string password) => accounts.WithAsync(async (users, db) =>
    {
        if (await HasAdminAsync(db))
        {
            throw new RefusalException(T("There is an admin already."));
        }

        if (NeedsToken(http) && !CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token.Trim()), Encoding.UTF8.GetBytes(Token)))
        {
            throw new RefusalException(T("This is not the token that the server printed at its last start."));
        }

        var admin = new Person
        {
            Name = CheckName(name),
            UserName = CheckUserName(userName),
            Roles = Role.Any,
            LastSignIn = clock.GetUtcNow().UtcDateTime
        };
        await users.SetPasswordAsync(admin, password, temporary: false);
        db.Record(clock, admin.ToActor(), admin, P($"Created the first admin {admin.UserName}"), to: admin.Roles.Words());
        await users.CreateAsync(admin).OrRefuse();
        return admin;
    });

    private static Task<bool> HasAdminAsync(AppDbContext db) => db.Set<Person>().AnyAsync(person => person.Roles.HasFlag(Role.Admin));
}

/// <summary>Prints the token. It goes past the log, which holds no secrets.</summary>
internal sealed class FirstStartNotice(FirstStart start, [FromKeyedServices(nameof(FirstStartNotice))] TextWriter console) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (await start.IsOpenAsync())
        {
            await console.WriteLineAsync($"There is no admin yet. Open the app in a browser to create one. From another machine it asks for this one-time token: {start.Token}");
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
