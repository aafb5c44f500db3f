using DssDr.Domain.Orders;
using DssDr.Domain.Plans;

namespace DssDr.Domain.Editing;

/// <summary>Carries a plan over a split.</summary>
internal static class SplitPlan
{
    /// <summary>The parts stay where their order was. Those for which its truck has no room are unplanned.</summary>
    /// <param name="day">With the parts in the order's place.</param>
    public static Plan With(this Plan plan, OrderSplit split, Day day)
    {
        var number = split.Whole.Id;
        List<Tour> tours = [.. plan.Tours.Select(tour => tour.Orders.Contains(number) ? tour.Remainder(day) ?? tour : tour)];
        List<Shipment> shipments = [.. plan.Shipments.SelectMany(shipment => shipment.OrderId == number ? Shipped(shipment) : [shipment])];
        var placed = tours.SelectMany(tour => tour.Orders).Concat(shipments.Select(shipment => shipment.OrderId));
        var waiting = split.Parts.Select(part => part.Id).Except(placed)
            .Select(id => new UnplannedOrder(id, P($"It was split from {number} and has not been planned yet. Move it, or solve again.")));
        return new(tours, shipments, [.. plan.Unplanned.Where(order => order.OrderId != number), .. waiting]);

        IEnumerable<Shipment> Shipped(Shipment whole)
        {
            var joins = whole.Agreed is not null || day.Carriers.GetValueOrDefault(whole.CarrierId) is { JoinsOrders: true };
            var name = whole.Consignment ?? (joins ? split.Parts[0].Id : null);
            return split.Parts.Select(part => whole with { OrderId = part.Id, Consignment = name });
        }
    }
}
