namespace DssDr.Optimization.Selection;

/// <summary>The nodes that wait or are being worked on, shared by the searchers. The least of their bounds holds for the whole day.</summary>
internal sealed class OpenNodes
{
    private readonly PriorityQueue<Node, double> _waiting = new();
    private readonly List<Node> _working = [];
    private readonly object _gate = new();
    private double _abandoned = double.PositiveInfinity;
    private volatile bool _ended;

    public bool IsEnded => _ended;

    /// <summary>The least bound of the nodes that wait.</summary>
    public double Next
    {
        get
        {
            lock (_gate)
            {
                return _waiting.TryPeek(out _, out var least) ? least : double.PositiveInfinity;
            }
        }
    }

    public void Add(Node node)
    {
        lock (_gate)
        {
            _waiting.Enqueue(node, node.Bound);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>The node with the least bound. It waits while others may still add one, and is null when the search is over.</summary>
    public Node? Take()
    {
        lock (_gate)
        {
            while (!_ended && _waiting.Count == 0 && _working.Count > 0)
            {
                Monitor.Wait(_gate);
            }

            if (_ended || !_waiting.TryDequeue(out var node, out _))
            {
                return null;
            }

            _working.Add(node);
            return node;
        }
    }

    /// <summary>Ends the work on a node, after its children have been added, and returns the bound for the whole day.</summary>
    /// <param name="abandonedAt">The node's bound where it is neither closed nor split. The day's bound then never passes it.</param>
    public double Finish(Node node, double abandonedAt = double.PositiveInfinity)
    {
        lock (_gate)
        {
            _working.RemoveAt(_working.FindIndex(other => ReferenceEquals(other, node)));
            _abandoned = Math.Min(_abandoned, abandonedAt);
            var bound = Math.Min(_abandoned, Next);
            _working.ForEach(other => bound = Math.Min(bound, other.Bound));
            Monitor.PulseAll(_gate);
            return bound;
        }
    }

    public void End()
    {
        lock (_gate)
        {
            _ended = true;
            Monitor.PulseAll(_gate);
        }
    }
}
