using System.Diagnostics;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Improving;

/// <summary>
/// Improves the best plan by solving a few neighbouring tours again as a small day of their own, with the exact method.
/// Threads work on different tours. Around each store, sectors grow while they solve quickly and shrink when they do not,
/// and the time allowed for one grows when they stop bringing savings.
/// </summary>
internal sealed class Sectors(SolveRun run)
{
    /// <summary>In stores. Beyond it, a day gets a good plan before its routes are listed.</summary>
    public const int LargeDay = 250;

    /// <summary>About what listing routes fills in a second; a sector that needs more than its time allows is given up early.</summary>
    private const double ListedBytesPerSecond = 1e8;

    /// <summary>The time that a sector aims at: at first, and at the most. It is also kept small beside the time spent so far.</summary>
    private const double FirstSeconds = 0.02, MostSeconds = 2;


    private readonly Instance _instance = run.Instance;
    private readonly int[] _visits = new int[run.Instance.Stores.Length];
    private readonly bool[] _busy = new bool[run.Instance.Orders.Length];
    private readonly Random _random = new(1);
    private readonly Lock _gate = new();
    private readonly double[] _sizes = [.. run.Instance.Stores.Select(_ => 50.0)];
    private double _seconds = FirstSeconds;
    private long _fruitless;

    /// <summary>Solves one sector, and returns what it saved.</summary>
    public long Improve(CancellationToken stop)
    {
        var seconds = Math.Min(_seconds, FirstSeconds + (run.Elapsed.TotalSeconds / 40));
        Sector sector;
        int seed;
        lock (_gate)
        {
            seed = Seed();
            sector = Sector.Around(seed, _instance, run.Incumbent.Best, _busy, (int)_sizes[seed], strangers: 2, _random);
            Array.ForEach(sector.Orders, order => _busy[order] = true);
            Array.ForEach(_instance.StoresOf(sector.Orders), store => _visits[store]++);
        }

        var began = Stopwatch.GetTimestamp();
        var part = new Instance(_instance, sector.Orders, sector.Trucks);
        var local = new Incumbent(part);
        local.Offer(sector.Tours.Concat(run.Incumbent.Best.Consignments).Select(each => part.Adopt(_instance, each)).OfType<Candidate>());
        var start = local.Best;
        var finished = sector.Orders.Length == 0 || Solve(part, local, seconds, stop);
        var gained = local.Best != start && run.Incumbent.Change(best => sector.Tours.TrueForAll(best.Tours.Contains)
            ? best.Tours.Except(sector.Tours)
                .Concat(local.Best.Tours.Concat(local.Best.Consignments).Select(each => _instance.Adopt(part, each)!)).Concat(best.Consignments)
            : null);
        var took = Stopwatch.GetElapsedTime(began).TotalSeconds;
        lock (_gate)
        {
            Array.ForEach(sector.Orders, order => _busy[order] = false);
            var size = Math.Clamp(_sizes[seed] * (finished ? Math.Clamp(Math.Pow(seconds / took, 0.15), 0.8, 1.3) : 0.7), 2, Math.Max(2, 0.6 * _busy.Length));
            foreach (var store in _instance.StoresOf(sector.Orders).Append(seed))
            {
                _sizes[store] = store == seed ? size : (_sizes[store] + size) / 2;
            }

            _fruitless = gained ? _fruitless / 2 : _fruitless + sector.Orders.Length + 1;
            if (_fruitless > _busy.Length * 0.5)
            {
                (_fruitless, _seconds) = (0, Math.Min(MostSeconds, _seconds * 1.5));
            }
        }

        run.Tick();
        return gained ? start.Value - local.Best.Value : 0;
    }

    /// <summary>One of the stores that have been in the fewest sectors.</summary>
    private int Seed()
    {
        var (seed, offset) = (-1, _random.Next(_visits.Length));
        for (var i = 0; i < _visits.Length; i++)
        {
            var store = (i + offset) % _visits.Length;
            seed = seed < 0 || _visits[store] < _visits[seed] ? store : seed;
        }

        _visits[seed]++;
        return seed;
    }

    /// <summary>False where the sector proves too large for its time or memory.</summary>
    private bool Solve(Instance part, Incumbent local, double seconds, CancellationToken stop)
    {
        using var late = CancellationTokenSource.CreateLinkedTokenSource(stop);
        late.CancelAfter(TimeSpan.FromSeconds(0.15 + (4 * seconds)));
        try
        {
            if (RouteLister.List(part, Math.Min((long)(seconds * ListedBytesPerSecond), Math.Max(1 << 20, run.MemoryBudget(0.2) / run.Threads)), 1, (_, _) => true, late.Token) is not { } routes)
            {
                return false;
            }

            var counters = new Counters();
            new ProofSearch(part, routes, local, counters, late.Token) { MostNodes = 3 }.Run(1, FirstDuals.Guess(part));
            run.Counters.AddTours(counters.Tours);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
