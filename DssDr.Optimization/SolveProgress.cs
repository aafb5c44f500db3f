using DssDr.Domain.Units;

namespace DssDr.Optimization;

public enum SolveStep
{
    BuildTours,
    PriceTours,
    Choose,
}

/// <summary>The state of a running solve. The step and the bound never fall, and the best plan only gets better.</summary>
/// <param name="Routes">Sets of stores found that one truck can serve, counted for each start depot. 0 where they are not listed.</param>
/// <param name="ToursPriced">Tours priced and kept as candidates.</param>
/// <param name="Unplanned">Orders that the best plan leaves unplanned; carrying one more can raise its cost.</param>
/// <param name="LowerBound">No plan that carries as many orders costs less. Null until that is proven.</param>
public sealed record SolveProgress(SolveStep Step, TimeSpan Elapsed, long Routes, long ToursPriced, Money? BestCost, int Unplanned, Money? LowerBound);
