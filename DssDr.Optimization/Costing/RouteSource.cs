using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Costing;

/// <summary>Tours that are known by their routes only, and found by pricing.</summary>
internal sealed class RouteSource(RouteFamily[] families) : ITourSource
{
    /// <summary>Up to this many tours for each route, looking through a list is quicker than pricing the routes.</summary>
    private const int ToursPerRoute = 6, MostListed = 100_000;

    public RouteFamily[] Families => families;

    public long Size { get; } = families.Sum(f => (long)f.Routes);

    public Pricing Price(Duals duals, double threshold, int perStore, Workspace workspace) =>
        Harvest.Sum(Pass(duals, workspace, () => new Harvest(HarvestMode.BestRoutes, threshold, perStore)), workspace.Instance);

    public ITourSource Narrow(Duals duals, double gap, Workspace workspace)
    {
        var narrowed = Keep(duals, gap, workspace);
        return narrowed.Size * ToursPerRoute < MostListed && narrowed.List(duals, gap, 300 + ((int)narrowed.Size * ToursPerRoute), workspace) is { } tours ? new TourPool(tours) : narrowed;
    }

    /// <summary>The routes that have a tour with a reduced cost below <paramref name="gap"/>.</summary>
    public RouteSource Keep(Duals duals, double gap, Workspace workspace)
    {
        var harvests = Pass(duals, workspace, () => new Harvest(HarvestMode.AnyTour, gap, 0));
        return new RouteSource([.. families.Select((family, store) => family.Keep(harvests[store].Routes))]);
    }

    /// <summary>Every tour with a reduced cost below <paramref name="gap"/>; null where there are more than <paramref name="most"/>.</summary>
    public Candidate[]? List(Duals duals, double gap, int most, Workspace workspace)
    {
        var rewards = workspace.Rewards(duals);
        var tours = new List<Candidate>();
        foreach (var family in families)
        {
            var harvest = new Harvest(HarvestMode.AllTours, gap, most - tours.Count);
            workspace.Pricer(0).Price(family, rewards, harvest, workspace.Stop);
            if (harvest.Mode != HarvestMode.AllTours)
            {
                return null;
            }

            harvest.Tours.ForEach(priced => tours.Add(priced.Tour));
        }

        return [.. tours];
    }

    private Harvest[] Pass(Duals duals, Workspace workspace, Func<Harvest> begin)
    {
        var rewards = workspace.Rewards(duals);
        var (harvests, thresholds) = (new Harvest[families.Length], workspace.Instance.Thresholds);
        var threads = Size < thresholds.RoutesForThreads ? 1 : Math.Min(workspace.Threads, families.Length);
        if (threads > 1)
        {
            thresholds.Took?.Invoke(Technique.ParallelPricing);
        }

        Workers.ForEach(families.Length, threads, (worker, store) =>
        {
            workspace.Stop.ThrowIfCancellationRequested();
            workspace.Pricer(worker).Price(families[store], rewards, harvests[store] = begin(), workspace.Stop);
        });
        return harvests;
    }
}
