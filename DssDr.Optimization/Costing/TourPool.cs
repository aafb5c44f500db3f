using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing;

/// <summary>Tours written out, once few enough are left.</summary>
internal sealed class TourPool(Candidate[] tours) : ITourSource
{
    public long Size => tours.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Pricing Price(Duals duals, double threshold, int perStore, Workspace workspace)
    {
        var instance = workspace.Instance;
        var (harvests, tally) = (new Harvest?[instance.Stores.Length], new int[duals.Cuts.Size]);
        foreach (var tour in tours)
        {
            var harvest = harvests[tour.Stores[0]] ??= new Harvest(HarvestMode.BestRoutes, threshold, 2 * perStore);
            if (duals.ReducedCost(tour, harvest.Threshold, tally) is var cost && cost < harvest.Threshold)
            {
                harvest.Add(new Priced(tour, cost));
            }
        }

        return Harvest.Sum(harvests, instance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ITourSource Narrow(Duals duals, double gap, Workspace workspace)
    {
        var (kept, tally) = (new List<Candidate>(), new int[duals.Cuts.Size]);
        foreach (var tour in tours)
        {
            if (duals.ReducedCost(tour, gap, tally) < gap)
            {
                kept.Add(tour);
            }
        }

        return kept.Count == tours.Length ? this : new TourPool([.. kept]);
    }
}
