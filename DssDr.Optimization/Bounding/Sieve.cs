using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// Drops most stops before the knapsack, at a tenth of its cost. At any rent for each cell of the truck, a tour comes to the freight less
/// the rent, plus its stops with the rent added. Each of these parts is at least its own best case. One vector holds several rents.
/// </summary>
internal sealed class Sieve(int stores)
{
    /// <summary>The rents, as parts of a full truck's cost for each cell. Most tours are worth a look near 1.</summary>
    private static readonly float[] Rents =
        [0.95f, 0.3f, 0.8f, 1.03f, 0.55f, 0.88f, 0.99f, 1.12f, 0.15f, 0.42f, 0.68f, 0.84f, 0.92f, 0.97f, 1.07f, 1.25f];

    private readonly Vector<float>[] _stops = new Vector<float>[stores], _best = new Vector<float>[Completions.MostCounted];

    /// <summary>Writes the stops that a tour below zero may have. Returns their lines, or -1 where there is no such tour.</summary>
    /// <param name="known">What a tour comes to besides its freight, the orders in <paramref name="first"/> and its other stops.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Sift(float[] freights, double known, ReadOnlySpan<Line> first, ReadOnlySpan<Line> lines, int moreStops, Line[] kept)
    {
        var full = freights.Length - 1;
        while (full > 0 && !float.IsFinite(freights[full]))
        {
            full--;
        }

        var dearest = Math.Min(1e15f, freights[full] + (float)Math.Max(0, known));
        var (rent, least) = (new Vector<float>(Rents) * (dearest / Math.Max(1, full)), new Vector<float>(float.PositiveInfinity));
        for (var cell = 0; cell <= full; cell++)
        {
            least = Vector.MinNative(least, new Vector<float>(freights[cell]) - (rent * cell));
        }

        var best = _best.AsSpan(0, moreStops > Completions.MostCounted ? 0 : moreStops);
        var (others, count) = (Vector<float>.Zero, 0);
        best.Clear();
        for (var stop = 0; stop < lines.Length; stop = lines[stop].End)
        {
            var worth = _stops[count++] = Least(lines[(stop + 1)..lines[stop].End], rent) + new Vector<float>(lines[stop].Cost);
            others += Vector.MinNative(worth, Vector<float>.Zero);
            foreach (ref var each in best)
            {
                (each, worth) = (Vector.MinNative(each, worth), Vector.MaxNative(each, worth));
            }
        }

        var last = best.IsEmpty ? Vector<float>.Zero : best[^1];
        others = best.IsEmpty ? others : Vector<float>.Zero;
        foreach (var each in best)
        {
            others += each;
        }

        // Each addition may be off by a part of the largest sum.
        var anchor = Least(first, rent);
        var size = Vector.Abs(others) + Vector.Abs(anchor) + new Vector<float>((2 * dearest) + Math.Abs((float)known));
        least += anchor + others + new Vector<float>((float)known) - (size * (2e-7f * (first.Length + lines.Length + 10)));
        if (Vector.GreaterThanOrEqualAny(least, Vector<float>.Zero))
        {
            return -1;
        }

        var written = 0;
        for (int stop = 0, index = 0; stop < lines.Length; stop = lines[stop].End)
        {
            if (!Vector.GreaterThanOrEqualAny(least - last + _stops[index++], Vector<float>.Zero))
            {
                var end = written + lines[stop].End - stop;
                lines[stop..lines[stop].End].CopyTo(kept.AsSpan(written));
                (kept[written], written) = (lines[stop] with { End = end }, end);
            }
        }

        return written;
    }

    /// <summary>Of one or more of the orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Least(ReadOnlySpan<Line> orders, Vector<float> rent)
    {
        var (gaining, single) = (Vector<float>.Zero, new Vector<float>(float.PositiveInfinity));
        foreach (ref readonly var order in orders)
        {
            var cost = new Vector<float>(order.Cost) + (rent * order.Cells);
            (gaining, single) = (gaining + Vector.MinNative(cost, Vector<float>.Zero), Vector.MinNative(single, cost));
        }

        return gaining + Vector.MaxNative(single, Vector<float>.Zero);
    }
}
