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

        Closure.Close(_metres, _size, instance.Stores.Length, stop);
        Closure.Close(_work, _size, instance.Stores.Length, stop);
    }

    public int Metres(int from, int to) => _metres[(from * _size) + to];

    public int Work(int from, int to) => _work[(from * _size) + to];
}
