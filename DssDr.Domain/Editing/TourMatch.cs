using DssDr.Domain.Plans;

namespace DssDr.Domain.Editing;

/// <summary>Finds which tour of a plan each tour of a later one has come from. Numbers, locks and comparisons all follow it.</summary>
internal static class TourMatch
{
    /// <summary>For each tour of <paramref name="after"/>, its place in <paramref name="before"/>, or null where it is new.</summary>
    /// <param name="isKnown">Decides between tours that fit equally well, such as two that were merged.</param>
    public static int?[] Origins(Plan before, Plan after, Func<int, int, bool>? isKnown = null)
    {
        var carriers = before.Tours.Index().SelectMany(t => t.Item.Orders, (t, order) => (order, t.Index)).ToLookup(o => o.order, o => o.Index);
        var planned = after.Tours.SelectMany(tour => tour.Orders).ToHashSet();

        // A part comes from the tour of the order that it has replaced, whose number it bears before its suffix.
        IEnumerable<int> Carriers(string order) =>
            !carriers.Contains(order) && order.LastIndexOf('/') is > 0 and var end && !planned.Contains(order[..end])
                ? carriers[order[..end]] : carriers[order];
        var closestFirst =
            from now in after.Tours.Index()
            from shared in now.Item.Orders.SelectMany(Carriers).CountBy(index => index)
            let was = before.Tours[shared.Key]
            let sameTruck = (was.ProviderId, was.VehicleTypeId) == (now.Item.ProviderId, now.Item.VehicleTypeId)
            orderby Kinship(was, now.Item, shared.Value, shared.Key == now.Index), isKnown?.Invoke(shared.Key, now.Index) != true,
                shared.Value descending, !sameTruck
            select (Before: shared.Key, After: now.Index);

        var origins = new int?[after.Tours.Count];
        HashSet<int> taken = [];
        foreach (var (b, a) in closestFirst)
        {
            if (origins[a] is null && taken.Add(b))
            {
                origins[a] = b;
            }
        }

        return origins;
    }

    /// <summary>Closest first: the same orders; it has only gained orders; it has only lost some, and kept its place; any other.</summary>
    private static int Kinship(Tour was, Tour now, int shared, bool samePlace) => (shared == was.Orders.Count, shared == now.Orders.Count) switch
    {
        (true, true) => 0,
        (true, false) => 1,
        (false, true) when samePlace => 2,
        _ => 3,
    };
}
