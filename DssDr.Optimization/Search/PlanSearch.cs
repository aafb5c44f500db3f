using System.Collections.Concurrent;
using DssDr.Optimization.Improving;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>The search for plans of one solve, for any number of threads. It proves nothing.</summary>
internal sealed class PlanSearch(Instance instance, Incumbent incumbent, Func<TimeSpan?> timeLeft)
{
    /// <summary>Sectors beat annealing from about this many stores on, while tours have at most this many stops on average.</summary>
    private const double ManyStores = 100, FewStops = 4.5;

    /// <summary>For each order: enough to come within a few per cent.</summary>
    private const int FirstSteps = 45;

    private const int FewStores = 15, FewOrders = 200;
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(30), ShortLimit = TimeSpan.FromSeconds(3);
    private readonly ConcurrentQueue<Searcher> _idle = [];
    private int _searchers;

    public PlanSearch(SolveRun run)
        : this(run.Instance, run.Incumbent, () => run.TimeLeft) => Sectors = new Sectors(run);

    public SearchDay Day => field ??= new(instance);

    public MetTours Met { get; } = new();

    public Sectors? Sectors { get; }

    public Incumbent Incumbent => incumbent;

    public TimeSpan? TimeLeft => timeLeft();

    /// <summary>Whether there is an order and a truck.</summary>
    public bool HasChoice { get; } = instance.Orders.Length > 0 && Array.Exists(instance.Available, trucks => trucks > 0);

    /// <summary>Whether the best plan's tours are too long for the routes of a sector to be listed quickly.</summary>
    public bool HasLongTours
    {
        get
        {
            var (tours, stops) = (incumbent.Best.Tours, 0);
            Array.ForEach(tours, tour => stops += tour.Stores.Length);
            return stops > FewStops * tours.Length;
        }
    }

    /// <summary>
    /// Whether a proof may well be slow to find a fair plan: tours are long, or the limit is short and the search is quick.
    /// </summary>
    public bool IsNeededFirst => instance.Stores.Length >= FewStores
        && (HasLongTours || (TimeLeft < ShortLimit && instance.Orders.Length <= FewOrders));

    public bool SuitsSectors => Sectors is not null && instance.Stores.Length > ManyStores && !HasLongTours;

    /// <summary>A searcher for one thread at a time. Each takes other random steps.</summary>
    public Searcher Join() => new(this, Interlocked.Increment(ref _searchers));

    /// <summary>The tours of the best plans met so far, the best first, each exactly priced on the fleet that drove it.</summary>
    public List<Candidate> Tours(int most) => [.. Met.Best(most).Select(sketch => sketch.Tour(instance)).OfType<Candidate>()];

    /// <summary>A moment's work between the steps of a proof, on any thread. Returns what it saved.</summary>
    public long Improve(CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        if (Sectors is not null && !HasLongTours)
        {
            return Sectors.Improve(stop);
        }

        var searcher = IdleSearcher();
        var saved = searcher.Run(Moment, stop);
        _idle.Enqueue(searcher);
        return saved;
    }

    /// <summary>Makes the first plan fair, on all threads and within the time.</summary>
    public void Begin(SolveRun run, TimeSpan? time)
    {
        var end = run.Elapsed + time;
        Workers.Run(run.Threads, _ =>
        {
            var searcher = IdleSearcher();
            while (HasChoice && !run.Stop.IsCancellationRequested
                && searcher.Steps < FirstSteps * instance.Orders.Length && !(run.Elapsed > end))
            {
                searcher.Run(Moment, run.Stop);
                run.Tick();
            }

            _idle.Enqueue(searcher);
        });
    }

    private Searcher IdleSearcher() => _idle.TryDequeue(out var idle) ? idle : Join();
}
