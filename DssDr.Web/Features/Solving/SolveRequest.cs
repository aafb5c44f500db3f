using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

/// <param name="TimeLimitSeconds">Null: until the plan is proven cheapest, or someone stops it.</param>
internal sealed record SolveRequest(SolveMethod Method = SolveMethod.Exact, int? TimeLimitSeconds = 120);
