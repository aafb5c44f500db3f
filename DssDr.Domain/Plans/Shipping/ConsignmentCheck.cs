using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>Prices shipments, those of one consignment together, and names the rules that they break.</summary>
internal static class ConsignmentCheck
{
    /// <summary>In the order given. What a whole consignment breaks stands with its first shipment.</summary>
    public static PricedShipment[] Run(Day day, IReadOnlyList<Shipment> shipments)
    {
        var priced = new PricedShipment[shipments.Count];
        List<(int Index, Order Order)> known = [];
        foreach (var (index, shipment) in shipments.Index())
        {
            var unknown = !day.Orders.ContainsKey(shipment.OrderId) ? P($"unknown order {shipment.OrderId}")
                : shipment.Agreed is null && !day.Carriers.ContainsKey(shipment.CarrierId) ? P($"unknown carrier {shipment.CarrierId}")
                : null;
            if (unknown is null)
            {
                known.Add((index, day.Orders[shipment.OrderId]));
            }
            else
            {
                priced[index] = new(shipment, default, default, "", [new(Rule.UnknownName, unknown)]);
            }
        }

        foreach (var consignment in known.GroupBy(part => shipments[part.Index].Together))
        {
            var parts = consignment.DistinctBy(part => part.Order.Id).ToList();
            Order[] orders = [.. parts.Select(part => part.Order)];
            var agreed = shipments[parts[0].Index].Agreed;
            var (cost, arithmetic, broken) = agreed is null ? ByCard(day, consignment.Key.CarrierId, orders) : AsAgreed(day, agreed, orders[0]);
            broken.AddRange(Strangers(orders));
            if (consignment.Any(part => shipments[part.Index].Agreed != agreed))
            {
                broken.Add(new(Rule.Joining, P($"the shipments in one consignment with {orders[0].Id} differ in their agreed price")));
            }

            var leg = day.Leg(day.Depots[orders[0].DepotId], day.Stores[orders[0].StoreId]) ?? default;
            var shares = Shares(cost, orders);
            foreach (var (index, order) in consignment)
            {
                var place = Array.IndexOf(orders, order);
                priced[index] = new(shipments[index], leg, shares[place], "", place == 0 ? broken : []) { Text = new(arithmetic) };
            }
        }

        return priced;
    }

    private static (Money, Phrase, List<Violation>) ByCard(Day day, string carrierId, Order[] orders)
    {
        var lane = Array.Find(day.Lanes(orders[0]), each => each.Carrier.Id == carrierId)!;
        var bill = lane.Bill(orders.Total(o => o.Load), orders.Total(o => o.Weight));
        if (orders.Length > 1 && !lane.Carrier.JoinsOrders)
        {
            bill.Violations.Add(new(Rule.Joining, P($"{lane.Carrier.Named()} does not join orders")));
        }

        return bill;
    }

    private static (Money, Phrase, List<Violation>) AsAgreed(Day day, AgreedPrice agreed, Order order) =>
        (agreed.Price, AgreedPrice.Label, Lane.Impassable(day, day.Depots[order.DepotId], day.Stores[order.StoreId]) is { } why ? [why] : []);

    private static IEnumerable<Violation> Strangers(Order[] orders)
    {
        if (Array.Find(orders, o => (o.DepotId, o.StoreId) != (orders[0].DepotId, orders[0].StoreId)) is { } stranger)
        {
            yield return new(Rule.Joining, P($"{stranger.Id} has another depot or store than {orders[0].Id}, so they are no consignment"));
        }
    }

    /// <summary>By load. Rounding the running total makes the shares add up to the cent.</summary>
    private static Money[] Shares(Money cost, Order[] orders)
    {
        var (shares, total) = (new Money[orders.Length], orders.Total(order => order.Load).Hundredths);
        var (loaded, shared) = (0L, 0L);
        for (var i = 0; i < orders.Length; i++)
        {
            loaded += orders[i].Load.Hundredths;
            var upToHere = loaded == total ? cost.Cents : Rounding.Whole((decimal)cost.Cents * loaded / total);
            (shares[i], shared) = (new(upToHere - shared), upToHere);
        }

        return shares;
    }
}
