using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Costing;

/// <summary>
/// Bounds every route of a family with a knapsack over load. Walking down the tree, each store turns its parent's row
/// (for each load, the greatest reward of orders that add up to it) into its own. That row plus the cheapest price for
/// each load is a lower bound on all the route's tours, and only routes that pass it are searched.
/// </summary>
internal sealed unsafe class FamilyPricer(Instance instance, RouteProfile[] profiles, LoadGrid coarse, LoadGrid fine)
{
    private readonly OrderSearch _search = new(instance, coarse, fine);
    private readonly int _slots = (int)Math.Min(BitOperations.RoundUpToPowerOf2((uint)profiles.Length + 1), 1 << 15);
    private int[] _seeded = [], _path = new int[16];
    private float[] _rows = [], _seeds = [];
    private Rewards? _seededFor;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Price(RouteFamily family, Rewards rewards, Harvest harvest, CancellationToken stop)
    {
        Prepare(rewards, family);
        var (width, nodes) = (coarse.Width, family.Nodes);
        fixed (float* rows = _rows, seeds = _seeds)
        {
            for (var i = 0; i < nodes.Length; i++)
            {
                var node = nodes[i];
                var choices = rewards.Choices[node.Store];
                if (choices.Length == 0)
                {
                    while (i + 1 < nodes.Length && nodes[i + 1].Depth > node.Depth)
                    {
                        i++;
                    }

                    continue;
                }

                _path[node.Depth] = node.Store;
                var parent = rows + (((2 * node.Depth) + 1) * width);
                var seed = seeds + (Slot(node.Profile, rewards) * width);
                if (Vector.LessThanAny(Extend(parent, parent + (2 * width), seed, choices, width), new Vector<float>((float)(harvest.Threshold + (Rewards.RelativeError * (Math.Abs(harvest.Threshold) + rewards.FleetSize))))))
                {
                    if (_search.Run(_path.AsSpan(0, node.Depth + 1), profiles[node.Profile], new ReadOnlySpan<float>(seed, width), rewards, harvest, stop))
                    {
                        harvest.Routes.Add(i);
                    }
                }
            }
        }
    }

    /// <summary>Fills the store's row and returns the least of row plus seed, by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Extend(float* parent, float* row, float* seed, (int Cells, float Cost)[] choices, int width)
    {
        var (least, lanes) = (new Vector<float>(LoadGrid.Never), Vector<float>.Count);
        nint cell = 0;

        // Five vectors at a time stay in registers, and hold a usual truck's whole row.
        for (; cell + (5 * lanes) <= width; cell += 5 * lanes)
        {
            Vector<float> a = new(LoadGrid.Never), b = a, c = a, d = a, e = a;
            foreach (var (cells, cost) in choices)
            {
                var from = parent + cell - cells;
                var costs = new Vector<float>(cost);
                a = Vector.MinNative(a, Vector.Load(from) + costs);
                b = Vector.MinNative(b, Vector.Load(from + lanes) + costs);
                c = Vector.MinNative(c, Vector.Load(from + (2 * lanes)) + costs);
                d = Vector.MinNative(d, Vector.Load(from + (3 * lanes)) + costs);
                e = Vector.MinNative(e, Vector.Load(from + (4 * lanes)) + costs);
            }

            least = Vector.MinNative(least, Vector.MinNative(Close(a, cell), Close(b, cell + lanes)));
            least = Vector.MinNative(least, Vector.MinNative(Close(c, cell + (2 * lanes)), Vector.MinNative(Close(d, cell + (3 * lanes)), Close(e, cell + (4 * lanes)))));
        }

        for (; cell < width; cell += lanes)
        {
            var best = new Vector<float>(LoadGrid.Never);
            foreach (var (cells, cost) in choices)
            {
                best = Vector.MinNative(best, Vector.Load(parent + cell - cells) + new Vector<float>(cost));
            }

            least = Vector.MinNative(least, Close(best, cell));
        }

        return least;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector<float> Close(Vector<float> best, nint at)
        {
            best.Store(row + at);
            return best + Vector.Load(seed + at);
        }
    }

    /// <summary>Where the profile's seed row is. The slot past the last holds "never", for nodes that are no route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Slot(int profile, Rewards rewards)
    {
        if (profile < 0)
        {
            return _slots;
        }

        var slot = profile & (_slots - 1);
        if (_seeded[slot] != profile)
        {
            coarse.Seed(profiles[profile], -1, rewards.Duals.Fleet, _seeds.AsSpan(slot * coarse.Width));
            _seeded[slot] = profile;
        }

        return slot;
    }

    private void Prepare(Rewards rewards, RouteFamily family)
    {
        if (_seeded.Length == 0)
        {
            (_seeded, _seeds) = (new int[_slots], new float[(_slots + 1) * coarse.Width]);
            _seeds.AsSpan(_slots * coarse.Width).Fill(LoadGrid.Never);
        }

        if (_seededFor != rewards)
        {
            _seededFor = rewards;
            Array.Fill(_seeded, -1);
        }

        // Each row follows a row's width of "never", so that a shifted load needs no check.
        if (_rows.Length < 2 * coarse.Width * (family.MostStops + 1))
        {
            (_rows, _path) = (new float[2 * coarse.Width * (family.MostStops + 1)], new int[family.MostStops]);
            Array.Fill(_rows, LoadGrid.Never);
            _rows[coarse.Width] = 0;
        }
    }
}
