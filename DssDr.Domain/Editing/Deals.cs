using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Editing;

/// <summary>Makes deals, and sets them against the tariffs.</summary>
internal static class Deals
{
    /// <summary>The orders as one tour. One that the plan has keeps its sequence and departure, unless another breaks fewer rules.</summary>
    public static Deal ForTour(Day day, Plan plan, IReadOnlyList<string> orders, string providerId, string vehicleTypeId, AgreedPrice agreed)
    {
        var same = plan.Tours.Where(tour => tour.Carries(orders))
            .Select(tour => tour with { ProviderId = providerId, VehicleTypeId = vehicleTypeId, Agreed = agreed }).ToList();
        var best = LeastBadSequence.Find(day, orders, providerId, vehicleTypeId, same.FirstOrDefault()?.Departure, agreed);
        return new(same.Append(best).MinBy(tour => Evaluator.Evaluate(day, tour).Violations.Count)!);
    }

    /// <summary>Whether the orders go from one depot to one store.</summary>
    public static bool MayBeConsignment(Day day, IEnumerable<string> orders) =>
        orders.Select(id => day.Orders[id]).DistinctBy(order => (order.DepotId, order.StoreId)).Count() == 1;

    public static IReadOnlyList<Violation> Violations(this Deal deal, Day day) => deal.Tour is { } tour
        ? Evaluator.Evaluate(day, tour).Violations
        : [.. ConsignmentCheck.Run(day, [.. deal.Shipments]).SelectMany(part => part.Violations)];

    /// <summary>What the same work costs by the haulier's own tariff, or else by the cheapest other. Null where none prices it.</summary>
    public static (FirmId Firm, Money Price)? ByTariff(this Deal deal, Day day) =>
        day.Data.Firms.Where(firm => firm.Firm.IsCarrier == deal.Firm.IsCarrier)
            .Select(firm => (firm.Firm, Price: PriceWith(firm.Id, deal, day))).Where(offer => offer.Price is not null)
            .OrderBy(offer => (offer.Firm != deal.Firm, offer.Price!.Value))
            .Select(offer => ((FirmId, Money)?)(offer.Firm, offer.Price!.Value)).FirstOrDefault();

    private static Money? PriceWith(string firm, Deal deal, Day day) => deal.Tour is { } tour
        ? Evaluator.Evaluate(day, tour with { ProviderId = firm, Agreed = null }).Price?.Total
        : new Shipper(day, s => s.CarrierId == firm).Arrange(deal.Orders.Where(day.Orders.ContainsKey).Select(id => day.Orders[id])) is var parts
            && parts.Sum(part => part.Orders.Length) == deal.Orders.Count ? parts.Total(part => part.Cost) : null;
}
