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
    public OutputColumn[] NoteColumns => Notes(PaperColumns.Phone, PaperColumns.DeliveryNote, PaperColumns.Remark);

    public OutputColumn[] OrderColumns =>
        [new(T("Order"), Text), new(T("Depot"), Text), new(T("Store"), Text), .. addresses.Columns, new(T("Load units")),
         new(T("Weight (kg)"))];

    /// <summary>Whether the tours have clock times, which those of release 0.1 lack.</summary>
    public bool IsTimed { get; } = plan.Tours.Any(tour => tour.Timetable is not null);

    private OutputColumn[] WindowColumn => day.Data.Windows.Count == 0 ? [] : [new(T("Window|hours"), Text)];

    private OutputColumn[] GoodsColumns =>
        [new(T("Orders"), Text), new(T("Load units")), .. _hasWeights ? [new OutputColumn(T("Weight (kg)"))] : Array.Empty<OutputColumn>()];

    public static decimal? Kg(Weight weight) => weight.Grams == 0 ? null : weight.Kg;

    /// <summary>No table where nothing of the firm's was withdrawn.</summary>
    public static OutputTable[] Withdrawn(Recipient firm) => firm switch
    {
        { CalledOff.Count: 0 } => [],
        { Kind: RecipientKind.Provider } =>
        [
            new(T("Withdrawn tours"),
                [new(T("Tour"), Text), new(T("Truck type"), Text), new(T("Stops"), Text), new(T("Withdrawn in revision"))],
                firm.CalledOff.OfType<HandedTour>()
                    .Select(object?[] (t) => [t.Reference, t.Tour.VehicleTypeId, string.Join(" → ", t.Tour.Stops), t.WithdrawnInRevision])),
        ],
        _ =>
        [
            new(T("Withdrawn shipments"), [new(T("Order"), Text), new(T("Load units")), new(T("Withdrawn in revision"))],
                firm.CalledOff.OfType<HandedShipment>().GroupBy(s => s.Whole[0]).Select(object?[] (parts) =>
                [
                    string.Join(", ", parts.Select(s => s.OrderId)),
                        new Load(parts.Sum(s => s.LoadHundredths)).Units, parts.Key.WithdrawnInRevision,
                ])),
        ],
    };

    public OutputTable Collection(DueTour? tour) => Calls(T("Collection"), T("Call|stop"), tour, tour?.Collection, first: 0);

    public OutputTable Stops(DueTour? tour) =>
        Calls(T("Stops"), T("Stop|noun"), tour, tour?.Stops, first: tour?.Priced.Tour.Depots.Count ?? 0);

    /// <summary>All that the driver does, by the clock.</summary>
    public OutputTable Timetable(DueTour? due) => new(
        T("Timetable"),
        [
            new(T("From|time"), Text), new(T("To|time"), Text), new(T("What"), Text), new(T("Place|id"), Text), .. addresses.Columns,
            .. WindowColumn,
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
        T("Loading list"),
        [new(T("Load as no.")), new(T("For stop")), .. OrderColumns, .. _hasRemarks ? [PaperColumns.Remark] : Array.Empty<OutputColumn>()],
        (tour?.LoadingList ?? []).Where(line => depotId is null || line.Order.DepotId == depotId)
            .Select(object?[] (line) =>
            [
                line.Position, line.Stop, .. OrderCells(line.Order),
                .. _hasRemarks ? [addresses.RemarkOf(line.Order.Id)] : Array.Empty<object?>(),
            ]));

    public OutputTable Shipments(IEnumerable<DueShipment> shipments) => new(
        T("Shipments"),
        [new(T("Carrier"), Text), .. OrderColumns, .. NoteColumns],
        shipments.OrderBy(s => s.Priced.CarrierId, StringComparer.Ordinal).ThenBy(s => s.DepotId, StringComparer.Ordinal)
            .Select(object?[] (s) =>
                [addresses.NameOf(new(s.Priced.CarrierId, IsCarrier: true)), .. OrderCells(s.Orders), .. NoteCells(s)]));

    /// <summary>A tour's calls for the firm's office. It names no orders: <see cref="Goods"/> has each of them once.</summary>
    public OutputTable Route(DueTour due) => new(
        T("Route"),
        [
            new(T("Call|stop"), Text), new(T("Begin|time"), Text), new(T("Leave|time"), Text), new(T("Place|id"), Text),
            .. addresses.Columns, .. WindowColumn,
            new(T("Load units")), new(T("Weight (kg)")), .. NoteColumns,
        ],
        due.Priced.Visits.Select(object?[] (visit, call) =>
        {
            var ((arrive, begin, leave), stop) = (Times(due.Priced, call), call - due.Priced.Tour.Depots.Count + 1);
            return
            [
                stop > 0 ? T($"Stop {stop}") : T("Load|verb"), begin.Length > 0 ? begin : arrive, leave, visit.Place.Id,
                .. addresses.Cells(visit.Place), .. WindowCell(visit),
                visit.Orders.Total(o => o.Load).Units, Kg(visit.Orders.Total(o => o.Weight)), .. NoteCells(visit.Place.Id, null),
            ];
        }));

    public OutputTable Goods(DueTour due) => new(
        T("Goods"),
        [new(T("Order"), Text), new(T("From|place"), Text), new(T("To|place"), Text), new(T("Load units")), new(T("Weight (kg)")),
         PaperColumns.Remark],
        due.Stops.SelectMany(stop => stop.Orders)
            .Select(object?[] (o) => [o.Id, o.DepotId, o.StoreId, o.Load.Units, Kg(o.Weight), addresses.RemarkOf(o.Id)]));

    /// <summary>Where a carrier collects, and how much.</summary>
    public OutputTable Depots(IEnumerable<DueShipment> shipments) => new(
        T("Collection"),
        [new(T("Depot"), Text), .. addresses.Columns, PaperColumns.Phone, new(T("Orders")), new(T("Load units")), new(T("Weight (kg)"))],
        shipments.SelectMany(s => s.Orders).GroupBy(o => o.DepotId).OrderBy(at => at.Key, StringComparer.Ordinal).Select(object?[] (at) =>
        [
            at.Key, .. addresses.Cells(day.Depots[at.Key]), addresses.OfPlace(at.Key).Phone,
            at.Count(), at.Total(o => o.Load).Units, Kg(at.Total(o => o.Weight)),
        ]));

    /// <summary>A depot's trucks, the earliest first.</summary>
    public OutputTable Schedule(Recipient depot) => new(
        T("Trucks by the clock"),
        [
            new(T("From|time"), Text), new(T("To|time"), Text), new(T("Tour"), Text), new(T("Provider"), Text), new(T("Truck"), Text),
            new(T("Plate"), Text),
            new(T("Load units")), new(T("Weight (kg)")),
        ],
        depot.Tours.Select(object?[] (t) =>
        {
            var (loading, orders) = (t.LoadingAt(depot.Id), t.Collection.First(visit => visit.Place.Id == depot.Id).Orders);
            return
            [
                $"{loading?.From}", $"{loading?.To}", t.Handed.Reference, addresses.NameOf(new(t.Handed.ProviderId)),
                t.Priced.Tour.VehicleTypeId, t.Handed.Plate, orders.Total(o => o.Load).Units, Kg(orders.Total(o => o.Weight)),
            ];
        }));

    public OutputTable Deliveries(Recipient store) => new(
        T("Deliveries"),
        [
            new(T("When"), Text), new(T("With|firm"), Text), new(T("Firm's phone"), Text), new(T("Plate"), Text), new(T("Order"), Text),
            new(T("Depot"), Text),
            new(T("Load units")), new(T("Weight (kg)")), PaperColumns.Remark,
        ],
        Delivery.To(store).SelectMany(delivery => delivery.Orders, object?[] (delivery, order) =>
        [
            delivery.Unloading is { } spell ? T($"{spell.From} to {spell.To}|time") : T("No fixed time"),
            addresses.NameOf(delivery.Firm), addresses.OfFirm(delivery.Firm).Phone, delivery.Plate,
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
            Activity.Load => T("Load|verb"),
            Activity.Unload => T($"Unload, stop {spell.Call - tour.Tour.Depots.Count + 1}"),
            Activity.Rest => T("Break"),
            Activity.Wait => T($"Wait at {place}"),
            _ when spell != tour.Timetable!.Spells.First(s => s.Call == spell.Call && s.Activity == Activity.Drive) =>
                T($"Drive on to {place}"),
            _ when isBack => T($"Drive {Format.Km(leg.Distance)} back to {place}"),
            _ => T($"Drive {Format.Km(leg.Distance)} to {place}"),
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
            new(counter), new(T("Place|id"), Text), .. addresses.Columns, new(T("Leg (km)"), OneDecimal), new(T("Arrive|time"), Text),
            new(T("Leave|time"), Text),
            .. GoodsColumns, .. IsTimed ? [new(T("Begin|time"), Text), .. WindowColumn] : Array.Empty<OutputColumn>(), .. NoteColumns,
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

    private TCell[] Notes<TCell>(TCell phone, TCell note, TCell remark) =>
    [
        .. _hasPhones ? [phone] : Array.Empty<TCell>(), .. _hasNotes ? [note] : Array.Empty<TCell>(),
        .. _hasRemarks ? [remark] : Array.Empty<TCell>(),
    ];

    private object?[] GoodsCells(Visit visit) =>
    [
        string.Join(", ", visit.Orders.Select(o => o.Id)), visit.Orders.Total(o => o.Load).Units,
        .. _hasWeights ? [Kg(visit.Orders.Total(o => o.Weight))] : Array.Empty<object?>(),
    ];
}
