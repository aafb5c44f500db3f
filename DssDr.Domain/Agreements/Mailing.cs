namespace DssDr.Domain.Agreements;

/// <summary>What a mail means for a firm's agreements, and by when the firm is to answer.</summary>
internal static class Mailing
{
    /// <summary>
    /// Records that a mail has gone, and returns whether that changed anything. An answer stays, and so does all that a later
    /// revision or a later entry has made of the work. So it can be repeated, and come late.
    /// </summary>
    /// <param name="isNamed">Whether the mail named the work as it is today.</param>
    /// <param name="revision">The one that the mail was written from.</param>
    /// <param name="sent">Who sent the mail, and when it went.</param>
    public static bool Hear(this Agreement work, bool isNamed, int revision, Signature sent)
    {
        if (work is { Stands: true, State: TourState.NotOffered } && isNamed && !(work.RecordedAt > sent.At))
        {
            work.Record(work, TourState.Offered, sent, note: null);
            return true;
        }

        if ((work.News == News.Changed && isNamed) || (work.News == News.Withdrawn && work.WithdrawnInRevision <= revision))
        {
            work.Tell(work);
            return true;
        }

        return false;
    }

    /// <summary>The <see cref="ToldItem.Key"/> of the work in its firm's mails.</summary>
    public static string MailKey(this Agreement work) => work is HandedShipment shipment ? shipment.OrderId : work.Key;

    public static bool IsUnanswered(this Agreement work) => work is { Stands: true, State: TourState.NotOffered or TourState.Offered };

    /// <summary>To the minute, and never later than the first loading, even if that has passed.</summary>
    public static DateTime ReplyBy(DateTime now, TimeSpan within, DateTime? firstLoading)
    {
        var due = firstLoading < now + within ? firstLoading.Value : now + within;
        return due.AddTicks(-(due.Ticks % TimeSpan.TicksPerMinute));
    }
}
