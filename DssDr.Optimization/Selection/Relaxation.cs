using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>Bounds one node at a time: solves its LP over all tours by adding those that are worth it, and tightens it with cuts.</summary>
internal sealed class Relaxation(Workspace workspace, Incumbent incumbent, Counters counters, CutPool? pool = null)
{
    private const int NewToursPerStore = 3, SpareToursPerOrder = 2;

    /// <summary>For each order, where the tours are written out: those kept outside the basis, and those on a shortlist.</summary>
    private const double SparePoolTours = 0.6, ShortPoolTours = 4;

    /// <summary>A cut that has just stopped binding mostly binds again after the next round.</summary>
    private const int IdleSolves = 8;

    /// <summary>No patience gets through the choices of a store with hundreds of orders, so with pools it grows only this many times.</summary>
    private const int PooledPatience = 2;

    private readonly Instance _instance = workspace.Instance;
    private Duals? _proof, _narrowedBy;
    private double _proofBound, _narrowedAt, _poolGap;

    // Where too many tours tie for a horizon, ever more chances to draw one are let pass.
    private long _failures, _skipped;

    public Master Master { get; } = new(workspace.Instance);

    public MasterState State => Master.State;

    public Workspace Workspace => workspace;

    public ITourSource Source { get; private set; } = new TourPool([]);

    public Shortlist? Shortlist { get; private set; }

    public Horizon? Horizon { get; private set; }

    public double Bound { get; private set; }

    /// <summary>Called with each higher bound.</summary>
    public Action<double>? Raised { get; set; }

    /// <summary>Whether the bound is lower than it would be with more patience.</summary>
    public bool IsCutShort { get; private set; }

    public bool IsClosed => Bound > incumbent.Cutoff;

    /// <summary>Whether the bound can rise no further with the tours that are being priced.</summary>
    public bool IsSpent => IsClosed || Bound >= Horizon?.Value;

    /// <summary>The value at which it is spent.</summary>
    public double Ceiling => Math.Min(incumbent.Cutoff, Horizon?.Value ?? double.PositiveInfinity);

    /// <summary>What the best plan pays for a store on average: the scale of reduced costs.</summary>
    public double StoreShare => Math.Max(100.0, incumbent.Best.Value - (incumbent.Best.Unplanned * _instance.UnplannedCost)) / _instance.Stores.Length;

    private ITourSource Priced => Horizon?.Tours ?? Source;

    private bool IsLarge => Priced is RouteSource ? Priced.Size > _instance.Thresholds.ManyRoutes
        : Priced is TourPool && Priced.Size > _instance.Thresholds.ManyRoutes / 4;

    public void Enter(Node node)
    {
        (Master.State, Source, Shortlist, Horizon) = (node.State.Copy(), node.Source, node.Shortlist, node.Horizon);
        (Bound, _narrowedAt, _poolGap, _proof) = (node.Bound, node.NarrowedAt, node.PoolGap, null);
    }

    public Node Snapshot(int depth = 0) => new(State.Copy(), Source, Bound, depth)
    {
        Shortlist = Shortlist,
        Horizon = Horizon,
        NarrowedAt = _narrowedAt,
        PoolGap = _poolGap,
    };

    /// <summary>
    /// Comes near the optimum from no tours at all. The LP's duals swing wildly at first, so it prices at a blend of them and
    /// the duals that gave the best bound so far.
    /// </summary>
    public void Approach(Duals centre)
    {
        var centreBound = Price(centre, Source, isAll: true, out _);
        for (var round = 0; round < 200 && !IsClosed; round++)
        {
            var duals = Master.Solve(workspace.Stop);
            State.DropTours(SpareToursPerOrder * _instance.Orders.Length);
            var blend = Duals.Blend(_instance, centre, duals, share: 0.7);
            var bound = Price(blend, Source, isAll: true, out var added);
            (centre, centreBound) = bound > centreBound ? (blend, bound) : (centre, centreBound);
            if (added < _instance.Stores.Length * 0.2)
            {
                return;
            }
        }
    }

