using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>Lets a scenario have the cores only while no planner's solve waits or runs.</summary>
internal sealed class YieldingSolver(SolveQueue planners, SolveDay solver)
{
    /// <summary>Waits for the planners, then solves on a thread of its own. A planner's solve or a Stop cuts it short, with its best plan so far.</summary>
    public async Task<(SolveResult Result, bool WasCutShort)> SolveAsync(Day day, SolveOptions options, ActiveRun run, string name)
    {
        if (planners.IsBusy)
        {
            run.Report(p => p with { IsYielding = true });
            await UntilAsync(busy: false, run.Stopped);
            run.Report(p => p with { IsYielding = false });
        }

        var progress = run.Begin(name);
        using var cut = CancellationTokenSource.CreateLinkedTokenSource(run.Stopped);
        var solving = LowPriority.RunAsync(() => solver(day, options, progress, cut.Token));
        var wasCutShort = await Task.WhenAny(solving, UntilAsync(busy: true, cut.Token)) != solving || run.Stopped.IsCancellationRequested;
        await cut.CancelAsync();
        return (await solving, wasCutShort);
    }

    private async Task UntilAsync(bool busy, CancellationToken cancellation)
    {
        var reached = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        planners.Changed += Look;
        try
        {
            Look();
            await reached.Task.WaitAsync(cancellation);
        }
        finally
        {
            planners.Changed -= Look;
        }

        void Look()
        {
            if (planners.IsBusy == busy)
            {
                reached.TrySetResult();
            }
        }
    }
}
