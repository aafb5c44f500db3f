using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// A walk remembers a store only while it stays among stores that have it as a neighbour, and may call again once it has forgotten
/// (ng-routes). A tour calls nowhere twice, so every tour is such a walk. Neighbourhoods grow where the LP uses a circle.
/// </summary>
internal sealed class Neighbourhoods
{
    /// <summary>The most neighbours for stages, and for layers, which have a state for each subset.</summary>
    public const int Most = 24, MostInLayers = 8;

    private readonly List<int>[] _members;
    private readonly uint[] _bits;
    private readonly int _nodes, _most;

    public Neighbourhoods(Instance instance, int size, int most)
    {
        var (stores, legs) = (instance.Stores.Length, instance.Legs);
        (_nodes, _most) = (legs.Size + 1, most);
        (_members, _bits) = ([.. Enumerable.Range(0, _nodes).Select(_ => new List<int>())], new uint[_nodes * _nodes]);
        for (var store = 0; store < stores; store++)
        {
            foreach (var near in Enumerable.Range(0, stores)
                .OrderBy(other => legs.Metres(store, other) + legs.Metres(other, store)).Take(size + 1))
            {
                Add(store, near);
            }
        }
    }

    /// <summary>What a stage at one node still remembers at the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Carry(ulong marks, int from, int to)
    {
        var (carried, members) = (Bit(to, from), _members[from]);
        for (var rest = (uint)(marks & Stage.Memory); rest != 0; rest &= rest - 1)
        {
            carried |= Bit(to, members[BitOperations.TrailingZeroCount(rest)]);
        }

        return (marks & ~Stage.Memory) | carried;
    }

    /// <summary>The store's bit in what a stage at the node remembers; 0 where it is no neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Bit(int node, int store) => _bits[(node * _nodes) + store];

    public int Size(int store) => _members[store].Count;

    /// <summary>The first store's bits for the neighbours that the second has too.</summary>
    public int Shared(int from, int to)
    {
        var (shared, members) = (0, _members[from]);
        for (var bit = 0; bit < members.Count; bit++)
        {
            shared |= Bit(to, members[bit]) == 0 ? 0 : 1 << bit;
        }

        return shared;
    }

    public bool Allows(int[] stores) =>
        !Circles(stores).Any(circle => stores[(circle.First + 1)..circle.Again].All(via => Bit(via, stores[circle.First]) != 0));

    /// <summary>Rules out the walks' circles where there is room, the short ones first, and counts the walks that it has barred.</summary>
    public int Forbid(List<Walk> walks)
    {
        var count = 0;
        for (var stops = 2; stops < 200 && count <= walks.Count / 3; stops += 1 + (stops / 4))
        {
            count += walks.Count(walk => Allows(walk.Stores) && Forbid(walk.Stores, stops));
        }

        return count;
    }

    private bool Forbid(int[] stores, int mostStops)
    {
        var changed = false;
        foreach (var (first, again) in Circles(stores).Where(circle => circle.Again - circle.First <= mostStops))
        {
            var forgetful = stores[(first + 1)..again].Where(via => Bit(via, stores[first]) == 0).ToList();
            if (forgetful.Count > 0 && forgetful.TrueForAll(via => _members[via].Count < _most))
            {
                forgetful.ForEach(via => Add(via, stores[first]));
                changed = true;
            }
        }

        return changed;
    }

    private static IEnumerable<(int First, int Again)> Circles(int[] stores) =>
        stores.Select((store, first) => (First: first, Again: Array.IndexOf(stores, store, first + 1))).Where(circle => circle.Again > 0);

    private void Add(int node, int store)
    {
        if (node != store && Bit(node, store) == 0)
        {
            _bits[(node * _nodes) + store] = 1u << _members[node].Count;
            _members[node].Add(store);
        }
    }
}
