using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>Groups stores that lie close together. Any grouping gives a true bound.</summary>
internal static class Districts
{
    /// <summary>By store: the store at the centre of its district.</summary>
    public static int[] Of(Instance instance, int count)
    {
        var (stores, legs) = (Enumerable.Range(0, instance.Stores.Length).ToArray(), instance.Legs);
        List<int> centres = [0];
        while (centres.Count < count)
        {
            centres.Add(stores.MaxBy(store => centres.Min(centre => legs.Metres(centre, store))));
        }

        for (var round = 0; round < 3; round++)
        {
            centres = [.. stores.GroupBy(Nearest)
                .Select(own => own.MinBy(centre => own.Sum(store => Math.Pow(legs.Metres(centre, store), 2))))];
        }

        return Array.ConvertAll(stores, Nearest);

        int Nearest(int store) => centres.MinBy(centre => legs.Metres(centre, store));
    }
}
