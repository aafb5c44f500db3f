using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>What a planner may do with a mail in the outbox.</summary>
internal sealed class PostDesk(Access access, History history, Outbox outbox, TimeProvider clock)
{
    public const string Area = "Mail";

    /// <summary>What the history calls a mail.</summary>
    public static string SubjectOf(OutgoingMail mail) => $"{Format.IsoDate(mail.DeliveryDate)} {mail.RecipientId}";

    /// <summary>Sends a failed mail again, or a waiting one now. A second click does nothing.</summary>
    [Changes(Role.Planner)]
    public async Task RetryAsync(long mailId)
    {
        access.Demand(Role.Planner);
        await outbox.ChangeAsync(async db =>
        {
            var mail = await db.FindAsync<OutgoingMail>(mailId) ?? throw new RefusalException(T("This mail is no longer in the outbox."));
            if (mail is { State: MailState.Sent } or { State: MailState.Waiting, NextAttemptAt: null })
            {
                return;
            }

            var now = clock.GetUtcNow().UtcDateTime;
            var old = now - PostTimes.KeepPapers;
            var isOvertaken = mail.State == MailState.Failed && await db.Set<OutgoingMail>().AnyAsync(later =>
                later.DeliveryDate == mail.DeliveryDate && later.Kind == mail.Kind && later.RecipientId == mail.RecipientId
                && later.Id > mail.Id && !later.IsReminder && later.State != MailState.Superseded);
            var refusal = mail.State == MailState.Draft ? T("This mail is a draft. Send it from your mail program.")
                : mail.State == MailState.Superseded || isOvertaken ? T("A later mail has taken the place of this one, so it is not sent.")
                : mail.CreatedAt < old && mail.DeliveryDate < DateOnly.FromDateTime(old)
                    ? T("This mail is too old: its papers are no longer kept.")
                : !await db.Set<MailSettings>().AnyAsync(s => s.Host != null)
                    ? T("No mail server is set. An admin sets one under Settings, Mail.")
                : null;
            if (refusal is not null)
            {
                throw new RefusalException(refusal);
            }

            history.Add(db, Area, SubjectOf(mail), P($"Asked to try the mail to {mail.To} again"), mail.Fault);
            (mail.State, mail.Attempts, mail.NextAttemptAt, mail.RetriedAt, mail.Fault) = (MailState.Waiting, 0, null, now, null);
        });
    }
}
