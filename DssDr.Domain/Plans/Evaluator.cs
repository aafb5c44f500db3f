using DssDr.Domain.Orders;
using DssDr.Domain.Units;

namespace DssDr.Domain.Plans;

/// <summary>Prices any plan and names each rule that it breaks. It has the last word on every plan, whoever made it.</summary>
public static class Evaluator
{
    public static PricedPlan Evaluate(Day day, Plan plan)
    {
        var fleets = FleetUses(day, plan);
        var overdrawn = fleets.Where(f => f.Used > f.Available).Select(f => f.Overdrawn(day));
        PricedTour[] tours = [.. plan.Tours.Select(tour => Evaluate(day, tour))];
        var shipments = ConsignmentCheck.Run(day, plan.Shipments);
        return new PricedPlan(plan, tours, shipments, fleets, [.. EachOrderOnce(day, plan), .. overdrawn])
        {
            ToursShipped = Shipped(day, tours),
        };
    }

    public static PricedTour Evaluate(Day day, Tour tour) => TourCheck.Run(day, tour);

    /// <summary>The shipment as a consignment of its own.</summary>
    public static PricedShipment Evaluate(Day day, Shipment shipment) => ConsignmentCheck.Run(day, [shipment])[0];

    /// <summary>The cheapest carrier that can take the order alone (of equally cheap ones, the first by identifier), or null.</summary>
    public static PricedShipment? CheapestShipment(Day day, Order order) =>
        new Shipper(day).Cheapest(order) is { } best ? Evaluate(day, new Shipment(order.Id, best.CarrierId)) : null;

    private static ToursShipped Shipped(Day day, PricedTour[] tours)
    {
        var (total, withoutCarrier) = (default(Money), 0);
        foreach (var tour in tours)
        {
            var shipped = new Shipper(day).Arrange(tour.Tour.Orders.Where(day.Orders.ContainsKey).Select(id => day.Orders[id]));
            var isWhole = shipped.Sum(consignment => consignment.Orders.Length) == tour.Tour.Orders.Count;
            total += isWhole ? shipped.Total(consignment => consignment.Cost) : tour.Cost;
            withoutCarrier += isWhole ? 0 : 1;
        }

        return new(total, withoutCarrier);
    }

    private static List<FleetUse> FleetUses(Day day, Plan plan) =>
    [
        .. day.Data.Fleets.Select(f => new FleetUse(f.ProviderId, f.VehicleTypeId, 0, f.Available))
            .Concat(plan.Tours.Where(t => t.Agreed is null)
                .Select(t => new FleetUse(t.ProviderId, t.VehicleTypeId, 0, day.Available(t.ProviderId, t.VehicleTypeId))))
            .Distinct()
            .Select(f => f with { Used = plan.Tours.Count(t => t.Uses(f.ProviderId, f.VehicleTypeId)) })
            .OrderBy(f => f.ProviderId, StringComparer.Ordinal).ThenBy(f => f.VehicleTypeId, StringComparer.Ordinal),
    ];

    private static IEnumerable<Violation> EachOrderOnce(Day day, Plan plan)
    {
        var mentions = plan.Tours.SelectMany(t => t.Orders)
            .Concat(plan.Shipments.Select(s => s.OrderId))
            .Concat(plan.Unplanned.Select(u => u.OrderId))
            .CountBy(id => id).ToDictionary();
        foreach (var order in day.Data.Orders)
        {
            var times = mentions.GetValueOrDefault(order.Id);
            if (times != 1)
            {
                yield return new Violation(Rule.EachOrderOnce,
                    times == 0 ? P($"order {order.Id} is not in the plan") : P($"order {order.Id} is in the plan {times} times"));
            }
        }

        foreach (var stray in plan.Unplanned.Where(u => !day.Orders.ContainsKey(u.OrderId)))
        {
            yield return new Violation(Rule.UnknownName, P($"unknown order {stray.OrderId}"));
        }
    }
}
