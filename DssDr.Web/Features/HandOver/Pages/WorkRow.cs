using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>A tour or a consignment as a line of the hand-over page.</summary>
internal sealed record WorkRow(Agreement Work, string Title, string Place, string Stops, string Detail, Money? Cost)
{
    public (string, int?) Key => (Title, Work.WithdrawnInRevision);

    /// <summary>The label of the button that records an acceptance, while that is the likely next step.</summary>
    public string? NextStep => !Work.AwaitsAnswer ? null : Work.State == TourState.Accepted ? T("Change accepted") : T("Accepted");

    /// <summary>The other states that a planner can record.</summary>
    public (string Label, TourState State)[] OtherSteps => Work switch
    {
        { State: TourState.Refused, IsCurrent: true } =>
            [(T("Accepted after all"), TourState.Accepted), (T("Lift the refusal"), TourState.NotOffered)],
        { State: TourState.Refused } => [(T("Lift the refusal"), TourState.NotOffered)],
        { Stands: false } => [],
        { State: TourState.NotOffered } => [(T("Refused"), TourState.Refused), (T("Offered"), TourState.Offered)],
        { State: TourState.Offered } => [(T("Refused"), TourState.Refused), (T("Not offered"), TourState.NotOffered)],
        { IsAmended: true } => [(T("Refused"), TourState.Refused)],
        _ => [(T("Refused"), TourState.Refused), (T("No answer yet"), TourState.Offered)],
    };

    /// <summary>The plate and the driver's phone, as far as the provider has given them.</summary>
    public string Truck =>
        Work is HandedTour { Stands: true } tour ? string.Join(" · ", new[] { tour.Plate, tour.DriverPhone }.OfType<string>()) : "";

    public bool IsToTell => Work.News is News.Changed or News.Withdrawn;

    public static WorkRow Of(Agreement work, Day day, PricedPlan plan)
    {
        var withdrawn = work.IsCurrent ? null : T($"Withdrawn in revision {work.WithdrawnInRevision}");
        if (work is HandedTour { Tour: var tour } handed)
        {
            var weight = work.IsCurrent ? plan.Tours[handed.Number - 1].Weight : default;
            var detail = T($"{tour.VehicleTypeId} truck from {tour.Depots:comma} · {Format.Goods(handed.Figures.Load, weight)}");
            if (work.IsCurrent && plan.Tours[handed.Number - 1] is { Timetable: { } times } priced)
            {
                var hours = T($"{times.Departure} to {times.End}|time");
                detail += " · " + (priced.WayBack is null ? hours : T($"{hours}, back at {tour.Depots[0]}"));
            }

            var place = withdrawn ?? OtherName(handed, plan.TagOf(handed.Number - 1));
            return new(work, handed.Reference, place, Stores(tour.Stops), detail, handed.Figures.Price);
        }

        var shipment = (HandedShipment)work;
        List<Order> orders = [.. work.OrderIds.Where(day.Orders.ContainsKey).Select(id => day.Orders[id])];
        var goods = Format.Goods(shipment.WholeLoad, work.IsCurrent ? orders.Total(order => order.Weight) : default);
        var (title, note) = (string.Join(", ", work.OrderIds), withdrawn ?? (shipment.Whole.Count > 1 ? T("One consignment") : ""));
        Money? cost = shipment.LacksPrice ? null : shipment.WholeCost;
        return orders is [var first, ..]
            ? new(work, title, note, Stores([first.StoreId]), T($"from {first.DepotId} · {goods}"), cost)
            : new(work, title, note, shipment.Whole.Count > 1 ? T("The orders were cancelled") : T("The order was cancelled"), goods, cost);

        string Stores(IEnumerable<string> ids) => string.Join(" → ", ids.Select(id => day.Stores.TryGetValue(id, out var store) ? Format.Name(store) : id));
    }

    /// <summary>A reference ends in the tour's number as a rule, and then says all.</summary>
    private static string OtherName(HandedTour tour, TourTag tag) =>
        tag.Name is null && tour.Reference.EndsWith($"-{tag.Number:00}", StringComparison.Ordinal) ? "" : T($"Tour {tag} of the plan");
}
