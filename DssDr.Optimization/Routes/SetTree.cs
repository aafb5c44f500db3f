using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Routes;

/// <summary>Gives each set of small numbers one node, in a prefix tree of its members in ascending order. Node 0 is the empty set.</summary>
internal sealed class SetTree
{
    private int[] _slots = [];

    public Node[] Nodes { get; private set; } = new Node[1024];

    public int Count { get; private set; }

    public void Clear()
    {
        _slots = new int[1024];
        Nodes[0] = new Node { Parent = -1, Member = -1, Labels = -1 };
        Count = 1;
    }

    /// <summary>The node of the set with one more member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int With(int node, int member)
    {
        var (parent, last) = (Nodes[node].Parent, Nodes[node].Member);
        return last < member ? Child(node, member) : Child(With(parent, member), last);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Child(int parent, int member)
    {
        var slot = Slot(parent, member);
        if (_slots[slot] != 0)
        {
            return _slots[slot];
        }

        if (Count == Nodes.Length)
        {
            var larger = new Node[Count * 2];
            Nodes.CopyTo(larger, 0);
            Nodes = larger;
        }

        Nodes[Count] = new Node { Parent = parent, Member = member, Labels = -1, NextSibling = Nodes[parent].FirstChild };
        _slots[slot] = Nodes[parent].FirstChild = Count++;
        if (Count * 2 > _slots.Length)
        {
            _slots = new int[_slots.Length * 4];
            for (var node = 1; node < Count; node++)
            {
                _slots[Slot(Nodes[node].Parent, Nodes[node].Member)] = node;
            }
        }

        return Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Slot(int parent, int member)
    {
        var (slots, nodes) = (_slots, Nodes);
        var slot = (int)(((((ulong)parent << 16) + (ulong)member) * 0x9E3779B97F4A7C15) >> 33) & (slots.Length - 1);
        while (slots[slot] is var node and not 0 && (nodes[node].Parent != parent || nodes[node].Member != member))
        {
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }

    internal struct Node
    {
        public int Parent;
        public int Member;
        public int FirstChild;
        public int NextSibling;

        /// <summary>The first of the set's partial sequences, or -1.</summary>
        public int Labels;

        /// <summary>The route's profile number plus one; 0 where the set is no route.</summary>
        public int Route;
    }
}
