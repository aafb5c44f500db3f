using System.Diagnostics;

namespace DssDr.Web.Cli;

/// <summary>How long the command has run, which is what its time limit counts.</summary>
internal sealed class CommandClock(TimeProvider time, bool fromProcessStart = false)
{
    /// <summary>Bounds the runtime's start-up, in case the system's clock was set in between.</summary>
    private const double LongestStartUpSeconds = 5;

    private readonly long _started = time.GetTimestamp();
    private double? _startUpSeconds;

    public TimeSpan Elapsed => time.GetElapsedTime(_started) + TimeSpan.FromSeconds(_startUpSeconds ??= fromProcessStart ? StartUpSeconds() : 0);

    public static CommandClock ForThisProcess() => new(TimeProvider.System, fromProcessStart: true);

    private double StartUpSeconds()
    {
        using var process = Process.GetCurrentProcess();
        var born = process.StartTime.ToUniversalTime();
        var age = time.GetUtcNow().UtcDateTime - born;
        return Math.Clamp((age - time.GetElapsedTime(_started)).TotalSeconds, 0, LongestStartUpSeconds);
    }
}
