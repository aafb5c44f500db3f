using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Baselines;

/// <summary>
/// A simulation of manual planning. Five planners each have one direction from the depots and take turns at the trucks.
/// Each starts at their farthest open store, adds the nearest stores' orders that keep the tour valid, and books the cheapest
/// provider that has a truck, unless shipping is cheaper. No decision is revisited.
/// </summary>
internal sealed class SequentialMethod(Instance instance)
{
    private const int Regions = 5, StoresLookedAt = 12;

    private readonly bool[] _decided = new bool[instance.Orders.Length];
    private readonly int[] _trucks = [.. instance.Available];

    public static void Solve(SolveRun run)
    {
        run.Begin(SolveStep.BuildTours);
        var planner = new SequentialMethod(run.Instance);
        var regions = planner.SplitByDirection();
        List<Candidate> tours = [];
        while (!run.Stop.IsCancellationRequested && regions.Exists(region => region.Count > 0))
        {
            tours.AddRange(regions.Where(region => region.Count > 0).Select(planner.NextTour).OfType<Candidate>());
        }

        run.Counters.AddTours(tours.Count);
        run.Incumbent.Offer(tours);
    }

    /// <summary>Wedges with equally many stores, each listed from its farthest store inwards.</summary>
    private List<List<int>> SplitByDirection()
    {
        var byDirection = Enumerable.Range(0, instance.Stores.Length).OrderBy(store =>
        {
            var (hub, place) = (instance.Depots[0].Location, instance.Stores[store].Location);
            return Math.Atan2(place.Latitude - hub.Latitude, (place.Longitude - hub.Longitude) * Math.Cos(double.DegreesToRadians(hub.Latitude)));
        });
        return [.. byDirection.Index().GroupBy(s => s.Index * Regions / instance.Stores.Length, s => s.Item)
            .Select(region => region.OrderByDescending(store => instance.Legs.Metres(instance.DepotPlace(0), store)).ToList())];
    }

    /// <summary>Decides on the region's farthest open order; null where it is not put on a tour.</summary>
    private Candidate? NextTour(List<int> region)
    {
        var first = OpenOrders(region[0]).First();
        var tour = Cheapest([first]);
        var nearest = region.OrderBy(store => instance.Legs.Metres(store, region[0])).Take(StoresLookedAt);
        foreach (var order in nearest.SelectMany(OpenOrders).Where(order => order != first))
        {
            tour = tour is null ? null : Cheapest([.. tour.Orders.Append(order).Order()]) ?? tour;
        }

        _decided[first] = true;
        if (tour is not null && tour.Cost < instance.ShippingCost(tour.Orders))
        {
            _trucks[tour.Fleet]--;
            Array.ForEach(tour.Orders, order => _decided[order] = true);
        }
        else
        {
            tour = null;
        }

        region.RemoveAll(store => !OpenOrders(store).Any());
        return tour;
    }

    private IEnumerable<int> OpenOrders(int store) =>
        instance.OrdersOf(store)
            .Where(order => !_decided[order]).OrderByDescending(order => instance.Load[order]);

    private Candidate? Cheapest(int[] orders) => TourQuotes.Cheapest(instance, orders, _trucks);
}