    /// <summary>Adds tours until none is worth adding or the node is closed.</summary>
    /// <param name="prove">Whether to check all tours; otherwise the shortlist is enough, and the bound may stay as it is.</param>
    public void Converge(bool prove = true, int rounds = int.MaxValue)
    {
        var droppedAt = double.PositiveInfinity;
        while (!IsSpent)
        {
            var duals = Master.Solve(workspace.Stop);
            if (rounds-- <= 0)
            {
                break;
            }

            // While the value stands still, tours that are dropped may be added again and again.
            if (Master.Objective < droppedAt - 0.01)
            {
                State.DropTours((int)((Priced is TourPool ? SparePoolTours : SpareToursPerOrder) * _instance.Orders.Length));
                droppedAt = Master.Objective;
            }

            var added = 0;
            if (Shortlist is null || Price(duals, Shortlist.Tours, isAll: false, out added) > Ceiling || (prove && added == 0))
            {
                added += PriceAll(duals);
            }

            if (added == 0 && (!Master.BreaksBranch || State.Fixed.Count > 0 || (State.Penalty *= 8) > 1e16))
            {
                break;
            }
        }

        if (!IsClosed && !State.Columns.Exists(c => c.Value is > 0.01 and < 0.99))
        {
            incumbent.Offer([.. State.Fixed, .. State.Columns.FindAll(c => c.Value > 0.5).ConvertAll(c => c.Candidate)]);
        }
    }

    /// <summary>One round of cuts. Returns how much the LP's value rose.</summary>
    public double Tighten(bool triplesOnly, bool prove)
    {
        var before = Master.Objective;
        var cuts = CutFinder.Find(State.Fractional(), _instance, triplesOnly, 10 + (_instance.Orders.Length / 5), workspace.Stop);
        if (pool is not null)
        {
            cuts.AddRange(pool.Broken(State.Columns).Where(old => !cuts.Exists(cut => cut.Key == old.Key)).ToList());
        }

        if (cuts.Count == 0)
        {
            return 0;
        }

        State.DropCuts(IdleSolves);
        cuts.ForEach(State.Add);
        Converge(prove, rounds: Priced is TourPool && !prove ? 2 : int.MaxValue);
        pool?.Remember(State.SideRows);
        return Master.Objective - before;
    }

    /// <summary>Drops for good the tours that cannot be in a better plan: a plan with a tour costs at least the bound plus the tour's reduced cost.</summary>
    public void Narrow()
    {
        // With a gap as large as a store's whole share of the cost, nearly every route would stay.
        var gap = Ceiling - _proofBound;
        if (_proof is null || _proof == _narrowedBy || IsSpent)
        {
            return;
        }

        // A pass over many tours does not pay for a slightly smaller gap.
        if (Priced is TourPool && IsLarge && gap > 0.9 * _poolGap && gap <= _poolGap)
        {
            return;
        }

        _poolGap = gap;
        if (Horizon is not null)
        {
            Horizon = Horizon with { Tours = Horizon.Tours.Narrow(_proof, gap, workspace) };
            (Source, Horizon) = Horizon.Value > incumbent.Cutoff ? (Horizon.Tours, null) : (Source, Horizon);
        }
        else if (Source is TourPool || (gap < 0.7 * _narrowedAt && gap < 0.5 * StoreShare))
        {
            (Source, _narrowedAt) = (Source.Narrow(_proof, gap, workspace), gap);
        }

        Shortlist = IsLarge && (Shortlist?.Tours is TourPool) == (Priced is TourPool) ? Shortlist : null;
        State.DropToursAbove(gap);
        _narrowedBy = _proof;
    }

