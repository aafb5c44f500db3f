using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>A drop as the layers see it.</summary>
/// <param name="Cost">Infinite in the lanes that do not load at its depots.</param>
internal readonly record struct Portion(int Cells, Vector512<float> Cost, int[] Orders);

/// <summary>A leg for the walks that remember no more than <paramref name="Memory"/>, and the state in which they arrive.</summary>
internal readonly record struct Move(int Memory, int Target, float Cost);

/// <summary>A store as the layers see it. It has a state for each subset of its neighbours, from <paramref name="First"/> on.</summary>
/// <param name="Credit">What a walk gains by calling it its farthest; infinite where it may not.</param>
internal sealed record Site(int Store, int First, int States, Portion[] Portions, ArraySegment<Move> Moves, Vector512<float> Credit);

/// <summary>
/// The cheapest walk that arrives at each store with each load and each memory, in a table with no other limit. A state stands for all walks
/// that remember no more than it does. Each lane is one way to collect the load. There are two tables: before a walk has named its
/// farthest store, and after.
/// </summary>
internal sealed unsafe class LoadLayers
{
    public const int Lanes = 16;

    private static readonly Vector512<float> Never = Vector512.Create(float.PositiveInfinity);

    private Vector512<float>[] _table = [];
    private Vector512<float>* _aligned;
    private int _states;

    public Site[] Sites { get; private set; } = [];

    /// <param name="half">0 before the farthest store, 1 from there on.</param>
    public ref Vector512<float> At(int load, int half, int state) => ref _aligned[(2 * (((nint)load * _states) + state)) + half];

    /// <summary>The first load's states are then to be set.</summary>
    public void Begin(Site[] sites, int cells)
    {
        (Sites, _states) = (sites, sites[^1].First + sites[^1].States);
        if (_table.Length <= 2 * _states * cells)
        {
            // Pinned, so that each vector can lie in one cache line.
            _table = GC.AllocateUninitializedArray<Vector512<float>>((3 * _states * cells) + 1, pinned: true);
            _aligned = (Vector512<float>*)(((nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_table)) + 63) & ~63);
        }

        new Span<Vector512<float>>(_aligned, 2 * _states).Fill(Never);
    }

    /// <summary>The cheapest walk that leaves the site with this load and no more than this memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<float> Leaving(Site site, int load, int half, int memory)
    {
        var least = Never;
        foreach (ref readonly var portion in site.Portions.AsSpan())
        {
            least = portion.Cells > load ? least
                : Vector512.MinNative(least, At(load - portion.Cells, half, site.First + memory) + portion.Cost);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int cells)
    {
        var leaving = stackalloc Vector512<float>[2 << Neighbourhoods.MostInLayers];
        for (var load = 0; load < cells; load++)
        {
            var layer = _aligned + (2 * (nint)load * _states);
            if (load > 0)
            {
                new Span<Vector512<float>>(layer, 2 * _states).Fill(Never);
                foreach (var site in Sites)
                {
                    Leave(site, load, leaving, layer);
                }
            }

            foreach (var site in Sites)
            {
                Close(layer + (2 * site.First), site.States, site.Credit);
            }
        }
    }

    /// <summary>Lets each state take over from those that remember less, and the second half from the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Close(Vector512<float>* states, nint count, Vector512<float> credit)
    {
        for (nint bit = 1; bit < count; bit *= 2)
        {
            for (var more = bit; more < count; more = (more + 1) | bit)
            {
                Vector512<float>* own = states + (2 * more), less = own - (2 * bit);
                (own[0], own[1]) = (Vector512.MinNative(own[0], less[0]), Vector512.MinNative(own[1], less[1]));
            }
        }

        for (var own = states; own < states + (2 * count); own += 2)
        {
            own[1] = Vector512.MinNative(own[1], own[0] + credit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(Site site, int load, Vector512<float>* leaving, Vector512<float>* layer)
    {
        var isFirst = true;
        foreach (ref readonly var portion in site.Portions.AsSpan())
        {
            if (portion.Cells <= load)
            {
                var arriving = layer + (2 * (site.First - ((nint)portion.Cells * _states)));
                for (nint i = 0, end = 2 * site.States; i < end; i++)
                {
                    leaving[i] = isFirst ? arriving[i] + portion.Cost : Vector512.MinNative(leaving[i], arriving[i] + portion.Cost);
                }

                isFirst = false;
            }
        }

        foreach (ref readonly var move in isFirst ? [] : site.Moves.AsSpan())
        {
            Vector512<float>* from = leaving + (2 * move.Memory), to = layer + (2 * move.Target);
            var cost = Vector512.Create(move.Cost);
            (to[0], to[1]) = (Vector512.MinNative(to[0], from[0] + cost), Vector512.MinNative(to[1], from[1] + cost));
        }
    }
}
