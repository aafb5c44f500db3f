using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Improving;

/// <summary>Turns an LP solution into a plan: settle the tours that it is surest of, solve the rest again, and repeat.</summary>
internal static class Dive
{
    /// <summary>Each step settles one of this many open tours, and at least one.</summary>
    private const int Steps = 25;

    /// <summary>Returns how much the best plan improved meanwhile.</summary>
    /// <param name="random">Varies the choice of tours, so that dives from one node differ.</param>
    public static long From(Node node, Relaxation relaxation, Incumbent incumbent, Random random)
    {
        var before = incumbent.Best.Value;
        relaxation.Enter(node with { Horizon = null });
        var state = relaxation.State;
        while (state.Fractional().FindAll(c => c.Candidate.IsTour) is { Count: > 0 } open)
        {
            var used = state.Columns.FindAll(c => c.Value > 0.01 && c.Candidate.IsTour);
            used.Sort((a, b) => b.Value.CompareTo(a.Value));
            if (incumbent.Best.Value > 1.01 * node.Bound)
            {
                // Rounded off, so that there is a fair plan long before the dive ends.
                incumbent.Offer([.. state.Fixed, .. Instance.Fitting(used.ConvertAll(c => c.Candidate), [.. state.Taken], [.. state.Trucks])]);
            }

            var ranked = open.ConvertAll(c => c with { Value = c.Value * (1 + (0.3 * random.NextDouble())) });
            ranked.Sort((a, b) => b.Value.CompareTo(a.Value));
            var count = 1 + (int)(open.Sum(c => c.Value) / Steps);
            state.Fix(used.FindAll(c => c.Value >= 1 - 1e-6).Concat(ranked.Take(count)).Select(c => c.Candidate));
            relaxation.Converge(prove: state.Fixed.Count > open.Sum(c => c.Value), rounds: 4);
            if (relaxation.Master.Objective > incumbent.Cutoff || relaxation.IsClosed)
            {
                break;
            }
        }

        // The tours may be settled while consignments are still in fractions.
        incumbent.Offer([.. state.Fixed, .. state.Columns.FindAll(c => c.Value > 0.99).ConvertAll(c => c.Candidate)]);
        return before - incumbent.Best.Value;
    }
}
