using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>The tables that PDFs, workbooks and printed sheets share. None of them holds a price.</summary>
internal sealed class PaperTables(Day day, PricedPlan plan, AddressBook addresses)
{
    private readonly bool _hasWeights = day.Data.Orders.Any(order => order.Weight.Grams > 0);

    private readonly bool _hasPhones = day.Stores.Keys.Concat(day.Depots.Keys).Any(id => addresses.OfPlace(id).Phone is { Length: > 0 });
    private readonly bool _hasNotes = day.Stores.Keys.Any(id => addresses.NoteOf(id) is { Length: > 0 });
    private readonly bool _hasRemarks = day.Orders.Keys.Any(id => addresses.RemarkOf(id) is { Length: > 0 });

    /// <summary>They stand last, and only where the day has any, so that the other columns keep their places.</summary>
    public OutputColumn[] NoteColumns => Notes(ShownTable.Phone, ShownTable.DeliveryNote, ShownTable.Remark);

    public OutputColumn[] OrderColumns =>
        [new("Order", Text), new("Depot", Text), new("Store", Text), .. addresses.Columns, new("Load units"), new("Weight (kg)")];

    /// <summary>Whether the tours have clock times, which those of release 0.1 lack.</summary>
    public bool IsTimed { get; } = plan.Tours.Any(tour => tour.Timetable is not null);

    private OutputColumn[] WindowColumn => day.Data.Windows.Count == 0 ? [] : [new("Window", Text)];

    private OutputColumn[] GoodsColumns =>
        [new("Orders", Text), new("Load units"), .. _hasWeights ? [new OutputColumn("Weight (kg)")] : Array.Empty<OutputColumn>()];

    public static decimal? Kg(Weight weight) => weight.Grams == 0 ? null : weight.Kg;

    /// <summary>No table where nothing of the firm's was withdrawn.</summary>
    public static OutputTable[] Withdrawn(Recipient firm) => firm switch
    {
        { CalledOff.Count: 0 } => [],
        { Kind: RecipientKind.Provider } =>
        [
            new("Withdrawn tours", [new("Tour", Text), new("Truck type", Text), new("Stops", Text), new("Withdrawn in revision")],
                firm.CalledOff.OfType<HandedTour>()
                    .Select(object?[] (t) => [t.Reference, t.Tour.VehicleTypeId, string.Join(" → ", t.Tour.Stops), t.WithdrawnInRevision])),
        ],
        _ =>
        [
            new("Withdrawn shipments", [new("Order", Text), new("Load units"), new("Withdrawn in revision")],
                firm.CalledOff.OfType<HandedShipment>().GroupBy(s => s.Whole[0]).Select(object?[] (parts) =>
                [
                    string.Join(", ", parts.Select(s => s.OrderId)),
                        new Load(parts.Sum(s => s.LoadHundredths)).Units, parts.Key.WithdrawnInRevision,
                ])),
        ],
    };

    public OutputTable Collection(DueTour? tour) => Calls("Collection", "Call", tour, tour?.Collection, first: 0);

    public OutputTable Stops(DueTour? tour) => Calls("Stops", "Stop", tour, tour?.Stops, first: tour?.Priced.Tour.Depots.Count ?? 0);

    /// <summary>All that the driver does, by the clock.</summary>
    public OutputTable Timetable(DueTour? due) => new(
        "Timetable",
        [
            new("From", Text), new("To", Text), new("What", Text), new("Place", Text), .. addresses.Columns, .. WindowColumn,
            .. GoodsColumns, .. NoteColumns,
        ],
        due?.Priced is not { Timetable: { } times } tour ? [] : times.Spells.Select(object?[] (spell) =>
        [
            $"{spell.From}", $"{spell.To}", What(tour, spell),
            .. spell.Activity is Activity.Load or Activity.Unload && tour.Visits[spell.Call] is var visit
                ? [visit.Place.Id, .. addresses.Cells(visit.Place), .. WindowCell(visit), .. GoodsCells(visit), .. NoteCells(visit)]
                : new object?[1 + addresses.Columns.Length + WindowColumn.Length + GoodsColumns.Length + NoteColumns.Length],
        ]));

    /// <param name="depotId">Where set, only what is loaded there.</param>
    public OutputTable Loading(DueTour? tour, string? depotId = null) => new(
        "Loading list",
        [new("Load as no."), new("For stop"), .. OrderColumns, .. _hasRemarks ? [ShownTable.Remark] : Array.Empty<OutputColumn>()],
        (tour?.LoadingList ?? []).Where(line => depotId is null || line.Order.DepotId == depotId)
            .Select(object?[] (line) =>
            [
                line.Position, line.Stop, .. OrderCells(line.Order),
                .. _hasRemarks ? [addresses.RemarkOf(line.Order.Id)] : Array.Empty<object?>(),
            ]));

