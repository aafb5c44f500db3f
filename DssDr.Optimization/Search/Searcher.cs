using System.Diagnostics;

namespace DssDr.Optimization.Search;

/// <summary>
/// One thread's search. It anneals in cycles, each from the best plan that anyone has, and recombines the tours met after each. Where
/// tours are short and many, exact sectors do better, so they go on before each cycle for as long as they save.
/// </summary>
internal sealed class Searcher(PlanSearch search, int seed)
{
    private const int StepsPerLook = 32;

    /// <summary>Beside a cycle's own time: the most for recombining, and for sectors that save nothing.</summary>
    private const double Recombining = 0.3, Fruitless = 0.5;

    private static readonly TimeSpan OfferEvery = TimeSpan.FromMilliseconds(30), LeastRecombining = TimeSpan.FromMilliseconds(40);
    private readonly Dice _dice = new(seed);
    private Annealer? _annealer;
    private Cycle? _cycle;
    private TimeSpan _sectorTime, _fruitlessTime;
    private double _recombined = 2000;
    private int _failures, _pauses;
    private long _improvedAt, _offered, _saved, _knownValue = long.MaxValue;

    public long Steps { get; private set; }

    /// <summary>Whether it has long found nothing, for the size of the day. It can still be run.</summary>
    public bool IsExhausted { get; private set; } = !search.HasChoice;

    private Annealer Annealer => _annealer ??= new Annealer(search.Day, search.Met, _dice);

    /// <summary>
    /// Goes on for about this long, or until it becomes exhausted, and returns what it saved. A stop ends it without throwing.
    /// </summary>
    public long Run(TimeSpan slice, CancellationToken stop)
    {
        var (began, wasExhausted) = (Stopwatch.GetTimestamp(), IsExhausted);
        _saved = 0;
        while (search.HasChoice && !stop.IsCancellationRequested && (wasExhausted || !IsExhausted)
            && Stopwatch.GetElapsedTime(began) < slice)
        {
            if (_cycle is { IsOver: false })
            {
                Anneal(_cycle, stop);
            }
            else if (!SolveSector(stop))
            {
                var wasFruitless = _improvedAt < Steps && !search.SuitsSectors;
                _cycle = new Cycle(_cycle, wasFruitless, search.Day.Keys.Length, search.TimeLeft, _dice);
                _fruitlessTime = default;
                Annealer.Adopt(search.Incumbent.Best, stop);
            }
        }

        Offer();
        return _saved;
    }

    private void Anneal(Cycle cycle, CancellationToken stop)
    {
        var began = Stopwatch.GetTimestamp();
        Annealer.Run(StepsPerLook, cycle.Heat, cycle.Pace);
        Steps += StepsPerLook;
        cycle.Advance(StepsPerLook, Stopwatch.GetElapsedTime(began), search.TimeLeft);
        if (cycle.IsOver || Stopwatch.GetElapsedTime(_offered) > OfferEvery)
        {
            Offer();
        }

        if (cycle.IsOver)
        {
            Recombine(cycle.Work * Recombining, stop);
            (_knownValue, _improvedAt) = search.Incumbent.Best.Value is var value && value < _knownValue
                ? (value, Steps) : (_knownValue, _improvedAt);
            long stores = search.Day.Instance.Stores.Length;
            IsExhausted = Steps - _improvedAt > 1500 + (stores * Math.Min(10 * stores, 1000));
        }
    }

    private void Offer()
    {
        var before = search.Incumbent.Best.Value;
        if (_annealer?.TakeBest() is { } tours && search.Incumbent.Offer(tours))
        {
            _saved += before - search.Incumbent.Best.Value;
        }

        _offered = Stopwatch.GetTimestamp();
    }

    /// <summary>It takes more tours after it was quick, and fewer after it ran out of time. Where that goes on, it pauses.</summary>
    private void Recombine(TimeSpan time, CancellationToken stop)
    {
        if (time > LeastRecombining && !stop.IsCancellationRequested && --_pauses < 0)
        {
            var (began, before, met) = (Stopwatch.GetTimestamp(), search.Incumbent.Best.Value, search.Met.Best((int)_recombined));
            var isDone = Recombination.Run(search.Day.Instance, search.Incumbent, met, time, stop);
            _recombined = Math.Clamp(_recombined * (!isDone ? 0.75 : Stopwatch.GetElapsedTime(began) < time / 2 ? 2 : 1.2), 700, 30_000);
            (_pauses, _failures) = isDone || search.Incumbent.Best.Value < before ? (0, 0) : (_failures / 2, _failures + 1);
            _saved += before - search.Incumbent.Best.Value;
        }
    }

    /// <summary>False where it is not the sectors' turn.</summary>
    private bool SolveSector(CancellationToken stop)
    {
        if (!search.SuitsSectors || _fruitlessTime > (_sectorTime / 5) + ((_cycle?.Work ?? OfferEvery * 20) * Fruitless))
        {
            return false;
        }

        var began = Stopwatch.GetTimestamp();
        var saved = search.Sectors!.Improve(stop);
        var took = Stopwatch.GetElapsedTime(began);
        (_saved, _sectorTime, _fruitlessTime) = (_saved + saved, _sectorTime + took, saved > 0 ? default : _fruitlessTime + took);
        return true;
    }
}
