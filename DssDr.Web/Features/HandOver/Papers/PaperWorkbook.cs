using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;

using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>A recipient's workbook. Providers and carriers find their own prices in it, and depots and stores none.</summary>
internal static class PaperWorkbook
{
    private static string ByTheClock =>
        T("By the clock, on the delivery date unless another day is named. Work has to begin within the window");

    public static IEnumerable<OutputTable> Of(ApprovedDay approved, Recipient to)
    {
        var (day, papers) = (approved.Day, approved.Papers);
        OutputTable[] tables = to.Kind switch
        {
            RecipientKind.Provider =>
            [
                Tours(papers, to),
                EachTour(to, papers.Collection),
                EachTour(to, papers.Stops),
                EachTour(to, tour => papers.Loading(tour)),
                .. papers.IsTimed ? [EachTour(to, papers.Timetable)] : Array.Empty<OutputTable>(),
                .. PaperTables.Withdrawn(to),
            ],
            RecipientKind.Carrier => [PricedShipments(papers, to), .. PaperTables.Withdrawn(to)],
            RecipientKind.Depot =>
                [EachTour(to, tour => AtDepot(papers, tour, to.Id)), papers.Shipments(to.Shipments), papers.Schedule(to)],
            _ => [papers.Deliveries(to)],
        };
        object?[][] about =
        [
            [T("For"), to.Title], [T("Delivery date"), Format.IsoDate(day.Date)],
            [T("Plan"), T($"Version {approved.Review.Version}, {approved.Edition}")], [T("Approved by"), approved.Review.DecidedBy],
            [T("Times"), papers.IsTimed ? ByTheClock : T("Hours from the start of loading, without the driver's breaks")],
            [T("Kilometres"), T("A tour's length counts from its last depot, as its price and detour do. "
                + "Driven counts from its first, with any way back.")],
        ];
        return [.. tables, new OutputTable(T("About|sheet"), [new(T("Item"), Text), new(T("Value"), Text)], about)];
    }

    private static OutputTable AtDepot(PaperTables papers, DueTour? tour, string depotId)
    {
        var (list, loading) = (papers.Loading(tour, depotId), tour?.LoadingAt(depotId));
        return !papers.IsTimed ? list : new(
            list.Name,
            [.. list.Columns, new(T("Loading begins"), Text), new(T("Loading ends"), Text)],
            list.Rows.Select(object?[] (row) => [.. row, $"{loading?.From}", $"{loading?.To}"]));
    }

    private static OutputTable Tours(PaperTables papers, Recipient to) => new(
        T("Tours"),
        [
            new(T("Tour"), Text), new(T("Delivery date"), Date), new(T("State"), Text), new(T("Truck type"), Text),
            new(T("Collection"), Text), new(T("Stops"), Text), new(T("Load units")), new(T("Weight (kg)")),
            new(T("Length (km)"), OneDecimal), new(T("Duration"), Text), new(T("Zone")), new(T("Price"), OutputColumn.Money),
            new(T("Arithmetic"), Text),
            new(T("Driven (km)"), OneDecimal), new(T("Currency"), Text),
            .. papers.IsTimed ? [new(T("Begins"), Text), new(T("Ends"), Text)] : Array.Empty<OutputColumn>(),
        ],
        to.Tours.Select(object?[] (t) =>
        [
            t.Handed.Reference, t.Handed.DeliveryDate, State(t.Handed), t.Priced.Tour.VehicleTypeId,
            string.Join(" → ", t.Priced.Tour.Depots), string.Join(" → ", t.Priced.Tour.Stops), t.Priced.Load.Units, PaperTables.Kg(t.Priced.Weight),
            t.Priced.Length.Km, Format.Hours(t.Priced.Duration), t.Handed.Figures.IsAtCost ? null : PlanWording.Zone(t.Priced.Price),
            t.Priced.Price?.Total.Amount, t.Priced.Price is null ? T("no contract price") : t.Handed.Figures.ArithmeticText,
            t.Priced.Driven.Km, Currency.Installed.Code,
            .. t.Priced.Timetable is { } times ? [$"{times.Departure}", $"{times.End}"] : Array.Empty<object?>(),
        ]));

    private static OutputTable PricedShipments(PaperTables papers, Recipient to) => new(
        T("Shipments"),
        [
            .. papers.OrderColumns, new(T("Delivery date"), Date), new(T("Distance (km)"), OneDecimal),
            new(T("Price"), OutputColumn.Money), new(T("Arithmetic"), Text), new(T("State"), Text), new(T("Currency"), Text),
            .. papers.NoteColumns,
        ],
        to.Shipments.Select(object?[] (s) =>
        [
            .. papers.OrderCells(s.Orders), s.Handed.DeliveryDate, s.Priced.Leg.Distance.Km,
            s.Priced.HasPrice ? s.Priced.Cost.Amount : null,
            s.Priced.HasPrice ? s.Priced.ArithmeticWords.ToString() : T("no contract price"),
            State(s.Handed), Currency.Installed.Code, .. papers.NoteCells(s),
        ]));

    private static string State(Agreement work) =>
        work.IsAmended ? T("changed") : work.State == TourState.Accepted ? T("accepted") : T("offered");

    /// <summary>One tour's table for all tours. Given no tour, <paramref name="table"/> gives the columns.</summary>
    private static OutputTable EachTour(Recipient to, Func<DueTour?, OutputTable> table) => new(
        table(null).Name,
        [new(T("Tour"), Text), new(T("Provider"), Text), .. table(null).Columns],
        to.Tours.SelectMany(tour => table(tour).Rows, object?[] (tour, row) => [tour.Handed.Reference, tour.Handed.ProviderId, .. row]));
}
