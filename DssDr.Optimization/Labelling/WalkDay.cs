using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Labelling;

/// <summary>A day's tours in two parts: walks for the fleets whose routes are too many, and listed routes for the others.</summary>
internal sealed class WalkDay
{
    /// <param name="pause">Called between passes, so that the thread can do other work.</param>
    public WalkDay(SolveRun run, FleetGroup[] labelled, RouteList routes, Action pause)
    {
        var instance = run.Instance;
        (Run, Listed, Workspace, Pause) = (run, new(routes.Families), new(instance, routes.Profiles, 1, run.Stop), pause);
        Fleets = labelled.SelectMany(group => group.Fleets).Where(fleet => instance.Available[fleet] > 0)
            .Select(fleet => new FleetGraph(instance, fleet)).Where(graph => graph.Served.Length > 0)
            .ToDictionary(graph => graph.Fleet, graph => new WalkTariff(instance, graph));
    }

    public SolveRun Run { get; }

    public RouteSource Listed { get; }

    public Workspace Workspace { get; }

    public Action Pause { get; }

    /// <summary>By fleet, for those that walk.</summary>
    public Dictionary<int, WalkTariff> Fleets { get; }

    /// <summary>What the best plan pays for a tour, on average.</summary>
    public double TourCost => Run.Incumbent.Best.Tours.Select(tour => (double)tour.Cost).DefaultIfEmpty().Average();

    public IEnumerable<WalkCosts> CostsAt(Duals duals) => Fleets.Values.Select(tariff => new WalkCosts(Run.Instance, tariff, duals));
}
