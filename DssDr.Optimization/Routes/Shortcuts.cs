using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// The least length and the least work (driving, and unloading on arrival) from a place to a store by way of any other
/// stores. Road tables break the triangle inequality, so only these closures, not the direct legs, may prune.
/// </summary>
internal sealed class Shortcuts
{
    private readonly int _size;
    private readonly int[] _metres;
    private readonly int[] _work;

    public Shortcuts(Instance instance, CancellationToken stop)
    {
        _size = instance.Legs.Size;
        _metres = (int[])instance.Legs.AllMetres.Clone();
        _work = (int[])instance.Legs.AllSeconds.Clone();
        for (var from = 0; from < _size; from++)
        {
            for (var to = 0; to < instance.Stores.Length; to++)
            {
                _work[(from * _size) + to] = Math.Min(Legs.NoRoad, _work[(from * _size) + to] + instance.Service[to]);
            }
        }

        for (var via = 0; via < instance.Stores.Length; via++)
        {
            stop.ThrowIfCancellationRequested();
            Relax(_metres, via);
            Relax(_work, via);
        }
    }

    public int Metres(int from, int to) => _metres[(from * _size) + to];

    public int Work(int from, int to) => _work[(from * _size) + to];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relax(int[] table, int via)
    {
        var onward = table.AsSpan(via * _size, _size);
        for (var from = 0; from < _size; from++)
        {
            var row = table.AsSpan(from * _size, _size);
            var first = row[via];
            var to = 0;
            for (; to + Vector<int>.Count <= _size; to += Vector<int>.Count)
            {
                Vector.Min(Vector.LoadUnsafe(ref row[to]), Vector.LoadUnsafe(ref onward[to]) + new Vector<int>(first)).StoreUnsafe(ref row[to]);
            }

            for (; to < _size; to++)
            {
                row[to] = Math.Min(row[to], first + onward[to]);
            }
        }
    }
}
