using DssDr.Domain.Plans;

namespace DssDr.Domain.Wishes;

/// <summary>The orders stay one consignment with this carrier, at an agreed price. Like a locked tour, it goes before other wishes.</summary>
internal sealed record KeepConsignment(string CarrierId, IReadOnlyList<string> Orders, AgreedPrice Agreed) : Wish
{
    internal IEnumerable<Shipment> Shipments => Shipper.Together(Orders, CarrierId).Select(shipment => shipment with { Agreed = Agreed });

    public override bool Allows(Tour tour) => !tour.Orders.Any(Orders.Contains);

    public bool Equals(KeepConsignment? other) =>
        other is not null && (CarrierId, Agreed) == (other.CarrierId, other.Agreed) && Orders.ToHashSet().SetEquals(other.Orders);

    public override int GetHashCode() => HashCode.Combine(CarrierId, Agreed, Orders.Count);

    internal override bool Allows(Shipment shipment) =>
        !Orders.Contains(shipment.OrderId) || (shipment.CarrierId, shipment.Agreed) == (CarrierId, Agreed);
}
