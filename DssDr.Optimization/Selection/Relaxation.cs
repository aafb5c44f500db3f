using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>Bounds one node at a time: solves its LP over all tours by adding those that are worth it, and tightens it with cuts.</summary>
internal sealed class Relaxation(Workspace workspace, Incumbent incumbent, Counters counters)
{
    private const int NewToursPerStore = 3, SpareToursPerOrder = 2;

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

    /// <summary>Whether the bound is lower than it would be with more patience.</summary>
    public bool IsCutShort { get; private set; }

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
        while (!IsClosed)
        {
            var duals = Master.Solve(workspace.Stop);
            if (rounds-- <= 0)
            {
                break;
            }

            // While the value stands still, tours that are dropped may be added again and again.
            if (Master.Objective < droppedAt - 0.01)
            {
                State.DropTours(SpareToursPerOrder * _instance.Orders.Length);
                droppedAt = Master.Objective;
            }

            var added = 0;
            if (Shortlist is null || Price(duals, Shortlist.Routes, isAll: false, out added) > incumbent.Cutoff || (prove && added == 0))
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
        if (_proof is not null && !IsClosed && (Source is TourPool || (gap < 0.7 * _narrowedAt && gap < 0.5 * StoreShare)))
        {
            (Source, _narrowedAt) = (Source.Narrow(_proof, gap, workspace), gap);
            Shortlist = Source is RouteSource && Source.Size > _instance.Thresholds.ManyRoutes ? Shortlist : null;
        }
    }

    /// <summary>Adds tours that are nearly worth it, so that probes see the ways round a branch.</summary>
    public void Widen(double threshold)
    {
        if (_proof is not null)
        {
            (Shortlist?.Routes ?? Source).Price(_proof, threshold, NewToursPerStore, workspace).Tours.ForEach(priced => State.Add(priced.Tour));
            workspace.Consignments.Price(_proof, threshold, workspace.Patience).Tours.ForEach(priced => State.Add(priced.Tour));
        }
    }

    /// <summary>A large source is sifted into a new shortlist first. That holds every route with a tour worth adding, so it stands for all.</summary>
    private int PriceAll(Duals duals)
    {
        if (Source is RouteSource routes && routes.Size > _instance.Thresholds.ManyRoutes && State.Fixed.Count == 0)
        {
            var wanted = Math.Max(routes.Size / 25.0, 3000);
            var reach = Shortlist is null ? 0.02 * StoreShare : Shortlist.Reach * Math.Clamp(Math.Sqrt(wanted / (Shortlist.Routes.Size + 1)), 0.5, 1.5);
            Shortlist = new Shortlist(routes.Keep(duals, reach, workspace), reach);
            _instance.Thresholds.Took?.Invoke(Technique.Shortlist);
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
            var matters = State.Pools is null || Master.Objective - bound > incumbent.Cutoff - Master.Objective;
            workspace.Patience += IsCutShort && added == 0 && matters ? Math.Min(workspace.Patience, 1L << 40) : 0;
            if (bound > Bound)
            {
                Bound = bound;
                Raised?.Invoke(bound);
            }
        }

        return bound;
    }
}
