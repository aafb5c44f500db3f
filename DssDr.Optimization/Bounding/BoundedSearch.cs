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

    /// <summary>Does other work on this thread while the others search. The work is given a pause, in which a lone thread searches too.</summary>
    public T Beside<T>(Func<Action, T> work)
    {
        var (result, searched, began) = (default(T), TimeSpan.Zero, run.Elapsed);
        using var over = CancellationTokenSource.CreateLinkedTokenSource(run.Stop);
        Workers.Run(run.Threads, worker =>
        {
            try
            {
                if (worker == 0)
                {
                    result = work(Pause);
                }

                while (worker > 0 && !over.IsCancellationRequested)
                {
                    (_searchers[worker] ??= plans.Join()).Run(Slice / 5, run.Stop);
                }
            }
            finally
            {
                over.Cancel();
            }
        });
        return result!;

        void Pause()
        {
            for (var now = run.Elapsed; run.Threads == 1 && searched + Slice < (now - began) / 2 && Search(); now = run.Elapsed)
            {
                searched += run.Elapsed - now;
            }

            run.Tick();
        }
    }

    /// <summary>Searches for a moment on the first thread. False where, with no time limit, it is time to end.</summary>
    public bool Search()
    {
        run.Stop.ThrowIfCancellationRequested();
        var searcher = _searchers[0] ??= plans.Join();
        searcher.Run(Slice, run.Stop);
        run.Tick();
        return run.TimeLeft is not null || !searcher.IsExhausted;
    }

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
