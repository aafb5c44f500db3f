using DssDr.Domain.Wording;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Baselines;

/// <summary>
/// Every feasible tour, the plain way: drive every sequence of stores that is not yet too long, then try every choice of
/// orders for each set of stores on every fleet. It shares no pruning with the exact method.
/// </summary>
internal sealed class AllTours(SolveRun run, long most)
{
    /// <summary>Past what fits, it counts on for the refusal's sake, up to this multiple.</summary>
    private const int CountedMultiple = 10;

    private readonly Instance _instance = run.Instance;
    private readonly HashSet<int[]> _routes = new(EqualityComparer<int[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), route => route.Aggregate(0, HashCode.Combine)));
    private readonly List<Candidate> _tours = [];
    private readonly int _maxSeconds = run.Instance.Contracts.Groups.Select(group => group.MaxSeconds).DefaultIfEmpty().Max();
    private long _count;

    /// <exception cref="SolveRefusedException">There are more than the most.</exception>
    public List<Candidate> List()
    {
        for (var depot = 0; depot < _instance.Depots.Length; depot++)
        {
            var start = _instance.DepotPlace(depot);
            var farthest = Enumerable.Range(0, _instance.Stores.Length).Select(s => _instance.Legs.Metres(start, s)).Where(m => m < Legs.NoRoad).DefaultIfEmpty().Max();
            Drive(start, MaxMetres(farthest), [], 0, _instance.Runs.Loading(1 << depot), 0, 0);
        }

        run.Begin(SolveStep.PriceTours);
        foreach (var stores in _routes)
        {
            Choose(stores, new TourQuotes(_instance, stores, TourQuotes.Exact), [], 0, _instance.FirstOrder[stores[0]], 0);
            run.Tick();
        }

        return _count <= most ? _tours : throw Refusal(P($"{_count:#,0} feasible tours"));
    }

    private void Drive(int start, int maxMetres, List<int> path, long metres, long seconds, long load, int direct)
    {
        run.Stop.ThrowIfCancellationRequested();
        if (path.Count > 0 && metres <= MaxMetres(direct) && _routes.Add([.. path.Order()]))
        {
            run.Counters.Routes = _routes.Count <= CountedMultiple * Math.Min(most, 500_000) ? _routes.Count
                : throw Refusal(P($"more than {_routes.Count - 1:#,0} sets of stores to build tours from"));
            run.Tick();
        }

        var last = path.Count > 0 ? path[^1] : start;
        for (var store = 0; store < _instance.Stores.Length; store++)
        {
            var (length, time) = (metres + _instance.Legs.Metres(last, store), seconds + _instance.Legs.Seconds(last, store) + _instance.Service[store]);
            if (length <= maxMetres && time <= _maxSeconds && !path.Contains(store)
                && load + Lightest(store) is var loaded && loaded <= _instance.Contracts.MaxCapacity)
            {
                path.Add(store);
                Drive(start, maxMetres, path, length, time, loaded, Math.Max(direct, _instance.Legs.Metres(start, store)));
                path.RemoveAt(path.Count - 1);
            }
        }
    }

    private int MaxMetres(int direct) => _instance.Contracts.Groups.Select(group => group.MaxMetres(direct)).DefaultIfEmpty(-1).Max();

    private int Lightest(int store) => new ArraySegment<int>(_instance.Load, _instance.FirstOrder[store], _instance.OrderCount(store)).Min();

    /// <summary>Adds one more order, from <paramref name="from"/> on, of the store at <paramref name="stop"/>.</summary>
    private void Choose(int[] stores, TourQuotes quotes, List<int> chosen, int stop, int from, long load)
    {
        run.Stop.ThrowIfCancellationRequested();
        for (var order = from; order < _instance.FirstOrder[stores[stop] + 1]; order++)
        {
            if (load + _instance.Load[order] is var loaded && loaded <= _instance.Contracts.MaxCapacity)
            {
                chosen.Add(order);
                Choose(stores, quotes, chosen, stop, order + 1, loaded);
                if (stop + 1 < stores.Length)
                {
                    Choose(stores, quotes, chosen, stop + 1, _instance.FirstOrder[stores[stop + 1]], loaded);
                }
                else
                {
                    Price([.. chosen], stores, quotes);
                }

                chosen.RemoveAt(chosen.Count - 1);
            }
        }
    }

    private void Price(int[] orders, int[] stores, TourQuotes quotes)
    {
        for (var fleet = 0; fleet < _instance.Fleets.Length; fleet++)
        {
            if (quotes.Best(orders, fleet) is { } quote && ++_count <= most)
            {
                _tours.Add(new Candidate(orders, stores, fleet, quote.Cost));
                run.Counters.AddTours(1);
            }
        }

        if (_count > CountedMultiple * Math.Max(most, 100_000))
        {
            throw Refusal(P($"more than {CountedMultiple * Math.Max(most, 100_000):#,0} feasible tours"));
        }
    }

    private SolveRefusedException Refusal(Phrase count) =>
        new(P($"The exhaustive method's model would not fit in memory: this day has {count}, "
            + $"and there is room for {most:#,0} tours. Use the exact method."));
}
