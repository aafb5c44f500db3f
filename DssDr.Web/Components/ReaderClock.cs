namespace DssDr.Web.Components;

/// <summary>The app's clock in the time zone of one reader's browser. Until that is known, or where this system lacks it, the zone is the server's.</summary>
internal sealed class ReaderClock(TimeProvider clock) : TimeProvider
{
    /// <summary>Set by first-paint.js.</summary>
    public const string Cookie = "dssdr.zone";

    private TimeZoneInfo? _zone;

    public override TimeZoneInfo LocalTimeZone => _zone ?? clock.LocalTimeZone;

    public override DateTimeOffset GetUtcNow() => clock.GetUtcNow();

    /// <param name="zone">Such as "Europe/Berlin". A zone's name is looked up as a file's, so it may hold no dot.</param>
    public void Use(string? zone) => _zone = zone is { Length: > 0 and < 50 } && zone.All(c => char.IsAsciiLetterOrDigit(c) || c is '/' or '_' or '-' or '+')
        && TimeZoneInfo.TryFindSystemTimeZoneById(zone, out var found) ? found : null;
}
