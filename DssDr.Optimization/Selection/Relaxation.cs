using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>A part of the search: its LP, the tours that can still improve on the best plan in it, and its proven bound.</summary>
internal sealed record Node(MasterState State, ITourSource Source, double Bound, int Depth)
{
    /// <summary>The few routes that are priced first; null where the source itself is small.</summary>
    public Shortlist? Shortlist { get; init; }

    /// <summary>The gap with which the source was last narrowed.</summary>
    public double NarrowedAt { get; init; } = double.PositiveInfinity;
}

/// <summary>The routes that had a tour with a reduced cost below <paramref name="Reach"/> when all were last priced.</summary>
internal sealed record Shortlist(RouteSource Routes, double Reach);

/// <summary>Bounds one node at a time: solves its LP over all tours by adding those that are worth it, and tightens it with cuts.</summary>
internal sealed class Relaxation(Workspace workspace, Incumbent incumbent, Counters counters)
{
    private static readonly int PerStore = Tune.Int("PER", 3), KeepCols = Tune.Int("KEEP", 2), ShortFrom = Tune.Int("SHORT", 15000), CutsPer = Tune.Int("CUTS", 5);
    private static readonly double Alpha = Tune.Dbl("ALPHA", 0.7), ShortGap = Tune.Dbl("SGAP", 0.02);

    private readonly Instance _instance = workspace.Instance;
    private Duals? _proof;
    private double _proofBound, _narrowedAt;

    public Master Master { get; } = new(workspace.Instance);

    public MasterState State => Master.State;

    public Workspace Workspace => workspace;

    public ITourSource Source { get; private set; } = new TourPool([]);

    public Shortlist? Shortlist { get; private set; }

    public double Bound { get; private set; }

    /// <summary>Called with each higher bound.</summary>
    public Action<double>? Raised { get; set; }

    public bool IsClosed => Bound > incumbent.Cutoff;

    /// <summary>What the best plan pays for a store on average: the scale of reduced costs.</summary>
    public double StoreShare => Math.Max(100.0, incumbent.Best.Value - (incumbent.Best.Unplanned * _instance.UnplannedCost)) / _instance.Stores.Length;

    public void Enter(Node node) => (Master.State, Source, Shortlist, Bound, _narrowedAt, _proof) = (node.State.Copy(), node.Source, node.Shortlist, node.Bound, node.NarrowedAt, null);

