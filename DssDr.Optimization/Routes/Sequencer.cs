using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// The sequences through a given set of stores that no other beats on both time and length. It grows them stop by
/// stop, and drops one only where another through the same stores to the same stop is as quick and as short, or where
/// even the cheapest legs into the remaining stores break a limit. Neither needs the triangle inequality.
/// </summary>
internal static class Sequencer
{
    /// <param name="beam">The most partial sequences kept at each length. Where it bites, the result is valid but may not be the best.</param>
    public static List<Sequence> Front(Legs legs, int start, int[] stores, int maxMetres, int maxSeconds, int beam)
    {
        var count = stores.Length;
        if (count > 128)
        {
            return [];
        }

        var (leastMetres, leastSeconds) = (new long[count], new long[count]);
        long restMetres = 0, restSeconds = 0;
        for (var to = 0; to < count; to++)
        {
            (leastMetres[to], leastSeconds[to]) = (legs.Metres(start, stores[to]), legs.Seconds(start, stores[to]));
            foreach (var from in stores)
            {
                if (from != stores[to])
                {
                    leastMetres[to] = Math.Min(leastMetres[to], legs.Metres(from, stores[to]));
                    leastSeconds[to] = Math.Min(leastSeconds[to], legs.Seconds(from, stores[to]));
                }
            }

            restMetres += leastMetres[to];
            restSeconds += leastSeconds[to];
        }

        List<Partial> level = [new Partial(null, start, 0, 0, 0, restMetres, restSeconds)];
        for (var length = 0; length < count && level.Count > 0; length++)
        {
            List<Partial> next = [];
            foreach (var partial in level)
            {
                for (var i = 0; i < count; i++)
                {
                    int metres = partial.Metres + legs.Metres(partial.Last, stores[i]), seconds = partial.Seconds + legs.Seconds(partial.Last, stores[i]);
                    (restMetres, restSeconds) = (partial.RestMetres - leastMetres[i], partial.RestSeconds - leastSeconds[i]);
                    if (metres + restMetres <= maxMetres && seconds + restSeconds <= maxSeconds && (partial.Visited & (UInt128.One << i)) == 0)
                    {
                        next.Add(new Partial(partial, stores[i], partial.Visited | (UInt128.One << i), metres, seconds, restMetres, restSeconds));
                    }
                }
            }

            level = length < 2 && next.Count <= beam ? next : Thin(next, beam);
        }

        return DepotRuns.Undominated(level.ConvertAll(partial => partial.ToSequence(count)));
    }

    /// <summary>The stores in the order given; empty where a road is missing.</summary>
    public static List<Sequence> Drive(Legs legs, int start, int[] stores)
    {
        var (metres, seconds, last) = (0L, 0L, start);
        foreach (var store in stores)
        {
            (metres, seconds, last) = (metres + legs.Metres(last, store), seconds + legs.Seconds(last, store), store);
        }

        return metres < Legs.NoRoad && seconds < Legs.NoRoad ? [new Sequence((int)seconds, (int)metres, stores)] : [];
    }

    private static List<Partial> Thin(List<Partial> partials, int beam)
    {
        partials.Sort((a, b) => a.Visited != b.Visited ? a.Visited.CompareTo(b.Visited)
            : a.Last != b.Last ? a.Last - b.Last : a.Seconds != b.Seconds ? a.Seconds - b.Seconds : a.Metres - b.Metres);
        List<Partial> kept = [];
        foreach (var partial in partials)
        {
            if (kept.Count == 0 || kept[^1].Visited != partial.Visited || kept[^1].Last != partial.Last || partial.Metres < kept[^1].Metres)
            {
                kept.Add(partial);
            }
        }

        if (kept.Count > beam)
        {
            kept.Sort((a, b) => (a.Metres + a.RestMetres).CompareTo(b.Metres + b.RestMetres));
            kept.RemoveRange(beam, kept.Count - beam);
        }

        return kept;
    }

    private sealed record Partial(Partial? Before, int Last, UInt128 Visited, int Metres, int Seconds, long RestMetres, long RestSeconds)
    {
        public Sequence ToSequence(int count)
        {
            var calls = new int[count];
            for (var partial = this; partial.Before is not null; partial = partial.Before)
            {
                calls[--count] = partial.Last;
            }

            return new Sequence(Seconds, Metres, calls);
        }
    }
}
