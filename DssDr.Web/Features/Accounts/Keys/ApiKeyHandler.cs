using System.Data.Common;
using System.Net.Http.Headers;
using System.Text.Encodings.Web;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Accounts.Keys;

/// <summary>Reads "Authorization: Bearer KEY". The key is looked up at each request, so a revoked one stops at once.</summary>
internal sealed class ApiKeyHandler(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logs, UrlEncoder encoder, IDbContextFactory<AppDbContext> contexts)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "Bearer";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (!AuthenticationHeaderValue.TryParse(Request.Headers.Authorization, out var header) || !Name.Equals(header.Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        var hash = ApiKey.HashOf(header.Parameter ?? "");
        await using var db = await contexts.CreateDbContextAsync();
        if (await db.Set<ApiKey>().AsNoTracking().SingleOrDefaultAsync(k => k.Hash == hash && k.RevokedAt == null) is not { } key)
        {
            return AuthenticateResult.Fail("The API key is unknown or revoked.");
        }

        await NoteUseAsync(db, key);
        return AuthenticateResult.Success(new AuthenticationTicket(key.ToActor().ToPrincipal(Name), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return base.HandleChallengeAsync(properties);
    }

    [GuardedBy("the key whose use it notes")]
    private async Task NoteUseAsync(AppDbContext db, ApiKey key)
    {
        var now = TimeProvider.GetUtcNow().UtcDateTime;
        if (key.LastUsedAt > now.AddMinutes(-1))
        {
            return;
        }

        try
        {
            db.Database.SetCommandTimeout(1);
            await db.Set<ApiKey>().Where(k => k.Id == key.Id).ExecuteUpdateAsync(set => set.SetProperty(k => k.LastUsedAt, now));
        }
        catch (DbException)
        {
            // A busy database or a full disk must not keep a program from reading tomorrow's plan.
        }
    }
}
