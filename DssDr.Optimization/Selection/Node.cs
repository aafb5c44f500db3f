using DssDr.Optimization.Costing;

namespace DssDr.Optimization.Selection;

/// <summary>A part of the search: its LP, the tours that can still improve on the best plan in it, and its proven bound.</summary>
internal sealed record Node(MasterState State, ITourSource Source, double Bound, int Depth)
{
    /// <summary>The few routes that are priced first; null where the source itself is small.</summary>
    public Shortlist? Shortlist { get; init; }

    /// <summary>The gap with which the source was last narrowed.</summary>
    public double NarrowedAt { get; init; } = double.PositiveInfinity;
}

/// <summary>The routes that had a tour with a reduced cost below <paramref name="Reach"/> when all were last priced.</summary>
internal sealed record Shortlist(RouteSource Routes, double Reach);
