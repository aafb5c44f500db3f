using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>Makes the links in firms' mails, and finds those that still work.</summary>
internal sealed class AnswerLinks(IDbContextFactory<AppDbContext> contexts, TimeProvider clock)
{
    public static IQueryable<AnswerLink> Live(AppDbContext db, DateTime now) =>
        db.Set<AnswerLink>().Where(link => link.RevokedAt == null && link.ExpiresAt > now);

    /// <summary>The date's links that are neither revoked nor expired. A firm has one for each mail.</summary>
    public async Task<List<AnswerLink>> LiveAsync(DateOnly date)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await Live(db, clock.GetUtcNow().UtcDateTime).AsNoTracking().Where(link => link.DeliveryDate == date).ToListAsync();
    }
}
