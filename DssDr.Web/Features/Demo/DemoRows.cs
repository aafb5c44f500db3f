using DssDr.Domain;
using DssDr.Domain.Network;

namespace DssDr.Web.Features.Demo;

/// <summary>Tells the demo's rows from people's own, which may well use the same identifiers.</summary>
internal sealed class DemoRows(PlanningData demo)
{
    private readonly Dictionary<string, IPlace> _places = demo.Depots.Concat<IPlace>(demo.Stores).ToDictionary(place => place.Id);

    /// <summary>A place that was renamed or moved is still the demo's. One that was both is not.</summary>
    public bool Has(IPlace place) => _places.GetValueOrDefault(place.Id) is { } own
        && (own.Location == place.Location || (own.Name, own.PostalCode) == (place.Name, place.PostalCode));

    /// <summary>The demo's rows and those that mean nothing without them, less the depots and truck types that other rows need.</summary>
    public PlanningData Among(PlanningData stored)
    {
        var stores = stored.Stores.Where(Has).Select(store => store.Id).ToHashSet();
        var firms = stored.Firms.Where(firm => demo.Firms.Any(own => (own.Firm, own.Name) == (firm.Firm, firm.Name)))
            .Select(firm => firm.Firm).ToHashSet();
        var (demoOrders, demoRoads) = (demo.Orders.Select(order => order.Goods).ToHashSet(), demo.Roads.ToHashSet());
        var orderGoes = stored.Orders.ToLookup(order => stores.Contains(order.StoreId) || demoOrders.Contains(order.Goods));
        var rateGoes = stored.Rates.ToLookup(rate => firms.Contains(rate.Firm));
        var zoneGoes = stored.Zones.ToLookup(range => firms.Contains(range.Firm));
        var fleetGoes = stored.Fleets.ToLookup(fleet => firms.Contains(new(fleet.ProviderId)));

        var neededDepots = orderGoes[false].Select(order => order.DepotId).Concat(rateGoes[false].Select(rate => rate.DepotId))
            .Concat(zoneGoes[false].Select(range => range.DepotId)).ToHashSet();
        var neededTrucks = stored.Stores.Where(store => !stores.Contains(store.Id)).SelectMany(store => store.VehicleTypes)
            .Concat(fleetGoes[false].Select(fleet => fleet.VehicleTypeId)).Concat(rateGoes[false].Select(rate => rate.VehicleTypeId)).ToHashSet();
        var depots = stored.Depots.Where(depot => Has(depot) && !neededDepots.Contains(depot.Id)).ToList();
        HashSet<string> places = [.. stores, .. depots.Select(depot => depot.Id)];
        return new()
        {
            Shipper = [.. stored.Shipper.Where(shipper => demo.Shipper.Any(own => own.Name == shipper.Name))],
            Depots = depots,
            Stores = [.. stored.Stores.Where(store => stores.Contains(store.Id))],
            Orders = [.. orderGoes[true]],
            VehicleTypes = [.. stored.VehicleTypes.Where(truck => demo.VehicleTypes.Contains(truck) && !neededTrucks.Contains(truck.Id))],
            Providers = [.. stored.Providers.Where(provider => firms.Contains(new(provider.Id)))],
            Fleets = [.. fleetGoes[true]],
            Zones = [.. zoneGoes[true]],
            Rates = [.. rateGoes[true]],
            Carriers = [.. stored.Carriers.Where(carrier => firms.Contains(new(carrier.Id, IsCarrier: true)))],
            Fees = [.. stored.Fees.Where(fee => firms.Contains(fee.Firm) || (fee.StoreId is { } store && stores.Contains(store)))],
            Windows = [.. stored.Windows.Where(window => places.Contains(window.PlaceId))],
            Roads = [.. stored.Roads.Where(road => places.Contains(road.From) || places.Contains(road.To) || demoRoads.Contains(road))],
        };
    }
}
