using System.Buffers.Text;
using System.Security.Cryptography;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>Makes the links in firms' mails, and finds those that still work.</summary>
internal sealed class AnswerLinks(IDbContextFactory<AppDbContext> contexts, Outbox outbox, TimeProvider clock) : IMailLinks
{
    private const int SecretBytes = 32;

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Neither revoked nor expired.</summary>
    public static IQueryable<AnswerLink> Live(AppDbContext db, DateTime now) =>
        db.Set<AnswerLink>().Where(link => link.RevokedAt == null && link.ExpiresAt > now);

    /// <summary>The date's links that are neither revoked nor expired. A firm has one for each mail.</summary>
    public Task<List<AnswerLink>> LiveAsync(DateOnly date) =>
        outbox.ReadAsync(db => Live(db, Now).Where(link => link.DeliveryDate == date).ToListAsync());

    /// <summary>Null unless the link works now.</summary>
    public async Task<AnswerLink?> FindAsync(LinkSecret secret)
    {
        var hash = ApiKey.HashOf(secret.Text);
        var link = await outbox.ReadAsync(db => Live(db, Now).SingleOrDefaultAsync(link => link.Hash == hash));
        return link is not null && (await outbox.SettingsAsync()).AnswersByLink ? link : null;
    }

    /// <summary>The firm's earlier links stay, since an attempt that seemed to fail may have delivered one.</summary>
    [GuardedBy("a mail that a planner has sent")]
    public async Task<string?> IssueAsync(OutgoingMail mail)
    {
        if (mail is not { WantsLink: true, Kind: RecipientKind.Provider or RecipientKind.Carrier }
            || await outbox.SettingsAsync() is not { AnswersByLink: true, PublicAddress: { Length: > 0 } address } settings)
        {
            return null;
        }

        var (secret, now) = (Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(SecretBytes)), Now);
        await using var db = await contexts.CreateDbContextAsync();
        await db.Set<AnswerLink>().Where(link => link.ExpiresAt <= now).ExecuteDeleteAsync();
        db.Add(new AnswerLink
        {
            Hash = ApiKey.HashOf(secret),
            DeliveryDate = mail.DeliveryDate,
            FirmId = mail.RecipientId,
            IsCarrier = mail.Kind == RecipientKind.Carrier,
            CreatedAt = now,
            ExpiresAt = now.AddDays(settings.LinkDays),
        });
        await db.SaveChangesAsync();
        return $"{address.TrimEnd('/')}{AnswerRoutes.Folder}/{secret}";
    }
}
