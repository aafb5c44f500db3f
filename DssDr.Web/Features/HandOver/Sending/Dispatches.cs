using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>Works out who gets what, from the approved plan and the date's mails.</summary>
internal sealed class Dispatches(Outbox outbox)
{
    /// <summary>Firms, then depots, then stores. Those that were mailed once stay listed when they have nothing left.</summary>
    public async Task<List<Dispatch>> OfAsync(ApprovedDay approved) =>
        Of(approved, await outbox.MailsAsync(approved.Day.Date), (await outbox.SettingsAsync()).HasServer);

    public static List<Dispatch> Of(ApprovedDay approved, IEnumerable<OutgoingMail> mails, bool hasServer)
    {
        var mailed = mails.OrderBy(mail => mail.Id).ToLookup(mail => (mail.Kind, Id: mail.RecipientId));
        var inGap = approved.Agreements.Off.SelectMany(work => work.OrderIds, (_, id) => approved.Day.Orders[id])
            .SelectMany(order => new[] { (Kind: RecipientKind.Depot, Id: order.DepotId), (Kind: RecipientKind.Store, Id: order.StoreId) })
            .ToHashSet();
        var present = Recipient.Of(approved);
        var absent = mailed.Select(own => own.Key).Except(present.Select(to => (to.Kind, to.Id)));
        return
        [
            .. present.Concat(absent.Select(key => Recipient.WithoutWork(approved, key.Kind, key.Id))).OrderBy(to => to.Kind)
                .Select(to => Of(approved, to, [.. mailed[(to.Kind, to.Id)]], hasServer, inGap.Contains((to.Kind, to.Id)))),
        ];
    }

    private static Dispatch Of(ApprovedDay approved, Recipient to, List<OutgoingMail> mails, bool hasServer, bool isInGap)
    {
        var items = to.Items(approved);
        var dispatch = new Dispatch(to, to.ContactIn(approved).Emails, items, new([], [], []), mails);

        // Work that a firm has given up is no news to it until a revision takes it away. Then its papers must no longer hold it.
        var givenUp = approved.Agreements.Off.Where(to.Holds).Select(Mailing.MailKey)
            .Except(items.Select(item => item.Key)).ToHashSet();
        var pending = dispatch.Pending;
        var isPendingTrue = pending is { IsReminder: false } && !Tidings.Between(Told(pending), items).Any;
        var last = dispatch.LastSent;
        var drafted = pending is { State: MailState.Draft, IsReminder: false } ? Told(pending) : [];

        // A mail that was leaving just as the last one took its place has told of things that the last one did not take back.
        var crossed = mails.Where(mail => mail.Id < last?.Id && mail.SentAt > last?.CreatedAt).SelectMany(Told)
            .ExceptBy(Told(last).Concat(items).Select(item => item.Key), item => item.Key);
        dispatch = dispatch with { Changes = WithOwed(Tidings.Between(Told(last), items, [.. drafted, .. crossed]), dispatch, approved) };

        var isTrue = pending is not null
            && (pending.IsReminder ? !dispatch.Changes.Any && dispatch.Unanswered.Count > 0 : isPendingTrue);
        var canGo = pending is not null && pending.To == dispatch.To && (hasServer || pending.State == MailState.Draft);
        var holds = canGo && (isTrue || (isInGap && pending!.Revision == approved.Review.Revision));
        var standing = (holds ? pending?.State : null) switch
        {
            MailState.Draft => Standing.Draft,
            MailState.Waiting => Standing.Waiting,
            MailState.Failed => Standing.Failed,
            _ when isInGap && (dispatch.Changes.Any || (items.Count == 0 && last is null)) => Standing.Held,
            _ when dispatch.Changes.Any || (isTrue && items.Count > 0) => dispatch.Emails.Count > 0 ? Standing.ToSend : Standing.NoAddress,
            _ => last is null ? Standing.NothingToSend : Standing.Sent,
        };

        // A draft can be addressed by hand, which nobody does for every store.
        var isDue = standing == Standing.ToSend || (standing == Standing.NoAddress && !hasServer && to.Kind != RecipientKind.Store);
        return dispatch with { Standing = standing, IsDue = isDue };

        List<ToldItem> Told(OutgoingMail? mail) => [.. mail?.Told.Where(item => !givenUp.Contains(item.Key)) ?? []];
    }

    /// <summary>What the agreements owe a firm beyond its mails: it was offered work by phone, say, or its refusal was lifted.</summary>
    private static Tidings WithOwed(Tidings tidings, Dispatch dispatch, ApprovedDay approved)
    {
        var last = dispatch.LastSent;
        foreach (var work in dispatch.Work.Concat(dispatch.Recipient.CalledOff))
        {
            var isLifted = work.News == News.New && work.RecordedAt > last?.SentAt;
            if (work.News is not { } news || (last?.Revision == approved.Review.Revision && !isLifted))
            {
                continue;
            }

            var key = work.MailKey();
            var item = dispatch.Items.FirstOrDefault(own => own.Key == key)
                ?? new(key, work is HandedTour ? P($"Tour {key}") : work.Name, "", Phrase.Empty);
            var isKnownOtherwise = news == News.Changed && last is null && work is HandedTour;
            tidings = (isKnownOtherwise ? tidings with { New = [.. tidings.New.Except([item])] } : tidings).And(news, item);
        }

        return tidings;
    }
}