    public Node Snapshot(int depth = 0) => new(State.Copy(), Source, Bound, depth) { Shortlist = Shortlist, NarrowedAt = _narrowedAt };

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
            State.DropTours(KeepCols * _instance.Orders.Length);
            var blend = Duals.Blend(_instance, centre, duals, Alpha);
            var bound = Price(blend, Source, isAll: true, out var added);
            if (Tune.V > 1) Tune.Log($"approach {round} lp {Master.Objective:F0} bound {bound:F0} added {added} cols {State.Columns.Count} {Tune.Times}");
            (centre, centreBound) = bound > centreBound ? (blend, bound) : (centre, centreBound);
            if (added < _instance.Stores.Length * Tune.Dbl("AEND", 0.2))
            {
                return;
            }
        }
    }

    /// <summary>Adds tours until none is worth adding or the node is closed.</summary>
    /// <param name="prove">Whether to check all tours; otherwise the shortlist is enough, and the bound may stay as it is.</param>
    public void Converge(bool prove = true, int rounds = int.MaxValue)
    {
        while (!IsClosed)
        {
            var duals = Master.Solve(workspace.Stop);
            if (rounds-- <= 0)
            {
                break;
            }

            State.DropTours(KeepCols * _instance.Orders.Length);
            var added = 0;
            if (Shortlist is null || Price(duals, Shortlist.Routes, isAll: false, out added) > incumbent.Cutoff || (prove && added == 0))
            {
                added += PriceAll(duals);
            }

            if (Tune.V > 2) Tune.Log($"  lp {Master.Objective:F0} bound {Bound:F0} added {added} cols {State.Columns.Count} {Tune.Times}");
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
        var cuts = CutFinder.Find(State.Fractional(), _instance, triplesOnly, 10 + (_instance.Orders.Length / CutsPer), workspace.Stop);
        if (cuts.Count == 0)
        {
            return 0;
        }

        State.DropCuts(idleSolves: 2);
        cuts.ForEach(State.Add);
        Converge(prove);
        return Master.Objective - before;
    }

    /// <summary>Drops for good the tours that cannot be in a better plan: a plan with a tour costs at least the bound plus the tour's reduced cost.</summary>
    public void Narrow()
    {
        // With a gap as large as a store's whole share of the cost, nearly every route would stay.
        var gap = incumbent.Cutoff - _proofBound;
        if (_proof is not null && !IsClosed && (Source is TourPool || (gap < Tune.Dbl("NAR", 0.7) * _narrowedAt && gap < Tune.Dbl("NMAX", 0.5) * StoreShare)))
        {
            var t0 = Tune.Now;
            (Source, _narrowedAt) = (Source.Narrow(_proof, gap, workspace), gap);
            Shortlist = Source is RouteSource && Source.Size > ShortFrom ? Shortlist : null;
            Tune.Add(3, t0);
        }
    }

    /// <summary>Adds tours that are nearly worth it, so that probes see the ways round a branch.</summary>
    public void Widen(double threshold)
    {
        if (_proof is not null)
        {
            (Shortlist?.Routes ?? Source).Price(_proof, threshold, PerStore, workspace).Tours.ForEach(priced => State.Add(priced.Tour));
        }
    }

    /// <summary>A large source is sifted into a new shortlist first. That holds every route with a tour worth adding, so it stands for all.</summary>
    private int PriceAll(Duals duals)
    {
        if (Source is RouteSource routes && routes.Size > ShortFrom && State.Fixed.Count == 0)
        {
            var t0 = Tune.Now;
            var wanted = Math.Max(routes.Size / Tune.Dbl("SDIV", 25), Tune.Int("SMIN", 3000));
            var reach = Shortlist is null ? ShortGap * StoreShare : Shortlist.Reach * Math.Clamp(Math.Sqrt(wanted / (Shortlist.Routes.Size + 1)), 0.5, 1.5);
            Shortlist = new Shortlist(routes.Keep(duals, reach, workspace), reach);
            Tune.Add(3, t0);
            Price(duals, Shortlist.Routes, isAll: true, out var shortlisted);
            return shortlisted;
        }

        Price(duals, Source, isAll: true, out var added);
        return added;
    }

    /// <summary>Adds the best tours, and returns the bound that would hold if there were no tours but the source's.</summary>
    /// <param name="isAll">Whether the source has every tour worth adding, which makes that bound the node's.</param>
    private double Price(Duals duals, ITourSource source, bool isAll, out int added)
    {
        var t0 = Tune.Now;
        var pricing = source.Price(duals, -Master.Tolerance, PerStore, workspace);
        added = 0;
        foreach (var priced in pricing.Tours)
        {
            added += State.Add(priced.Tour) ? 1 : 0;
        }

        counters.AddTours(added);
        Tune.Add(2, t0);
        if (State.Fixed.Count > 0)
        {
            return double.NegativeInfinity;
        }

        var (bound, tally) = (duals.Constant + pricing.Shortfall, new int[duals.Cuts.Size]);
        foreach (var own in _instance.Singles.Concat(_instance.Preferred))
        {
            bound += Math.Min(0, duals.ReducedCost(own, 0, tally));
        }

        if (isAll)
        {
            (_proof, _proofBound) = (duals, bound);
            if (bound > Bound)
            {
                Bound = bound;
                Raised?.Invoke(bound);
            }
        }

        return bound;
    }
}
