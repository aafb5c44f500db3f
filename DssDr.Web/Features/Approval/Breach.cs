using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Web.Features.HandOver;

namespace DssDr.Web.Features.Approval;

/// <summary>Something in a plan that an approver has to accept with a reason: a broken rule, or a broken word to a provider.</summary>
/// <param name="Key">Names the same exception in another version, where the tour may have another number.</param>
internal sealed record Breach(string Key, string Text)
{
    public static List<Breach> In(Day day, PricedPlan plan, IReadOnlyList<HandedTour> handed)
    {
        var refused = handed.Where(h => h.State == TourState.Refused).ToList();
        List<Breach> found = [.. plan.PlanViolations.Select(v => new Breach(v.Message, $"The plan has {v.Message}"))];
        foreach (var (index, tour) in plan.Tours.Index())
        {
            var messages = tour.Violations.Select(v => v.Message)
                .Concat(refused.Where(h => h.Tour.ProviderId == tour.Tour.ProviderId && h.Tour.Carries(tour.Tour.Orders)).Select(h => $"{h.ProviderId} has refused it as {h.Reference}"));
            var key = $"{tour.Tour.ProviderId}|{string.Join('|', tour.Tour.Orders.Order(StringComparer.Ordinal))}";
            found.AddRange(messages.Select(message => new Breach($"{key}|{message}", $"Tour {index + 1}: {message}")));
        }

        found.AddRange(plan.Shipments.SelectMany(s => s.Violations, (s, v) => new Breach($"{s.Shipment.OrderId}|{v.Message}", $"Shipment of {s.Shipment.OrderId}: {v.Message}")));
        found.AddRange(handed
            .Where(h => h is { IsCurrent: true, State: TourState.Accepted } && h.Remainder(day) is not null && !plan.Tours.Any(t => h.GoesOnAs(day, t.Tour)))
            .Select(h => new Breach(h.Reference, $"{h.ProviderId} has accepted {h.Reference}, which this plan withdraws")));
        return [.. found.DistinctBy(e => e.Key)];
    }

    /// <summary>What no reason can excuse, since the plan would not say who carries what.</summary>
    public static Violation? Inexcusable(PricedPlan plan) => plan.Violations.FirstOrDefault(v => v.Rule is Rule.UnknownName or Rule.EachOrderOnce or Rule.Depots or Rule.Stops);
}
