using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>Records in the agreements what mails have told the firms. Hearing of a mail twice does no harm.</summary>
internal sealed class SentMails(ApprovalStore approvals, HandOverStore handOver, TimeProvider clock) : IMailSent
{
    public Task SentAsync(OutgoingMail mail) => mail.Kind is RecipientKind.Provider or RecipientKind.Carrier
        ? approvals.ChangeAsync(db => RecordAsync(db, mail.DeliveryDate, [mail]))
        : Task.CompletedTask;

    /// <summary>For a caller within <see cref="ApprovalStore.ChangeAsync"/>. Only a firm's last mail counts.</summary>
    public async Task RecordAsync(AppDbContext db, DateOnly date, IEnumerable<OutgoingMail> gone)
    {
        if (await handOver.OpenAsync(date) is not { } approved)
        {
            return;
        }

        var stored = AgreementTables.Agreements(db, date);
        foreach (var firm in Recipient.Of(approved).Where(to => to.IsFirm))
        {
            var own = gone.Where(mail => !mail.IsReminder && (mail.Kind, mail.RecipientId) == (firm.Kind, firm.Id));
            if (own.MaxBy(mail => mail.Id) is not { } last)
            {
                continue;
            }

            var named = firm.Items(approved)
                .IntersectBy(last.Told.Select(item => (item.Key, item.Digest)), item => (item.Key, item.Digest))
                .Select(item => item.Key).ToHashSet();
            var sent = new Signature(PostSetup.Actor.Id, last.CreatedBy, last.SentAt ?? clock.GetUtcNow().UtcDateTime);
            foreach (var work in stored.All.Where(firm.Holds))
            {
                var (before, news) = (work.StandingWords, work.News);
                if (work.Hear(named.Contains(work.MailKey()), last.Revision, sent))
                {
                    var subject = work is HandedTour ? work.Key : $"{Format.IsoDate(date)} {string.Join(", ", work.OrderIds)}";
                    var action = news switch
                    {
                        News.New => P($"Offered to {work.FirmId} by mail"),
                        News.Changed => P($"Told {work.FirmId} of the change by mail"),
                        _ => P($"Told {work.FirmId} of the withdrawal by mail"),
                    };
                    db.Add(HistoryEntry.By(PostSetup.Actor, clock, ApprovalDesk.Area, subject, action, before, work.StandingWords));
                }
            }
        }
    }
}
