namespace DssDr.Web.Features.HandOver.Post;

/// <summary>How long the postman waits.</summary>
internal sealed record PostTimes
{
    /// <summary>A mail that is a day late would mislead, so it fails and a planner decides.</summary>
    public static readonly TimeSpan GiveUpAfter = TimeSpan.FromHours(24);

    /// <summary>This long after a mail was written and its delivery date has passed, its attachments go. Its text stays.</summary>
    public static readonly TimeSpan KeepPapers = TimeSpan.FromDays(7);

    /// <summary>For each answer of the mail server.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    public TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>Doubles with each failed attempt, up to 64 times the first wait.</summary>
    public TimeSpan WaitAfter(int attempts) => FirstWait * (1 << Math.Clamp(attempts - 1, 0, 6));
}
