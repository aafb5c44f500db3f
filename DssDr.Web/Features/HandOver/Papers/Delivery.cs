using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>All that a store is told of a tour or a consignment. It holds no price and no other store's goods.</summary>
/// <param name="Unloading">Null for a carrier, who names no time, and in a plan of release 0.1.</param>
internal sealed record Delivery(FirmId Firm, Spell? Unloading, IReadOnlyList<Order> Orders, string? Plate = null)
{
    /// <summary>By the clock, and then the carriers'.</summary>
    public static List<Delivery> To(Recipient store) =>
    [
        .. store.Tours
            .SelectMany(
                tour => tour.Priced.Visits.Index().Skip(tour.Priced.Tour.Depots.Count).Where(call => call.Item.Place.Id == store.Id),
                (tour, call) => new Delivery(
                    new(tour.Handed.ProviderId), tour.Priced.Timetable?.Calls[call.Index], Sorted(call.Item.Orders), tour.Handed.Plate))
            .Where(delivery => delivery.Orders.Count > 0).OrderBy(delivery => delivery.Unloading?.From.Seconds),
        .. store.Shipments.Select(due => new Delivery(new(due.Handed.CarrierId, IsCarrier: true), null, Sorted(due.Orders))),
    ];

    private static List<Order> Sorted(IEnumerable<Order> orders) => [.. orders.OrderBy(order => order.Id, StringComparer.Ordinal)];
}
