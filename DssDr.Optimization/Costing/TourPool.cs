using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Costing;

/// <summary>Tours written out, once few enough are left.</summary>
internal sealed class TourPool(Candidate[] tours) : ITourSource
{
    public long Size => tours.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Pricing Price(Duals duals, double threshold, int perStore, Workspace workspace)
    {
        var (harvests, costs) = (new Harvest[workspace.Instance.Stores.Length], new ReducedCosts(duals, workspace.Sides));
        for (var store = 0; store < harvests.Length; store++)
        {
            harvests[store] = new Harvest(HarvestMode.BestRoutes, threshold, 2 * perStore);
        }

        foreach (var tour in tours)
        {
            if (costs.Of(tour, threshold) is var cost && cost < threshold
                && harvests[tour.Stores[0]] is var harvest && cost < harvest.Threshold)
            {
                harvest.Add(new Priced(tour, cost));
            }
        }

        return Harvest.Sum(harvests, workspace.Instance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ITourSource Narrow(Duals duals, double gap, Workspace workspace)
    {
        var (kept, costs) = (new List<Candidate>(), new ReducedCosts(duals, workspace.Sides));
        foreach (var tour in tours)
        {
            if (costs.Of(tour, gap) < gap)
            {
                kept.Add(tour);
            }
        }

        return kept.Count == tours.Length ? this : new TourPool([.. kept]);
    }

    /// <summary>What <see cref="Duals.ReducedCost"/> gives, but quicker for many tours.</summary>
    private readonly struct ReducedCosts
    {
        private readonly SideTable _table;
        private readonly double[] _orders, _fleets, _sides;

        public ReducedCosts(Duals duals, SideTable table)
        {
            var binding = duals.SideRows.FindAll(side => side.Dual != 0);
            (_table, _orders, _fleets, _sides) = (table, duals.Order, duals.FleetRows, [.. binding.ConvertAll(side => side.Dual)]);
            table.Fill(binding.ConvertAll(side => side.Row));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Of(Candidate tour, double enough)
        {
            var cost = tour.Cost - (tour.IsTour ? _fleets[tour.Fleet] : 0);
            foreach (var order in tour.Orders)
            {
                cost -= _orders[order];
            }

            foreach (var entry in _table.InSums(tour))
            {
                cost -= _sides[entry.Row] * entry.Coefficient;
            }

            if (cost < enough)
            {
                foreach (var entry in _table.InCuts(tour))
                {
                    cost -= _sides[entry.Row] * entry.Coefficient;
                }
            }

            return cost;
        }
    }
}
