using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Papers;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>The first waiting mail of a date and recipient.</summary>
internal sealed record Turn(
    long Id, DateOnly Date, RecipientKind Kind, string RecipientId, int Attempts, DateTime? NextAttemptAt, DateTime Since);

/// <summary>The postman's records: whose turn it is, and what became of each attempt.</summary>
internal sealed class PostBook(Outbox outbox, PostTimes times, TimeProvider clock)
{
    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Mails that have not failed yet come first, so that a bad one holds up only its own recipient.</summary>
    public async Task<List<Turn>> TurnsAsync()
    {
        var waiting = await outbox.ReadAsync(db => Waiting(db).OrderBy(mail => mail.Id)
            .Select(m => new Turn(m.Id, m.DeliveryDate, m.Kind, m.RecipientId, m.Attempts, m.NextAttemptAt, m.RetriedAt ?? m.CreatedAt))
            .ToListAsync());
        return [.. waiting.DistinctBy(turn => (turn.Date, turn.Kind, turn.RecipientId)).OrderBy(turn => turn.Attempts)];
    }

    /// <summary>Null once it no longer waits.</summary>
    public Task<OutgoingMail?> WaitingAsync(long id) => outbox.ReadAsync(db => Waiting(db).SingleOrDefaultAsync(mail => mail.Id == id));

    /// <summary>Also where it was superseded on its way: it has gone, and the record says so.</summary>
    public Task SentAsync(long id, IReadOnlyList<Phrase> refused) => outbox.ChangeAsync(async db =>
    {
        if (await db.FindAsync<OutgoingMail>(id) is { State: not MailState.Sent } mail)
        {
            mail.Attempts++;
            (mail.State, mail.SentAt, mail.NextAttemptAt, mail.AwaitsFollowUp) = (MailState.Sent, Now, null, true);
            mail.Fault = refused.Count > 0 ? P($"{refused:space}") : null;
            Note(db, mail, P($"Sent \"{MailWriter.OneLine(mail.Subject)}\" to {mail.To}"));
        }
    });

    public Task NotSentAsync(List<long> ids, MailException fault) => outbox.ChangeAsync(async db =>
    {
        foreach (var mail in await Waiting(db).Where(mail => ids.Contains(mail.Id)).ToListAsync())
        {
            mail.Attempts++;
            if (fault.IsFinal)
            {
                Fail(db, mail, fault.Words);
            }
            else
            {
                (mail.Fault, mail.NextAttemptAt) = (fault.Words, Now + times.WaitAfter(mail.Attempts));
            }
        }
    });

    public Task GiveUpAsync(long id) => outbox.ChangeAsync(async db =>
    {
        if (await Waiting(db).SingleOrDefaultAsync(mail => mail.Id == id) is { } mail)
        {
            var late = P($"It could not be sent within a day, and may be out of date.");
            Fail(db, mail, mail.Fault is null ? late : P($"{late} {mail.Fault}"));
        }
    });

    /// <summary>After new settings, waiting mails are tried at once, or fail where there is no server any more.</summary>
    public async Task ReviewAsync(AppDbContext db, MailSettings settings)
    {
        foreach (var mail in await Waiting(db).ToListAsync())
        {
            mail.NextAttemptAt = null;
            if (!settings.HasServer)
            {
                Fail(db, mail, P($"The mail server was removed from the settings."));
            }
        }
    }

    public Task<List<OutgoingMail>> AwaitingFollowUpAsync() =>
        outbox.ReadAsync(db => db.Set<OutgoingMail>().Where(mail => mail.AwaitsFollowUp).OrderBy(mail => mail.Id).ToListAsync());

    public Task FollowedUpAsync(long id) => outbox.ChangeAsync(db =>
        db.Set<OutgoingMail>().Where(mail => mail.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(mail => mail.AwaitsFollowUp, false)));

    /// <summary>Removes the attachments of old mails.</summary>
    public async Task PruneAsync()
    {
        var (before, date) = (Now - PostTimes.KeepPapers, DateOnly.FromDateTime(Now - PostTimes.KeepPapers));
        IQueryable<MailAttachment> Old(AppDbContext db) => db.Set<MailAttachment>().Where(file => db.Set<OutgoingMail>()
            .Any(mail => mail.Id == file.MailId && mail.State != MailState.Waiting
                && mail.CreatedAt < before && mail.DeliveryDate < date));
        if (await outbox.ReadAsync(db => Old(db).AnyAsync()))
        {
            await outbox.ChangeAsync(db => Old(db).ExecuteDeleteAsync());
        }
    }

    private static IQueryable<OutgoingMail> Waiting(AppDbContext db) =>
        db.Set<OutgoingMail>().Where(mail => mail.State == MailState.Waiting);

    private void Fail(AppDbContext db, OutgoingMail mail, Phrase fault)
    {
        (mail.State, mail.NextAttemptAt, mail.Fault) = (MailState.Failed, null, fault);
        Note(db, mail, P($"Could not send \"{MailWriter.OneLine(mail.Subject)}\" to {mail.To}"));
    }

    private void Note(AppDbContext db, OutgoingMail mail, Phrase action) =>
        db.Add(HistoryEntry.By(PostSetup.Actor, clock, PostDesk.Area, PostDesk.SubjectOf(mail), action, to: mail.Fault));
}
