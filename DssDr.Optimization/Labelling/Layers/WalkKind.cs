using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>
/// Some kinds of walk together keep a limit on average. Tours keep it one by one, so every plan satisfies this. The fewer the kinds, the less
/// can a short walk make up for one that is too long.
/// </summary>
/// <param name="Lane">The limit's lane.</param>
/// <param name="Trucks">With the district: what the kinds have in common, be it a size of truck or a fleet and zone.</param>
internal sealed record Average(int Lane, int District, (int, int) Trucks) : SideRow(0, AtLeast: false);

/// <summary>A fleet's walks up to one zone whose farthest store is in one district. Every tour is of some kind.</summary>
internal sealed class WalkKind(FleetGraph graph, int level, int[] farthest, int[] stores, Average[] averages)
{
    public FleetGraph Graph => graph;

    public int Level => level;

    /// <summary>The district's stores.</summary>
    public int[] Farthest => farthest;

    /// <summary>Those that can share a truck with one of them.</summary>
    public int[] Stores => stores;

    /// <summary>That for work, then that for length where there is a detour limit.</summary>
    public Average[] Averages => averages;

    /// <param name="companions">As <see cref="Companions"/> gives them.</param>
    /// <param name="shares">Whether a district's kinds share their averages, one for each size of truck.</param>
    public static IEnumerable<WalkKind> Of(Instance instance, FleetGraph graph, bool[][] companions, int[] districts, bool shares)
    {
        int[] lanes = instance.Provider(graph.Truck).LacksDetourLimit ? [Lane.Work] : [Lane.Work, Lane.Excess];
        foreach (var district in districts.Distinct())
        {
            for (var level = 0; level < graph.Freight.ByLoad.Length; level++)
            {
                var farthest = Array.FindAll(graph.Served, store => graph.Levels[store] <= level && districts[store] == district);
                var stores = Array.FindAll(graph.Served, store =>
                    graph.Levels[store] <= level && Array.Exists(farthest, own => companions[own][store]));
                if (Array.Exists(stores, store => graph.Levels[store] == level))
                {
                    var trucks = shares ? (graph.Truck.Capacity, 0) : (graph.Fleet, level);
                    yield return new(graph, level, farthest, stores, Array.ConvertAll(lanes, lane => new Average(lane, district, trucks)));
                }
            }
        }
    }

    /// <summary>By a tour's farthest store and any store: whether both can be reached within the limits, by the shortest ways.</summary>
    public static bool[][] Companions(Instance instance, FleetGraph graph, Shortcuts shortcuts)
    {
        var companions = Array.ConvertAll(instance.Stores, _ => new bool[instance.Stores.Length]);
        for (var start = 0; start < instance.Depots.Length; start++)
        {
            var place = instance.DepotPlace(start);
            foreach (var farthest in graph.Served)
            {
                foreach (var store in graph.Served)
                {
                    companions[farthest][store] |= store == farthest
                        || (instance.Legs.Metres(place, store) <= instance.Legs.Metres(place, farthest)
                        && (Passes(store, farthest) || Passes(farthest, store)));
                }

                bool Passes(int first, int second) =>
                    shortcuts.Metres(place, first) + shortcuts.Metres(first, second) <= graph.AllowedFrom[start][farthest]
                    && shortcuts.Work(place, first) + shortcuts.Work(first, second) <= graph.Limits[Lane.Work];
            }
        }

        return companions;
    }

    /// <summary>The greatest length of a tour from the depot whose farthest store this is; 0 where length has no limit.</summary>
    public int Allowed(int start, int store) => averages.Length > 1 ? graph.AllowedFrom[start][store] : 0;

    /// <summary>By how much the walk is over a limit, in thousands of seconds or metres.</summary>
    public double Excess(Walk walk, int lane) => 1e-3 * (lane == Lane.Work
        ? graph.Work(walk) - graph.Limits[Lane.Work]
        : graph.Length(walk) - walk.Stores.Where(farthest.Contains).Max(store => Allowed(walk.Start, store)));
}
