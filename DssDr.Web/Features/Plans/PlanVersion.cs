using DssDr.Domain.Units;
using DssDr.Optimization;

namespace DssDr.Web.Features.Plans;

/// <summary>What lists show of a stored plan.</summary>
internal sealed record PlanVersion(
    DateOnly Date, int Version, DateTime CreatedAt, string SnapshotHash, SolveMethod Method, Money Cost, Money? LowerBound, Money? ManualCost, int Tours, int Shipments, int Unplanned);
