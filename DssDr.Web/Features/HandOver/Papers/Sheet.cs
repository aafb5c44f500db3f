using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>A printed page. Drivers and loaders read it, so it shows no price.</summary>
internal sealed record Sheet(string Title, IReadOnlyList<(string Label, string Value)> Facts, IReadOnlyList<OutputTable> Tables, string? Note = null)
{
    public static List<Sheet> Of(ApprovedDay approved, Recipient to) => to.Kind switch
    {
        RecipientKind.Provider => [.. Withdrawn(to, "Do not drive these"), .. to.Tours.Select(tour => OfTour(approved, tour))],
        RecipientKind.Carrier => [.. Withdrawn(to, "Do not collect these"), OfCarrier(approved, to)],
        _ => [OfDepot(approved, to)],
    };

    private static IEnumerable<Sheet> Withdrawn(Recipient firm, string caption) =>
        PaperTables.Withdrawn(firm).Select(table => new Sheet(table.Name, [], [table with { Name = caption }]));

    private static Sheet OfCarrier(ApprovedDay approved, Recipient to) => new(
        "Shipments",
        [Shipments(to), .. Goods([.. to.Shipments.SelectMany(s => s.Orders)])],
        [approved.Papers.Shipments(to.Shipments)],
        to.Shipments.Where(s => s.Handed.IsAmended).ToList() is { Count: > 0 } changed
            ? $"Changed: {Format.WholeList(changed.Select(s => string.Join(" with ", s.Handed.OrderIds)))}." : null);

    private static Sheet OfTour(ApprovedDay approved, DueTour due)
    {
        var (tour, papers, isAtCost) = (due.Priced, approved.Papers, due.Handed.Figures.IsAtCost);
        (string Label, string? Value)[] facts =
        [
            ("Truck", tour.Tour.VehicleTypeId), Count("Stops", tour.Tour.Stops.Count), Units(tour.Load),
            ("Weight", tour.Weight.Grams > 0 ? $"{Format.Decimal(tour.Weight.Kg)} kg" : "–"), ("Driven", Format.Km(tour.Driven)),
            ("Length from the last depot", isAtCost ? null : Format.Km(tour.Length)), ("Duration", Format.Hours(tour.Duration)),
            ("Begins", tour.Timetable?.Departure.ToString()), (tour.WayBack is null ? "Ends" : "Back", tour.Timetable?.End.ToString()),
        ];
        string?[] notes =
        [
            tour.Timetable is null ? "Times are hours from the start of loading." : null,
            tour is { Timetable: null, Breaks.Seconds: > 0 }
                ? $"They leave out the driver's breaks of {tour.Breaks}, which the duration includes." : null,
            tour.Timetable?.Room is not null ? "Loading and unloading have to begin within the window." : null,
            tour.Visits.Any(v => v.Leg.IsEstimate) || tour.WayBack is { IsEstimate: true } ? "Some distances are estimates." : null,
            isAtCost ? null : $"Please quote {due.Handed.Reference} on your invoice.",
        ];
        OutputTable[] route = tour.Timetable is null ? [papers.Collection(due), papers.Stops(due)] : [papers.Timetable(due)];
        return new(
            $"Tour {due.Handed.Reference}{(due.Handed.IsAmended ? " (changed)" : "")}",
            [.. facts.Where(fact => fact.Value is not null).Select(fact => (fact.Label, fact.Value!))],
            [.. route, papers.Loading(due) with { Name = "Loading list, last stop first" }],
            string.Join(' ', notes.OfType<string>()));
    }

    private static Sheet OfDepot(ApprovedDay approved, Recipient depot)
    {
        var orders = depot.Tours.SelectMany(t => t.LoadingList, (_, line) => line.Order).Where(o => o.DepotId == depot.Id)
            .Concat(depot.Shipments.SelectMany(s => s.Orders)).ToList();
        return new(
            "Loading list",
            [Count("Tours", depot.Tours.Count), Shipments(depot), Count("Orders", orders.Count), .. Goods(orders)],
            [
                .. depot.Tours.Select(t => approved.Papers.Loading(t, depot.Id) with
                {
                    Name = (t.LoadingAt(depot.Id) is { } loading ? $"{loading.From} to {loading.To} · " : "")
                        + $"{t.Handed.Reference} · {t.Handed.ProviderId} · {t.Priced.Tour.VehicleTypeId} truck "
                        + $"· collects at {string.Join(" → ", t.Priced.Tour.Depots)}",
                }),
                .. depot.Shipments.Count > 0 ? [approved.Papers.Shipments(depot.Shipments)] : Array.Empty<OutputTable>(),
            ],
            "Load each truck from the top of its list: the last stop goes in first.");
    }

    private static (string, string) Shipments(Recipient to) => Count(to.Joins ? "Consignments" : "Shipments", to.Shipments.Count);

    private static (string, string)[] Goods(List<Order> orders) => orders.Total(o => o.Weight) is { Grams: > 0 } weight
        ? [Units(orders.Total(o => o.Load)), ("Weight", Format.Kg(weight))]
        : [Units(orders.Total(o => o.Load))];

    private static (string, string) Count(string label, int count) => (label, Format.Number(count));

    private static (string, string) Units(Load load) => ("Load units", Format.Load(load));
}
