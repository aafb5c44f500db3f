using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// One check of all families. Shares only fall during it, so a family that has been checked stays sound, and a thread that reads a share
/// before another lowers it errs on the safe side. Only the thread that has a store lowers the shares of its orders.
/// </summary>
/// <param name="Shares">By order; never above its single's cost. <see cref="Costing.Duals.Taken"/> once a dive has it.</param>
/// <param name="Fleets">By fleet: the price on its limit, never positive.</param>
/// <param name="Trucks">By fleet: how many are left.</param>
/// <param name="Patience">The steps that a family's search gets.</param>
internal sealed record Pass(double[] Shares, double[] Fleets, int[] Trucks, long Patience)
{
    /// <summary>Far more than double precision loses, as a part of the sums.</summary>
    private const double Precision = 1e-11;

    /// <summary>What the consignments that are not written out may undercut their shares by, in all; never positive.</summary>
    public double Shortfall { get; set; }

    public double Total => Shares.Sum() + Fleets.Select((price, fleet) => price * Trucks[fleet]).Sum() + Shortfall;

    /// <summary>
    /// Once nothing undercuts its shares: by the number of orders that a plan leaves unplanned, the least that it pays for the others.
    /// </summary>
    public double[] LeastCosts(Instance instance)
    {
        var (total, size) = (Total, Shares.Sum(Math.Abs));
        List<double> costs = [total - (Precision * (size + Math.Abs(total)))];
        foreach (var share in Shares.Where((_, order) => instance.Singles[order].Fleet == Candidate.Unplanned).OrderDescending())
        {
            costs.Add(costs[^1] - share);
        }

        return [.. costs];
    }

    /// <summary>Lowers the shares of a candidate's orders until it does not undercut them. False where it did not.</summary>
    public bool Allow(Candidate candidate)
    {
        var reduced = candidate.Cost - (candidate.IsTour ? Fleets[candidate.Fleet] : 0) - candidate.Orders.Sum(order => Shares[order]);
        Array.ForEach(candidate.Orders, order => Shares[order] += Math.Min(0, reduced) / candidate.Orders.Length);
        return reduced < 0;
    }
}
