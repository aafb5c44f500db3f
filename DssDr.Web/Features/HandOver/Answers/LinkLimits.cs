using System.Net;
using System.Threading.RateLimiting;
using DssDr.Web.Features.Accounts;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>Counts wrong links by address and good ones each by itself, so that guesses lock out no firm.</summary>
internal sealed class LinkLimits(IOptions<GuardOptions> options) : IDisposable
{
    public const int WindowSeconds = 60;

    private readonly PartitionedRateLimiter<string> _guesses = PerWindow(options.Value.AttemptsPerMinute);
    private readonly PartitionedRateLimiter<string> _uses = PerWindow(options.Value.ApiRequestsPerMinute);

    public bool AdmitsGuess(IPAddress? from) => Admits(_guesses, $"{from}");

    public bool AdmitsUse(AnswerLink link) => Admits(_uses, link.Hash);

    public void Dispose()
    {
        _guesses.Dispose();
        _uses.Dispose();
    }

    private static bool Admits(PartitionedRateLimiter<string> limiter, string caller)
    {
        using var lease = limiter.AttemptAcquire(caller);
        return lease.IsAcquired;
    }

    private static PartitionedRateLimiter<string> PerWindow(int most) => PartitionedRateLimiter.Create<string, string>(caller =>
        RateLimitPartition.GetFixedWindowLimiter(caller, _ => new() { PermitLimit = most, Window = TimeSpan.FromSeconds(WindowSeconds) }));
}
