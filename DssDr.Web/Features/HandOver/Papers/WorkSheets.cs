using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

using static DssDr.Web.Features.HandOver.Papers.Sheet;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>The sheets that drivers, loaders and stores read. None of them shows a price.</summary>
internal sealed class WorkSheets(ApprovedDay approved, Recipient to)
{
    private PaperTables Papers => approved.Papers;

    private (string, string?) Shipments => Count(to.Joins ? T("Consignments") : T("Shipments"), to.Shipments.Count);

    public static (string, string?)[] Figures(DueTour due)
    {
        var tour = due.Priced;
        return
        [
            (T("Truck"), tour.Tour.VehicleTypeId), Count(T("Stops"), tour.Tour.Stops.Count), (T("Load units"), Format.Load(tour.Load)),
            (T("Weight"), tour.Weight.Grams > 0 ? $"{Format.Decimal(tour.Weight.Kg)} kg" : "–"), (T("Driven"), Format.Km(tour.Driven)),
            (T("Length from the last depot"), due.Handed.Figures.IsAtCost ? null : Format.Km(tour.Length)),
            (T("Duration"), Format.Hours(tour.Duration)),
            (T("Begins"), tour.Timetable?.Departure.ToString()),
            (tour.WayBack is null ? T("Ends") : T("Back|time"), tour.Timetable?.End.ToString()),
            (T("Plate"), due.Handed.Plate), (T("Driver's phone"), due.Handed.DriverPhone),
        ];
    }

    public static string Title(DueTour due) =>
        due.Handed.IsAmended ? T($"Tour {due.Handed.Reference} (changed)") : T($"Tour {due.Handed.Reference}");

    /// <summary>How to read a tour's times and distances.</summary>
    public static string Cautions(DueTour due) => ShownTable.Join(
        " ",
        due.Priced.Timetable is null ? T("Times are hours from the start of loading.") : null,
        due.Priced is { Timetable: null, Breaks.Seconds: > 0 }
            ? T($"They leave out the driver's breaks of {due.Priced.Breaks}, which the duration includes.") : null,
        due.Priced.Timetable?.Room is not null ? T("Loading and unloading have to begin within the window.") : null,
        due.Priced.Visits.Any(v => v.Leg.IsEstimate) || due.Priced.WayBack is { IsEstimate: true }
            ? T("Some distances are estimates.") : null);

    public List<Sheet> All() => to.Kind switch
    {
        RecipientKind.Provider => [.. Withdrawn(T("Do not drive these")), .. to.Tours.Select(OfTour)],
        RecipientKind.Carrier => [.. Withdrawn(T("Do not collect these")), OfCarrier()],
        RecipientKind.Depot => [OfDepot().Addressed(approved, to)],
        _ => [OfStore().Addressed(approved, to)],
    };

    private IEnumerable<Sheet> Withdrawn(string caption) =>
        PaperTables.Withdrawn(to).Select(table => new Sheet(table.Name, [], [table with { Name = caption }]));

    private Sheet OfCarrier() => new(
        T("Shipments"),
        Known([Shipments, .. Goods([.. to.Shipments.SelectMany(s => s.Orders)])]),
        [Papers.Shipments(to.Shipments)],
        to.Shipments.Where(s => s.Handed.IsAmended).ToList() is { Count: > 0 } changed
            ? T($"Changed: {changed.Select(s => s.Handed.OrderIds.Aggregate((one, other) => T($"{one} with {other}"))):all}.") : null);

    private Sheet OfTour(DueTour due)
    {
        var shipper = approved.Addresses.Shipper;
        OutputTable[] route = due.Priced.Timetable is null ? [Papers.Collection(due), Papers.Stops(due)] : [Papers.Timetable(due)];
        return new(
            Title(due), Known(Figures(due)), [.. route, Loading(due, T("Loading list, last stop first"))],
            ShownTable.Join(
                " ", Cautions(due), due.Handed.Figures.IsAtCost ? null : T($"Please quote {due.Handed.Reference} on your invoice."),
                shipper.Name.Length > 0 ? T($"Shipper: {ShownTable.Join(", ", Format.Cut(shipper.Name), shipper.Phone)}.") : null));
    }

    private Sheet OfDepot()
    {
        var orders = to.Tours.SelectMany(t => t.LoadingList, (_, line) => line.Order).Where(o => o.DepotId == to.Id)
            .Concat(to.Shipments.SelectMany(s => s.Orders)).ToList();
        return new(
            T("Loading schedule"),
            Known([Count(T("Tours"), to.Tours.Count), Shipments, Count(T("Orders"), orders.Count), .. Goods(orders)]),
            [
                Papers.Schedule(to),
                .. to.Tours.Select(t => Loading(
                    t,
                    (t.LoadingAt(to.Id) is { } loading ? T($"{loading.From} to {loading.To}|time") + " · " : "")
                        + T($"{t.Handed.Reference} · {approved.Addresses.NameOf(new(t.Handed.ProviderId))} "
                        + $"· {t.Priced.Tour.VehicleTypeId} truck · collects at {string.Join(" → ", t.Priced.Tour.Depots)}"),
                    to.Id)),
                Without(Papers.Shipments(to.Shipments), PaperColumns.Phone, PaperColumns.DeliveryNote),
            ],
            orders.Count == 0 ? T("Nothing is to be loaded on this date.")
                : T("Load each truck from the top of its list: the last stop goes in first."));
    }

    private Sheet OfStore()
    {
        var deliveries = Delivery.To(to);
        var orders = deliveries.SelectMany(delivery => delivery.Orders).ToList();
        var missing = approved.Day.Data.Orders.Where(o => o.StoreId == to.Id).Select(o => o.Id).Except(orders.Select(o => o.Id)).ToList();
        return new(
            T("Delivery notice"),
            Known([Count(T("Deliveries"), deliveries.Count), .. Goods(orders), (T("Cost centre"), approved.Addresses.CostCentreOf(to.Id))]),
            [Papers.Deliveries(to) with { Name = T("What comes") }],
            ShownTable.Join(
                " ",
                orders.Count == 0 ? T("Nothing is planned to come on this date.") : null,
                missing.Count > 0 ? T($"No transport is arranged for {Format.WholeList(missing)}.") : null,
                deliveries.Exists(d => d.Unloading is not null) ? T("The times are those planned for unloading.") : null,
                orders.Count > 0 && approved.Addresses.NoteOf(to.Id) is { Length: > 0 } note ? T($"Drivers are told: {note}") : null));
    }

    /// <summary>Whoever loads needs no streets.</summary>
    private OutputTable Loading(DueTour due, string caption, string? depotId = null) =>
        Without(Papers.Loading(due, depotId), PaperColumns.Street, PaperColumns.Town) with { Name = caption };

    private static OutputTable Without(OutputTable table, params OutputColumn[] columns) => new(
        table.Name,
        [.. table.Columns.Where(column => !columns.Contains(column))],
        table.Rows.Select(row => row.Where((_, column) => !columns.Contains(table.Columns[column])).ToArray()));
}
