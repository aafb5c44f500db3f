using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling;

/// <summary>A fleet's best walks.</summary>
/// <param name="Least">In cents. After a full pass, no tour of the fleet has a negative reduced cost below it.</param>
internal sealed record FoundWalks(List<Walk> Walks, double Least);

/// <summary>A way to price walks.</summary>
internal interface IWalkSource
{
    /// <summary>How many degrees of care it knows. The last is the full pass, which misses no walk.</summary>
    int Cares { get; }

    /// <summary>One pass in so many is a full one, even while quick ones still find walks.</summary>
    int FullEvery { get; }

    /// <summary>The rows that the LP needs for these walks, each with a guess at its dual.</summary>
    List<(SideRow Row, double Dual)> Rows { get; }

    /// <summary>Null where it would take too much.</summary>
    FoundWalks? Price(WalkCosts costs, int care);
}
