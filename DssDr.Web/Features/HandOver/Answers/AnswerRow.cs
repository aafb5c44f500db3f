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
    public string Title => Work is HandedTour ? T($"Tour {Work.Key}")
        : Work.OrderIds.Count > 1 ? T($"Orders {Work.Key}") : T($"Order {Work.Key}");

    public (string Text, string Tone) State => Work switch
    {
        { State: TourState.Refused } => (T("Declined"), "bad"),
        { State: TourState.Lost } => (T("Truck lost"), "bad"),
        { IsCurrent: false } => (Work is HandedTour ? T("Withdrawn: do not drive") : T("Withdrawn: do not collect"), "bad"),
        { IsAmended: true } => (T("Changed: please answer"), "warn"),
        { State: TourState.Accepted } => (T("Accepted"), "good"),
        _ => (T("Please answer"), "warn"),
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
            var hours = tour.Timetable is { } times ? T($"{times.Departure} to {times.End}|time") : Format.Hours(tour.Duration);
            hours = tour.WayBack is null ? hours : T($"{hours}, back at the depot");
            var summary =
                T($"{tour.Tour.VehicleTypeId} truck · {Format.Goods(tour.Load, tour.Weight)} · {Format.Km(tour.Driven)} · {hours}");
            var calls = tour.Visits.Select((visit, index) => Call(
                $"{tour.Timetable?.Calls[index].From} {(index < tour.Tour.Depots.Count ? T("Load|verb") : T("Unload"))}",
                visit.Place, visit.Orders));
            return new(work, digest, summary, PriceWords(handed.Figures.Price), [.. calls]);
        }

        var shipment = (HandedShipment)work;
        List<Order> orders = [.. work.OrderIds.Select(id => day.Orders[id])];
        return new(
            work, digest, null, PriceWords(shipment.LacksPrice ? null : shipment.WholeCost),
            [Call(T("Collect"), day.Depots[orders[0].DepotId], orders), Call(T("Deliver"), day.Stores[orders[0].StoreId], orders)]);

        AnswerCall Call(string what, IPlace place, IReadOnlyList<Order> goods)
        {
            var at = approved.Addresses.OfPlace(place.Id);
            string?[] details =
            [
                at.Street, $"{place.PostalCode} {at.Town}".Trim(), Format.Goods(goods.Total(o => o.Load), goods.Total(o => o.Weight)),
                day.HoursOf(place) is { IsAlways: false } open ? T($"window {open}") : null,
            ];
            return new(what.Trim(), Format.Cut(at.Name), string.Join(" · ", details.Where(detail => !string.IsNullOrEmpty(detail))));
        }
    }

    private static string PriceWords(Money? price) => price is { } money ? Format.Money(money) : T("No contract price");
}
