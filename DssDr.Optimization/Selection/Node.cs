using DssDr.Optimization.Costing;

namespace DssDr.Optimization.Selection;

/// <summary>A part of the search: its LP, the tours that can still improve on the best plan in it, and its proven bound.</summary>
internal sealed record Node(MasterState State, ITourSource Source, double Bound, int Depth)
{
    /// <summary>The few routes or tours that are priced first; null where the source itself is small.</summary>
    public Shortlist? Shortlist { get; init; }

    /// <summary>Where set, it is priced in place of the source.</summary>
    public Horizon? Horizon { get; init; }

    /// <summary>The rounds of cuts that it is still to get before it is split.</summary>
    public int CutRounds { get; init; }

    /// <summary>Whether work on it was begun and put off.</summary>
    public bool IsResumed { get; init; }

    /// <summary>The gap with which the tours that are written out were last narrowed.</summary>
    public double PoolGap { get; init; }

    /// <summary>The gap with which the source was last narrowed.</summary>
    public double NarrowedAt { get; init; } = double.PositiveInfinity;
}

/// <summary>The tours, or their routes, that had a reduced cost below <paramref name="Reach"/> when all were last priced.</summary>
internal sealed record Shortlist(ITourSource Tours, double Reach);
