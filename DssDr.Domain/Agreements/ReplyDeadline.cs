namespace DssDr.Domain.Agreements;

/// <summary>By when a firm was asked to answer the work that its last mail named. Times are UTC.</summary>
internal sealed record ReplyDeadline(DateTime By, IReadOnlyList<ToldItem> Asked)
{
    /// <summary>Work that was changed since waits for the planner, not for the firm. Work offered by hand has no deadline.</summary>
    public bool Awaits(Agreement work) =>
        work is { Stands: true, State: TourState.Offered, IsAmended: false } && Asked.Any(item => item.Key == Mailing.MailKey(work));

    public bool IsOverdue(Agreement work, DateTime now) => now >= By && Awaits(work);
}