    /// <summary>Unless the horizon is still far, goes back to the routes and draws a new one from there.</summary>
    /// <param name="room">The share of its reach that must be left of a horizon.</param>
    /// <param name="size">A factor on the number of tours.</param>
    public void LookAhead(double room, double size)
    {
        if (IsClosed || Source is not RouteSource || State.Pools is not null
            || Horizon?.Value > Math.Min(Bound + (room * Horizon?.Reach ?? 0), incumbent.Cutoff))
        {
            return;
        }

        // Their number grows about as the cube of the reach.
        var wanted = (int)(size * _instance.Thresholds.NearToursPerOrder * _instance.Orders.Length);
        var reach = Horizon is { } last ? last.Reach * Math.Min(2, Math.Cbrt((double)wanted / (last.Listed + 1)))
            : _instance.Thresholds.FirstReach * StoreShare;
        if (Bound >= Horizon?.Value)
        {
            _instance.Thresholds.Took?.Invoke(Technique.PastHorizon);
        }

        (Horizon, Shortlist, _proof) = (null, Horizon is null ? Shortlist : null, null);
        Converge();
        Narrow();
        if (!IsClosed && _proof is not null && !IsCutShort && Source is RouteSource routes && --_skipped < 0)
        {
            reach = Math.Min(reach, incumbent.Cutoff - _proofBound + 1);

            // The LP over all routes may lie below the bound. A horizon must still be well above that, or the node would make no headway.
            var least = Math.Max(Math.Min(_instance.Thresholds.FirstReach / 8 * StoreShare, reach), 2 * (Bound - _proofBound));
            Horizon = Horizon.Of(routes, _proof, _proofBound, least, reach, wanted, workspace);
            (_skipped, Shortlist) = Horizon is null ? (_failures = (2 * _failures) + 4, Shortlist) : (0, null);
        }
    }

    /// <summary>Adds tours that are nearly worth it, so that probes see the ways round a branch.</summary>
    public void Widen(double threshold)
    {
        if (_proof is not null)
        {
            var source = Shortlist?.Tours ?? Priced;
            source.Price(_proof, threshold, NewToursPerStore, workspace).Tours.ForEach(priced => State.Add(priced.Tour));
            workspace.Consignments.Price(_proof, threshold, workspace.Patience).Tours.ForEach(priced => State.Add(priced.Tour));
        }
    }

    /// <summary>A large source is sifted into a new shortlist first. That holds every route with a tour worth adding, so it stands for all.</summary>
    private int PriceAll(Duals duals)
    {
        if (IsLarge && State.Fixed.Count == 0)
        {
            var wanted = Math.Max(Priced.Size / 25.0, Priced is RouteSource ? 3000 : ShortPoolTours * _instance.Orders.Length);
            var reach = Shortlist is null ? 0.02 * StoreShare : Shortlist.Reach * Math.Clamp(Math.Sqrt(wanted / (Shortlist.Tours.Size + 1)), 0.5, 1.5);
            var kept = Priced is RouteSource routes ? routes.Keep(duals, reach, workspace) : Priced.Narrow(duals, reach, workspace);
            Shortlist = new Shortlist(kept, reach);
            _instance.Thresholds.Took?.Invoke(Technique.Shortlist);
            Price(duals, Shortlist.Tours, isAll: true, out var shortlisted);
            return shortlisted;
        }

        Price(duals, Priced, isAll: true, out var added);
        return added;
    }

    /// <summary>Adds the best tours, and returns the bound that would hold if there were no tours but the source's.</summary>
    /// <param name="isAll">Whether the source has every tour worth adding, which makes that bound the node's.</param>
    private double Price(Duals duals, ITourSource source, bool isAll, out int added)
    {
        var pricing = source.Price(duals, -Master.Tolerance, NewToursPerStore, workspace);
        var joining = workspace.Consignments.Price(duals, -Master.Tolerance, workspace.Patience);
        added = 0;
        foreach (var priced in pricing.Tours.Concat(joining.Tours))
        {
            added += State.Add(priced.Tour) ? 1 : 0;
        }

        counters.AddTours(added);
        if (State.Fixed.Count > 0)
        {
            return double.NegativeInfinity;
        }

        var (bound, tally) = (duals.Constant + pricing.Shortfall + joining.Shortfall, new int[duals.Cuts.Size]);
        foreach (var own in _instance.Singles.Concat(_instance.Preferred))
        {
            bound += Math.Min(0, duals.ReducedCost(own, 0, tally));
        }

        if (isAll)
        {
            (_proof, _proofBound, IsCutShort) = (duals, bound, pricing.IsCutShort || joining.IsCutShort);
            var matters = State.Pools is null || workspace.Patience < PooledPatience * _instance.Thresholds.Patience;
            workspace.Patience += IsCutShort && added == 0 && matters ? Math.Min(workspace.Patience, 1L << 40) : 0;
            if (Math.Min(bound, Horizon?.Value ?? bound) is var proven && proven > Bound)
            {
                Bound = proven;
                Raised?.Invoke(proven);
            }
        }

        return bound;
    }
}
