using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>A day's valid plan, and what is proven about it.</summary>
/// <param name="Print">The <see cref="Fingerprint"/> of the day, and of what the standing rules ask of it.</param>
/// <param name="Bound">No plan that carries as many orders costs less.</param>
internal sealed record Solution(Day Day, string Print, PricedPlan Priced, Money? Bound)
{
    public bool IsProven => Bound == Priced.Cost;

    private int Unplanned => Priced.Plan.Unplanned.Count;

    /// <summary>The better plan and the higher bound of two solves of one day. Of equally good plans, the other.</summary>
    public Solution Or(Solution? other)
    {
        if (other is null || other.Unplanned != Unplanned)
        {
            return other?.Unplanned < Unplanned ? other : this;
        }

        return (other.Priced.Cost <= Priced.Cost ? other : this) with { Bound = new[] { Bound, other.Bound }.Max() };
    }
}
