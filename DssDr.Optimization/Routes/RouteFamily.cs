namespace DssDr.Optimization.Routes;

/// <summary>A node of a family's tree. The stores on its path form a route unless <paramref name="Profile"/> is -1.</summary>
internal readonly record struct RouteNode(ushort Store, ushort Depth, int Profile);

/// <summary>
/// All routes that share a farthest store, as a prefix tree in preorder with that store at its root. A route takes eight
/// bytes, and pricing does the work for a shared prefix once.
/// </summary>
internal sealed record RouteFamily(RouteNode[] Nodes, int Routes, int MostStops)
{
    public static readonly RouteFamily Empty = new([], 0, 0);

    /// <summary>The routes at these nodes (ascending), with the nodes that lead to them.</summary>
    public RouteFamily Keep(List<int> routes)
    {
        List<RouteNode> kept = [];
        int next = routes.Count - 1, neededBelow = 0;
        for (var i = next < 0 ? -1 : routes[next]; i >= 0; i--)
        {
            var isRoute = next >= 0 && routes[next] == i;
            if (isRoute || Nodes[i].Depth < neededBelow)
            {
                kept.Add(isRoute ? Nodes[i] : Nodes[i] with { Profile = -1 });
                neededBelow = Nodes[i].Depth;
                next -= isRoute ? 1 : 0;
            }
        }

        kept.Reverse();
        return new RouteFamily([.. kept], routes.Count, MostStops);
    }
}
