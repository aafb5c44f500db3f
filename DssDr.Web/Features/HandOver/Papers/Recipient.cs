using DssDr.Domain.Agreements;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.HandOver.Papers;

internal enum RecipientKind
{
    Provider,
    Carrier,
    Depot,
    Store,
}

/// <summary>Someone who gets papers, with its own share of the approved plan. Papers are written from this alone, so they cannot hold another firm's work.</summary>
/// <param name="Tours">Without those that were refused or lost their truck; likewise the shipments.</param>
/// <param name="CalledOff">A firm's work that a revision withdrew while the firm counted on it.</param>
internal sealed record Recipient(
    RecipientKind Kind, string Id, string Name, IReadOnlyList<DueTour> Tours, IReadOnlyList<DueShipment> Shipments, IReadOnlyList<Agreement> CalledOff)
{
    public string Title => Name.Length == 0 || Name == Id ? Id : $"{Format.Cut(Name)} ({Id})";

    public bool IsFirm => Kind is RecipientKind.Provider or RecipientKind.Carrier;

    public bool Joins => Shipments.Any(s => s.Priced.IsJoined);

    /// <summary>So many of a firm's pieces of work.</summary>
    public string Counted(int count) => Kind == RecipientKind.Provider ? Format.Count(count, "tour") : Consignment.Count(count, Joins);

    /// <summary>Everyone who has a part in the plan, or had one. A depot or a store with orders is among them even if nobody carries these.</summary>
    public static List<Recipient> Of(ApprovedDay approved)
    {
        var day = approved.Day;
        var priced = approved.Plan.Consignments.ToDictionary(whole => whole.Orders.Min(StringComparer.Ordinal)!);
        List<DueTour> tours = [.. approved.Tours.Where(t => t.Stands).Select(t => new DueTour(t, approved.Priced(t)))];
        List<DueShipment> shipments =
        [
            .. approved.Agreements.Shipments.Where(s => s is { Stands: true, Leads: true })
                .Select(s => new DueShipment(s, [.. s.OrderIds.Select(id => day.Orders[id])], priced[s.OrderId])),
        ];
        var called = approved.Tours.SelectMany(t => t.Tour.Depots.Concat(t.Tour.Stops))
            .Concat(day.Data.Orders.SelectMany(order => new[] { order.DepotId, order.StoreId })).ToHashSet();
        var stopping = tours.SelectMany(t => t.Priced.Tour.Stops.Distinct(), (tour, id) => (id, tour)).ToLookup(s => s.id, s => s.tour);
        var shipped = shipments.ToLookup(s => s.StoreId);
        return
        [
            .. Firms(approved.Tours, RecipientKind.Provider, id => day.Tariffs.GetValueOrDefault(id)?.Provider.Name),
            .. Firms(approved.Agreements.Shipments, RecipientKind.Carrier, id => day.Carriers.GetValueOrDefault(id)?.Name),
            .. day.Data.Depots.Where(d => called.Contains(d.Id)).Select(d => new Recipient(
                    RecipientKind.Depot, d.Id, d.Name,
                    [.. tours.Where(t => t.Priced.Tour.Depots.Contains(d.Id)).OrderBy(t => t.LoadingAt(d.Id)?.From.Seconds)],
                    shipments.FindAll(s => s.DepotId == d.Id), [])),
            .. day.Data.Stores.Where(s => called.Contains(s.Id))
                .Select(s => new Recipient(RecipientKind.Store, s.Id, s.Name, [.. stopping[s.Id]], [.. shipped[s.Id]], [])),
        ];

        IEnumerable<Recipient> Firms(IEnumerable<Agreement> all, RecipientKind kind, Func<string, string?> name) =>
            all.GroupBy(work => work.FirmId).OrderBy(own => own.Key, StringComparer.Ordinal).Select(own => new Recipient(
                kind, own.Key, name(own.Key) ?? approved.Addresses.OfFirm(new(own.Key, kind == RecipientKind.Carrier)).Name,
                tours.FindAll(t => own.Contains(t.Handed)), shipments.FindAll(s => own.Contains(s.Handed)),
                [.. own.Where(work => work.IsCalledOff && !IsIssuedAgain(work))]));

        bool IsIssuedAgain(Agreement work) =>
            work is HandedShipment gone && approved.Agreements.Shipments.Any(s => s.GoesOnAs(new(gone.OrderId, gone.CarrierId)));
    }

    /// <summary>For someone who got papers earlier and whom <see cref="Of"/> no longer finds, as a store whose order was cancelled.</summary>
    public static Recipient WithoutWork(ApprovedDay approved, RecipientKind kind, string id)
    {
        var nameless = new Recipient(kind, id, "", [], [], []);
        return nameless with { Name = nameless.ContactIn(approved).Name };
    }

    public Contact ContactIn(ApprovedDay approved) =>
        IsFirm ? approved.Addresses.OfFirm(new(Id, Kind == RecipientKind.Carrier)) : approved.Addresses.OfPlace(Id);

    /// <summary>One for each tour, consignment, loading or delivery on its papers.</summary>
    public List<ToldItem> Items(ApprovedDay approved) => new ToldItems(approved.Addresses, this).All();

    public bool Holds(Agreement work) => work.FirmId == Id && Kind == (work is HandedTour ? RecipientKind.Provider : RecipientKind.Carrier);

    /// <param name="paper">"pdf", "drivers", "workbook" or "sheets".</param>
    public string Address(DateOnly date, string paper) => $"days/{Format.IsoDate(date)}/hand-over/{paper}?{Kind.ToString().ToLowerInvariant()}={Uri.EscapeDataString(Id)}";
}

/// <summary>A consignment, be it of one order.</summary>
internal sealed record DueShipment(HandedShipment Handed, IReadOnlyList<Order> Orders, Consignment Priced)
{
    public string DepotId => Orders[0].DepotId;

    public string StoreId => Orders[0].StoreId;

    /// <summary>Null where the carrier has no price for it.</summary>
    public Money? Price => Priced.HasPrice ? Priced.Cost : null;
}

internal sealed record DueTour(HandedTour Handed, PricedTour Priced)
{
    public IEnumerable<Visit> Collection => Priced.Visits.Take(Priced.Tour.Depots.Count);

    public IEnumerable<Visit> Stops => Priced.Visits.Skip(Priced.Tour.Depots.Count);

    /// <summary>Null in a plan of release 0.1.</summary>
    public Spell? LoadingAt(string depotId) => Priced.Timetable?.Calls[Priced.Tour.Depots.TakeWhile(id => id != depotId).Count()];

    /// <summary>Depot by depot, the last stop's orders first, so that the first stop's stand at the door.</summary>
    public IEnumerable<(int Position, int Stop, Order Order)> LoadingList => Collection
        .SelectMany(depot => Stops.Index().Reverse().SelectMany(stop => stop.Item.Orders.Where(o => o.DepotId == depot.Place.Id), (stop, order) => (Stop: stop.Index + 1, Order: order)))
        .Select((line, index) => (index + 1, line.Stop, line.Order));
}
