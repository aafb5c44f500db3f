using DssDr.Domain.Network;

namespace DssDr.Domain.Orders;

/// <summary>The truck types that can bring an order: its store admits them, and some provider has one on its date.</summary>
internal sealed class StoreTrucks(PlanningData data)
{
    private readonly Dictionary<string, Store> _stores = data.Stores.DistinctBy(store => store.Id).ToDictionary(store => store.Id);
    private readonly Dictionary<DateOnly, List<VehicleType>> _dates = [];

    public IReadOnlyList<VehicleType> For(Order order)
    {
        if (!_dates.TryGetValue(order.DeliveryDate, out var trucks))
        {
            _dates[order.DeliveryDate] = trucks = On(order.DeliveryDate);
        }

        return _stores.GetValueOrDefault(order.StoreId) is { VehicleTypes.Count: > 0 } store
            ? trucks.FindAll(truck => store.Admits(truck.Id)) : trucks;
    }

    private List<VehicleType> On(DateOnly date)
    {
        var fleets = data.Fleets.Where(fleet => fleet.Date == date).Concat(data.Fleets.Where(fleet => fleet.Date is null))
            .DistinctBy(fleet => (fleet.ProviderId, fleet.VehicleTypeId)).Where(fleet => fleet.Available > 0).ToList();
        return [.. data.VehicleTypes.Where(truck => fleets.Exists(fleet => fleet.VehicleTypeId == truck.Id))];
    }
}
