using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans.Map;

/// <summary>What the map draws. plan-map.js describes the same shapes, and sets every label as text.</summary>
internal sealed record MapScene(
    IReadOnlyList<MapScene.Place> Depots, IReadOnlyList<MapScene.Place> Stores, IReadOnlyList<MapScene.Route> Tours, IReadOnlyList<MapScene.LoneOrder> Shipments, IReadOnlyList<MapScene.LoneOrder> Unplanned)
{
    /// <summary>Without a plan, the day's stores alone.</summary>
    public static MapScene Of(Day day, PricedPlan? plan, bool colourByTour)
    {
        Place[] depots = [.. day.Data.Depots.Select(At)];
        if (plan is null)
        {
            return new(depots, [.. day.Data.Stores.Select(At)], [], [], []);
        }

        return new(
            depots,
            [],
            [
                .. plan.Tours.Select((t, i) => new Route(
                    $"Tour {i + 1} · {t.Tour.ProviderId} · {Format.Money(t.Cost)}",
                    PlanColours.OfTour(day, plan, i, colourByTour),
                    [.. t.Tour.Depots.Select(id => At(day.Depots[id]))],
                    [.. t.Tour.Stops.Select(id => At(day.Stores[id]))])),
            ],
            [.. plan.Shipments.Select(s => OfOrder(s.Shipment.OrderId, $"Shipment {s.Shipment.OrderId} · {s.Shipment.CarrierId} · {Format.Money(s.Cost)}"))],
            [.. plan.Plan.Unplanned.Select(u => OfOrder(u.OrderId, $"Unplanned order {u.OrderId}"))]);

        LoneOrder OfOrder(string id, string label) => new(label, At(day.Depots[day.Orders[id].DepotId]), At(day.Stores[day.Orders[id].StoreId]));
    }

    private static Place At(IPlace place) => new(Format.Name(place), place.Location.Latitude, place.Location.Longitude);

    internal sealed record Place(string Name, double Lat, double Lng);

    internal sealed record Route(string Label, string Colour, IReadOnlyList<Place> Depots, IReadOnlyList<Place> Stops);

    /// <summary>An order that is on no tour.</summary>
    internal sealed record LoneOrder(string Label, Place Depot, Place Store);
}
