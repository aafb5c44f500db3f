using DssDr.Optimization.Model;
using DssDr.Optimization.Search;

namespace DssDr.Optimization.Bounding;

/// <summary>The search for plans with a <see cref="ShareBound"/> beside it, which gets half of the threads' time until it has settled.</summary>
internal sealed class BoundedSearch(SolveRun run, PlanSearch plans)
{
    private static readonly TimeSpan Slice = TimeSpan.FromSeconds(0.05);

    private readonly Searcher?[] _searchers = new Searcher?[run.Threads];

    public ShareBound Bound { get; } = new(run.Instance, run.Incumbent, run.Stop);

    /// <summary>Until the bound has settled or this time is spent.</summary>
    public void Settle(TimeSpan? time)
    {
        var end = run.Elapsed + time;
        Run(_ => Bound.IsSettled || run.Elapsed > end);
    }

    /// <summary>Until the time is up or, with no limit, until neither finds anything more.</summary>
    public void Exhaust() => Run(searcher => run.Incumbent.IsProven || (run.TimeLeft is null && searcher.IsExhausted && Bound.IsSettled));

    private void Run(Func<Searcher, bool> isOver) => Workers.Run(run.Threads, worker =>
    {
        var searcher = _searchers[worker] ??= plans.Join();
        while (!isOver(searcher))
        {
            run.Stop.ThrowIfCancellationRequested();

            // Of an odd number of threads, the last takes turns.
            var takesTurns = worker == run.Threads - 1 && worker % 2 == 0;
            if (!((takesTurns || worker % 2 == 1) && Bound.Run(Slice)) || takesTurns)
            {
                searcher.Run(Slice, run.Stop);
            }

            run.Tick();
        }
    });
}
