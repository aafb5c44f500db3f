using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// Lists every route of one farthest store, by growing partial sequences ("labels") one stop at a time. A label is
/// dropped only when it cannot reach the farthest store within the most lenient limits, or when another with the same
/// start, stores and last stop is as quick, as short and as free in its times. A set that is no route still grows: one more store can make it one.
/// </summary>
internal sealed class FamilyLister
{
    private const int BytesPerSet = 80, BytesPerLabel = 64;

    private readonly Instance _instance;
    private readonly Shortcuts _shortcuts;
    private readonly RouteProfiles _profiles;
    private readonly int[] _lightest, _capacity, _signature, _back, _heads, _tails, _touched;
    private readonly int[][] _zones, _fees;
    private readonly bool[] _inSet;
    private readonly FleetGroup _group;
    private readonly RouteRules _rules;
    private readonly bool _timed;
    private readonly SetTree _sets = new();
    private Label[] _labels = new Label[1024], _next = new Label[1024];
    private int _labelCount, _nextCount;

    public FamilyLister(Instance instance, Shortcuts shortcuts, RouteProfiles profiles, FleetGroup group)
    {
        (_instance, _shortcuts, _profiles, _group, _timed) = (instance, shortcuts, profiles, group, instance.HasWindows);
        var (stores, contracts) = (instance.Stores.Length, instance.Contracts);
        var loads = new StoreLoads(instance, group);
        (_lightest, _capacity, _zones, _fees) = (loads.Lightest, loads.Capacity, new int[stores][], new int[stores][]);
        for (var store = 0; store < stores; store++)
        {
            _zones[store] = [.. instance.Zones[store]];
            for (var fleet = 0; fleet < instance.Fleets.Length; fleet++)
            {
                if (instance.Available[fleet] == 0 || !group.Fleets.Contains(fleet))
                {
                    _zones[store].AsSpan(contracts.Slot(fleet, 0)..(contracts.Slot(fleet, instance.Depots.Length - 1) + 1)).Fill(-1);
                }
            }

            _fees[store] = new int[profiles.FirstRun - profiles.FirstFee];
            for (var provider = 0; provider < _fees[store].Length && _lightest[store] <= _capacity[store]; provider++)
            {
                _fees[store][provider] = Legs.Limit(instance.FeesAt(store, provider, _lightest[store]));
            }
        }

        _back = new int[stores];
        for (var store = 0; store < stores && group.Returns; store++)
        {
            _back[store] = Enumerable.Range(0, instance.Depots.Length).Min(depot => shortcuts.Work(store, instance.DepotPlace(depot)));
        }

        _signature = new int[profiles.Length];
        _rules = new(instance, profiles, group);
        (_heads, _tails, _touched, _inSet) = (new int[stores], new int[stores], new int[stores], new bool[stores]);
        Array.Fill(_heads, -1);
    }

    /// <summary>The family, or null where listing it would take more than <paramref name="maxBytes"/> of working memory.</summary>
    public RouteFamily? List(int farthest, long maxBytes, CancellationToken stop)
    {
        if (_lightest[farthest] > _capacity[farthest])
        {
            return RouteFamily.Empty;
        }

        var corridor = Begin(farthest);
        List<int> level = [0], nextLevel = [];
        var stops = 1;
        for (; level.Count > 0; stops++)
        {
            foreach (var set in level)
            {
                stop.ThrowIfCancellationRequested();
                Visit(corridor, set, stops, nextLevel);
                if (((long)_sets.Count * BytesPerSet) + ((long)(_labelCount + _nextCount) * BytesPerLabel) > maxBytes)
                {
                    return null;
                }
            }

            (level, nextLevel, _labels, _next, _labelCount, _nextCount) = (nextLevel, level, _next, _labels, _nextCount, 0);
            nextLevel.Clear();
        }

        List<RouteNode> nodes = [];
        var routes = Flatten(corridor, 0, 0, nodes);
        return new RouteFamily([.. nodes], routes, stops);
    }