    public OutputTable Shipments(IEnumerable<DueShipment> shipments) => new(
        "Shipments",
        [new("Carrier", Text), .. OrderColumns, .. NoteColumns],
        shipments.OrderBy(s => s.Priced.CarrierId, StringComparer.Ordinal).ThenBy(s => s.DepotId, StringComparer.Ordinal)
            .Select(object?[] (s) => [s.Priced.CarrierId, .. OrderCells(s.Orders), .. NoteCells(s)]));

    /// <summary>A tour's calls for the firm's office. It names no orders: <see cref="Goods"/> has each of them once.</summary>
    public OutputTable Route(DueTour due) => new(
        "Route",
        [
            new("Call", Text), new("Begin", Text), new("Leave", Text), new("Place", Text), .. addresses.Columns, .. WindowColumn,
            new("Load units"), new("Weight (kg)"), .. NoteColumns,
        ],
        due.Priced.Visits.Select(object?[] (visit, call) =>
        {
            var ((arrive, begin, leave), stop) = (Times(due.Priced, call), call - due.Priced.Tour.Depots.Count + 1);
            return
            [
                stop > 0 ? $"Stop {stop}" : "Load", begin.Length > 0 ? begin : arrive, leave, visit.Place.Id,
                .. addresses.Cells(visit.Place), .. WindowCell(visit),
                visit.Orders.Total(o => o.Load).Units, Kg(visit.Orders.Total(o => o.Weight)), .. NoteCells(visit.Place.Id, null),
            ];
        }));

    public OutputTable Goods(DueTour due) => new(
        "Goods",
        [new("Order", Text), new("From", Text), new("To", Text), new("Load units"), new("Weight (kg)"), ShownTable.Remark],
        due.Stops.SelectMany(stop => stop.Orders)
            .Select(object?[] (o) => [o.Id, o.DepotId, o.StoreId, o.Load.Units, Kg(o.Weight), addresses.RemarkOf(o.Id)]));

    /// <summary>Where a carrier collects, and how much.</summary>
    public OutputTable Depots(IEnumerable<DueShipment> shipments) => new(
        "Collection",
        [new("Depot", Text), .. addresses.Columns, ShownTable.Phone, new("Orders"), new("Load units"), new("Weight (kg)")],
        shipments.SelectMany(s => s.Orders).GroupBy(o => o.DepotId).OrderBy(at => at.Key, StringComparer.Ordinal).Select(object?[] (at) =>
        [
            at.Key, .. addresses.Cells(day.Depots[at.Key]), addresses.OfPlace(at.Key).Phone,
            at.Count(), at.Total(o => o.Load).Units, Kg(at.Total(o => o.Weight)),
        ]));

    /// <summary>A depot's trucks, the earliest first.</summary>
    public OutputTable Schedule(Recipient depot) => new(
        "Trucks by the clock",
        [
            new("From", Text), new("To", Text), new("Tour", Text), new("Provider", Text), new("Truck", Text), new("Plate", Text),
            new("Load units"), new("Weight (kg)"),
        ],
        depot.Tours.Select(object?[] (t) =>
        {
            var (loading, orders) = (t.LoadingAt(depot.Id), t.Collection.First(visit => visit.Place.Id == depot.Id).Orders);
            return
            [
                $"{loading?.From}", $"{loading?.To}", t.Handed.Reference, Format.Cut(addresses.OfFirm(new(t.Handed.ProviderId)).Name),
                t.Priced.Tour.VehicleTypeId, t.Handed.Plate, orders.Total(o => o.Load).Units, Kg(orders.Total(o => o.Weight)),
            ];
        }));

    public OutputTable Deliveries(Recipient store) => new(
        "Deliveries",
        [
            new("When", Text), new("With", Text), new("Firm's phone", Text), new("Plate", Text), new("Order", Text), new("Depot", Text),
            new("Load units"), new("Weight (kg)"), ShownTable.Remark,
        ],
        Delivery.To(store).SelectMany(delivery => delivery.Orders, object?[] (delivery, order) =>
        [
            delivery.Unloading is { } spell ? $"{spell.From} to {spell.To}" : "No fixed time",
            Format.Cut(addresses.OfFirm(delivery.Firm).Name), addresses.OfFirm(delivery.Firm).Phone, delivery.Plate,
            order.Id, order.DepotId, order.Load.Units, Kg(order.Weight), addresses.RemarkOf(order.Id),
        ]));

