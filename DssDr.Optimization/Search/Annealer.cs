using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Search;

/// <summary>
/// Ruins and recreates one plan step by step. It keeps a step that makes the plan worse with a chance that falls with the heat, which is
/// measured in what a stop costs, so that it suits any currency and any kind of tour.
/// </summary>
internal sealed class Annealer
{
    /// <summary>A step changes little of a tariff's price, so that counts for less in the heat than a price by distance or time.</summary>
    private const double FlatShare = 0.25;

    /// <summary>The slope for a usual leg, beside the flat price of a stop, at a heat of one.</summary>
    private const double Slope = 0.1;

    private readonly SearchDay _day;
    private readonly MetTours _met;
    private readonly Dice _dice;
    private readonly Fines _fines = new();
    private readonly DraftPlan _plan;
    private readonly DraftPricer _pricer;
    private readonly Ruin _ruin;
    private readonly Recreate _recreate;
    private readonly TruckChoice _trucks;
    private readonly List<Sketch> _best = [];
    private readonly List<int> _changed = [];
    private double _bestCents, _stopCents, _flatCentsPerMetre;
    private bool _hasNewBest;

    public Annealer(SearchDay day, MetTours met, Dice dice)
    {
        (_day, _met, _dice) = (day, met, dice);
        (_plan, _pricer) = (new DraftPlan(day), new DraftPricer(day, _fines));
        _ruin = new Ruin(day, _plan, _pricer, dice);
        _recreate = new Recreate(day, _plan, _pricer, _fines, dice);
        _trucks = new TruckChoice(day, _plan, _pricer, _fines, dice);
    }

    /// <summary>Makes the plan its own, and takes the scale of heat and fines from it.</summary>
    public void Adopt(Solution solution, CancellationToken stop)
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
                }
            }
        }

        _plan.Keep();
        _bestCents = _plan.IsValid ? _plan.Cents : double.PositiveInfinity;
        TakeScale();
    }

    /// <param name="pace">As for <see cref="Fines.Adapt"/>.</param>
    public void Run(int steps, double heat, double pace)
    {
        _fines.Slope = Slope * Math.Sqrt(heat) * _flatCentsPerMetre;
        for (var step = 0; step < steps; step++)
        {
            _ruin.Apply();
            _recreate.Apply(_ruin);
            _trucks.Apply();
            if (_plan.Change(_fines) is var change && change < -heat * _stopCents * Math.Log(_dice.Share()))
            {
                Keep(isNew: Math.Abs(change) > 1e-6);
            }
            else
            {
                _plan.TakeBack();
            }

            _fines.Adapt(_plan, pace);
        }
    }

    /// <summary>The best plan since the last was adopted, exactly priced; null where it has been taken already.</summary>
    public List<Candidate>? TakeBest()
    {
        var tours = _hasNewBest ? _best.Select(sketch => sketch.Tour(_day.Instance)).OfType<Candidate>().ToList() : null;
        _hasNewBest = false;
        return tours;
    }

    private void Keep(bool isNew)
    {
        _changed.Clear();
        _changed.AddRange(_plan.Touched);
        _plan.Keep();
        var cents = _plan.WithFines(_fines);
        if (_plan.IsValid && cents < _bestCents - 0.05)
        {
            (_bestCents, _hasNewBest) = (cents, true);
            _best.Clear();
            foreach (var draft in _plan.Drafts.AsSpan(0, _plan.Slots))
            {
                if (draft.StopCount > 0)
                {
                    _best.Add(draft.Sketch ??= new Sketch(draft));
                }
            }
        }

        for (var i = 0; i < _changed.Count && isNew; i++)
        {
            if (_plan.Drafts[_changed[i]] is { StopCount: > 0, Bill.IsValid: true } draft)
            {
                _met.Add(draft, cents);
            }
        }
    }

    private void TakeScale()
    {
        double flat = 0, driving = 0, metres = 0, seconds = 0;
        foreach (var draft in _plan.Drafts.AsSpan(0, _plan.Slots))
        {
            if (draft is { StopCount: > 0, Pickup: { } pickup })
            {
                var cents = _pricer.ForDriving(_day.Terms[draft.Fleet], pickup, draft.Trail, draft.Direct[pickup.Start]).Cents;
                (flat, driving, metres) = (flat + Math.Abs(draft.Bill.Cents - cents), driving + cents, metres + draft.Bill.Driven);
                seconds += _day.Instance.Legs.Seconds(pickup.StartPlace, draft.Trail.First) + draft.Trail.Seconds + draft.Trail.Service;
            }
        }

        // With no tour to go by, any guess will do for the first cycle.
        double stops = Math.Max(1, _plan.Stops);
        (flat, metres, seconds) = _plan.Stops == 0 ? (30_000, 30_000, 3600) : (flat + 1, metres + 1, seconds + 1);
        (_stopCents, _flatCentsPerMetre) = (((FlatShare * flat) + driving) / stops, flat / metres);
        _fines.Reset((flat + driving) / stops, metres / stops, seconds / stops, stops / Math.Max(1, _plan.Tours));
    }

    private int[]? Sequence(Candidate tour) =>
        new TourQuotes(_day.Instance, tour.Stores, TourQuotes.Wide).Best(tour.Orders, tour.Fleet)?.Stops.Calls;
}