    private Corridor Begin(int farthest)
    {
        var corridor = new Corridor(_instance, _shortcuts, _group, farthest, _lightest, _capacity, _back);
        _sets.Clear();
        (_labelCount, _nextCount) = (0, 0);
        for (var start = 0; start < _instance.Depots.Length; start++)
        {
            var (place, loading) = (_instance.DepotPlace(start), _instance.Runs.Loading(1 << start));
            var label = new Label(0, 0, place, start);
            (label.Ready, label.Latest) = _timed
                ? (_instance.Hours[place].FirstOpens + loading, _instance.Hours[place].LastCloses + loading) : (0, 0);
            if (corridor.MaxMetres[start] >= 0)
            {
                _sets.Nodes[0].Labels = Label.Add(ref _labels, ref _labelCount, _sets.Nodes[0].Labels, label);
            }
        }

        _rules.Begin(farthest);
        return corridor;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(Corridor corridor, int set, int stops, List<int> nextLevel)
    {
        var farthest = corridor.Farthest;
        int load = _lightest[farthest], capacity = _capacity[farthest];
        long service = _instance.Service[farthest];
        var zones = _signature.AsSpan(RouteProfiles.FirstZone.._profiles.FirstFee);
        var fees = _signature.AsSpan(_profiles.FirstFee.._profiles.FirstRun);
        _zones[farthest].CopyTo(zones);
        _fees[farthest].CopyTo(fees);
        for (var node = set; node > 0; node = _sets.Nodes[node].Parent)
        {
            var store = corridor.Stores[_sets.Nodes[node].Member];
            _inSet[_sets.Nodes[node].Member] = true;
            (load, capacity, service) = (load + _lightest[store], Math.Min(capacity, _capacity[store]), service + _instance.Service[store]);
            _instance.Contracts.Join(zones, _zones[store]);
            for (var provider = 0; provider < fees.Length; provider++)
            {
                fees[provider] = Math.Min(Legs.NoRoad, fees[provider] + _fees[store][provider]);
            }
        }

        var labels = ReachFarthest(corridor, _sets.Nodes[set].Labels);
        _signature[RouteProfiles.Stops] = stops;
        _sets.Nodes[set].Route = _rules.Sign(_labels, labels, service, _signature) ? _profiles.Number(_signature) + 1 : 0;
        if (stops < _group.MaxStops)
        {
            Extend(corridor, set, labels, load, capacity, nextLevel);
        }

        for (var node = set; node > 0; node = _sets.Nodes[node].Parent)
        {
            _inSet[_sets.Nodes[node].Member] = false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReachFarthest(Corridor corridor, int labels)
    {
        var (farthest, reached, last) = (corridor.Farthest, -1, _labelCount);
        for (var i = labels; i >= 0; i = _labels[i].Next)
        {
            var label = _labels[i];
            if (label.State < Label.Reached)
            {
                int metres = label.Metres + _instance.Legs.Metres(label.Last, farthest), work = label.Work + _instance.Legs.Seconds(label.Last, farthest) + _instance.Service[farthest];
                var next = new Label(metres, work, farthest, label.State + Label.Reached);
                if (metres <= corridor.MaxMetres[label.State] && work + _back[farthest] <= corridor.MaxWork[label.State]
                    && (!_timed || IsInTime(ref next, label, _back[farthest])))
                {
                    reached = Label.Add(ref _labels, ref _labelCount, reached, next);
                }
            }
        }

        if (reached < 0)
        {
            return labels;
        }

        _labels[last].Next = labels;
        return reached;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(Corridor corridor, int set, int labels, int load, int capacity, List<int> nextLevel)
    {
        var touched = 0;
        for (var i = labels; i >= 0; i = _labels[i].Next)
        {
            var label = _labels[i];
            if (label.State == Label.Retired)
            {
                continue;
            }

            var start = label.State % Label.Reached;
            int spareMetres = corridor.MaxMetres[start] - label.Metres, spareWork = corridor.MaxWork[start] - label.Work;
            foreach (ref readonly var step in corridor.Steps(label.Last, label.State >= Label.Reached).AsSpan())
            {
                if (step.NeedsWork > spareWork)
                {
                    break;
                }

                if (step.NeedsMetres <= spareMetres && !_inSet[step.To] && (step.Starts >> start & 1) != 0
                    && corridor.Stores[step.To] is var store && load + _lightest[store] <= Math.Min(capacity, _capacity[store]))
                {
                    var next = new Label(label.Metres + step.Metres, label.Work + step.Work, store, label.State);
                    if (_timed && !(IsInTime(ref next, label, step.NeedsWork - step.Work)
                        && (label.State >= Label.Reached || MayReach(next, corridor.Farthest))))
                    {
                        continue;
                    }

                    if (_heads[step.To] < 0)
                    {
                        (_touched[touched++], _tails[step.To]) = (step.To, _nextCount);
                    }

                    _heads[step.To] = Label.Add(ref _next, ref _nextCount, _heads[step.To], next);
                }
            }
        }

        foreach (var member in _touched.AsSpan(0, touched))
        {
            var larger = _sets.With(set, member);
            if (_sets.Nodes[larger].Labels < 0)
            {
                nextLevel.Add(larger);
            }

            _next[_tails[member]].Next = _sets.Nodes[larger].Labels;
            _sets.Nodes[larger].Labels = _heads[member];
            _heads[member] = -1;
        }
    }

    /// <param name="toCome">The least work after this stop.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInTime(ref Label next, in Label before, int toCome) =>
        next.Follows(before, _instance) && next.Span + toCome + _instance.Runs.Loading(1 << (next.State % Label.Reached)) <= _group.MaxSeconds;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayReach(in Label label, int store) =>
        label.Ready + _shortcuts.Work(label.Last, store) - _instance.Service[store] <= _instance.Hours[store].LastCloses;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Flatten(Corridor corridor, int set, int depth, List<RouteNode> nodes)
    {
        var node = _sets.Nodes[set];
        nodes.Add(new RouteNode((ushort)(set == 0 ? corridor.Farthest : corridor.Stores[node.Member]), (ushort)depth, node.Route - 1));
        var routes = node.Route > 0 ? 1 : 0;
        for (var child = node.FirstChild; child != 0; child = _sets.Nodes[child].NextSibling)
        {
            routes += Flatten(corridor, child, depth + 1, nodes);
        }

        if (routes == 0)
        {
            nodes.RemoveAt(nodes.Count - 1);
        }

        return routes;
    }
}
