using DssDr.Optimization.Costing;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Every tour that a plan cheaper than <paramref name="Value"/> can have, written out. The cheapest plan mostly lies just above the
/// bound, long before it is found, so the search prices these few tours in place of the routes. No tour is lost: a bound from them
/// counts only up to the value, and a node that gets there goes back to its routes.
/// </summary>
/// <param name="Reach">How far the value was above the bound when it was drawn.</param>
/// <param name="Listed">How many tours it had then.</param>
internal sealed record Horizon(ITourSource Tours, double Value, double Reach, int Listed)
{
    /// <summary>As far as about <paramref name="wanted"/> tours reach; null where that is less than <paramref name="least"/>.</summary>
    /// <param name="bound">The bound that the duals prove. A plan with a tour costs at least that plus the tour's reduced cost.</param>
    /// <param name="reach">The most that the value may lie above the bound.</param>
    public static Horizon? Of(RouteSource routes, Duals duals, double bound, double least, double reach, int wanted, Workspace workspace)
    {
        workspace.Instance.Thresholds.Took?.Invoke(Technique.Horizon);
        var rewards = workspace.Rewards(duals);
        List<Priced> tours = [];
        for (var next = 0; next < routes.Families.Length && reach >= least;)
        {
            var harvest = new Harvest(HarvestMode.AllTours, reach, wanted);
            workspace.Stop.ThrowIfCancellationRequested();
            workspace.Pricer(0).Price(routes.Families[next], rewards, harvest, workspace.Stop);
            if (harvest.Mode != HarvestMode.AllTours)
            {
                reach *= 0.6;
                continue;
            }

            tours.AddRange(harvest.Tours);
            for (next++; tours.Count > wanted && reach >= least; reach *= 0.9)
            {
                tours.RemoveAll(tour => tour.ReducedCost >= 0.9 * reach);
            }
        }

        tours.RemoveAll(tour => tour.ReducedCost >= reach);
        return reach < least ? null
            : new Horizon(new TourPool([.. tours.ConvertAll(tour => tour.Tour)]), bound + reach, reach, tours.Count);
    }
}
