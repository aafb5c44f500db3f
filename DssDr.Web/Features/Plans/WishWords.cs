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
    public static string Of(Wish wish, Day day) => wish switch
    {
        { Rule: { } rule } => rule.Words(day.Data.Stores),
        KeepTour { FollowsFromAnswer: true } kept => $"Keep the accepted tour {Route(kept.Tour, day)}",
        AlwaysShip { FollowsFromAnswer: true } kept => $"Keep the accepted shipment of {kept.OrderId}",
        KeepTour { Tour.Agreed: { } agreed } kept => $"Keep the tour {Route(kept.Tour, day)}, at the agreed {Format.Money(agreed.Price)}",
        KeepConsignment kept => $"Send {Format.WholeList(kept.Orders)} with {kept.CarrierId}, at the agreed {Format.Money(kept.Agreed.Price)}",
        KeepTour kept => $"Keep the tour {Route(kept.Tour, day)}",
        PreferTour preferred => $"Change the tour {Route(preferred.Tour, day)} only to save more than {Format.Money(preferred.Worth)}",
        RefusedTour refused => $"Do not offer {refused.ProviderId} the tour with {Format.WholeList(refused.Orders)} again",
        AvoidTour refused => $"Do not offer {refused.ProviderId} the refused tour with {Format.List(refused.Orders.Select(o => o.Id))} again",
        AvoidCarrier avoided => $"Do not send {avoided.OrderId} with {avoided.CarrierId}",
        LimitTrucks limit => $"Give {limit.ProviderId} at most {Format.Count(limit.Most, "tour")} on {limit.VehicleTypeId} trucks",
        KeepTogether together => $"Keep {Format.WholeList(together.Orders)} together",
        KeepApart apart => $"Keep {Format.WholeList(apart.Orders)} apart",
        AlwaysShip always => $"Send {always.OrderId} by shipment",
        NeverShip never => $"Never send {never.OrderId} by shipment",
        AvoidProvider avoided => $"Do not send {avoided.ProviderId} to {Store(avoided.StoreId, day)}",
        _ => throw new ArgumentOutOfRangeException(nameof(wish)),
    };

    public static string Of(WishConflict conflict, Day day) =>
        $"{Format.WholeList([.. conflict.Wishes.Select(wish => $"“{Of(wish, day)}”")])} "
        + $"{(conflict.Wishes.Count == 1 ? "cannot be honoured" : "contradict each other")}. {conflict.Reason}";

    private static string Route(Tour tour, Day day) =>
        $"{string.Join(" → ", tour.Stops.Select(id => Store(id, day)))} with {tour.ProviderId}"
        + (tour.Departure is { } departure ? $", beginning at {new ClockTime(departure.Seconds)}" : "");

    private static string Store(string id, Day day) => day.Stores.TryGetValue(id, out var store) ? Format.Name(store) : id;
}
