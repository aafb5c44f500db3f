using System.Numerics;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// The sequences through a given set of stores that no other beats on both time and length. It grows them stop by
/// stop, and drops one only where another through the same stores to the same stop is as quick and as short, or where
/// even the cheapest legs into the remaining stores break a limit. Neither needs the triangle inequality.
/// </summary>
internal static class Sequencer
{
    private const int MostBuckets = 1 << 22;

    /// <param name="beam">
    /// The most partial sequences kept at each length. Where it bites, the result is valid but may not be the best.
    /// </param>
    public static List<Sequence> Front(Legs legs, int start, int[] stores, int maxMetres, int maxSeconds, int beam, CancellationToken stop)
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

        List<Partial> level = [new Partial(null, start, 0, 0, 0, 0, restMetres, restSeconds)];
        for (var length = 0; length < count && level.Count > 0; length++)
        {
            List<Partial> next = [];
            var buckets = new Partial?[BitOperations.RoundUpToPowerOf2((uint)Math.Min((long)level.Count * (count - length), MostBuckets))];
            foreach (var partial in level)
            {
                stop.ThrowIfCancellationRequested();
                for (var i = 0; i < count; i++)
                {
                    var (low, high) = i < 64 ? (partial.Low | (1UL << i), partial.High) : (partial.Low, partial.High | (1UL << (i - 64)));
                    var metres = partial.Metres + legs.Metres(partial.Last, stores[i]);
                    var seconds = partial.Seconds + legs.Seconds(partial.Last, stores[i]);
                    (restMetres, restSeconds) = (partial.RestMetres - leastMetres[i], partial.RestSeconds - leastSeconds[i]);
                    if (metres + restMetres <= maxMetres && seconds + restSeconds <= maxSeconds
                        && (low != partial.Low || high != partial.High))
                    {
                        Add(new Partial(partial, stores[i], low, high, metres, seconds, restMetres, restSeconds), next, buckets);
                    }
                }
            }

            next.RemoveAll(partial => partial.IsBeaten);
            if (next.Count > beam)
            {
                next.Sort((a, b) => (a.Metres + a.RestMetres).CompareTo(b.Metres + b.RestMetres));
                next.RemoveRange(beam, next.Count - beam);
            }

            level = next;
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

    /// <summary>Unless another beats it. Those that it beats are marked.</summary>
    private static void Add(Partial partial, List<Partial> level, Partial?[] buckets)
    {
        var hash = (((partial.Low ^ (partial.High * 31)) * 8191) + (ulong)partial.Last) * 0x9E3779B97F4A7C15;
        ref var bucket = ref buckets[(int)(hash >> 40) & (buckets.Length - 1)];
        for (var other = bucket; other is not null; other = other.NextInBucket)
        {
            if (other.Low == partial.Low && other.High == partial.High && other.Last == partial.Last)
            {
                if (other.Metres <= partial.Metres && other.Seconds <= partial.Seconds)
                {
                    return;
                }

                other.IsBeaten |= partial.Metres <= other.Metres && partial.Seconds <= other.Seconds;
            }
        }

        (partial.NextInBucket, bucket) = (bucket, partial);
        level.Add(partial);
    }

    /// <param name="Low">With <paramref name="High"/>: a bit for each store that it has visited.</param>
    private sealed record Partial(Partial? Before, int Last, ulong Low, ulong High, int Metres, int Seconds,
        long RestMetres, long RestSeconds)
    {
        public Partial? NextInBucket { get; set; }

        public bool IsBeaten { get; set; }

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
