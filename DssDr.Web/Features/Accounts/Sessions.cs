using System.Security.Claims;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Accounts;

/// <summary>Says whether a sign-in still holds, and tells live connections when to ask again.</summary>
internal sealed class Sessions(IDbContextFactory<AppDbContext> contexts)
{
    /// <summary>An account, given by its identifier, has changed or lost a session. Raised on any thread.</summary>
    public event Action<string>? Changed;

    public void Announce(string personId) => Changed?.Invoke(personId);

    /// <summary>The same sign-in with the person's name and roles of now; null where it has ended.</summary>
    public async Task<ClaimsPrincipal?> RenewAsync(ClaimsPrincipal signIn)
    {
        var (id, stamp, session) = (signIn.FindFirstValue(ClaimTypes.NameIdentifier), signIn.FindFirstValue(Person.StampClaim), signIn.FindFirstValue(Person.SessionClaim));
        await using var db = await contexts.CreateDbContextAsync();
        var person = await db.Set<Person>().AsNoTracking()
            .SingleOrDefaultAsync(p => p.Id == id && p.SecurityStamp == stamp && !p.Disabled && !db.Set<EndedSession>().Any(ended => ended.Id == session));
        return person?.ToPrincipal(session);
    }
}

/// <summary>A session that was signed out, kept until no copy of its cookie can be valid any more.</summary>
internal sealed class EndedSession
{
    public required string Id { get; init; }

    /// <summary>UTC.</summary>
    public required DateTime KeepUntil { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<EndedSession>
    {
        public void Configure(EntityTypeBuilder<EndedSession> builder) => builder.ToTable("EndedSessions");
    }
}
