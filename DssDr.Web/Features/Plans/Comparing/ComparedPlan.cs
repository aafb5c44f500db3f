using DssDr.Domain;
using DssDr.Domain.Plans;

namespace DssDr.Web.Features.Plans.Comparing;

/// <summary>One side of a <see cref="PlanComparison"/>. The two sides may have been made from different data.</summary>
public sealed record ComparedPlan(string Label, Day Day, PricedPlan Plan);
