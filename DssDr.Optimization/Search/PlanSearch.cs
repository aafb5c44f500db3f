using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>The search for plans of one solve, for any number of threads. It proves nothing.</summary>
internal sealed class PlanSearch(Instance instance, Incumbent incumbent, Func<TimeSpan?> timeLeft)
{
    private int _searchers;

    public PlanSearch(SolveRun run)
        : this(run.Instance, run.Incumbent, () => run.TimeLeft)
    {
    }

    public SearchDay Day { get; } = new(instance);

    public Incumbent Incumbent => incumbent;

    public TimeSpan? TimeLeft => timeLeft();

    /// <summary>A searcher for one thread at a time. Each takes other random steps.</summary>
    public Searcher Join() => new(this, Interlocked.Increment(ref _searchers));
}
