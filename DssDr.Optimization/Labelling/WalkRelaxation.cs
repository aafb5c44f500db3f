using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>Duals, and the bound that pricing them gave.</summary>
internal sealed record BoundAt(Duals Duals, double Bound);

/// <summary>
/// Looks for the duals that give the best bound over all walks and listed routes. Quick passes find the walks that the LP needs, and each
/// full pass proves a bound. The LP's duals swing wildly, so it prices at a blend of them and the best so far.
/// </summary>
internal sealed class WalkRelaxation
{
    private const double Trust = 0.8;
    private const int SparePerOrder = 3;

    private readonly WalkDay _day;
    private readonly Instance _instance;
    private readonly Incumbent _incumbent;
    private readonly IWalkSource _source;
    private BoundAt _centre;
    private int _passes;

    public WalkRelaxation(WalkDay day, IWalkSource source, Duals guess)
    {
        (_day, _instance, _incumbent, _source, Master) = (day, day.Run.Instance, day.Run.Incumbent, source, new(day.Run.Instance));
        source.Rows.ForEach(side => Master.Add(side.Row));
        _centre = new(new(_instance, guess.Order, guess.FleetRows, source.Rows), double.NegativeInfinity);
    }

    public WalkMaster Master { get; }

    /// <summary>The duals with the highest proven bound.</summary>
    public BoundAt? Proof { get; private set; }

    /// <summary>Goes on until the bound is near the LP's value. False where a pass takes too much.</summary>
    /// <param name="share">The part of the gap to the best plan that may be left.</param>
    /// <param name="prove">Otherwise quick passes are enough.</param>
    public bool Converge(double share, bool prove)
    {
        var (care, trust, thinnedAt, full) = (0, Trust, double.PositiveInfinity, _source.Cares - 1);
        Array.ForEach([.. _incumbent.Best.Tours, .. _incumbent.Best.Consignments], tour => Master.Add(tour));
        while (!_incumbent.IsProven)
        {
            _day.Pause();
            var duals = Master.Solve(_day.Workspace.Stop);
            if (Master.Objective < thinnedAt - 0.01)
            {
                Master.Thin(SparePerOrder * _instance.Orders.Length);
                thinnedAt = Master.Objective;
            }

            var gap = Math.Min(_incumbent.Best.Value - Master.Objective, 0.03 * Math.Abs(Master.Objective));
            var near = Master.Objective - Math.Max(1 + (0.05 * _instance.Orders.Length), share * gap);
            var isSpent = _centre.Bound >= near || trust < 0;
            if (Proof?.Bound >= near || (isSpent && care >= (prove ? full : full - 1)))
            {
                break;
            }

            // A centre that quick passes flatter is priced again with more care.
            (care, trust) = isSpent ? (care + 1, Trust) : (care, trust);
            var asked = _centre.Bound >= near ? _centre.Duals : Blend(_centre.Duals, duals, trust);
            if (Price(asked, duals, ++_passes % _source.FullEvery == 0 ? full : care) is not { } helps)
            {
                return false;
            }

            (care, trust) = helps ? (Math.Min(care, full - 1), Trust) : (care, trust == 0 ? -1 : Math.Max(0, trust - (Trust / 2)));
        }

        return true;
    }

    private Duals Blend(Duals centre, Duals lp, double trust)
    {
        var (mixed, before) = (Duals.Blend(_instance, centre, lp, trust), centre.SideRows.ToLookup(side => side.Row, side => side.Dual));
        var sides = lp.SideRows.ConvertAll(side => (side.Row, (trust * before[side.Row].Sum()) + ((1 - trust) * side.Dual)));
        return new(_instance, mixed.Order, mixed.FleetRows, sides);
    }

    /// <summary>Adds the best walks and tours, and says whether one undercuts the LP's own duals; null where the pass takes too much.</summary>
    private bool? Price(Duals duals, Duals lp, int care)
    {
        var (tally, before, workspace) = (new int[duals.Cuts.Size], Master.Columns.Count, _day.Workspace);
        var bound = duals.Constant + _instance.Singles.Concat(_instance.Preferred).Sum(own => Math.Min(0, duals.ReducedCost(own, 0, tally)));
        foreach (var pricing in (Pricing[])
            [_day.Listed.Price(duals, -1e-3, 3, workspace), workspace.Consignments.Price(duals, -1e-3, workspace.Patience)])
        {
            bound += pricing.Shortfall;
            pricing.Tours.ForEach(priced => Master.Add(priced.Tour));
        }

        foreach (var costs in _day.CostsAt(duals))
        {
            if (_source.Price(costs, care) is not { } found)
            {
                return null;
            }

            bound += found.Least * Math.Min(_instance.Available[costs.Graph.Fleet], _instance.Orders.Length);
            found.Walks.ForEach(walk => Master.Add(walk, costs.Tariff.Of(walk)));
        }

        _centre = bound > _centre.Bound || ReferenceEquals(duals, _centre.Duals) ? new(duals, bound) : _centre;
        if (care == _source.Cares - 1 && !(bound <= Proof?.Bound))
        {
            Proof = new(duals, bound);
            _incumbent.Prove(bound);
        }

        _day.Run.Counters.AddTours(Master.Columns.Count - before);
        return Master.Columns.Skip(before).Any(column => column.ReducedCostAt(lp) < -0.02);
    }
}
