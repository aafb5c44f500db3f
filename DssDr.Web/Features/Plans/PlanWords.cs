using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>How pages speak of tours and of differences between plans.</summary>
internal static class PlanWords
{
    /// <summary>"€12.30 more", "€4.00 less", "the same".</summary>
    public static Phrase MoreOrLess(Money change) => change.Cents switch
    {
        0 => P($"the same"),
        > 0 => P($"{change:C} more|money"),
        _ => P($"{default(Money) - change:C} less|money"),
    };

    public static string Stops(PricedTour tour) => string.Join(" → ", tour.Visits.Select(v => v.Place).OfType<Store>().Select(Format.Name));

    public static string Cost(PricedTour tour) => tour.Price is null ? T("no price") : Format.Money(tour.Cost);

    public static string Cost(Consignment whole) => whole.HasPrice ? Format.Money(whole.Cost) : T("no price");

    public static string Figures(PricedTour tour) =>
        $"{Format.Goods(tour.Load, tour.Weight)} · {Format.Hours(tour.Duration)} · {Format.Km(tour.Length)}";

    public static string Rules(IEnumerable<Violation> broken) => string.Join("; ", broken.Select(v => v.Words));

    /// <summary>A sentence for each tour, shipment and fleet that breaks a rule.</summary>
    public static IEnumerable<string> Violations(PricedPlan plan) =>
    [
        .. plan.Tours.Index().Where(t => !t.Item.IsValid)
            .Select(t => T($"Tour {plan.TagOf(t.Index)}: {Rules(t.Item.Violations)}.")
                + (t.Item.Price is null ? " " + T("It has no price, and the total leaves it out.") : "")),
        .. plan.Consignments.Where(whole => whole.Violations.Any()).Select(whole => $"{whole.Title}: {Rules(whole.Violations)}."),
        .. plan.PlanViolations.Select(v => $"{(v.Rule == Rule.Fleet ? T("Fleet|limit") : T("Plan"))}: {v.Words}."),
    ];

    /// <summary>How many of the plan's legs are estimates.</summary>
    public static string Legs(PricedPlan plan)
    {
        var legs = plan.Tours.Sum(t => Math.Max(0, t.Visits.Count - 1) + (t.WayBack is null ? 0 : 1)) + plan.Consignments.Count;
        var (all, estimated) = (Format.Count(legs, "leg"), Format.Number(plan.EstimatedLegs));
        return plan.EstimatedLegs switch
        {
            0 => T($"None of this plan's {all} is an estimate."),
            1 => T($"1 of this plan's {all} is an estimate from the straight line, for want of a road distance."),
            _ => T($"{estimated} of this plan's {all} are estimates from the straight line, for want of a road distance."),
        };
    }
}
