using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>How long each step took, and all that went wrong, be it only in the server's log.</summary>
internal sealed class Tally : ILoggerProvider, ILogger
{
    private readonly ConcurrentQueue<(string Name, bool IsPage, double Ms)> _steps = [];

    public ConcurrentQueue<string> Errors { get; } = [];

    public IEnumerable<double> PageLoads => _steps.Where(step => step.IsPage).Select(step => step.Ms);

    public async Task<T> TimeAsync<T>(string name, bool isPage, Func<Task<T>> step)
    {
        var clock = Stopwatch.StartNew();
        var result = await step();
        _steps.Enqueue((name, isPage, clock.Elapsed.TotalMilliseconds));
        return result;
    }

    public void ForgetTimes() => _steps.Clear();

    public void Print()
    {
        Console.WriteLine("| Step | Count | Median ms | 95th percentile ms | Longest ms |\n|---|---:|---:|---:|---:|");
        foreach (var kind in _steps.OrderBy(step => !step.IsPage).ThenBy(step => step.Name, StringComparer.Ordinal).GroupBy(step => step.Name, step => step.Ms))
        {
            Row(kind.Key, kind);
        }

        Row("**All page loads**", PageLoads);

        static void Row(string name, IEnumerable<double> ms) => Console.WriteLine(Invariant($"| {name} | {ms.Count()} | {ms.Percentile(50):F0} | {ms.Percentile(95):F0} | {ms.Max():F0} |"));
    }

    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
        {
            Errors.Enqueue($"Log: {formatter(state, exception)} {exception?.Message}");
        }
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose()
    {
    }
}

internal static class Statistics
{
    /// <summary>By nearest rank.</summary>
    public static double Percentile(this IEnumerable<double> values, int percent)
    {
        var sorted = values.Order().ToList();
        return sorted[(int)Math.Ceiling(sorted.Count * percent / 100.0) - 1];
    }
}
