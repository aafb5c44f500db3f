using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Plans.Timeline;

namespace DssDr.Web.Features.Plans;

/// <summary>A line of <see cref="PlanList"/>: a tour, a consignment or an unplanned order.</summary>
/// <param name="Words">What a search looks in, beside the title and the detail.</param>
internal sealed record PlanRow(int Index, string Title, string Detail, Money? Cost, Load Load, string Words)
{
    /// <summary>Tours only.</summary>
    public string? Colour { get; init; }

    /// <summary>Tours only.</summary>
    public int? Number { get; init; }

    /// <summary>Why an order is unplanned.</summary>
    public string? Explanation { get; init; }

    /// <summary>The rules that it breaks.</summary>
    public IReadOnlyList<Violation> Violations { get; init; } = [];

    /// <summary>An unplanned order, or the first of a consignment.</summary>
    public string? OrderId { get; init; }

    public static IEnumerable<PlanRow> Of(Day day, PricedPlan plan, PlanPart part, bool colourByTour) => part switch
    {
        PlanPart.Tour => plan.Tours.Select((tour, i) =>
            OfTour(day, tour, i, plan.TagOf(i)) with { Colour = PlanColours.OfTour(day, plan, i, colourByTour) }),
        PlanPart.Shipment => plan.Consignments.Select(whole =>
            OfOrders(day, whole.Orders, whole.Place,
                $" · {Format.Firm(day, new FirmId(whole.CarrierId, IsCarrier: true))}{Mark(whole.Agreed)}") with
            {
                Cost = whole.HasPrice ? whole.Cost : null,
                Violations = [.. whole.Violations],
            }),
        _ => plan.Plan.Unplanned.Select((u, i) => OfOrders(day, [u.OrderId], i, "") with { Explanation = u.ReasonWords }),
    };

    public bool Matches(string search) =>
        search.Split(' ', StringSplitOptions.RemoveEmptyEntries).All(word => $"{Title} {Detail} {Words}".Contains(word, StringComparison.OrdinalIgnoreCase));

    private static PlanRow OfTour(Day day, PricedTour tour, int index, TourTag tag) => new(
        index,
        tag.Name is null ? PlanWords.Stops(tour) : $"{tag.Name}: {PlanWords.Stops(tour)}",
        $"{Format.Firm(day, tour.Tour.ProviderId)} · {tour.Tour.VehicleTypeId} · {Figures(day, tour)}{Mark(tour.Tour.Agreed)}",
        tour.Price?.Total,
        tour.Load,
        string.Join(' ',
            tour.Visits.Select(v => $"{v.Place.Id} {v.Place.PostalCode}").Concat(tour.Tour.Orders).Append(tour.Tour.ProviderId)))
    {
        Number = tag.Number,
        Violations = tour.Violations,
    };

    private static string Mark(AgreedPrice? agreed) => agreed is null ? "" : $" · {T("agreed price")}";

    private static string Figures(Day day, PricedTour tour) => tour.Timetable is not { } timetable ? PlanWords.Figures(tour)
        : $"{Format.Goods(tour.Load, tour.Weight)} · {TimeWords.Span(day.Date, timetable)} · "
            + (tour.WayBack is null ? Format.Km(tour.Length) : T($"{Format.Km(tour.Length)} and back"));

    private static PlanRow OfOrders(Day day, IReadOnlyList<string> ids, int index, string carrier)
    {
        List<Order> orders = [.. ids.Select(id => day.Orders[id])];
        var (store, load) = (day.Stores[orders[0].StoreId], orders.Total(order => order.Load));
        var goods = T($"{Format.Goods(load, orders.Total(order => order.Weight))} from {orders[0].DepotId}|depot");
        var detail = $"{(ids.Count > 1 ? T($"Consignment of {Format.List(ids)}") : ids[0])} · {goods}{carrier}";
        return new(index, Format.Name(store), detail, null, load, $"{store.Id} {store.PostalCode} {string.Join(' ', ids)}") { OrderId = ids[0] };
    }
}
