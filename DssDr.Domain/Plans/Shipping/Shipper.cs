using DssDr.Domain.Orders;
using DssDr.Domain.Units;

namespace DssDr.Domain.Plans;

/// <summary>Chooses carriers for orders, and which of them go together.</summary>
/// <param name="allows">Whether an order may go with a carrier. Null: each may.</param>
internal sealed class Shipper(Day day, Func<Shipment, bool>? allows = null)
{
    /// <summary>What an order that no carrier takes counts as: more than any consignment.</summary>
    private const long NotTaken = 1L << 50;

    /// <summary>The shipments of one consignment. It is named after its first order.</summary>
    public static IEnumerable<Shipment> Together(IEnumerable<string> orders, string carrierId)
    {
        List<string> sorted = [.. orders.Order(StringComparer.Ordinal)];
        return sorted.Select(order => new Shipment(order, carrierId) { Consignment = sorted.Count > 1 ? sorted[0] : null });
    }

    /// <summary>The same in the same order, with each consignment named as it should be after it has lost orders.</summary>
    public static List<Shipment> Renamed(IReadOnlyList<Shipment> shipments)
    {
        var consignments = shipments.ToLookup(shipment => shipment.Together, shipment => shipment.OrderId);
        return [.. shipments.Select(s => s.Consignment is null ? s
            : Together(consignments[s.Together], s.CarrierId).First(n => n.OrderId == s.OrderId) with { Agreed = s.Agreed })];
    }

    /// <summary>The cheapest carrier that takes these orders as one (of equally cheap ones, the first by identifier), or null.</summary>
    /// <param name="orders">Of one depot and store.</param>
    public (string CarrierId, Money Cost)? Cheapest(params IReadOnlyList<Order> orders)
    {
        var (load, weight) = (orders.Total(order => order.Load), orders.Total(order => order.Weight));
        (string CarrierId, Money Cost)? best = null;
        foreach (var lane in day.Lanes(orders[0]))
        {
            if ((orders.Count == 1 || lane.Carrier.JoinsOrders) && lane.Price(load, weight) is { } cost && !(cost >= best?.Cost)
                && (allows is null || orders.All(order => allows(new(order.Id, lane.Carrier.Id)))))
            {
                best = (lane.Carrier.Id, cost);
            }
        }

        return best;
    }

    /// <summary>
    /// Consignments for the orders, without those that no carrier takes. They are the cheapest there are, except where a depot has
    /// more than <see cref="Partitions.MostItems"/> orders for one store.
    /// </summary>
    public List<(Order[] Orders, string CarrierId, Money Cost)> Arrange(IEnumerable<Order> orders) =>
        Arrange(orders.Select(order => new[] { order }));

    /// <summary>The same for parcels: orders of one depot and store that stay together.</summary>
    public List<(Order[] Orders, string CarrierId, Money Cost)> Arrange(IEnumerable<Order[]> parcels) =>
    [
        .. from way in parcels.GroupBy(parcel => (parcel[0].DepotId, parcel[0].StoreId))
           from orders in Join([.. way])
           let taken = Cheapest(orders)
           where taken is not null
           select (orders, taken.Value.CarrierId, taken.Value.Cost),
    ];

    public List<Shipment> Ship(IEnumerable<Order[]> parcels) =>
        [.. Arrange(parcels).SelectMany(consignment => Together(consignment.Orders.Select(order => order.Id), consignment.CarrierId))];

    private IEnumerable<Order[]> Join(List<Order[]> parcels)
    {
        if (parcels.Count == 1 || !day.Data.Carriers.Any(carrier => carrier.JoinsOrders))
        {
            return parcels;
        }

        if (parcels.Count > Partitions.MostItems)
        {
            return JoinGreedily(parcels);
        }

        return new Partitions(parcels.Count, set => Cheapest(Of(set))?.Cost.Cents ?? (int.IsPow2(set) ? NotTaken : null))
            .Parts((1 << parcels.Count) - 1).Select(Of);

        Order[] Of(int set) => [.. parcels.Where((_, i) => (set >> i & 1) != 0).SelectMany(parcel => parcel)];
    }

    /// <summary>The largest first, each to where it saves most.</summary>
    private IEnumerable<Order[]> JoinGreedily(List<Order[]> parcels)
    {
        List<(Order[] Orders, long Cents)> joined = [];
        foreach (var parcel in parcels.OrderByDescending(parcel => parcel.Total(order => order.Load)))
        {
            var (best, least) = (-1, Cheapest(parcel)?.Cost.Cents ?? NotTaken);
            for (var i = 0; i < joined.Count; i++)
            {
                (best, least) = Cheapest([.. joined[i].Orders, .. parcel])?.Cost.Cents - joined[i].Cents is { } more
                    && more < least ? (i, more) : (best, least);
            }

            if (best < 0)
            {
                joined.Add((parcel, least));
            }
            else
            {
                joined[best] = ([.. joined[best].Orders, .. parcel], joined[best].Cents + least);
            }
        }

        return joined.Select(consignment => consignment.Orders);
    }
}
