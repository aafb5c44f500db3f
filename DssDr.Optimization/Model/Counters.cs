namespace DssDr.Optimization.Model;

/// <summary>What a solve has done so far, counted by all its threads.</summary>
internal sealed class Counters
{
    private long _routes, _tours, _nodes;

    public long Routes
    {
        get => Volatile.Read(ref _routes);
        set => Volatile.Write(ref _routes, value);
    }

    public long Tours => Volatile.Read(ref _tours);

    public long Nodes => Volatile.Read(ref _nodes);

    public void AddTours(long count) => Interlocked.Add(ref _tours, count);

    public void AddNode() => Interlocked.Increment(ref _nodes);
}
