using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Routes;

/// <summary>Floyd and Warshall's shortest paths, eight ways round at a time, so that a large table is read an eighth as often.</summary>
internal static class Closure
{
    private const int Block = 8;

    /// <summary>Shortens each entry of a square table by way of its first <paramref name="vias"/> places.</summary>
    public static void Close(int[] table, int size, int vias, CancellationToken stop)
    {
        for (var first = 0; first < vias; first += Block)
        {
            stop.ThrowIfCancellationRequested();
            var last = Math.Min(first + Block, vias) - 1;

            // The block's own rows come first. Any other row then needs only its way to the first of them that a path meets.
            for (var via = first; via <= last; via++)
            {
                Relax(table, size, first, last + 1, via, via);
            }

            Relax(table, size, 0, size, first, last);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void Relax(int[] table, int size, int fromRow, int toRow, int first, int last)
    {
        int v1 = Math.Min(first + 1, last), v2 = Math.Min(first + 2, last), v3 = Math.Min(first + 3, last);
        int v4 = Math.Min(first + 4, last), v5 = Math.Min(first + 5, last), v6 = Math.Min(first + 6, last);
        fixed (int* cells = table)
        {
            int* p0 = cells + (first * size), p1 = cells + (v1 * size), p2 = cells + (v2 * size), p3 = cells + (v3 * size);
            int* p4 = cells + (v4 * size), p5 = cells + (v5 * size), p6 = cells + (v6 * size), p7 = cells + (last * size);
            for (var row = cells + (fromRow * size); row < cells + (toRow * size); row += size)
            {
                Vector<int> d0 = new(row[first]), d1 = new(row[v1]), d2 = new(row[v2]), d3 = new(row[v3]);
                Vector<int> d4 = new(row[v4]), d5 = new(row[v5]), d6 = new(row[v6]), d7 = new(row[last]);
                nint to = 0;
                for (; to + Vector<int>.Count <= size; to += Vector<int>.Count)
                {
                    var low = Vector.Min(
                        Vector.Min(Vector.Load(p0 + to) + d0, Vector.Load(p1 + to) + d1),
                        Vector.Min(Vector.Load(p2 + to) + d2, Vector.Load(p3 + to) + d3));
                    var high = Vector.Min(
                        Vector.Min(Vector.Load(p4 + to) + d4, Vector.Load(p5 + to) + d5),
                        Vector.Min(Vector.Load(p6 + to) + d6, Vector.Load(p7 + to) + d7));
                    Vector.Min(Vector.Load(row + to), Vector.Min(low, high)).Store(row + to);
                }

                for (; to < size; to++)
                {
                    for (var via = first; via <= last; via++)
                    {
                        row[to] = Math.Min(row[to], row[via] + cells[(via * size) + to]);
                    }
                }
            }
        }
    }
}
