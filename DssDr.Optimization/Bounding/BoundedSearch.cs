using DssDr.Optimization.Model;
using DssDr.Optimization.Search;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// The search for plans with a <see cref="ShareBound"/> beside it. Where tours are short, a <see cref="ShareDive"/> gives a better plan
/// than a long search, so the bound gets most of the time until it is ripe for one. Otherwise it gets a third, until it has settled.
/// </summary>
internal sealed class BoundedSearch(SolveRun run, PlanSearch plans)
{
    /// <summary>Of each <see cref="Turns"/> slices of a thread, the bound gets so many.</summary>
    private const int Turns = 6, BeforeDive = 5, Otherwise = 2;

    /// <summary>The part of the time after which the dive begins, ripe or not.</summary>
    private const double Ripening = 0.55;

    private static readonly TimeSpan Slice = TimeSpan.FromSeconds(0.05);
    private readonly Searcher?[] _searchers = new Searcher?[run.Threads];
    private int _dives;

    public ShareBound Bound { get; } = new(run.Instance, run.Incumbent, run.Stop);

    /// <summary>Until there has been a dive, where one is due, or this time is spent.</summary>
    public void Ripen(TimeSpan? time)
    {
        var end = run.Elapsed + time;
        Run(end, _ => Volatile.Read(ref _dives) > 0 || run.Incumbent.IsProven || run.Elapsed > end);
    }

    /// <summary>Until the time is up or, with no limit, until neither finds anything more.</summary>
    public void Exhaust() => Run(run.Elapsed + run.TimeLeft,
        searcher => run.Incumbent.IsProven || (run.TimeLeft is null && searcher.IsExhausted && Bound.IsSettled));

    /// <summary>Does other work on this thread while the others search. In the work's pauses, a lone thread searches too.</summary>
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

    private void Run(TimeSpan? end, Func<Searcher, bool> isOver)
    {
        var latest = run.Elapsed + ((end - run.Elapsed) * Ripening);
        Workers.Run(run.Threads, worker =>
        {
            for (var turn = 0; !isOver(_searchers[worker] ??= plans.Join()); turn++)
            {
                run.Stop.ThrowIfCancellationRequested();
                var dives = Volatile.Read(ref _dives);
                var isDue = dives == 0 ? Bound.IsRipe || (run.Elapsed > latest && Bound.Passes > 2) : dives == 1 && Bound.IsSettled;
                if (isDue && Interlocked.CompareExchange(ref _dives, dives + 1, dives) == dives)
                {
                    Dive();
                }
                else if (turn % Turns >= (dives == 0 && !plans.HasLongTours ? BeforeDive : Otherwise) || !Bound.Run(Slice))
                {
                    (_searchers[worker] ??= plans.Join()).Run(Slice, run.Stop);
                }

                run.Tick();
            }
        });
    }

    /// <summary>After a better plan the searchers start afresh, as their own are out of date.</summary>
    private void Dive()
    {
        var tours = Bound.Dive(() => run.TimeLeft);
        if (run.Incumbent.Offer(tours))
        {
            Array.Clear(_searchers);
        }
    }
}
