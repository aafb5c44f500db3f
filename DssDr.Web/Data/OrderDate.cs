using DssDr.Domain.Units;

namespace DssDr.Web.Data;

/// <summary>A delivery date that has orders, with their totals.</summary>
internal sealed record OrderDate(DateOnly Date, int Orders, int Stores, Load Load);
