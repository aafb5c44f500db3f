using System.Globalization;
using System.Text.RegularExpressions;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>How pages speak of tours and of differences between plans.</summary>
internal static partial class PlanWords
{
    /// <summary>"+€12.30", "−€4.00", "±€0.00".</summary>
    public static string Signed(Money change) => $"{change.Cents switch { > 0 => "+", 0 => "±", _ => "" }}{Format.Money(change)}";

    /// <summary>"€12.30 more", "€4.00 less", "the same".</summary>
    public static string MoreOrLess(Money change) => change.Cents == 0 ? "the same" : $"{Format.Money(new Money(Math.Abs(change.Cents)))} {(change.Cents > 0 ? "more" : "less")}";

    public static string Stops(PricedTour tour) => string.Join(" → ", tour.Visits.Select(v => v.Place).OfType<Store>().Select(Format.Name));

    public static string Figures(PricedTour tour) => $"{Units(tour.Load)} · {Format.Hours(tour.Duration)} · {Format.Km(tour.Length)}";

    /// <summary>"LSP1's large truck".</summary>
    public static string Truck(Tour tour) => $"{tour.ProviderId}'s {tour.VehicleTypeId} truck";

    public static string Rules(IEnumerable<Violation> broken) => Local(string.Join("; ", broken.Select(v => v.Message)));

    /// <summary>"1 unit", "2.5 units".</summary>
    public static string Units(Load load) => $"{Format.Load(load)} {(load.Units == 1 ? "unit" : "units")}";

    /// <summary>A text of the evaluator with the reader's decimal and thousands marks, so that "21,764 kg" is not misread.</summary>
    public static string Local(object text)
    {
        var marks = CultureInfo.CurrentCulture.NumberFormat;
        return Figure().Replace($"{text}", figure => string.Join(marks.NumberDecimalSeparator, figure.Value.Split('.').Select(part => part.Replace(",", marks.NumberGroupSeparator, StringComparison.Ordinal))));
    }

    /// <summary>A sentence for each tour, shipment and fleet that breaks a rule.</summary>
    /// <param name="tourNames">Where tours have other names than their numbers.</param>
    public static IEnumerable<string> Violations(PricedPlan plan, IReadOnlyList<string>? tourNames = null) =>
    [
        .. plan.Tours.Index().Where(t => !t.Item.IsValid)
            .Select(t => $"Tour {tourNames?[t.Index] ?? $"{t.Index + 1}"}: {Rules(t.Item.Violations)}.{(t.Item.Price is null ? " It has no price, and the total leaves it out." : "")}"),
        .. plan.Shipments.Where(s => s.Violations.Count > 0).Select(s => $"Shipment {s.Shipment.OrderId}: {Rules(s.Violations)}."),
        .. plan.PlanViolations.Select(v => $"{(v.Rule == Rule.Fleet ? "Fleet" : "Plan")}: {v.Message}."),
    ];

    /// <summary>How many of the plan's legs are estimates.</summary>
    public static string Legs(PricedPlan plan)
    {
        var legs = plan.Tours.Sum(t => Math.Max(0, t.Visits.Count - 1)) + plan.Shipments.Count;
        return plan.EstimatedLegs == 0 ? $"None of this plan's {Format.Count(legs, "leg")} is an estimate."
            : $"{Format.Number(plan.EstimatedLegs)} of this plan's {Format.Count(legs, "leg")} {(plan.EstimatedLegs == 1 ? "is an estimate" : "are estimates")} from the straight line, for want of a road distance.";
    }

    [GeneratedRegex(@"(?<=^|[\s(-])\d[\d,]*(\.\d+)?(?<!,)(?=$|[\s,;)])")]
    private static partial Regex Figure();
}
