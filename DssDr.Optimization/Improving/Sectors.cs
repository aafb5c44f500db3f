using System.Diagnostics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Improving;

/// <summary>
/// Improves the best plan by solving a few neighbouring tours again as a small day of their own, with the exact method.
/// Threads work on different tours. Sectors grow while they solve quickly and shrink when they do not.
/// </summary>
internal sealed class Sectors(SolveRun run)
{
    /// <summary>In stores. Beyond it, a day gets a sweep of sectors before its routes are listed.</summary>
    public const int LargeDay = 250;

    private const long RouteBytes = 64L << 20;
    private static readonly int Nodes = Tune.Int("SN", 10), Far = Tune.Int("FAR", 2);
    private static readonly double Secs = Tune.Dbl("SS", 0.15);

    private readonly Instance _instance = run.Instance;
    private readonly int[] _visits = new int[run.Instance.Stores.Length];
    private readonly bool[] _busy = new bool[run.Instance.Orders.Length];
    private readonly Random _random = new(1);
    private readonly Lock _gate = new();
    private double _orders = 40, _seconds = 0.02;
    private long _fruitless;

    /// <summary>Quick sectors, until each store has been in one or the time is spent.</summary>
    public void Sweep(TimeSpan? time)
    {
        var end = run.Elapsed + time;
        Workers.Run(run.Threads, _ =>
        {
            while (_visits.Contains(0) && !(run.Elapsed > end))
            {
                Improve();
            }
        });
    }

    /// <summary>Goes on until even the largest sectors bring nothing.</summary>
    public void Exhaust() => Workers.Run(run.Threads, _ =>
    {
        while (_seconds < 2)
        {
            Improve();
        }
    });

    /// <summary>Solves one sector.</summary>
    public void Improve()
    {
        run.Stop.ThrowIfCancellationRequested();
        Sector sector;
        lock (_gate)
        {
            sector = Sector.Around(Seed(), _instance, run.Incumbent.Best, _busy, (int)_orders, Far, _random);
            Array.ForEach(sector.Orders, order => _busy[order] = true);
            Array.ForEach(_instance.StoresOf(sector.Orders), store => _visits[store]++);
        }

        var (began, before) = (Stopwatch.GetTimestamp(), run.Incumbent.Best.Value);
        var part = new Instance(_instance, sector.Orders, sector.Trucks);
        var local = new Incumbent(part);
        local.Offer(sector.Tours.Select(tour => part.Adopt(_instance, tour)!));
        var start = local.Best;
        var finished = Solve(part, local);
        var gained = local.Best != start && run.Incumbent.Change(best => sector.Tours.TrueForAll(best.Tours.Contains)
            ? [.. best.Tours.Except(sector.Tours), .. local.Best.Tours.Select(tour => _instance.Adopt(part, tour)!)] : null);
        var took = Stopwatch.GetElapsedTime(began).TotalSeconds;
        if (Tune.V > 0) Tune.Log($"sector {sector.Orders.Length} orders {part.Stores.Length} stores {took:F3}s/{_seconds:F2} fin {finished} proven {local.IsProven} gain {start.Value - local.Best.Value} {gained} best {run.Incumbent.Best.Value}");
        lock (_gate)
        {
            Array.ForEach(sector.Orders, order => _busy[order] = false);
            _orders = Math.Clamp(_orders * (!finished ? 0.85 : took < _seconds ? 1.04 : 0.96), 2, Math.Max(2, 0.6 * _busy.Length));
            _fruitless = gained ? _fruitless / 2 : _fruitless + sector.Orders.Length + 1;
            if (_fruitless > _busy.Length * Tune.Dbl("FRUIT", 0.5))
            {
                (_fruitless, _seconds) = (0, _seconds * 1.5);
            }
        }

        run.Tick();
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
    private bool Solve(Instance part, Incumbent local)
    {
        using var late = CancellationTokenSource.CreateLinkedTokenSource(run.Stop);
        late.CancelAfter(TimeSpan.FromSeconds(0.3 + (4 * _seconds)));
        try
        {
            if (RouteLister.List(part, Math.Min(RouteBytes, Math.Max(1 << 20, run.MemoryBudget(0.2) / run.Threads)), 1, (_, _) => true, late.Token) is not { } routes)
            {
                return false;
            }

            var counters = new Counters();
            new ProofSearch(part, routes, local, counters, late.Token) { MostNodes = Nodes }.Run(1);
            run.Counters.AddTours(counters.Tours);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
