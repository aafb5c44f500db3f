using System.Globalization;
using DssDr.Domain.Plans;

namespace DssDr.Domain.Agreements;

/// <summary>
/// The numbers in a date's references. Tour 7 of the plan is T270111-07. No reference is used twice, so where a revision gives that tour
/// other orders, another truck or another provider, it becomes T270111-107, and then T270111-207.
/// </summary>
internal sealed class TourSerials(IEnumerable<HandedTour> issued, PricedPlan plan)
{
    private readonly HashSet<int> _used =
        [.. issued.Select(tour => int.Parse(tour.Reference.AsSpan(tour.Reference.IndexOf('-') + 1), CultureInfo.InvariantCulture))];

    private readonly int _step = Math.Max(plan.LastNumber, plan.Tours.Count) < 100 ? 100 : 1000;

    /// <param name="index">The tour's place in the plan.</param>
    public int Take(int index)
    {
        var serial = plan.TagOf(index).Number;
        while (!_used.Add(serial))
        {
            serial += _step;
        }

        return serial;
    }
}
