using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;

namespace DssDr.Web.Features.Plans;

/// <summary>Narrows what the lists and the map show. The plan and its figures still cover the whole day. Empty means any.</summary>
/// <param name="Firm">A provider or a carrier.</param>
internal sealed record PlanFilter(string Region = "", string Firm = "", string Depot = "", string Store = "")
{
    public static PlanFilter None { get; } = new();

    /// <summary>A store without a region counts to the area of its postal code's first character.</summary>
    public static string RegionOf(Store store) =>
        store.Region is { Length: > 0 } region ? region : store.PostalCode is [var first, ..]
            ? T($"Postal area {(store.Country is { Length: > 0 } country ? $"{country}-" : "")}{first}") : T("No region");

    /// <summary>The tours, shipments and unplanned orders with an order that fits. Null where nothing is filtered.</summary>
    public HashSet<PlanSelection>? Apply(Day day, Plan plan)
    {
        return this == None ? null :
        [
            .. plan.Tours.Index().Where(t => t.Item.Orders.Any(id => Fits(id, t.Item.ProviderId))).Select(t => new PlanSelection(PlanPart.Tour, t.Index)),
            .. plan.Shipments.Index().DistinctBy(s => s.Item.Together).Where(s => Fits(s.Item.OrderId, s.Item.CarrierId))
                .Select(s => new PlanSelection(PlanPart.Shipment, s.Index)),
            .. plan.Unplanned.Index().Where(u => Fits(u.Item.OrderId, "")).Select(u => new PlanSelection(PlanPart.Unplanned, u.Index)),
        ];

        bool Fits(string orderId, string firm) => day.Orders[orderId] is var order
            && Is(Firm, firm) && Is(Depot, order.DepotId) && Is(Store, order.StoreId) && Is(Region, RegionOf(day.Stores[order.StoreId]));

        static bool Is(string wanted, string value) => wanted.Length == 0 || wanted == value;
    }
}
