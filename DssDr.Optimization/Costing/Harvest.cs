using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing;

internal readonly record struct Priced(Candidate Tour, double ReducedCost);

internal enum HarvestMode
{
    /// <summary>The best tour of each route, and of those the best few.</summary>
    BestRoutes,

    /// <summary>Every tour.</summary>
    AllTours,

    /// <summary>Only whether a route has a tour.</summary>
    AnyTour,
}

/// <summary>
/// What a pass over a family collects: tours whose reduced cost is below a threshold, which falls as better ones turn up.
/// </summary>
internal sealed class Harvest(HarvestMode mode, double threshold, int most)
{
    public HarvestMode Mode { get; private set; } = mode;

    public double Threshold { get; private set; } = threshold;

    /// <summary>No tour that a search cut short has missed is below it.</summary>
    public double Missed { get; private set; } = double.PositiveInfinity;

    public List<Priced> Tours { get; } = [];

    /// <summary>The nodes of the routes that have such a tour; not kept for <see cref="HarvestMode.BestRoutes"/>.</summary>
    public List<int> Routes { get; } = [];

    /// <summary>
    /// Joins harvests by store, once or for each group of fleets. All tours of one call at its store, so a plan has no more of them than
    /// the store has orders, nor more in all than there are trucks.
    /// </summary>
    public static Pricing Sum(Harvest?[] byStore, Instance instance)
    {
        List<Priced> tours = [];
        var (leasts, counts) = (new double[byStore.Length], new int[byStore.Length]);
        for (var store = 0; store < byStore.Length; store++)
        {
            if (byStore[store] is { } harvest)
            {
                var least = harvest.Tours is [var best, ..] ? best.ReducedCost : harvest.Threshold;
                (leasts[store], counts[store]) =
                    (Math.Min(0, Math.Min(least, harvest.Missed)), instance.OrderCount(store % instance.Stores.Length));
                tours.AddRange(harvest.Tours);
            }
        }

        Array.Sort(leasts, counts);
        var (shortfall, trucks) = (0.0, 0L);
        Array.ForEach(instance.Available, available => trucks += available);
        for (var i = 0; i < leasts.Length && trucks > 0; trucks -= counts[i++])
        {
            shortfall += leasts[i] * Math.Min(trucks, counts[i]);
        }

        return new Pricing(tours, shortfall) { IsCutShort = Array.Exists(byStore, harvest => harvest?.Missed < 0) };
    }

    public void CutShort(double bound) =>
        (Missed, Mode) = (Math.Min(Missed, bound), Mode == HarvestMode.AllTours ? HarvestMode.AnyTour : Mode);

    public void Add(Priced tour)
    {
        if (Mode == HarvestMode.BestRoutes)
        {
            var at = Tours.Count;
            while (at > 0 && Tours[at - 1].ReducedCost > tour.ReducedCost)
            {
                at--;
            }

            Tours.Insert(at, tour);
            if (Tours.Count >= most)
            {
                Tours.RemoveRange(most, Tours.Count - most);
                Threshold = Tours[^1].ReducedCost;
            }
        }
        else if (Tours.Count < most)
        {
            Tours.Add(tour);
        }
        else
        {
            Mode = HarvestMode.AnyTour;
        }
    }
}
