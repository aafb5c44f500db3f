using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing;

/// <summary>A guess at each order's worth, to start pricing from: its share of a full truck to its store, at most its shipment.</summary>
internal static class FirstDuals
{
    public static Duals Guess(Instance instance)
    {
        var orders = new double[instance.Orders.Length];
        for (var order = 0; order < orders.Length; order++)
        {
            var store = instance.StoreOf[order];
            orders[order] = instance.Singles[order].Cost;
            for (var f = 0; f < instance.Fleets.Length && instance.MayTour(order); f++)
            {
                var (fleet, zone) = (instance.Fleets[f], instance.Zones[store][instance.Fleets[f].Provider]);
                for (var depot = 0; depot < instance.Depots.Length && zone >= 0 && instance.Admits[store][f] && instance.Available[f] > 0; depot++)
                {
                    if (instance.Contracts.Freight(fleet.Provider, depot, zone) is { Length: > 0 } freight && fleet.Capacity > 0)
                    {
                        var share = (double)freight[Contracts.Units(fleet.Capacity)] * instance.Load[order] / fleet.Capacity;
                        var stop = (double)instance.Provider(fleet).StopFee.Cents / instance.OrderCount(store);
                        orders[order] = Math.Min(orders[order], share + stop);
                    }
                }
            }
        }

        return new Duals(instance, orders, new double[instance.Fleets.Length], []);
    }
}
