using DssDr.Optimization.Costing;
using DssDr.Optimization.Labelling.Layers;
using DssDr.Optimization.Labelling.Stages;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling;

/// <summary>Every tour that can be in a better plan, and the duals that showed it.</summary>
internal sealed record LastTours(TourPool Tours, Duals Duals);

/// <summary>
/// Steps 1 and 2 where routes are too many to list. It bounds the day by walks and brings them ever nearer to real tours, until the tours
/// that can still be in a better plan are few enough to write out. Where even the walks' stages are too many, it bounds by layers.
/// </summary>
internal sealed class LabelSearch
{
    /// <summary>About what a core gets through in a tenth of a second.</summary>
    private const int StagesAtOnce = 5_000, StepsAtOnce = 100_000;

    private const int MostStages = 1_000_000, MostSteps = 2_000_000, QuickRounds = 2;

    private readonly WalkDay _day;
    private readonly SolveRun _run;
    private readonly Instance _instance;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly StagePricer _pricer;
    private (double Gap, long Steps) _failed = (double.PositiveInfinity, 0);

    public LabelSearch(WalkDay day)
    {
        (_day, _run, _instance) = (day, day.Run, day.Run.Instance);
        _neighbourhoods = new(_instance, _instance.Thresholds.FirstNeighbours, Neighbourhoods.Most);
        _pricer = new(_instance, _neighbourhoods, _run.Stop);
    }

    /// <summary>Null where the day is proven, or the tours stay too many.</summary>
    /// <param name="guess">Roughly what each order is worth.</param>
    /// <param name="wait">Looks for a better plan for a moment. False where there is no hope of one.</param>
    public LastTours? Run(Duals guess, Func<bool> wait)
    {
        if (!Fits(guess, _instance.Thresholds.FewStages))
        {
            guess = LayerBound.Raise(_day, guess);
            if (!Fits(guess, (long)Math.Min(StagesAtOnce * _run.TimeLeft?.TotalSeconds ?? MostStages, MostStages)))
            {
                return null;
            }
        }

        _instance.Thresholds.Took?.Invoke(Technique.Labelling);
        _pricer.MostStages = MostStages;
        var walks = new WalkRelaxation(_day, _pricer, guess);
        while (walks.Converge(0.1, prove: true) && !_run.Incumbent.IsProven)
        {
            if (ListIfDue(walks.Proof!, Patience()) is { } last)
            {
                return last;
            }

            if (!Tighten(walks.Master))
            {
                walks.Converge(0.01, prove: true);
                break;
            }

            for (var round = 0; round < QuickRounds && walks.Converge(0.1, prove: false); round++)
            {
                round = Tighten(walks.Master) ? round : QuickRounds;
            }
        }

        return walks.Proof is { } proof ? Finish(proof, wait) : null;
    }

    /// <summary>Whether a full pass takes no more than this many stages in all.</summary>
    private bool Fits(Duals duals, long stages)
    {
        foreach (var costs in _day.CostsAt(new(_instance, duals.Order, duals.FleetRows, [])))
        {
            _pricer.MostStages = stages / 2;
            if (_pricer.Price(costs, _pricer.Cares - 1) is null)
            {
                return false;
            }

            stages -= _pricer.Out.Count + _pricer.Back.Count;
        }

        return true;
    }

    /// <summary>A listing that fails may take a small part of the time spent so far.</summary>
    private long Patience() => (long)Math.Min(_instance.Thresholds.ListingPatience * StepsAtOnce * (1 + _run.Elapsed.TotalSeconds), MostSteps);

    /// <summary>The bound stands. Only a better plan or more patience can now make the tours few enough.</summary>
    private LastTours? Finish(BoundAt proof, Func<bool> wait)
    {
        for (var hopes = true; hopes && !_run.Incumbent.IsProven;)
        {
            var last = ListIfDue(proof, Math.Min(MostSteps, Math.Max(StepsAtOnce, 4 * _failed.Steps)), atAnyGap: true);
            if (last is not null)
            {
                return last;
            }

            hopes = _failed.Steps < MostSteps || wait();
        }

        return null;
    }

    private LastTours? ListIfDue(BoundAt proof, long steps, bool atAnyGap = false)
    {
        var gap = _run.Incumbent.Cutoff - proof.Bound;
        if ((gap > 0.7 * _failed.Gap && steps <= (atAnyGap ? 1 : 3) * _failed.Steps) || (!atAnyGap && gap > 0.2 * _day.TourCost))
        {
            return null;
        }

        _failed = (gap, steps);
        var tours = _day.Listed.List(proof.Duals, gap, (int)steps, _day.Workspace)?.ToList();
        foreach (var costs in _day.CostsAt(proof.Duals).TakeWhile(_ => tours is not null))
        {
            var own = new TourListing(_instance, _neighbourhoods, _pricer, costs, gap, _run.Stop).List(steps - tours!.Count);
            tours = own is null ? null : [.. tours, .. own];
        }

        return tours is null ? null : new(new TourPool([.. tours]), proof.Duals);
    }

    /// <summary>Takes from the LP what no tour could do, by limits, neighbours and cuts. False where that is of no more use.</summary>
    private bool Tighten(WalkMaster master)
    {
        if (!master.BeginRound(little: 1 + (0.005 * Math.Clamp(_run.Incumbent.Best.Value - master.Objective, 0, Math.Abs(_day.TourCost)))))
        {
            return false;
        }

        var (used, walks) = (master.Used, master.UsedWalks);
        var limits = walks.Count(walk => _day.Fleets[walk.Fleet].Graph.Tighten(walk));
        var circles = _neighbourhoods.Forbid(walks);
        var rows = WalkCuts.OnCapacity(used, _instance);
        if (limits == 0 && rows.Count < 5 && circles <= 0.1 * walks.Count)
        {
            rows.AddRange(WalkCuts.OnOrders(used, _instance, WalkCosts.MostCuts - master.SideRows.Count(side => side.Row is Cut), _run.Stop));
        }

        master.Remove(column => column.Walk is { } walk
            && !(_neighbourhoods.Allows(walk.Stores) && _day.Fleets[walk.Fleet].Graph.Allows(walk)));
        foreach (var row in rows)
        {
            _instance.Thresholds.Took?.Invoke(row is Cut ? Technique.CutsOnWalks : Technique.CapacityCuts);
            master.Add(row);
        }

        return limits + circles + rows.Count > 0;
    }
}
