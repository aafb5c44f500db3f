using System.Diagnostics;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Improving;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection.Pooling;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Steps 2 and 3: solves the LP over all listed routes, cuts it, and branches until the best plan is proven. While one
/// thread cuts, the others look for plans; then all take nodes from one queue.
/// </summary>
internal sealed class ProofSearch(Instance instance, RouteList routes, Incumbent incumbent, Counters counters, CancellationToken stop)
{
    private const int CutRoundsPerNode = 6;

    /// <summary>The LP's value can fall and rise again, so the root is cut for at most this many rounds without a new height.</summary>
    private const int StaleRounds = 15;

    /// <summary>The share of its reach that must be left of a horizon, while the root is cut, when the tree begins and at a node.</summary>
    private const double RootRoom = 0.3, TreeRoom = 0.4, NodeRoom = 0.1;

    /// <summary>The tree starts with a horizon this many times as large, as each node that gets past it must draw its own.</summary>
    private const int TreeTours = 3;

    /// <summary>
    /// As shares of what a store costs: the rise from a round of cuts below which a horizon lasts some rounds, that below which a node
    /// is split instead, and the lead over the other nodes at which it is put off.
    /// </summary>
    private const double SlowRise = 0.03, WeakRise = 0.0015, Ahead = 0.005;

    private readonly OpenNodes _open = new();
    private readonly Brancher _brancher = new(instance);
    private readonly Effort _effort = new();
    private readonly CutPool _cuts = new(instance.Orders.Length);
    private volatile Node? _latest;
    private volatile bool _branching;
    private int _nodes;

    /// <summary>Where set, the search is for a sector: it cuts less, and ends after this many nodes.</summary>
    public int? MostNodes { get; init; }

    /// <summary>The search ends unproven when the process holds more than this, as its waiting nodes grow without limit.</summary>
    public long MostBytes { get; init; } = long.MaxValue;

    public bool IsOutOfRoom { get; private set; }

    /// <summary>Whether a node could be neither closed nor split, so that the bound may stay below the best plan.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>Called when the LP over all tours is solved and the choosing begins.</summary>
    public Action? Priced { get; init; }

    public Action? Tick { get; init; }

    /// <summary>Where set, it searches these tours in place of the routes.</summary>
    public ITourSource? Source { get; init; }

    /// <summary>Looks for a better plan for a moment, and returns what it saved.</summary>
    public Func<CancellationToken, long>? Improve { get; init; }

    /// <param name="guess">Roughly what each order is worth. With a <see cref="Source"/>, its cuts are taken over.</param>
    public void Run(int threads, Duals guess)
    {
        var root = new Relaxation(new Workspace(instance, routes.Profiles, threads, stop), incumbent, counters, _cuts)
        {
            Raised = incumbent.Prove,
        };
        root.Enter(new Node(new MasterState(instance), Source ?? new RouteSource(routes.Families), double.NegativeInfinity, 0));
        Array.ForEach([.. incumbent.Best.Tours, .. incumbent.Best.Consignments], tour => root.State.Add(tour));
        if (Source is not null && guess.SideRows.FindAll(side => side.Dual != 0) is [_, ..] cuts && root.State.Pools is null)
        {
            cuts.ForEach(side => root.State.Add(side.Row));
            Source.Price(guess, double.MaxValue, 10, root.Workspace).Tours.ForEach(priced => root.State.Add(priced.Tour));
        }
        else
        {
            root.Approach(guess);
        }

        root.Converge();
        Priced?.Invoke();
        if (root.IsClosed)
        {
            return;
        }

        root.Narrow();
        (_latest, root.Workspace.Threads) = (root.Snapshot(), 1);

        // Once one searcher is through, a dive or a sector that another is in is of no more use.
        using var over = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Workers.Run(threads, worker =>
        {
            try
            {
                var own = new Relaxation(new Workspace(instance, routes.Profiles, 1, over.Token), incumbent, counters, _cuts);
                var random = new Random(worker);
                if (worker == 0)
                {
                    CutRoot(root, () => threads == 1 && LookForPlans(own, random, mayProve: true));
                }

                for (Node? tried = null; !_branching;)
                {
                    if (_latest is { Horizon: not null, State.Pools: null } latest && !ReferenceEquals(latest, tried))
                    {
                        Plunge.From(tried = latest, own, _brancher, incumbent);
                    }
                    else
                    {
                        LookForPlans(own, random, mayProve: false);
                    }
                }

                Search(own, random);
            }
            catch (OperationCanceledException) when (!stop.IsCancellationRequested)
            {
                // Another searcher has ended the search.
            }
            finally
            {
                _branching = true;
                _open.End();
                over.Cancel();
            }
        });
    }

    /// <summary>Dives or solves a sector, if that is due; says whether it was.</summary>
    private bool LookForPlans(Relaxation relaxation, Random random, bool mayProve)
    {
        var isInSight = MostNodes is null
            && incumbent.Best.Value - _latest!.Bound < Math.Min(1, 0.01 * instance.Stores.Length) * relaxation.StoreShare;
        var work = _effort.Next(mayProve, Improve is not null, isInSight);
        var (began, before) = (Stopwatch.GetTimestamp(), incumbent.Best.Value);
        if (work == Work.Proof || incumbent.IsProven)
        {
            return false;
        }

        var from = _latest!;
        var gain = work != Work.Dive ? Improve!(relaxation.Workspace.Stop)
            : from.State.Pools is null ? Dive.From(from, relaxation, incumbent, random) : PoolDive.From(from, relaxation, incumbent, random);
        _effort.Record(work, began, gain / (before - _latest!.Bound + 1));
        return true;
    }

