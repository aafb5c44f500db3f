using DssDr.Optimization;

namespace DssDr.Web.Files;

internal enum PlanStatus
{
    /// <summary>It is proven that no plan is a cent cheaper.</summary>
    Optimal,
    Feasible,
    BreaksRules,
}

internal static class PlanStatuses
{
    /// <summary>The same in the plan file and in the API.</summary>
    public static PlanStatus Status(this SolveResult result) =>
        !result.Plan.IsValid ? PlanStatus.BreaksRules : result.IsOptimal ? PlanStatus.Optimal : PlanStatus.Feasible;
}
