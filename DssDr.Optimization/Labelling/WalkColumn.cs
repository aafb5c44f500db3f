using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling;

/// <summary>A walk, or a tour, consignment or single, in the <see cref="WalkMaster"/>.</summary>
/// <param name="candidate">For a walk: its orders, some perhaps twice, and its stores.</param>
internal sealed class WalkColumn(Candidate candidate, double cost, Walk? walk)
{
    public Candidate Candidate => candidate;

    public double Cost => cost;

    public Walk? Walk => walk;

    /// <summary>Its coefficients in the side rows, by their numbers, without the zeros.</summary>
    public List<(int Row, double Count)> Sides { get; } = [];

    public double Value { get; set; }

    public double Weight { get; set; }

    public double ReducedCost { get; set; }

    public double ReducedCostAt(Duals lp) => cost - candidate.Orders.Sum(order => lp.Order[order])
        - (candidate.IsTour ? lp.Fleet[candidate.Fleet] : 0) - Sides.Sum(side => side.Count * lp.SideRows[side.Row].Dual);

    public double CountIn(SideRow row) => walk?.CountIn(row) ?? row switch
    {
        Cut cut => cut.Orders.Count(candidate.Orders.Contains) / cut.Divisor,
        Branch branch when branch.Sum.Counts(candidate) => 1,
        _ => 0,
    };
}