    /// <summary>Adds cuts, the cheap ones on three orders first, until several rounds in a row gain little.</summary>
    private void CutRoot(Relaxation root, Func<bool> lookForPlans)
    {
        var (triplesOnly, weak, highest, highestAt) = (true, 0, double.NegativeInfinity, 0);
        var (patience, little) = MostNodes is null ? (instance.Thresholds.WeakRootRounds, 0.005) : (1, 0.05);
        for (var round = 0; !root.IsClosed && weak < patience && round < highestAt + StaleRounds;)
        {
            if (lookForPlans())
            {
                continue;
            }

            var (began, open) = (Stopwatch.GetTimestamp(), incumbent.Best.Value - root.Master.Objective + 1);
            var rise = root.Tighten(triplesOnly, prove: ++round % 3 == 0);
            root.Narrow();
            if (MostNodes is null && (root.Horizon is not null || (!triplesOnly && rise < SlowRise * root.StoreShare)))
            {
                root.LookAhead(RootRoom, size: 1);
            }

            var cost = root.StoreShare * instance.Stores.Length;
            var gap = Math.Clamp(incumbent.Cutoff - root.Master.Objective, 0.001 * cost, 0.003 * cost);

            // A gap that a few branches close is not worth many rounds.
            var left = incumbent.Cutoff - root.Master.Objective;
            var isWeak = rise < little * gap || (left < 0.04 * root.StoreShare && rise < 0.04 * left);
            (triplesOnly, weak) = (triplesOnly && rise > 0.06 * gap, !triplesOnly && isWeak ? weak + 1 : 0);
            (highest, highestAt) = root.Master.Objective > highest + (little * gap) ? (root.Master.Objective, round) : (highest, highestAt);
            _latest = root.Snapshot();
            _effort.Record(Work.Proof, began, rise / open);
            Tick?.Invoke();
        }

        _open.Add(root.Snapshot());
        _branching = true;
    }

    private void Search(Relaxation relaxation, Random random)
    {
        while (!incumbent.IsProven && !_open.IsEnded)
        {
            if (LookForPlans(relaxation, random, mayProve: true))
            {
                continue;
            }

            IsOutOfRoom |= GC.GetTotalMemory(false) > MostBytes && GC.GetTotalMemory(true) > 0.8 * MostBytes;
            if (IsOutOfRoom || _nodes >= MostNodes || _open.Take() is not { } node)
            {
                return;
            }

            var (began, before) = (Stopwatch.GetTimestamp(), incumbent.Bound ?? 0);
            relaxation.Enter(node);
            var settled = relaxation.IsClosed || Expand(relaxation, node);
            if (!settled)
            {
                HasGivenUp = true;
            }

            incumbent.Prove(settled ? _open.Finish(node) : _open.Finish(node, relaxation.Bound));
            _effort.Record(Work.Proof, began, (incumbent.Bound - before ?? 0) / (incumbent.Best.Value - before + 1.0));
            Tick?.Invoke();
        }
    }

    /// <summary>Closes or splits the node; false where rounding errors allow neither.</summary>
    private bool Expand(Relaxation relaxation, Node node)
    {
        var (depth, rounds) = (node.Depth, node.CutRounds);
        if (!node.IsResumed)
        {
            counters.AddNode();
            Interlocked.Increment(ref _nodes);
        }

        if (MostNodes is null)
        {
            relaxation.LookAhead(depth == 0 && !node.IsResumed ? TreeRoom : NodeRoom, depth == 0 ? TreeTours : 1);
        }

        relaxation.Converge(prove: false);
        for (; rounds > 0 && !relaxation.IsSpent && !IsAhead(); rounds--)
        {
            relaxation.Narrow();
            var rise = relaxation.Tighten(triplesOnly: false, prove: false);
            var weak = Math.Min(0.04 * (relaxation.Ceiling - relaxation.Master.Objective), WeakRise * relaxation.StoreShare);
            rounds = rise < weak ? 1 : rounds;
        }

        relaxation.Converge();
        if (relaxation.IsClosed)
        {
            return true;
        }

        relaxation.Narrow();
        if (relaxation.IsSpent || (IsAhead() && relaxation.Bound > node.Bound))
        {
            _open.Add(relaxation.Snapshot(depth) with { CutRounds = rounds, IsResumed = true });
            return true;
        }

        relaxation.State.DropCuts(idleSolves: 1);
        var gap = relaxation.Ceiling - relaxation.Bound;
        relaxation.Widen(gap);
        if (_brancher.Choose(relaxation.Master, gap + 1, depth, relaxation.Workspace.Stop) is not { } split)
        {
            if (relaxation.State.Pools is not null)
            {
                // Only pooled orders are unsettled. If a dive does not close the node, each gets its own row.
                var apart = relaxation.Snapshot(depth);
                PoolDive.From(apart, relaxation, incumbent, new Random(_nodes));
                apart.State.Pools = null;
                _open.Add(apart);
                return true;
            }

            if (relaxation.IsCutShort)
            {
                _open.Add(relaxation.Snapshot(depth));
            }

            return relaxation.IsClosed || relaxation.IsCutShort;
        }

        foreach (var up in (ReadOnlySpan<bool>)[false, true])
        {
            var child = relaxation.Snapshot(depth + 1) with { CutRounds = MostNodes is null ? CutRoundsPerNode : CutRoundsPerNode / 2 };
            child.State.Add(split.Side(up));
            _open.Add(child);
        }

        _latest = relaxation.Snapshot(depth);
        return true;

        // The rest of the work on such a node can wait, and is saved if a plan below its bound turns up meanwhile.
        bool IsAhead() => relaxation.Master.Objective > Math.Max(node.Bound + 1, _open.Next + (Ahead * relaxation.StoreShare));
    }
}
