using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>Where planners send an approved plan: into the outbox if a mail server is set, else as drafts.</summary>
internal sealed class SendDesk(
    Access access, History history, ApprovalStore approvals, HandOverStore handOver, Outbox outbox, SentMails sent, ReaderClock clock)
{
    /// <summary>A reminder that follows another sooner is a second click, or a colleague's.</summary>
    private static readonly TimeSpan ReminderPause = TimeSpan.FromMinutes(10);

    /// <summary>Writes every mail that is due, and returns how many. A second press finds none.</summary>
    /// <param name="version">The approved version that the planner saw.</param>
    [Changes(Role.Planner)]
    public async Task<int> SendAsync(DateOnly date, int version)
    {
        access.Demand(Role.Planner);
        return (await WriteAsync(date, version, dispatch => dispatch.IsDue, sweeps: true)).Count;
    }

    /// <summary>Mails one recipient on purpose, be it again or ahead of a re-plan. Null where someone else has done so since.</summary>
    [Changes(Role.Planner)]
    public async Task<OutgoingMail?> SendOneAsync(DateOnly date, int version, Dispatch seen)
    {
        access.Demand(Role.Planner);
        return (await WriteAsync(date, version, now => now.Key == seen.Key && now.Mails.Count == seen.Mails.Count)).SingleOrDefault();
    }

    /// <summary>Mails a firm its unanswered work again. Null where a reminder has just gone, or has yet to go.</summary>
    [Changes(Role.Planner)]
    public async Task<OutgoingMail?> RemindAsync(DateOnly date, Recipient recipient)
    {
        access.Demand(Role.Planner);
        return (await WriteAsync(date, version: null, IsToRemind, isReminder: true)).SingleOrDefault();

        bool IsToRemind(Dispatch firm)
        {
            if (firm.Key != (recipient.Kind, recipient.Id))
            {
                return false;
            }

            RefusalException.Unless(firm.Unanswered.Count > 0, T($"{recipient.Title} has nothing left to answer."));
            RefusalException.Unless(
                firm is { LastSent: not null, Changes.Any: false },
                T($"The latest papers have not gone to {recipient.Title} yet. Send those first."));
            return firm.Standing is not (Standing.Draft or Standing.Waiting)
                && !(firm.Latest is { IsReminder: true, SentAt: { } at } && at > clock.GetUtcNow().UtcDateTime - ReminderPause);
        }
    }

    /// <summary>The planner has sent these drafts from their own mail program.</summary>
    [Changes(Role.Planner)]
    public async Task MarkSentAsync(DateOnly date, IReadOnlyList<long> mailIds)
    {
        access.Demand(Role.Planner);
        await ChangeAsync(async db =>
        {
            var mails = await db.Set<OutgoingMail>().Where(mail => mail.DeliveryDate == date && mailIds.Contains(mail.Id)).ToListAsync();
            mails.RemoveAll(mail => mail.State == MailState.Sent);
            foreach (var mail in mails)
            {
                RefusalException.Unless(
                    mail.State == MailState.Draft,
                    T($"A later mail has taken the place of the draft for {mail.RecipientId}. Nothing was changed."));
                (mail.State, mail.SentAt) = (MailState.Sent, clock.GetUtcNow().UtcDateTime);
                history.Add(db, PostDesk.Area, PostDesk.SubjectOf(mail), P($"Marked the draft as sent"), null, Phrase.AsIs(mail.Subject));
            }

            await sent.RecordAsync(db, date, mails);
        });
    }

    /// <summary>Papers are made first, so that no answer waits for them. Who gets a mail is decided again as it is stored.</summary>
    /// <param name="sweeps">Whether outdated mails also go where no new one takes their place.</param>
    private async Task<List<OutgoingMail>> WriteAsync(
        DateOnly date, int? version, Func<Dispatch, bool> isChosen, bool isReminder = false, bool sweeps = false)
    {
        var (first, early, _) = await ReadAsync(date, version);
        var made = await Task.Run(() => early.Where(isChosen).ToDictionary(
            dispatch => dispatch.Key, dispatch => (dispatch.Items, Files: PaperFiles.Of(first, dispatch.Recipient))));
        List<OutgoingMail> written = [];
        await ChangeAsync(async db =>
        {
            var (approved, dispatches, settings) = await ReadAsync(date, version ?? first.Review.Version);
            foreach (var dispatch in dispatches)
            {
                var isWritten = isChosen(dispatch);
                if (isWritten || (sweeps && dispatch.HasStaleMail))
                {
                    Supersede(db, dispatch);
                }

                if (isWritten)
                {
                    var files = made.TryGetValue(dispatch.Key, out var ready) && ready.Items.SequenceEqual(dispatch.Items)
                        ? ready.Files
                        : PaperFiles.Of(approved, dispatch.Recipient);
                    written.Add(Add(db, approved, dispatch, settings, files, isReminder));
                }
            }
        });
        return written;
    }

    private async Task<(ApprovedDay Approved, List<Dispatch> Dispatches, MailSettings Settings)> ReadAsync(DateOnly date, int? version)
    {
        var approved = await handOver.OpenAsync(date) ?? throw new RefusalException(T($"{Format.Date(date)} has no approved plan."));
        RefusalException.Unless(
            version is null || version == approved.Review.Version,
            T($"Version {approved.Review.Version} has been approved in the meantime. Nothing was sent: look at its mails first."));
        var settings = await outbox.SettingsAsync();
        return (approved, Dispatches.Of(approved, await outbox.MailsAsync(date), settings.HasServer), settings);
    }

    private void Supersede(AppDbContext db, Dispatch dispatch)
    {
        foreach (var mail in dispatch.Mails.Where(mail => mail.State is MailState.Waiting or MailState.Failed or MailState.Draft))
        {
            db.Find<OutgoingMail>(mail.Id)!.State = MailState.Superseded;
            history.Add(db, PostDesk.Area, PostDesk.SubjectOf(mail), P($"Dropped a mail that had not gone"), Phrase.AsIs(mail.Subject));
        }
    }

    private OutgoingMail Add(
        AppDbContext db, ApprovedDay approved, Dispatch dispatch, MailSettings settings, List<PaperFile> files, bool isReminder)
    {
        var to = dispatch.Recipient;
        RefusalException.Unless(dispatch.Emails.Count > 0 || !settings.HasServer, T($"{to.Title} has no e-mail address. Enter one first."));
        var letter = isReminder ? Letter.Reminder(approved, dispatch, clock) : Letter.Of(approved, dispatch, settings.ReplyWithin, clock);
        var mail = new OutgoingMail
        {
            DeliveryDate = approved.Day.Date,
            Kind = to.Kind,
            RecipientId = to.Id,
            Revision = approved.Review.Revision ?? 0,
            IsReminder = isReminder,
            To = dispatch.To,
            Subject = letter.Subject,
            Text = letter.Text,
            Language = letter.Language,
            Told = isReminder ? dispatch.Unanswered : dispatch.Items,
            WantsLink = settings.AnswersByLink && to.IsFirm && dispatch.Items.Count > 0,
            ReplyBy = letter.ReplyBy,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
            CreatedBy = access.Current!.Name,
            State = settings.HasServer ? MailState.Waiting : MailState.Draft,
            Attachments = [.. files.Select(file => new MailAttachment(file.Name, file.ContentType, file.Content))],
        };
        db.Add(mail);
        var action = (settings.HasServer, isReminder) switch
        {
            (true, true) => P($"Put a reminder to {mail.To} in the outbox"),
            (true, false) => P($"Put a mail to {mail.To} in the outbox"),
            (false, true) => P($"Drafted a reminder"),
            _ => P($"Drafted a mail"),
        };
        history.Add(db, PostDesk.Area, PostDesk.SubjectOf(mail), action, null, Phrase.AsIs(mail.Subject));
        return mail;
    }

    /// <summary>Approvals and answers wait for the store meanwhile, and the postman for the transaction.</summary>
    private async Task ChangeAsync(Func<AppDbContext, Task> change)
    {
        await approvals.ChangeAsync(async db =>
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            await change(db);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
        });
        outbox.Wake();
    }
}
