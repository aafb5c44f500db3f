using System.Collections.Concurrent;
using System.Diagnostics;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// A Lagrangian bound that needs neither a list of routes nor an LP solver, for days of any size and tours of any length. Each order gets a
/// share of the cost. A <see cref="Pass"/> lowers the shares until no tour undercuts them, and their total is then a bound. The tours that
/// it met tell the <see cref="ShareFitter"/> how to set better shares for the next. Wishes that bar sets of orders are left out.
/// </summary>
internal sealed class ShareBound
{
    private readonly Instance _instance;
    private readonly Incumbent _incumbent;
    private readonly CancellationToken _stop;
    private readonly FleetTerms[] _fleets;
    private readonly ShareFitter _fitter;
    private readonly Pace _pace;
    private readonly ConcurrentBag<FamilyCheck> _idle = [];
    private readonly Lock _gate = new();
    private Checks? _checks;
    private Pass? _pass;
    private Solution? _known;
    private bool _isTurning;
    private int _begun, _ended;
    private double _fitted, _offered;

    /// <summary>Proves the <see cref="Floor"/>.</summary>
    public ShareBound(Instance instance, Incumbent incumbent, CancellationToken stop)
    {
        (_instance, _incumbent, _stop, _fleets) = (instance, incumbent, stop, FleetTerms.Of(instance));
        var floor = Floor.Shares(instance, _fleets);
        (_fitter, _pace) = (new(instance, floor), new(instance.Thresholds.FamilySteps));
        Prove(new(floor, new double[instance.Fleets.Length], 0));
    }

    /// <summary>Whether more work would bring next to nothing.</summary>
    public bool IsSettled => _pace.IsSettled || _incumbent.IsProven || _instance.Stores.Length == 0;

    /// <summary>The shares as last fitted, for an LP to start from.</summary>
    public Duals Duals => new(_instance, _fitter.Shares(), _fitter.Fleets(), []);

    /// <summary>
    /// Goes on for about this long, on the calling thread; any number of threads may do so at once. It returns false early where there is
    /// nothing for this one to do just now. A stop throws.
    /// </summary>
    public bool Run(TimeSpan slice)
    {
        var began = Stopwatch.GetTimestamp();
        var hasWork = true;
        while (hasWork && Stopwatch.GetElapsedTime(began) < slice)
        {
            _stop.ThrowIfCancellationRequested();
            hasWork = Step();
        }

        return hasWork;
    }

    /// <summary>Checks one store's families, or turns from one pass to the next.</summary>
    private bool Step()
    {
        int next;
        lock (_gate)
        {
            next = _pass is null ? _instance.Stores.Length : _begun;
            if (IsSettled || _isTurning || (next == _instance.Stores.Length && _ended < _begun))
            {
                return false;
            }

            (_isTurning, _begun) = next == _instance.Stores.Length ? (true, _begun) : (false, next + 1);
        }

        if (next < _instance.Stores.Length)
        {
            Check(_checks!.Stores[next], _checks, _pass!);
            return true;
        }

        _checks ??= new(_instance, _fleets, _stop);
        if (_pass is not null)
        {
            End(_pass);
        }

        var pass = IsSettled ? _pass : Begin(_checks);
        lock (_gate)
        {
            (_pass, _begun, _ended, _isTurning) = (pass, 0, 0, false);
        }

        return true;
    }

    private void Check(int store, Checks checks, Pass pass)
    {
        var check = _idle.TryTake(out var idle) ? idle : new(_instance, checks.Legs, checks.Companions);
        List<Column> found = [];
        for (var fleet = 0; fleet < _fleets.Length; fleet++)
        {
            for (var start = 0; start < _instance.Depots.Length; start++)
            {
                _stop.ThrowIfCancellationRequested();
                check.Run(store, _fleets[fleet], start, checks.Collections[fleet][start], pass, found);
            }
        }

        _idle.Add(check);
        lock (_gate)
        {
            _fitter.Add(found);
            _ended++;
        }
    }

    private Pass Begin(Checks checks)
    {
        var best = _incumbent.Best;
        _fitter.Add(best.Tours.Except(_known?.Tours ?? []).Select(Column.Of));
        _known = best;
        _fitter.Fit(_pace.Reach, _stop);
        var pass = new Pass(_fitter.Shares(), _fitter.Fleets(), _pace.Patience);
        _fitted = pass.Total(_instance);
        for (var order = 0; order < pass.Shares.Length; order++)
        {
            pass.Shares[order] -= _pace.Margin * Math.Abs(pass.Shares[order]);
        }

        _offered = pass.Total(_instance);
        var ways = _instance.Consignments.Ways;
        _fitter.Add(ways.SelectMany(way => way.Joined).OfType<Candidate>().Concat(_instance.Preferred).Where(pass.Allow).Select(Column.Of));
        if (Array.Exists(ways, way => way.Splits is null))
        {
            var priced = checks.Consignments.Price(new(_instance, pass.Shares, pass.Fleets, []), 0, _instance.Thresholds.Patience);
            _fitter.Add(priced.Tours.Select(each => Column.Of(each.Tour)));
            pass.Shortfall = priced.Shortfall;
        }

        return pass;
    }

    private void End(Pass pass)
    {
        var bound = Prove(pass);
        if (_pace.Next(_fitted, _offered - pass.Total(_instance), bound, _fitter.IsGuessing))
        {
            _fitter.ForgetGuesses();
        }
    }

    /// <summary>Returns the bound on the cost of plans that carry as many orders as the best.</summary>
    private double Prove(Pass pass)
    {
        var costs = pass.LeastCosts(_instance);
        _incumbent.ProveCosts(costs);
        return costs[_incumbent.Best.Unplanned];
    }

    /// <summary>What the passes share. It takes a while to make on a large day.</summary>
    private sealed class Checks
    {
        public Checks(Instance instance, FleetTerms[] fleets, CancellationToken stop)
        {
            Legs = new(instance, stop);
            (Companions, Consignments) = (new(instance, Legs), new(instance, stop));
            Collections = Array.ConvertAll(fleets, terms =>
                Enumerable.Range(0, instance.Depots.Length).Select(start => Collection.BySet(instance, terms, start)).ToArray());
            Stores = [.. Enumerable.Range(0, instance.Stores.Length).OrderBy(store => instance.Legs.Metres(instance.DepotPlace(0), store))];
        }

        public LeastLegs Legs { get; }

        public Companions Companions { get; }

        public ConsignmentPricer Consignments { get; }

        /// <summary>By fleet that has trucks, start depot and set of depots.</summary>
        public Collection[][][] Collections { get; }

        /// <summary>Nearest first, so that the farther families gain from the shares that have been lowered.</summary>
        public int[] Stores { get; }
    }
}
