using System.Diagnostics;
using System.Diagnostics.Metrics;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Operations;

/// <summary>Reports the solves to whatever listens to .NET meters: dotnet-counters, dotnet-monitor or OpenTelemetry.</summary>
internal sealed class SolveMetrics : IHostedService
{
    public const string MeterName = "DssDr.Solving";

    private readonly SolveQueue _queue;
    private readonly Counter<long> _ended;
    private readonly Histogram<double> _duration;

    public SolveMetrics(IMeterFactory meters, SolveQueue queue)
    {
        _queue = queue;
        var meter = meters.Create(MeterName);
        _ended = meter.CreateCounter<long>("dssdr.solves.ended", "{solve}", "Solves that have ended.");
        _duration = meter.CreateHistogram("dssdr.solve.duration", "s", "How long a solve ran.", tags: null,
            new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.5, 1, 2, 5, 10, 30, 60, 120, 300, 900, 3600] });
        meter.CreateObservableUpDownCounter("dssdr.solves.running", () => queue.Active.Count(solve => solve.IsRunning), "{solve}", "Solves that run now.");
        meter.CreateObservableUpDownCounter("dssdr.solves.waiting", () => queue.Active.Count(solve => !solve.IsRunning), "{solve}", "Solves that wait for their turn.");
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        _queue.Ended += Record;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        _queue.Ended -= Record;
        return Task.CompletedTask;
    }

    private void Record(SolveJob job, TimeSpan elapsed)
    {
        var tags = new TagList { { "method", job.Method.ToString().ToLowerInvariant() }, { "outcome", job.State.ToString().ToLowerInvariant() } };
        _ended.Add(1, tags);
        _duration.Record(elapsed.TotalSeconds, tags);
    }
}
