using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>Locks and wishes as a planner would say them.</summary>
internal static class WishWords
{
    public static Phrase Of(Wish wish, Day day) => wish switch
    {
        { Rule: { } rule } => rule.Words(day.Data),
        KeepTour { FollowsFromAnswer: true } kept => P($"Keep the accepted tour {Route(kept.Tour, day)}"),
        AlwaysShip { FollowsFromAnswer: true } kept => P($"Keep the accepted shipment of {kept.OrderId}"),
        KeepTour { Tour.Agreed: { } agreed } kept => P($"Keep the tour {Route(kept.Tour, day)}, at the agreed {agreed.Price:C}"),
        KeepConsignment kept => P($"Send {kept.Orders:all} with {day.CarrierNamed(kept.CarrierId)}, at the agreed {kept.Agreed.Price:C}"),
        KeepTour kept => P($"Keep the tour {Route(kept.Tour, day)}"),
        PreferTour preferred => P($"Change the tour {Route(preferred.Tour, day)} only to save more than {preferred.Worth:C}"),
        RefusedTour refused => P($"Do not offer {day.ProviderNamed(refused.ProviderId)} the tour with {refused.Orders:all} again"),
        AvoidTour refused =>
            P($"Do not offer {day.ProviderNamed(refused.ProviderId)} the refused tour with {refused.Orders.Select(o => o.Id)} again"),
        AvoidCarrier avoided => P($"Do not send {avoided.OrderId} with {day.CarrierNamed(avoided.CarrierId)}"),
        LimitTrucks limit =>
            P($"Give {day.ProviderNamed(limit.ProviderId)} at most {Phrase.Count(limit.Most, "tour")} on {limit.VehicleTypeId} trucks"),
        KeepTogether together => P($"Keep {together.Orders:all} together"),
        KeepApart apart => P($"Keep {apart.Orders:all} apart"),
        AlwaysShip always => P($"Send {always.OrderId} by shipment"),
        NeverShip never => P($"Never send {never.OrderId} by shipment"),
        AvoidProvider avoided => P($"Do not send {day.ProviderNamed(avoided.ProviderId)} to {Store(avoided.StoreId, day)}"),
        _ => throw new ArgumentOutOfRangeException(nameof(wish)),
    };

    public static Phrase Of(WishConflict conflict, Day day) => conflict.Wishes is [var only]
        ? P($"“{Of(only, day)}” cannot be honoured. {conflict.Reason}")
        : P($"{conflict.Wishes.Select(wish => Quoted(Of(wish, day))):all} contradict each other. {conflict.Reason}");

    private static Phrase Quoted(Phrase words) => P($"“{words}”|quoted");

    private static Phrase Route(Tour tour, Day day)
    {
        var (stops, firm) = (string.Join(" → ", tour.Stops.Select(id => Store(id, day))), day.ProviderNamed(tour.ProviderId));
        return tour.Departure is { } departure ? P($"{stops} with {firm}, beginning at {new ClockTime(departure.Seconds)}")
            : P($"{stops} with {firm}|route");
    }

    private static string Store(string id, Day day) => day.Stores.TryGetValue(id, out var store) ? Format.Name(store) : id;
}
