using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans.Map;

/// <summary>What the map draws. plan-map.js describes the same shapes, and sets every label as text.</summary>
internal sealed record MapScene(
    IReadOnlyList<MapScene.Place> Depots, IReadOnlyList<MapScene.Place> Stores, IReadOnlyList<MapScene.Route> Tours, IReadOnlyList<MapScene.LoneOrder> Shipments, IReadOnlyList<MapScene.LoneOrder> Unplanned)
{
    /// <summary>Tours of another plan, drawn dashed behind this one's.</summary>
    public IReadOnlyList<Route> Earlier { get; init; } = [];

    /// <summary>Without a plan, the day's stores alone.</summary>
    public static MapScene Of(Day day, PricedPlan? plan, bool colourByTour, IReadOnlySet<PlanSelection>? only, IReadOnlyList<PricedTour>? earlier)
    {
        Place[] depots = [.. day.Data.Depots.Select(At)];
        if (plan is null)
        {
            return new(depots, [.. day.Data.Stores.Where(IsPlaced).Select(At)], [], [], []);
        }

        // A consignment is drawn once, at the place of its first shipment.
        var consignments = plan.Consignments.ToDictionary(whole => whole.Place);
        return new(
            depots,
            [],
            [
                .. plan.Tours.Select((t, i) =>
                    OfTour(day, t, T($"Tour {plan.TagOf(i)}"),
                        PlanColours.OfTour(day, plan, i, colourByTour)) with { Hidden = Hides(PlanPart.Tour, i) }),
            ],
            [
                .. plan.Plan.Shipments.Select((s, i) => consignments.TryGetValue(i, out var whole)
                    ? OfOrder(s.OrderId, $"{whole.Title} · {Carrier(s)} · {PlanWords.Cost(whole)}", Hides(PlanPart.Shipment, i))
                    : OfOrder(s.OrderId, "", hidden: true)),
            ],
            [.. plan.Plan.Unplanned.Select((u, i) => OfOrder(u.OrderId, T($"Unplanned order {u.OrderId}"), Hides(PlanPart.Unplanned, i)))])
        {
            Earlier = [.. (earlier ?? []).Select(t => OfTour(day, t, T("Before"), ""))],
        };

        string Carrier(Shipment shipment) => Format.Firm(day, new FirmId(shipment.CarrierId, IsCarrier: true));

        bool Hides(PlanPart part, int index) => only?.Contains(new PlanSelection(part, index)) == false;

        LoneOrder OfOrder(string id, string label, bool hidden) => new(label, At(day.Depots[day.Orders[id].DepotId]), At(day.Stores[day.Orders[id].StoreId]), hidden || !IsPlaced(day.Stores[day.Orders[id].StoreId]));
    }

    private static Route OfTour(Day day, PricedTour tour, string name, string colour)
    {
        var places = tour.Visits.Select(v => v.Place).Where(IsPlaced).ToList();
        var label = $"{name} · {Format.Firm(day, tour.Tour.ProviderId)} · {PlanWords.Cost(tour)}"
            + string.Concat(tour.Violations.Select(v => $"\n⚠ {v.Words}"));
        return new(label, colour, [.. places.OfType<Depot>().Select(At)], [.. places.OfType<Store>().Select(At)], !tour.IsValid)
        {
            Back = tour.WayBack is not null && places is [Depot home, .., Store last]
                ? new($"{label}\n{T("Way back")}", colour, [], [At(last), At(home)], Broken: false) : null,
        };
    }

    /// <summary>A store at 0/0 has no coordinates yet.</summary>
    private static bool IsPlaced(IPlace place) => place.Location != default;

    private static Place At(IPlace place) => new(Format.Name(place), place.Location.Latitude, place.Location.Longitude);

    internal sealed record Place(string Name, double Lat, double Lng);

    internal sealed record Route(string Label, string Colour, IReadOnlyList<Place> Depots, IReadOnlyList<Place> Stops, bool Broken)
    {
        public bool Hidden { get; init; }

        /// <summary>From the last store to the first depot, where the tour returns.</summary>
        public Route? Back { get; init; }

        /// <summary>Equal for tours that drive the same way, in any version of a plan.</summary>
        public string Way => string.Join(' ', Points.Select(point => FormattableString.Invariant($"{point.Latitude},{point.Longitude}")));

        internal IEnumerable<GeoPoint> Points => Depots.Concat(Stops).Select(place => new GeoPoint(place.Lat, place.Lng));
    }

    /// <summary>An order that is on no tour.</summary>
    internal sealed record LoneOrder(string Label, Place Depot, Place Store, bool Hidden);
}
