using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Domain.Wishes;

/// <summary>The provider gets no tour that is much the same as one with these orders, on any truck.</summary>
internal sealed record AvoidTour(string ProviderId, IReadOnlyList<Order> Orders) : Wish
{
    private readonly Load _load = Orders.Total(order => order.Load);

    /// <summary>Tours that the provider holds already. Their orders may stay together, with no others.</summary>
    public IReadOnlyList<Tour> Spared { get; init; } = [];

    /// <summary>The price that it refused. It may since have agreed to another.</summary>
    public Money? Price { get; init; }

    /// <summary>Much the same: half or more of the load, or more than half of the orders.</summary>
    public bool Covers(int sharedOrders, Load sharedLoad) =>
        sharedOrders > 0 && (sharedOrders * 2 > Orders.Count || sharedLoad + sharedLoad >= _load);

    public override bool Allows(Tour tour)
    {
        var shared = Orders.Where(order => tour.Orders.Contains(order.Id)).ToList();
        return tour.ProviderId != ProviderId || (tour.Agreed is { } agreed && agreed.Price != Price)
            || !Covers(shared.Count, shared.Total(o => o.Load)) || Spared.Any(held => tour.Carries(held.Orders));
    }
}

/// <summary>The provider drives at most so many tours on this type of truck.</summary>
internal sealed record LimitTrucks(string ProviderId, string VehicleTypeId, int Most) : Wish
{
    public int Used(Plan plan) => plan.Tours.Count(tour => tour.Uses(ProviderId, VehicleTypeId));
}

/// <summary>The order does not go with this carrier.</summary>
internal sealed record AvoidCarrier(string OrderId, string CarrierId) : Wish
{
    /// <summary>The price that it refused. It may since have agreed to another.</summary>
    public Money? Price { get; init; }

    internal override bool Allows(Shipment shipment) =>
        shipment.OrderId != OrderId || shipment.CarrierId != CarrierId || (shipment.Agreed is { } agreed && agreed.Price != Price);
}