    /// <summary>The cells under <see cref="NoteColumns"/>.</summary>
    public object?[] NoteCells(DueShipment due) =>
        NoteCells(due.StoreId, string.Join("; ", due.Orders.Select(o => addresses.RemarkOf(o.Id)).OfType<string>().Distinct()));

    public string? Window(IPlace place) => day.HoursOf(place) is { IsAlways: false } hours ? $"{hours}" : null;

    /// <summary>One line for an order, or for all of a consignment.</summary>
    public object?[] OrderCells(params IReadOnlyList<Order> orders) =>
    [
        string.Join(", ", orders.Select(order => order.Id)), orders[0].DepotId, orders[0].StoreId,
            .. addresses.Cells(day.Stores[orders[0].StoreId]),
        orders.Total(order => order.Load).Units, Kg(orders.Total(order => order.Weight)),
    ];

    private static string What(PricedTour tour, Spell spell)
    {
        var isBack = spell.Call == tour.Visits.Count;
        var (place, leg) = isBack ? (tour.Tour.Depots[0], tour.WayBack ?? default) : (tour.Visits[spell.Call].Place.Id, tour.Visits[spell.Call].Leg);
        return spell.Activity switch
        {
            Activity.Load => "Load",
            Activity.Unload => $"Unload, stop {spell.Call - tour.Tour.Depots.Count + 1}",
            Activity.Rest => "Break",
            Activity.Wait => $"Wait at {place}",
            _ when spell != tour.Timetable!.Spells.First(s => s.Call == spell.Call && s.Activity == Activity.Drive) => $"Drive on to {place}",
            _ => $"Drive {Format.Km(leg.Distance)} {(isBack ? "back " : "")}to {place}",
        };
    }

    /// <summary>Arrival, beginning and end. A plan of release 0.1 has only the hours since the start of loading.</summary>
    private static (string Arrive, string Begin, string Leave) Times(PricedTour tour, int call)
    {
        if (tour.Timetable is not { } times)
        {
            return ($"+{Format.Clock(tour.Visits[call].Arrival)}", "", $"+{Format.Clock(tour.Visits[call].Departure)}");
        }

        var (work, wait) = (times.Calls[call], times.Spells.FirstOrDefault(s => s.Call == call && s.Activity == Activity.Wait));
        return ($"{(wait ?? work).From}", $"{work.From}", $"{work.To}");
    }

    private OutputTable Calls(string name, string counter, DueTour? tour, IEnumerable<Visit>? visits, int first) => new(
        name,
        [
            new(counter), new("Place", Text), .. addresses.Columns, new("Leg (km)", OneDecimal), new("Arrive", Text), new("Leave", Text),
            .. GoodsColumns, .. IsTimed ? [new("Begin", Text), .. WindowColumn] : Array.Empty<OutputColumn>(), .. NoteColumns,
        ],
        (visits ?? []).Select(object?[] (v, index) =>
        {
            var (arrive, begin, leave) = Times(tour!.Priced, first + index);
            return
            [
                index + 1, v.Place.Id, .. addresses.Cells(v.Place), Math.Round(v.Leg.Distance.Km, 1, MidpointRounding.AwayFromZero), arrive, leave,
                .. GoodsCells(v), .. IsTimed ? [begin, .. WindowCell(v)] : Array.Empty<object?>(), .. NoteCells(v),
            ];
        }));

    private object?[] WindowCell(Visit visit) => WindowColumn.Length == 0 ? [] : [Window(visit.Place)];

    /// <summary>Remarks stand at the store. At the depot the loading list has them.</summary>
    private object?[] NoteCells(Visit visit) => NoteCells(visit.Place.Id, string.Join("; ", visit.Orders
        .Where(o => o.StoreId == visit.Place.Id && addresses.RemarkOf(o.Id) is { Length: > 0 })
        .Select(o => visit.Orders.Count > 1 ? $"{addresses.RemarkOf(o.Id)} ({o.Id})" : addresses.RemarkOf(o.Id))));

    private object?[] NoteCells(string placeId, string? remarks) =>
        Notes<object?>(addresses.OfPlace(placeId).Phone, addresses.NoteOf(placeId), remarks);

    private T[] Notes<T>(T phone, T note, T remark) =>
        [.. _hasPhones ? [phone] : Array.Empty<T>(), .. _hasNotes ? [note] : Array.Empty<T>(), .. _hasRemarks ? [remark] : Array.Empty<T>()];

    private object?[] GoodsCells(Visit visit) =>
    [
        string.Join(", ", visit.Orders.Select(o => o.Id)), visit.Orders.Total(o => o.Load).Units,
        .. _hasWeights ? [Kg(visit.Orders.Total(o => o.Weight))] : Array.Empty<object?>(),
    ];
}
