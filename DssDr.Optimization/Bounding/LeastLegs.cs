using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// Metres and seconds of driving that no way between two places is below, whichever stores it calls at. Measured by these, some of a
/// tour's stops never take more than the whole tour, although road tables break the triangle inequality.
/// </summary>
internal sealed class LeastLegs
{
    /// <summary>
    /// Among estimated legs, a way by one more store saves less than this many metres or seconds, all of it by rounding.
    /// </summary>
    private const int Rounding = 2;

    public LeastLegs(Instance instance, CancellationToken stop)
    {
        var stores = instance.Stores.Length;
        (Size, Metres, Seconds) = (instance.Legs.Size, (int[])instance.Legs.AllMetres.Clone(), (int[])instance.Legs.AllSeconds.Clone());
        foreach (var table in (int[][])[Metres, Seconds])
        {
            if (stores > instance.Thresholds.ClosedStores && instance.Day.Data.Roads.Count == 0)
            {
                Lower(table, Rounding * MostStops(instance));
            }
            else
            {
                Closure.Close(table, Size, stores, stop);
            }
        }

        (BackMetres, BackSeconds) = (new int[stores], new int[stores]);
        for (var store = 0; store < stores; store++)
        {
            BackMetres[store] = Metres[((store * Size) + stores)..((store + 1) * Size)].Min();
            BackSeconds[store] = Seconds[((store * Size) + stores)..((store + 1) * Size)].Min();
        }
    }

    public int Size { get; }

    /// <summary>Laid out as in <see cref="Legs"/>.</summary>
    public int[] Metres { get; }

    public int[] Seconds { get; }

    /// <summary>By store: to the nearest depot.</summary>
    public int[] BackMetres { get; }

    public int[] BackSeconds { get; }

    private static int MostStops(Instance instance)
    {
        var work = instance.Contracts.Groups.Max(group => (int?)group.MaxWork) ?? 0;
        var (service, load) = (instance.Service.Min(), instance.Load.Min());
        var byTime = service > 0 ? work / service : int.MaxValue;
        return Math.Min(Math.Min(instance.Stores.Length, byTime), load > 0 ? instance.Contracts.MaxCapacity / load : int.MaxValue);
    }

    private static void Lower(int[] table, int by)
    {
        for (var i = 0; i < table.Length; i++)
        {
            table[i] = Math.Max(0, table[i] - by);
        }
    }
}
