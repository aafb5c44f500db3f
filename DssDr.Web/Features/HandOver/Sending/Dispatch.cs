using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Sending;

internal enum Standing
{
    NothingToSend,
    ToSend,
    NoAddress,

    /// <summary>A store or depot whose goods were refused or lost their truck. It hears once the re-plan is approved.</summary>
    Held,
    Draft,
    Waiting,
    Failed,
    Sent,
}

/// <summary>Where one recipient's mail stands.</summary>
/// <param name="Items">What is on its papers today.</param>
/// <param name="Changes">What it has yet to hear. A mail that has not gone has told it nothing.</param>
/// <param name="Mails">Oldest first, reminders included.</param>
internal sealed record Dispatch(
    Recipient Recipient, IReadOnlyList<string> Emails, IReadOnlyList<ToldItem> Items, Tidings Changes, IReadOnlyList<OutgoingMail> Mails)
{
    public Standing Standing { get; init; }

    /// <summary>Whether sending all writes it a mail.</summary>
    public bool IsDue { get; init; }

    public (RecipientKind Kind, string Id) Key => (Recipient.Kind, Recipient.Id);

    public string To => string.Join(", ", Emails);

    /// <summary>The newest mail, whatever has become of it.</summary>
    public OutgoingMail? Latest => Mails.LastOrDefault(mail => mail.State != MailState.Superseded);

    /// <summary>The mail that the recipient goes by. A reminder tells nothing new.</summary>
    public OutgoingMail? LastSent => Mails.LastOrDefault(mail => mail is { State: MailState.Sent, IsReminder: false });

    /// <summary>The newest mail, if it has yet to go.</summary>
    public OutgoingMail? Pending => Latest is { State: not MailState.Sent } mail ? mail : null;

    /// <summary>Whether a mail that has yet to go is out of date, in its words or its address.</summary>
    public bool HasStaleMail =>
        Pending is not null && Standing is not (Standing.Draft or Standing.Waiting or Standing.Failed or Standing.Held);

    /// <summary>UTC. Null until a mail that asks for an answer has gone.</summary>
    public DateTime? ReplyBy => LastSent?.ReplyBy;

    /// <summary>Whether the recipient has had no word of this date.</summary>
    public bool IsFirst => LastSent is null && Changes.Changed.Count + Changes.Withdrawn.Count == 0;

    /// <summary>A firm's standing work.</summary>
    public IEnumerable<Agreement> Work => Recipient.IsFirm
        ? Recipient.Tours.Select(tour => (Agreement)tour.Handed).Concat(Recipient.Shipments.Select(shipment => shipment.Handed))
        : [];

    public IReadOnlyList<ToldItem> Unanswered =>
        [.. Items.IntersectBy(Work.Where(work => work.IsUnanswered()).Select(Mailing.MailKey), item => item.Key)];

    /// <summary>"3 tours", "1 delivery".</summary>
    public string Content => (Items.Count, Recipient.Kind) switch
    {
        (0, _) => T("Nothing"),
        (var count, RecipientKind.Depot) => Format.Count(count, "loading"),
        (var count, RecipientKind.Store) => count == 1 ? T("1 delivery") : T($"{count} deliveries"),
        var (count, _) => Recipient.Counted(count),
    };

    public Badge Badge => Standing switch
    {
        Standing.ToSend => new(T("To send"), "info"),
        Standing.NoAddress => new(T("No address"), "warn"),
        Standing.Held => new(T("Waits for the re-plan"), "warn"),
        Standing.Draft => new(T("Draft"), "info"),
        Standing.Waiting => new(T("On its way"), "info"),
        Standing.Failed => new(T("Failed"), "bad"),
        Standing.Sent => new(T("Sent"), "good"),
        _ => new(T("Nothing to send")),
    };
}
