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
    private const string ByTheClock = "By the clock, on the delivery date unless another day is named. Work has to begin within the window";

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
            ["For", to.Title], ["Delivery date", Format.IsoDate(day.Date)], ["Plan", $"Version {approved.Review.Version}, {approved.Edition}"], ["Approved by", approved.Review.DecidedBy],
            ["Times", papers.IsTimed ? ByTheClock : "Hours from the start of loading, without the driver's breaks"],
            ["Kilometres", PlanWording.Kilometres],
        ];
        return [.. tables, new OutputTable("About", [new("Item", Text), new("Value", Text)], about)];
    }

    private static OutputTable AtDepot(PaperTables papers, DueTour? tour, string depotId)
    {
        var (list, loading) = (papers.Loading(tour, depotId), tour?.LoadingAt(depotId));
        return !papers.IsTimed ? list : new(
            list.Name,
            [.. list.Columns, new("Loading begins", Text), new("Loading ends", Text)],
            list.Rows.Select(object?[] (row) => [.. row, $"{loading?.From}", $"{loading?.To}"]));
    }

    private static OutputTable Tours(PaperTables papers, Recipient to) => new(
        "Tours",
        [
            new("Tour", Text), new("Delivery date", Date), new("State", Text), new("Truck type", Text), new("Collection", Text), new("Stops", Text), new("Load units"), new("Weight (kg)"),
            new("Length (km)", OneDecimal), new("Duration", Text), new("Zone"), new("Price", OutputColumn.Money), new("Arithmetic", Text),
            new("Driven (km)", OneDecimal), new("Currency", Text),
            .. papers.IsTimed ? [new("Begins", Text), new("Ends", Text)] : Array.Empty<OutputColumn>(),
        ],
        to.Tours.Select(object?[] (t) =>
        [
            t.Handed.Reference, t.Handed.DeliveryDate, State(t.Handed), t.Priced.Tour.VehicleTypeId,
            string.Join(" → ", t.Priced.Tour.Depots), string.Join(" → ", t.Priced.Tour.Stops), t.Priced.Load.Units, PaperTables.Kg(t.Priced.Weight),
            t.Priced.Length.Km, Format.Hours(t.Priced.Duration), t.Handed.Figures.IsAtCost ? null : PlanWording.Zone(t.Priced.Price),
            t.Priced.Price?.Total.Amount, t.Priced.Price is null ? "no contract price" : t.Handed.Figures.Arithmetic,
            t.Priced.Driven.Km, Currency.Installed.Code,
            .. t.Priced.Timetable is { } times ? [$"{times.Departure}", $"{times.End}"] : Array.Empty<object?>(),
        ]));

    private static OutputTable PricedShipments(PaperTables papers, Recipient to) => new(
        "Shipments",
        [
            .. papers.OrderColumns, new("Delivery date", Date), new("Distance (km)", OneDecimal),
            new("Price", OutputColumn.Money), new("Arithmetic", Text), new("State", Text), new("Currency", Text), .. papers.NoteColumns,
        ],
        to.Shipments.Select(object?[] (s) =>
        [
            .. papers.OrderCells(s.Orders), s.Handed.DeliveryDate, s.Priced.Leg.Distance.Km,
            s.Priced.HasPrice ? s.Priced.Cost.Amount : null, s.Priced.HasPrice ? s.Priced.Arithmetic : "no contract price",
            State(s.Handed), Currency.Installed.Code, .. papers.NoteCells(s),
        ]));

    private static string State(Agreement work) => work.IsAmended ? "changed" : work.State == TourState.Accepted ? "accepted" : "offered";

    /// <summary>One tour's table for all tours. Given no tour, <paramref name="table"/> gives the columns.</summary>
    private static OutputTable EachTour(Recipient to, Func<DueTour?, OutputTable> table) => new(
        table(null).Name,
        [new("Tour", Text), new("Provider", Text), .. table(null).Columns],
        to.Tours.SelectMany(tour => table(tour).Rows, object?[] (tour, row) => [tour.Handed.Reference, tour.Handed.ProviderId, .. row]));
}
