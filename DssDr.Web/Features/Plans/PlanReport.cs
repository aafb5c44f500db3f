using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Optimization;

namespace DssDr.Web.Features.Plans;

/// <summary>A plan with the day that it was made from, priced by the evaluator.</summary>
/// <param name="Manual">The simulated manual plan of the same day, where there is one.</param>
/// <param name="Trace">How the best cost and the bound moved during the solve.</param>
public sealed record PlanReport(Day Day, SolveResult Result, PricedPlan? Manual, IReadOnlyList<SolveProgress> Trace);
