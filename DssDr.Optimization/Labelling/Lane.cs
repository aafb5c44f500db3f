namespace DssDr.Optimization.Labelling;

/// <summary>What a part of a walk uses up, as a vector's lanes. Less is better in each. A rule that is left out keeps its lane at 0.</summary>
internal static class Lane
{
    /// <summary>The reduced cost without the freight, in the units of <see cref="WalkCosts"/>.</summary>
    public const int Cost = 0;

    public const int Load = 1, Work = 2, Clock = 3, Metres = 4;

    /// <summary>The length less the most that the farthest store so far allows.</summary>
    public const int Excess = 5;

    public const int Kg = 6, Stops = 7;
}
