using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Search;

/// <summary>
/// Picks the cheapest plan out of tours that the search has met in different plans. It is the proof's own search with a best plan of
/// its own, whose bound holds for these tours alone and is thrown away.
/// </summary>
internal static class Recombination
{
    private const int MostNodes = 40;

    /// <summary>Offers what it finds. False where the time was too short for so many tours.</summary>
    public static bool Run(Instance instance, Incumbent incumbent, Sketch[] met, TimeSpan time, CancellationToken stop)
    {
        using var late = CancellationTokenSource.CreateLinkedTokenSource(stop);
        late.CancelAfter(time);
        var (start, local) = (incumbent.Best, new Incumbent(instance));
        local.Offer([.. start.Tours, .. start.Consignments]);
        List<Candidate> tours = [.. start.Tours];
        Array.ForEach(met, sketch => sketch.AddRoughly(instance, tours));
        try
        {
            var search = new ProofSearch(instance, new RouteList([], []), local, new Counters(), late.Token)
            {
                Source = new TourPool([.. tours]),
                MostNodes = MostNodes,
            };
            search.Run(1, FirstDuals.Guess(instance));
        }
        catch (OperationCanceledException) when (late.IsCancellationRequested)
        {
            // What it has found by now still counts.
        }

        if (local.Best.Value < start.Value)
        {
            var exact = Array.ConvertAll(local.Best.Tours, tour =>
                tour.Sequence is { } stops && !start.Tours.Contains(tour) ? Sketch.Exact(instance, tour.Orders, stops, tour.Fleet) : tour);
            incumbent.Offer([.. exact.OfType<Candidate>(), .. local.Best.Consignments]);
        }

        return !late.IsCancellationRequested;
    }
}
