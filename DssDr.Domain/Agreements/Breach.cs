using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>Something in a plan that an approver has to accept with a reason: a broken rule, or a broken word to a firm.</summary>
/// <param name="Key">Names the same exception in another version, where the tour may have another number.</param>
internal sealed record Breach(string Key, Phrase Text)
{
    public static List<Breach> In(Revision revision)
    {
        var plan = revision.Plan;
        var refusals = revision.Agreements.Refusals(revision.Day).ToList();
        IEnumerable<Breach> found =
        [
            .. plan.PlanViolations.Select(v => new Breach(v.Message, P($"The plan has {v.Words}"))),
            .. plan.Tours.SelectMany((tour, index) => tour.Violations.Select(Broken)
                .Concat(refusals.Where(r => !r.Wish.Allows(tour.Tour)).Select(r => new Breach(
                    $"{r.Refused.FirmId} has refused it as {r.Refused.Key}", P($"{Firm(r.Refused)} has refused it as {r.Refused.Key}"))))
                .Select(own => new Breach($"{KeyOf(tour.Tour)}|{own.Key}", P($"Tour {plan.TagOf(index)}: {own.Text}")))),
            .. plan.Consignments.SelectMany(whole => whole.Violations.Select(Broken)
                .Concat(refusals.Where(r => !whole.Parts.All(s => r.Wish.Allows(s.Shipment)))
                    .Select(r => new Breach($"{r.Refused.FirmId} has refused it", P($"{Firm(r.Refused)} has refused it"))))
                .Select(own => new Breach(
                    $"{string.Join('|', whole.Orders.Order(StringComparer.Ordinal))}|{own.Key}",
                    whole.IsJoined ? P($"Consignment of {whole.Orders}: {own.Text}") : P($"Shipment of {whole.Orders[0]}: {own.Text}")))),
            .. refusals.Select(r => r.Wish).OfType<LimitTrucks>().Where(limit => limit.Used(plan.Plan) > limit.Most)
                .Select(limit => OfLimit(limit, plan.Plan, revision.Day)),
            .. revision.Withdrawn.Where(gone => gone.Work.State == TourState.Accepted && HasGoodsLeft(gone, revision.Day, plan.Plan))
                .Select(gone => new Breach(
                    P($"{gone.Name}").English, P($"{Firm(gone.Work)} has accepted {gone.Name}, which this plan withdraws"))),
        ];
        return [.. found.DistinctBy(breach => breach.Key)];

        static Breach Broken(Violation violation) => new(violation.Message, violation.Words);

        string Firm(Agreement work) => Format.Firm(revision.Day, new FirmId(work.FirmId, work is HandedShipment));
    }

    public static Breach Against(StandingRule rule, Day day) =>
        new(FormattableString.Invariant($"rule|{rule.Id}"), P($"The plan goes against the standing rule “{rule.Words(day.Data.Stores)}”"));

    /// <summary>What no reason can excuse, since the plan would not say who carries what.</summary>
    public static Violation? Inexcusable(PricedPlan plan) =>
        plan.Violations.FirstOrDefault(v => v.Rule is Rule.UnknownName or Rule.EachOrderOnce or Rule.Depots or Rule.Stops);

    private static string KeyOf(Tour tour) => $"{tour.ProviderId}|{string.Join('|', tour.Orders.Order(StringComparer.Ordinal))}";

    private static Breach OfLimit(LimitTrucks limit, Plan plan, Day day)
    {
        var (firm, tours, truck) = (Format.Firm(day, limit.ProviderId), Phrase.Count(limit.Used(plan), "tour"), limit.VehicleTypeId);
        return new(
            $"{limit.ProviderId} has no more trucks today, but gets {tours.English} on {truck} trucks",
            P($"{firm} has no more trucks today, but gets {tours} on {truck} trucks instead of {limit.Most}"));
    }

    /// <summary>The parts of a split order get new records, which breaks no word as long as they stay with their carrier.</summary>
    private static bool HasGoodsLeft(Withdrawal gone, Day day, Plan plan) => gone.Work is HandedTour tour ? tour.Remainder(day) is not null
        : gone.Orders.Any(day.Orders.ContainsKey)
            || day.NumbersNow(gone.Orders).Exists(part => !plan.Shipments.Any(s => s.OrderId == part && s.CarrierId == gone.Work.FirmId));
}
