using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using DssDr.Optimization;
using DssDr.Web.Features.Solving;
using DssDr.Web.Operations;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Operations;

public sealed class SolveMetricsTests
{
    [Fact]
    public async Task The_meter_counts_solves_that_wait_run_and_end()
    {
        var patience = TimeSpan.FromMinutes(1);
        using SemaphoreSlim entered = new(0), mayFail = new(0);
        await using var app = new TestApp(services => services.AddSingleton<SolveDay>((_, _, _, _) =>
        {
            entered.Release();
            mayFail.Wait(patience, CancellationToken.None);
            throw new SolveRefusedException("Not today.");
        }));
        var meters = app.Get<IMeterFactory>();
        ConcurrentQueue<string> seen = [];
        using var listener = new MeterListener
        {
            InstrumentPublished = (instrument, self) =>
            {
                if (instrument.Meter.Scope == meters && instrument.Meter.Name == SolveMetrics.MeterName)
                {
                    self.EnableMeasurementEvents(instrument);
                }
            },
        };
        listener.SetMeasurementEventCallback<int>((instrument, value, _, _) => seen.Enqueue($"{instrument.Name} {value}"));
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => seen.Enqueue($"{instrument.Name} {value} {string.Concat(tags.ToArray())}"));
        listener.SetMeasurementEventCallback<double>((instrument, seconds, _, _) => seen.Enqueue($"{instrument.Name} {seconds > 0}"));
        listener.Start();

        await app.Get<SolveQueue>().EnqueueAsync(DayBuilder.Date, new());
        await app.Get<SolveQueue>().EnqueueAsync(DayBuilder.Date.AddDays(1), new());
        Assert.True(await entered.WaitAsync(patience));
        listener.RecordObservableInstruments();
        mayFail.Release();
        Assert.True(await entered.WaitAsync(patience));

        Assert.Equal(["dssdr.solve.duration True", "dssdr.solves.ended 1 [method, exact][outcome, failed]", "dssdr.solves.running 1", "dssdr.solves.waiting 1"], seen.Order(StringComparer.Ordinal));
        mayFail.Release();
    }
}
