using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>How pages speak of tours and of differences between plans.</summary>
internal static class PlanWords
{
    /// <summary>"€12.30 more", "€4.00 less", "the same".</summary>
    public static string MoreOrLess(Money change) => change.Cents == 0 ? "the same" : $"{Format.Money(new Money(Math.Abs(change.Cents)))} {(change.Cents > 0 ? "more" : "less")}";

    public static string Stops(PricedTour tour) => string.Join(" → ", tour.Visits.Select(v => v.Place).OfType<Store>().Select(Format.Name));

    public static string Cost(PricedTour tour) => tour.Price is null ? "no price" : Format.Money(tour.Cost);

    public static string Cost(Consignment whole) => whole.HasPrice ? Format.Money(whole.Cost) : "no price";

    public static string Figures(PricedTour tour) =>
        $"{Format.Goods(tour.Load, tour.Weight)} · {Format.Hours(tour.Duration)} · {Format.Km(tour.Length)}";

    /// <summary>"LSP1's large truck".</summary>
    public static string Truck(Tour tour) => $"{tour.ProviderId}'s {tour.VehicleTypeId} truck";

    public static string Rules(IEnumerable<Violation> broken) => Format.Local(string.Join("; ", broken.Select(v => v.Message)));

    /// <summary>A sentence for each tour, shipment and fleet that breaks a rule.</summary>
    public static IEnumerable<string> Violations(PricedPlan plan) =>
    [
        .. plan.Tours.Index().Where(t => !t.Item.IsValid)
            .Select(t => $"Tour {plan.TagOf(t.Index)}: {Rules(t.Item.Violations)}."
                + (t.Item.Price is null ? " It has no price, and the total leaves it out." : "")),
        .. plan.Consignments.Where(whole => whole.Violations.Any()).Select(whole => $"{whole.Title}: {Rules(whole.Violations)}."),
        .. plan.PlanViolations.Select(v => $"{(v.Rule == Rule.Fleet ? "Fleet" : "Plan")}: {v.Message}."),
    ];

    /// <summary>How many of the plan's legs are estimates.</summary>
    public static string Legs(PricedPlan plan)
    {
        var legs = plan.Tours.Sum(t => Math.Max(0, t.Visits.Count - 1) + (t.WayBack is null ? 0 : 1)) + plan.Consignments.Count;
        return plan.EstimatedLegs == 0 ? $"None of this plan's {Format.Count(legs, "leg")} is an estimate."
            : $"{Format.Number(plan.EstimatedLegs)} of this plan's {Format.Count(legs, "leg")} {(plan.EstimatedLegs == 1 ? "is an estimate" : "are estimates")} from the straight line, for want of a road distance.";
    }
}
