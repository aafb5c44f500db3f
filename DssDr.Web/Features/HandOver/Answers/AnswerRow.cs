using DssDr.Domain.Agreements;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>Where goods are loaded or unloaded.</summary>
internal sealed record AnswerCall(string What, string Place, string Detail);

/// <summary>A tour or a consignment as its firm sees it. Work that is off or withdrawn shows no terms.</summary>
internal sealed record AnswerRow(Agreement Work, string Digest, string? Summary, string? Price, IReadOnlyList<AnswerCall> Calls)
{
    public string Title => $"{(Work is HandedTour ? "Tour" : Work.OrderIds.Count > 1 ? "Orders" : "Order")} {Work.Key}";

    public (string Text, string Tone) State => Work switch
    {
        { State: TourState.Refused } => ("Declined", "bad"),
        { State: TourState.Lost } => ("Truck lost", "bad"),
        { IsCurrent: false } => (Work is HandedTour ? "Withdrawn: do not drive" : "Withdrawn: do not collect", "bad"),
        { IsAmended: true } => ("Changed: please answer", "warn"),
        { State: TourState.Accepted } => ("Accepted", "good"),
        _ => ("Please answer", "warn"),
    };

    public static AnswerRow Of(ApprovedDay approved, Agreement work)
    {
        var (day, digest) = (approved.Day, work.Digest(approved.Day));
        if (!work.Stands)
        {
            return new(work, digest, null, null, []);
        }

        if (work is HandedTour handed)
        {
            var tour = approved.Priced(handed);
            var hours = tour.Timetable is { } times ? $"{times.Departure} to {times.End}" : Format.Hours(tour.Duration);
            var back = tour.WayBack is null ? "" : ", back at the depot";
            var summary =
                $"{tour.Tour.VehicleTypeId} truck · {Format.Goods(tour.Load, tour.Weight)} · {Format.Km(tour.Driven)} · {hours}{back}";
            var calls = tour.Visits.Select((visit, index) => Call(
                $"{tour.Timetable?.Calls[index].From} {(index < tour.Tour.Depots.Count ? "Load" : "Unload")}", visit.Place, visit.Orders));
            return new(work, digest, summary, PriceWords(handed.Figures.Price), [.. calls]);
        }

        var shipment = (HandedShipment)work;
        List<Order> orders = [.. work.OrderIds.Select(id => day.Orders[id])];
        return new(
            work, digest, null, PriceWords(shipment.LacksPrice ? null : shipment.WholeCost),
            [Call("Collect", day.Depots[orders[0].DepotId], orders), Call("Deliver", day.Stores[orders[0].StoreId], orders)]);

        AnswerCall Call(string what, IPlace place, IReadOnlyList<Order> goods)
        {
            var at = approved.Addresses.OfPlace(place.Id);
            string?[] details =
            [
                at.Street, $"{place.PostalCode} {at.Town}".Trim(), Format.Goods(goods.Total(o => o.Load), goods.Total(o => o.Weight)),
                day.HoursOf(place) is { IsAlways: false } open ? $"window {open}" : null,
            ];
            return new(what.Trim(), Format.Cut(at.Name), string.Join(" · ", details.Where(detail => !string.IsNullOrEmpty(detail))));
        }
    }

    private static string PriceWords(Money? price) => price is { } money ? Format.Money(money) : "No contract price";
}
