using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>Something in a plan that an approver has to accept with a reason: a broken rule, or a broken word to a firm.</summary>
/// <param name="Key">Names the same exception in another version, where the tour may have another number.</param>
internal sealed record Breach(string Key, string Text)
{
    public static List<Breach> In(Revision revision)
    {
        var plan = revision.Plan;
        var refusals = revision.Agreements.Refusals(revision.Day).ToList();
        IEnumerable<Breach> found =
        [
            .. plan.PlanViolations.Select(v => new Breach(v.Message, $"The plan has {v.Message}")),
            .. plan.Tours.SelectMany((tour, index) => tour.Violations.Select(v => v.Message)
                .Concat(refusals.Where(r => !r.Wish.Allows(tour.Tour)).Select(r => $"{r.Refused.FirmId} has refused it as {r.Refused.Name}"))
                .Select(message => new Breach($"{KeyOf(tour.Tour)}|{message}", $"Tour {plan.TagOf(index)}: {message}"))),
            .. plan.Consignments.SelectMany(whole => whole.Violations.Select(v => v.Message)
                .Concat(refusals.Where(r => !whole.Parts.All(s => r.Wish.Allows(s.Shipment))).Select(r => $"{r.Refused.FirmId} has refused it"))
                .Select(message => new Breach(
                    $"{string.Join('|', whole.Orders.Order(StringComparer.Ordinal))}|{message}",
                    $"{(whole.IsJoined ? whole.Title : $"Shipment of {whole.Orders[0]}")}: {message}"))),
            .. refusals.Select(r => r.Wish).OfType<LimitTrucks>().Where(limit => limit.Used(plan.Plan) > limit.Most).Select(limit => OfLimit(limit, plan.Plan)),
            .. revision.Withdrawn.Where(gone => gone.Work.State == TourState.Accepted && HasGoodsLeft(gone, revision.Day, plan.Plan))
                .Select(gone => new Breach(gone.Name, $"{gone.Work.FirmId} has accepted {gone.Name}, which this plan withdraws")),
        ];
        return [.. found.DistinctBy(breach => breach.Key)];
    }

    public static Breach Against(StandingRule rule, Day day) =>
        new(FormattableString.Invariant($"rule|{rule.Id}"), $"The plan goes against the standing rule “{rule.Words(day.Data.Stores)}”");

    /// <summary>What no reason can excuse, since the plan would not say who carries what.</summary>
    public static Violation? Inexcusable(PricedPlan plan) =>
        plan.Violations.FirstOrDefault(v => v.Rule is Rule.UnknownName or Rule.EachOrderOnce or Rule.Depots or Rule.Stops);

    private static string KeyOf(Tour tour) => $"{tour.ProviderId}|{string.Join('|', tour.Orders.Order(StringComparer.Ordinal))}";

    private static Breach OfLimit(LimitTrucks limit, Plan plan)
    {
        var text = $"{limit.ProviderId} has no more trucks today, but gets {Format.Count(limit.Used(plan), "tour")} on {limit.VehicleTypeId} trucks";
        return new(text, $"{text} instead of {limit.Most}");
    }

    /// <summary>The parts of a split order get new records, which breaks no word as long as they stay with their carrier.</summary>
    private static bool HasGoodsLeft(Withdrawal gone, Day day, Plan plan) => gone.Work is HandedTour tour ? tour.Remainder(day) is not null
        : gone.Orders.Any(day.Orders.ContainsKey)
            || day.NumbersNow(gone.Orders).Exists(part => !plan.Shipments.Any(s => s.OrderId == part && s.CarrierId == gone.Work.FirmId));
}
