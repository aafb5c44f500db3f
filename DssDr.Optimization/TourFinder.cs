using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization;

/// <summary>Finds the best sequence for orders that a planner has put together. Make one for a day and keep it; it is safe to share between threads.</summary>
internal sealed class TourFinder
{
    /// <summary>Up to this many stops, null proves that no valid sequence exists. Longer tours are searched with a beam.</summary>
    public const int ExactStops = 12;

    private readonly Instance _instance;

    public TourFinder(Day day)
    {
        // A sequence does not depend on whether a truck is left, so every provider has one of each type here.
        var fleets = day.Tariffs.Keys.SelectMany(provider => day.VehicleTypes.Keys.Select(truck => new Domain.Tariffs.Fleet(provider, truck, 1)));
        _instance = new Instance(new Day(day.Date, day.Data with { Fleets = [.. fleets] }), [], threads: 1);
    }

    /// <summary>The cheapest valid tour for exactly these orders, and of those the shortest; null where there is none.</summary>
    public Tour? Best(IEnumerable<string> orderIds, string providerId, string vehicleTypeId)
    {
        int[] orders = [.. orderIds.Select(_instance.OrderNumber).Distinct().Order()];
        var fleet = Array.FindIndex(_instance.Fleets, f => _instance.Provider(f).Id == providerId && f.Truck.Id == vehicleTypeId);
        if (fleet < 0 || orders is [] or [-1, ..])
        {
            return null;
        }

        var stores = _instance.StoresOf(orders);
        return new TourQuotes(_instance, stores, stores.Length <= ExactStops ? TourQuotes.Exact : TourQuotes.Wide).Best(orders, fleet)?.ToTour(_instance, orders, fleet);
    }
}
