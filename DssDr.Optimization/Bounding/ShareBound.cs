using System.Diagnostics;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// A Lagrangian bound that needs neither a list of routes nor an LP solver, for days of any size and tours of any length. Each order gets
/// a share of the cost. A <see cref="Pass"/> lowers the shares until no tour undercuts them, and their total is then a bound. The tours
/// that it met tell the <see cref="ShareFitter"/> how to set better shares for the next. Wishes that bar sets of orders are left out.
/// </summary>
internal sealed class ShareBound
{
    private readonly Instance _instance;
    private readonly Incumbent _incumbent;
    private readonly CancellationToken _stop;
    private readonly FleetTerms[] _fleets;
    private readonly ShareFitter _fitter;
    private readonly Pace _pace;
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
        Prove(new(floor, new double[instance.Fleets.Length], instance.Available, 0));
    }

    /// <summary>Whether more work would bring next to nothing.</summary>
    public bool IsSettled => _pace.IsSettled || _incumbent.IsProven || _instance.Stores.Length == 0;

    /// <summary>Whether the fractional plan is near enough to its best for a dive.</summary>
    public bool IsRipe => _pace.IsRipe || IsSettled;

    public int Passes { get; private set; }

    /// <summary>The shares as last fitted, for an LP to start from.</summary>
    public Duals Duals => new(_instance, _fitter.Begin(0, 0).Shares, _fitter.Fleets(), []);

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

    /// <summary>
    /// A plan's tours and consignments; none where the fractional plan is too far from real tours. Others may run meanwhile.
    /// </summary>
    public List<Candidate> Dive(Func<TimeSpan?> timeLeft)
    {
        ShareFitter? fitter;
        lock (_fitter)
        {
            fitter = Passes == 0 || _fitter.IsGuessing ? null : _fitter.Copy();
        }

        return fitter is null ? [] : new ShareDive(_instance, _checks!, fitter, _stop).Run(timeLeft);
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
        Pass? pass;
        lock (_fitter)
        {
            if (_pass is not null)
            {
                End(_pass);
            }

            pass = IsSettled ? _pass : Begin(_checks);
        }

        lock (_gate)
        {
            (_pass, _begun, _ended, _isTurning) = (pass, 0, 0, false);
        }

        return true;
    }

    private void Check(int store, Checks checks, Pass pass)
    {
        var found = checks.Tours(store, pass);
        lock (_fitter)
        {
            _fitter.Add(found);
        }

        lock (_gate)
        {
            _ended++;
        }
    }

    private Pass Begin(Checks checks)
    {
        var best = _incumbent.Best;
        _fitter.Add(best.Tours.Except(_known?.Tours ?? []).Select(Column.Of));
        _known = best;
        _fitter.AimAt(best.Unplanned);
        _fitter.Fit(_pace.Reach, _stop);
        var pass = _fitter.Begin(_pace.Margin, _pace.Patience);
        (_fitted, _offered) = (_fitter.Begin(0, 0).Total, pass.Total);
        _fitter.Add(checks.Others(pass));
        return pass;
    }

    private void End(Pass pass)
    {
        var bound = Prove(pass);
        Passes++;
        if (_pace.Next(_fitted, _offered - pass.Total, bound, _fitter.IsGuessing))
        {
            _fitter.Forget(column => column.IsGuessed);
        }
    }

    /// <summary>Returns the bound on the cost of plans that carry as many orders as the best.</summary>
    private double Prove(Pass pass)
    {
        var costs = pass.LeastCosts(_instance);
        _incumbent.ProveCosts(costs);
        return costs[_incumbent.Best.Unplanned];
    }
}
