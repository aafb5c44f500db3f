using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection.Pooling;

/// <summary>
/// A dive from an LP with pools. Its tours may share orders, and one may be taken several times, so each that is settled gets
/// <see cref="StandIns"/> for the orders that are gone.
/// </summary>
internal static class PoolDive
{
    /// <summary>Each step settles one of this many open tours, and at least one.</summary>
    private const int Steps = 25;

    /// <summary>A tour that its stand-ins make worse by more than this share of its cost is left for pricing to fill anew.</summary>
    private const double MostLoss = 0.001;

    /// <summary>Returns how much the best plan improved meanwhile.</summary>
    public static long From(Node node, Relaxation relaxation, Incumbent incumbent, Random random)
    {
        var before = incumbent.Best.Value;
        relaxation.Workspace.Instance.Thresholds.Took?.Invoke(Technique.PoolDive);
        relaxation.Enter(node);
        var (state, pools) = (relaxation.State, node.State.Pools!);
        var standIns = new StandIns(relaxation.Workspace.Instance, pools, relaxation.Workspace.Stop);
        while (state.Columns.FindAll(c => c.Value > 1e-6 && c.Candidate.IsTour) is { Count: > 0 } used)
        {
            var ranked = used.ConvertAll(c =>
                c with { Value = c.Value >= 1 - 1e-6 ? c.Value + 1 : c.Value * (1 + (0.3 * random.NextDouble())) });
            ranked.Sort((a, b) => b.Value.CompareTo(a.Value));
            var count = used.Count(c => c.Value >= 1 - 1e-6) + 1 + (int)(used.Where(c => c.Value < 1 - 1e-6).Sum(c => c.Value) / Steps);
            Settle(state, standIns,
                ranked.Take(count).SelectMany(c => Enumerable.Repeat(c.Candidate, Math.Max(1, (int)(c.Value + 1e-6) - 1))));
            relaxation.Converge(prove: state.Fixed.Count > used.Sum(c => c.Value), rounds: 6);
            if (relaxation.Master.Objective > incumbent.Cutoff || relaxation.IsClosed)
            {
                break;
            }
        }

        incumbent.Offer([.. state.Fixed,
            .. state.Columns.FindAll(c => c.Value > 0.99 && !c.Candidate.IsTour).ConvertAll(c => c.Candidate)]);
        return before - incumbent.Best.Value;
    }

    /// <summary>Fixes the tours, and puts back with stand-ins the columns of the basis that lose orders by that.</summary>
    private static void Settle(MasterState state, StandIns standIns, IEnumerable<Candidate> tours)
    {
        var basis = state.Columns.FindAll(c => c.Weight > 0 && !c.Candidate.IsSingle);
        var (taken, trucks, settled) = (state.Taken.ToArray(), state.Trucks.ToArray(), new List<Candidate>());
        foreach (var tour in tours)
        {
            settled.AddRange(standIns.For(tour, taken) is { } open && Net(open) <= Net(tour) + (MostLoss * Math.Abs(tour.Cost))
                ? Instance.Fitting([open], taken, trucks) : []);
        }

        state.Fix(settled);
        foreach (var column in basis.Where(c => !c.Candidate.IsTour || trucks[c.Candidate.Fleet] > 0))
        {
            if (standIns.For(column.Candidate, taken) is { } open && open != column.Candidate && state.Add(open))
            {
                state.Columns[^1] = column with { Candidate = open };
            }
        }

        double Net(Candidate tour) => tour.Cost - tour.Orders.Sum(order => state.OrderDuals[order]);
    }
}
