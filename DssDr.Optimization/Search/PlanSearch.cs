using DssDr.Optimization.Improving;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>The search for plans of one solve, for any number of threads. It proves nothing.</summary>
internal sealed class PlanSearch(Instance instance, Incumbent incumbent, Func<TimeSpan?> timeLeft)
{
    /// <summary>Sectors are tried from this many stores on, where tours have at most this many stops on average.</summary>
    private const double ManyStores = 100, FewStops = 4.5;

    private int _searchers;

    public PlanSearch(SolveRun run)
        : this(run.Instance, run.Incumbent, () => run.TimeLeft) => Sectors = new Sectors(run);

    public Sectors? Sectors { get; }

    /// <summary>Whether there is an order and a truck.</summary>
    public bool HasChoice { get; } = instance.Orders.Length > 0 && Array.Exists(instance.Available, trucks => trucks > 0);

    public SearchDay Day => field ??= new(instance);

    public MetTours Met { get; } = new();

    public Incumbent Incumbent => incumbent;

    public TimeSpan? TimeLeft => timeLeft();

    /// <summary>The tours of the best plans met so far, the best first, each exactly priced on the fleet that drove it.</summary>
    public List<Candidate> Tours(int most) => [.. Met.Best(most).Select(sketch => sketch.Tour(instance)).OfType<Candidate>()];

    /// <summary>Null where the best plan's tours are too long for sectors to be listed, or too few to need them.</summary>
    public Sectors? SuitedSectors() =>
        instance.Stores.Length > ManyStores && incumbent.Best.Tours is var tours && tours.Sum(tour => tour.Stores.Length) <= FewStops * tours.Length
            ? Sectors
            : null;

    /// <summary>A searcher for one thread at a time. Each takes other random steps.</summary>
    public Searcher Join() => new(this, Interlocked.Increment(ref _searchers));
}
