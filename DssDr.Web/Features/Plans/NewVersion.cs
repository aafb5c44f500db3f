using DssDr.Web.Data;

namespace DssDr.Web.Features.Plans;

/// <summary>A plan that is to become its date's next version.</summary>
/// <param name="Alongside">Given the new number, adds what must be stored in the same transaction.</param>
internal sealed record NewVersion(PlanReport Report, VersionNote Note, Action<AppDbContext, int>? Alongside = null);
