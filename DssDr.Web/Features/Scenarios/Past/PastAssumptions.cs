using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Data.Places.Towns;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>What a comparison with the past rests on, as far as it bears on the compared days.</summary>
internal static class PastAssumptions
{
    public static IEnumerable<Phrase> Of(List<PastOrder> orders, List<Solution> plans, Snapshot snapshot)
    {
        if (plans.Count == 0)
        {
            yield break;
        }

        if (orders.GroupBy(order => order.Bill).Any(bill => bill.DistinctBy(order => order.Date).Count() > 1))
        {
            yield return P($"An amount that pays for several days is shared among them by load, so only the total is exact.");
        }

        foreach (var notice in snapshot.Notices)
        {
            yield return notice;
        }

        if (plans.Sum(plan => plan.Priced.EstimatedLegs) is > 0 and var legs)
        {
            yield return P($"Legs whose distance is estimated from the straight line, at {Leg.KmPerHour} km/h: {legs:#,0}.");
        }

        var stores = plans.SelectMany(plan => plan.Day.Stores.Values).DistinctBy(store => store.Id).ToList();
        if (stores.Count(store => Gazetteer.Holds(store.Location)) is > 0 and var byTown)
        {
            yield return P($"Stores that are placed in the middle of their town: {byTown:#,0} of {stores.Count:#,0}.");
        }

        var timed = plans.SelectMany(plan => plan.Day.Data.Windows).Select(window => window.PlaceId).ToHashSet();
        var open = stores.Count(store => !timed.Contains(store.Id));
        yield return open == 0 ? P($"The plans keep the receiving hours that are stored today.")
            : P($"Stores without receiving hours, which the plans may serve at any time: {open:#,0} of {stores.Count:#,0}.");

        var full = plans.Count(plan => plan.Priced.Fleets.Any(fleet => fleet.Used > 0 && fleet.Used >= fleet.Available));
        yield return P($"The stored fleets, limits and unloading times hold, whatever was available then. "
            + $"Days on which a fleet is used up: {full:#,0}.");
        if (plans.SelectMany(plan => plan.Priced.Tours.Select(tour => plan.Day.Fleet(tour.Tour.ProviderId, tour.Tour.VehicleTypeId)))
            .Any(fleet => fleet is { IsAtCost: true }))
        {
            yield return P($"Own trucks count at their stored costs per tour, km and hour. What they cost standing still is not counted.");
        }

        if (plans.Count(plan => !plan.IsProven) is > 0 and var unproven)
        {
            yield return P($"Days whose plan is not proven cheapest: {unproven:#,0}. They count at the best plan found.");
        }

        yield return P($"The plans know all of a day's orders in advance, and every firm accepts. "
            + $"They have no waiting time, failed delivery or other extra that the amounts paid may include.");
    }
}
