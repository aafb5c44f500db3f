using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>
/// What each kind of recipient must hear of: its own goods, places, times and remarks, and for a firm the price.
/// Names, phones, plates and answers are on the papers, but a change of them is no news.
/// </summary>
internal sealed class ToldItems(AddressBook addresses, Recipient to)
{
    public List<ToldItem> All() => to.Kind switch
    {
        RecipientKind.Provider => [.. to.Tours.Select(Tour)],
        RecipientKind.Carrier => [.. to.Shipments.Select(Consignment)],
        RecipientKind.Depot => [.. to.Tours.Select(Loading), .. to.Shipments.Select(Collection)],
        _ => [.. Delivery.To(to).Select(Arrival)],
    };

    private static Phrase Goods(IReadOnlyList<Order> orders) => orders.Total(o => o.Load).Words(orders.Total(o => o.Weight));

    private static Phrase Ids(IEnumerable<Order> orders) => $"{orders.Select(order => order.Id):all}";

    private static Phrase Title(DueShipment due) =>
        due.Orders.Count > 1 ? P($"Consignment of {Ids(due.Orders)}") : P($"Shipment of {Ids(due.Orders)}");

    private static Phrase Price(Money? price) => price is { } known ? P($"{known:C}") : P($"no contract price");

    private static Phrase Timed(Spell? spell, Phrase what) => spell is null ? what : P($"{spell.From} to {spell.To}, {what}");

    private static Phrase Call(string placeId, Spell? spell) => spell is null ? Phrase.AsIs(placeId) : P($"{placeId} {spell.From}");

    /// <summary>To the minute, as on the papers. It goes into digests, so it is English for every reader.</summary>
    private static string? Start(Spell? spell) => spell?.From.Words.English;

    private ToldItem Tour(DueTour due)
    {
        var (tour, figures) = (due.Priced, due.Handed.Figures);
        var calls = tour.Visits
            .Select((visit, call) => new { Visit = visit, Start = Start(tour.Timetable?.Calls[call]) }).ToList();
        var route = tour.Visits.Select((visit, call) => Call(visit.Place.Id, tour.Timetable?.Calls[call]));
        return new(
            due.Handed.Reference, P($"Tour {due.Handed.Reference}"),
            ToldItem.DigestOf(
                tour.Tour.VehicleTypeId, figures.Price?.Cents,
                calls.Select(call => new object?[] { Place(call.Visit.Place.Id), call.Start, Terms(call.Visit.Orders) })),
            P($"{route:arrow}, {tour.Tour.VehicleTypeId} truck, {tour.Load.Words(tour.Weight)}, {Price(figures.Price)}"));
    }

    private ToldItem Consignment(DueShipment due) => new(
        due.Handed.OrderId, Title(due),
        ToldItem.DigestOf(Place(due.DepotId), Place(due.StoreId), Terms(due.Orders), due.Price?.Cents),
        $"{due.DepotId} → {due.StoreId}, {Goods(due.Orders)}, {Price(due.Price)}");

    private ToldItem Loading(DueTour due)
    {
        List<Order> orders = [.. due.LoadingList.Select(line => line.Order).Where(order => order.DepotId == to.Id)];
        var firm = addresses.NameOf(new(due.Handed.ProviderId));
        return new(
            due.Handed.Reference, P($"Loading of {due.Handed.Reference}"),
            ToldItem.DigestOf(due.Handed.ProviderId, due.Priced.Tour.VehicleTypeId, Start(due.LoadingAt(to.Id)), orders.Select(Terms)),
            Timed(due.LoadingAt(to.Id), $"{firm}, {due.Priced.Tour.VehicleTypeId} truck, {Ids(orders)}: {Goods(orders)}"));
    }

    private ToldItem Collection(DueShipment due) => new(
        $"order {due.Handed.OrderId}", Title(due),
        ToldItem.DigestOf(due.Handed.CarrierId, Terms(due.Orders)),
        P($"with {addresses.NameOf(new(due.Handed.CarrierId, IsCarrier: true))} to {due.StoreId}, {Goods(due.Orders)}"));

    /// <summary>It goes by its goods, so that another tour of the same firm at the same time is no news.</summary>
    private ToldItem Arrival(Delivery delivery) => new(
        delivery.Orders[0].Id, P($"Delivery of {Ids(delivery.Orders)}"),
        ToldItem.DigestOf(delivery.Firm.Id, delivery.Firm.IsCarrier, Start(delivery.Unloading), Terms(delivery.Orders)),
        Timed(delivery.Unloading, $"with {addresses.NameOf(delivery.Firm)}, {Goods(delivery.Orders)}"));

    private string?[] Place(string id)
    {
        var place = addresses.OfPlace(id);
        return [id, place.Street, place.PostalCode, place.Town, addresses.NoteOf(id)];
    }

    private IEnumerable<object?[]> Terms(IEnumerable<Order> orders) => orders.OrderBy(o => o.Id, StringComparer.Ordinal).Select(Terms);

    private object?[] Terms(Order order) =>
        [order.Id, order.DepotId, order.StoreId, order.Load.Hundredths, order.Weight.Grams, addresses.RemarkOf(order.Id)];
}
