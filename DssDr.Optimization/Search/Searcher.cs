using System.Diagnostics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Search;

/// <summary>
/// One thread's search: ruin and recreate under simulated annealing. It cools in cycles of growing length, each from the best plan that
/// anyone has, so that there is a good plan early; the last cycle ends with the time limit.
/// </summary>
internal sealed class Searcher
{
    /// <summary>The heat as a cycle begins and ends, in shares of what a stop costs.</summary>
    private const double Hot = 0.2, Cold = 0.005;

    private const double Slope = 0.3, Pace = 0.002, Growth = 3, Longest = 1e5, Last = 9, Recombining = 0.3, Reserve = 1.15;
    private const int StepsPerLook = 32;
    private static readonly TimeSpan OfferEvery = TimeSpan.FromMilliseconds(30);
    private readonly PlanSearch _search;
    private readonly SearchDay _day;
    private readonly Dice _dice;
    private readonly Fines _fines = new();
    private readonly DraftPlan _plan;
    private readonly DraftPricer _pricer;
    private readonly Ruin _ruin;
    private readonly Recreate _recreate;
    private readonly TruckChoice _trucks;
    private readonly List<Sketch> _best = [];
    private readonly List<int> _changed = [];
    private double _recombined = 3000, _bestCents, _stopCents, _stopMetres, _heat, _progress = 1;
    private long _cycleSteps, _cycleBegan, _improvedAt, _offered, _saved, _knownValue = long.MaxValue;
    private TimeSpan? _cycleTime;
    private TimeSpan _cycleWork;
    private bool _isLast;

    public Searcher(PlanSearch search, int seed)
    {
        (_search, _day, _dice) = (search, search.Day, new Dice(seed));
        (_plan, _pricer) = (new DraftPlan(_day), new DraftPricer(_day, _fines));
        _ruin = new Ruin(_day, _plan, _pricer, _dice);
        _recreate = new Recreate(_day, _plan, _pricer, _fines, _dice);
        _trucks = new TruckChoice(_day, _plan, _pricer, _fines, _dice);
        IsExhausted = _plan.Drafts.Length == 0;
    }

    public long Steps { get; private set; }

    /// <summary>Whether it has long found nothing, for the size of the day. It can still be run.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>Goes on for about this long, or until it becomes exhausted, and returns what it saved. A stop ends it without throwing.</summary>
    public long Run(TimeSpan slice, CancellationToken stop)
    {
        var (began, wasExhausted) = (Stopwatch.GetTimestamp(), IsExhausted);
        _saved = 0;
        while (_plan.Drafts.Length > 0 && !stop.IsCancellationRequested && (wasExhausted || !IsExhausted) && Stopwatch.GetElapsedTime(began) < slice)
        {
            if (_progress >= 1)
            {
                BeginCycle(stop);
            }

            var looked = Stopwatch.GetTimestamp();
            Cool();
            for (var step = 0; step < StepsPerLook; step++)
            {
                Step();
            }

            _cycleWork += Stopwatch.GetElapsedTime(looked);
            if (_progress >= 1)
            {
                EndCycle(stop);
            }
            else if (Stopwatch.GetElapsedTime(_offered) > OfferEvery)
            {
                Offer();
            }
        }

        Offer();
        return _saved;
    }

    private void Step()
    {
        Steps++;
        var allowed = -_heat * Math.Log(_dice.Share());
        _ruin.Apply();
        _recreate.Apply(_ruin.Loose, _ruin.Closed);
        _trucks.Apply();
        if (_plan.Change(_fines) is var change && change < allowed)
        {
            Keep(isNew: Math.Abs(change) > 1e-6);
            if (_plan.IsValid && _plan.Cents < _bestCents - 0.05)
            {
                KeepAsBest();
            }
        }
        else
        {
            _plan.TakeBack();
        }

        _fines.Adapt(_plan, Math.Max(Pace, 20.0 / _cycleSteps));
    }

    private void Keep(bool isNew)
    {
        _changed.Clear();
        _changed.AddRange(_plan.Touched);
        _plan.Keep();
        var cents = _plan.WithFines(_fines);
        for (var i = 0; i < _changed.Count && isNew; i++)
        {
            if (_plan.Drafts[_changed[i]] is { StopCount: > 0, Bill.IsValid: true } draft)
            {
                _search.Met.Add(draft, cents);
            }
        }
    }

    private void KeepAsBest()
    {
        _bestCents = _plan.Cents;
        _best.Clear();
        foreach (var draft in _plan.Drafts.AsSpan(0, _plan.Slots))
        {
            if (draft.StopCount > 0)
            {
                _best.Add(draft.Sketch ??= new Sketch(draft));
                _search.Met.Add(draft, _bestCents);
            }
        }
    }

