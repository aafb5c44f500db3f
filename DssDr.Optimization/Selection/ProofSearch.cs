using DssDr.Optimization.Costing;
using DssDr.Optimization.Improving;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Selection;

/// <summary>Steps 2 and 3: prices the listed routes, cuts, and branches until the best plan is proven.</summary>
internal sealed class ProofSearch(Instance instance, RouteList routes, Incumbent incumbent, Counters counters, CancellationToken stop)
{
    private static readonly double Tail = Tune.Dbl("TAIL", 0.02), NodeTail = Tune.Dbl("NTAIL", 0.1);
    private static readonly int NodeRounds = Tune.Int("NR", 2), DiveEvery = Tune.Int("DE", 8);

    private readonly OpenNodes _open = new();
    private readonly Brancher _brancher = new(instance);
    private volatile Node? _root;
    private volatile bool _rootDone;
    private int _nodes;

    public int MostNodes { get; init; } = int.MaxValue;

    /// <summary>Called when the LP over all tours is solved and the choosing begins.</summary>
    public Action? Priced { get; init; }

    public Action? Tick { get; init; }

    /// <summary>Another way to better plans, for searches that take long.</summary>
    public Sectors? Sectors { get; init; }

    public void Run(int threads)
    {
        var first = new Relaxation(new Workspace(instance, routes.Profiles, threads, stop), incumbent, counters) { Raised = incumbent.Prove };
        first.Enter(new Node(new MasterState(instance), new RouteSource(routes.Families), double.NegativeInfinity, 0));
        Array.ForEach(incumbent.Best.Tours, tour => first.State.Add(tour));
        first.Approach(FirstDuals.Guess(instance));
        if (Tune.V > 0) Tune.Log($"approached {first.Master.Objective:F0} {first.Bound:F0} {Tune.Times}");
        first.Narrow();
        first.Converge();
        if (Tune.V > 0) Tune.Log($"root {first.Bound:F0} best {incumbent.Best.Value} src {first.Source.Size} short {first.Shortlist?.Size} {Tune.Times}");
        Priced?.Invoke();
        if (first.IsClosed)
        {
            return;
        }

        _root = first.Snapshot();
        first.Workspace.Threads = 1;
        Workers.Run(threads, worker =>
        {
            try
            {
                var helper = new Relaxation(new Workspace(instance, routes.Profiles, 1, stop), incumbent, counters);
                if (worker == 0)
                {
                    CutRoot(first, threads == 1 ? helper : null);
                }
                else
                {
                    for (var random = new Random(worker); !_rootDone;)
                    {
                        Dive.From(_root, helper, incumbent, random);
                        for (var i = 0; i < Tune.Int("SEC", 3) && !_rootDone; i++)
                        {
                            Sectors?.Improve();
                        }
                    }
                }

                Search(helper);
            }
            finally
            {
                _rootDone = true;
                _open.End();
            }
        });
    }

    private void CutRoot(Relaxation root, Relaxation? diver)
    {
        var (triplesOnly, weak, narrowedAt) = (true, 0, double.PositiveInfinity);
        for (var round = 0; !root.IsClosed && weak < 2; round++)
        {
            if (diver is not null && round % 4 == 0)
            {
                Dive.From(root.Snapshot(), diver, incumbent);
            }

            if (incumbent.Cutoff - root.Bound < 0.75 * narrowedAt)
            {
                root.Converge();
                root.Narrow();
                narrowedAt = incumbent.Cutoff - root.Bound;
            }

            var rise = root.Tighten(triplesOnly, prove: true);
            var gap = Math.Min(incumbent.Cutoff - root.Bound, 0.003 * Math.Abs(root.Bound));
            (triplesOnly, weak) = (triplesOnly && rise > 3 * Tail * gap, !triplesOnly && rise < Tail * gap ? weak + 1 : 0);
            _root = root.Snapshot();
            if (Tune.V > 0) Tune.Log($"cut {round} {root.Bound:F0} best {incumbent.Best.Value} rows {root.State.SideRows.Count} cols {root.State.Columns.Count} frac {root.State.Fractional().Count} src {root.Source.Size} short {root.Shortlist?.Size} {Tune.Times}");
        }

        _open.Add(root.Snapshot());
        _rootDone = true;
    }

    private void Search(Relaxation relaxation)
    {
        while (!incumbent.IsProven && _nodes < MostNodes && _open.Take() is { } node)
        {
            Tick?.Invoke();
            relaxation.Enter(node);
            var settled = relaxation.IsClosed || Expand(relaxation, node.Depth);
            incumbent.Prove(settled ? _open.Finish(node) : _open.Finish(node, relaxation.Bound));
        }
    }

    /// <summary>Closes or splits the node; false where rounding errors allow neither.</summary>
    private bool Expand(Relaxation relaxation, int depth)
    {
        counters.AddNode();
        var number = Interlocked.Increment(ref _nodes);
        var before = relaxation.Bound;
        relaxation.Converge(prove: false);
        var mid = relaxation.Master.Objective;
        for (var round = 0; round < NodeRounds && depth > 0 && !relaxation.IsClosed; round++)
        {
            if (relaxation.Tighten(triplesOnly: false, prove: false) < NodeTail * (incumbent.Cutoff - relaxation.Master.Objective))
            {
                break;
            }
        }

        if (relaxation.Shortlist is not null)
        {
            relaxation.Converge();
        }

        if (relaxation.IsClosed)
        {
            if (Tune.V > 0) Tune.Log($"node {number} d{depth} {before:F0} closed");
            return true;
        }

        relaxation.Narrow();
        relaxation.State.DropCuts(idleSolves: 1);
        var gap = incumbent.Cutoff - relaxation.Bound;
        relaxation.Widen(gap);
        if (_brancher.Choose(relaxation.Master, gap + 1, depth, stop) is not { } split)
        {
            return false;
        }

        if (Tune.V > 0) Tune.Log($"node {number} d{depth} {before:F0} {mid:F0} {relaxation.Bound:F0} best {incumbent.Best.Value} open {_open.Count} rows {relaxation.State.SideRows.Count} src {relaxation.Source.Size} {split.On.Sum.Kind}{split.On.Family % 4} {split.On.Value:F2} {split.Down:F0} {split.Up:F0} {(Tune.V > 1 ? Tune.Times : "")}");
        foreach (var up in (ReadOnlySpan<bool>)[false, true])
        {
            var child = relaxation.Snapshot(depth + 1);
            child.State.Add(split.Side(up));
            _open.Add(child);
        }

        if (number % DiveEvery == 1 || relaxation.State.Fractional().Count < 60)
        {
            var bound = relaxation.Snapshot(depth);
            Dive.From(bound, relaxation, incumbent);
        }

        return true;
    }
}
