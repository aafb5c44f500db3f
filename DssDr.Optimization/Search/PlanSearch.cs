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

    public MetTours Met { get; } = new();

    public Incumbent Incumbent => incumbent;

    public TimeSpan? TimeLeft => timeLeft();

    /// <summary>The tours of the best plans met so far, the best first, each exactly priced on the fleet that drove it.</summary>
    public List<Candidate> Tours(int most) => [.. Met.Best(most).Select(sketch => sketch.Tour(instance)).OfType<Candidate>()];

    /// <summary>A searcher for one thread at a time. Each takes other random steps.</summary>
    public Searcher Join() => new(this, Interlocked.Increment(ref _searchers));
}