    private void Offer()
    {
        var before = _search.Incumbent.Best.Value;
        if (_best.Count > 0 && _search.Incumbent.Offer(_best.ConvertAll(sketch => sketch.Tour(_day.Instance)).OfType<Candidate>()))
        {
            _saved += before - _search.Incumbent.Best.Value;
        }

        _best.Clear();
        _offered = Stopwatch.GetTimestamp();
    }

    private void Cool()
    {
        var byTime = 1 - (_search.TimeLeft / _cycleTime) ?? 0;
        _progress = Math.Max(_isLast ? 0 : (double)(Steps - _cycleBegan) / _cycleSteps, byTime * Reserve);
        _heat = _stopCents * Hot * Math.Pow(Cold / Hot, Math.Min(1, _progress));
        _fines.Slope = Slope * Math.Sqrt(_heat * _stopCents) / _stopMetres;
    }

    private void BeginCycle(CancellationToken stop)
    {
        var (took, left) = (_cycleTime - _search.TimeLeft, _search.TimeLeft);
        _cycleSteps = _cycleSteps == 0 ? 100 + (10 * _day.Keys.Length) : (long)Math.Min(Growth * _cycleSteps, Longest * _day.Keys.Length);
        (_cycleBegan, _cycleTime, _isLast) = (Steps, left > TimeSpan.Zero ? left : null, left < took * Last && left > TimeSpan.Zero);
        _cycleWork = default;
        Adopt(_search.Incumbent.Best, stop);
    }

    private void EndCycle(CancellationToken stop)
    {
        Offer();
        Recombine(stop);
        if (_search.Incumbent.Best.Value < _knownValue)
        {
            (_knownValue, _improvedAt) = (_search.Incumbent.Best.Value, Steps);
        }

        long stores = _day.Instance.Stores.Length;
        IsExhausted = Steps - _improvedAt > 1500 + (stores * Math.Min(10 * stores, 2000));
    }

    /// <summary>It takes more tours after it was quick, and fewer after it ran out of time.</summary>
    private void Recombine(CancellationToken stop)
    {
        var (began, before) = (Stopwatch.GetTimestamp(), _search.Incumbent.Best.Value);
        var time = _cycleWork * Recombining;
        if (time > TimeSpan.FromSeconds(0.05) && !stop.IsCancellationRequested)
        {
            var met = _search.Met.Best((int)_recombined);
            var isDone = Recombination.Run(_day.Instance, _search.Incumbent, met, time, stop);
            _recombined = Math.Clamp(_recombined * (!isDone ? 0.7 : Stopwatch.GetElapsedTime(began) < time / 2 ? 2 : 1.2), 500, 30_000);
            _saved += before - _search.Incumbent.Best.Value;
        }
    }

    /// <summary>Makes the plan its own, and takes the scale of heat and fines from it.</summary>
    private void Adopt(Solution solution, CancellationToken stop)
    {
        for (var slot = 0; slot < _plan.Slots; slot++)
        {
            if (_plan.Drafts[slot].StopCount > 0)
            {
                _plan.Close(slot, DraftPlan.Shipped);
            }
        }

        // Fines beyond all prices, so that each tour gets a valid run through its depots.
        _fines.Reset(1e12, 1, 1, 1e6);
        double cents = 0, metres = 0, seconds = 0, stops = 0;
        foreach (var tour in solution.Tours)
        {
            if (!stop.IsCancellationRequested && (tour.Sequence ?? Sequence(tour)) is { } sequence)
            {
                var draft = _plan.Lay(tour, sequence);
                _pricer.PriceAll(draft);
                (draft.Bill, draft.Pickup) = draft.Offers[tour.Fleet];
                if (!draft.Bill.IsPriced)
                {
                    _plan.Close(_plan.PlaceOf[tour.Orders[0]], DraftPlan.Shipped);
                    continue;
                }

                (cents, metres, stops) = (cents + Math.Abs(draft.Bill.Cents), metres + draft.Bill.Driven, stops + draft.StopCount);
                seconds += draft.Trail.Seconds + draft.Trail.Service + _day.Instance.Legs.Seconds(draft.Pickup!.StartPlace, draft.Trail.First);
            }
        }

        _plan.Keep();
        _bestCents = _plan.IsValid ? _plan.Cents : double.PositiveInfinity;
        (_stopCents, _stopMetres) = stops == 0 ? (10_000, 30_000) : (1 + (cents / stops), 1 + (metres / stops));
        _fines.Reset(_stopCents, _stopMetres, stops == 0 ? 3600 : 1 + (seconds / stops), Math.Max(1, stops / Math.Max(1, _plan.Tours)));
    }

    private int[]? Sequence(Candidate tour) =>
        new TourQuotes(_day.Instance, tour.Stores, TourQuotes.Wide).Best(tour.Orders, tour.Fleet)?.Stops.Calls;
}
