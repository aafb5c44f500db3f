using System.Collections.Concurrent;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;

namespace DssDr.Domain;

/// <summary>An immutable snapshot of all that one delivery date's plan depends on.</summary>
public sealed class Day
{
    private readonly Dictionary<(string From, string To), Road> _roads;
    private readonly Dictionary<(string Provider, string VehicleType), Fleet> _fleets = [];
    private readonly Dictionary<string, Hours> _hours = [];
    private readonly Dictionary<string, RateCard> _carrierCards;
    private readonly ConcurrentDictionary<(string Depot, string Store), Lane[]> _lanes = [];

    /// <exception cref="ArgumentException">An identifier is repeated, or an order names an unknown store or depot.</exception>
    public Day(DateOnly date, PlanningData data)
    {
        Date = date;
        Order[] orders = [.. data.Orders.Where(o => o.DeliveryDate == date)];
        var supplied = orders.Select(o => o.StoreId).ToHashSet();
        Store[] stores = [.. data.Stores.Where(s => supplied.Contains(s.Id))];
        var places = Index<IPlace>([.. data.Depots, .. stores], p => p.Id, "depot or store");
        Orders = Index(orders, o => o.Id, "order");
        Stores = Index(stores, s => s.Id, "store");
        Depots = Index(data.Depots, d => d.Id, "depot");
        VehicleTypes = Index(data.VehicleTypes, v => v.Id, "truck type");
        Carriers = Index(data.Carriers, c => c.Id, "carrier");
        _carrierCards = data.Carriers.ToDictionary(carrier => carrier.Id, data.CardOf);
        Tariffs = Index([.. data.Providers.Select(p => new Tariff(p, data.Zones, data.Rates, data.Fees))], t => t.Provider.Id, "provider");
        if (Array.Find(orders, o => !Stores.ContainsKey(o.StoreId) || !Depots.ContainsKey(o.DepotId)) is { } stray)
        {
            throw new ArgumentException($"Order {stray.Id} names an unknown store or depot ({stray.StoreId}, {stray.DepotId}).");
        }

        foreach (var fleet in data.Fleets.Where(f => f.Date is null).Concat(data.Fleets.Where(f => f.Date == date)))
        {
            var costed = !fleet.IsAtCost && Fleet(fleet.ProviderId, fleet.VehicleTypeId) is { } everyday ? fleet.WithCostsOf(everyday) : fleet;
            _fleets[(fleet.ProviderId, fleet.VehicleTypeId)] = costed with { Date = null };
        }

        Road[] roads = [.. data.Roads.Where(r => places.ContainsKey(r.From) && places.ContainsKey(r.To))];
        _roads = new(roads.Length);
        foreach (var road in roads)
        {
            _roads[(road.From, road.To)] = road;
        }

        Fee[] fees = [.. data.Fees.Where(fee => fee.StoreId is null || fee.PostalTo is not null || supplied.Contains(fee.StoreId))];
        List<Window> windows = [];
        foreach (var place in data.Windows.Where(row => places.ContainsKey(row.PlaceId)).GroupBy(row => row.PlaceId))
        {
            if (Window.On(date, [.. place]) is [_, ..] today)
            {
                windows.AddRange(today);
                _hours[place.Key] = new Hours(today.Select(row => row.Opening).OfType<Opening>());
            }
        }

        Data = data with { Orders = orders, Stores = stores, Fleets = [.. _fleets.Values], Roads = roads, Fees = fees, Windows = windows };
    }

    public DateOnly Date { get; }

    /// <summary>The rows that this day uses, with its fleet overrides applied and only the date's windows. They alone rebuild an equal day.</summary>
    public PlanningData Data { get; }

    public IReadOnlyDictionary<string, Order> Orders { get; }

    /// <summary>The stores that have an order on this day.</summary>
    public IReadOnlyDictionary<string, Store> Stores { get; }

    public IReadOnlyDictionary<string, Depot> Depots { get; }

    public IReadOnlyDictionary<string, VehicleType> VehicleTypes { get; }

    public IReadOnlyDictionary<string, Carrier> Carriers { get; }

    /// <summary>By provider.</summary>
    public IReadOnlyDictionary<string, Tariff> Tariffs { get; }

    public int Available(string providerId, string vehicleTypeId) =>
        Fleet(providerId, vehicleTypeId)?.Available ?? 0;

    /// <summary>The pair's own row, else its reverse row, else the estimate. Null: no road.</summary>
    public Leg? Leg(IPlace from, IPlace to)
    {
        if (_roads.Count > 0 && (_roads.TryGetValue((from.Id, to.Id), out var road) || _roads.TryGetValue((to.Id, from.Id), out road)))
        {
            return road.Distance is { } distance ? new Leg(distance, road.Duration, IsEstimate: false) : null;
        }

        return Network.Leg.Estimate(from.Location, to.Location);
    }

    internal Fleet? Fleet(string providerId, string vehicleTypeId) => _fleets.GetValueOrDefault((providerId, vehicleTypeId));

    /// <summary>The terms that a tour is held to. A firm without a contract may be missing from a stored day, so its row is not read.</summary>
    internal Tariff TariffOf(string providerId, AgreedPrice? agreed) => (Tariffs.GetValueOrDefault(providerId), agreed) switch
    {
        ({ } listed, null) => listed,
        ({ Provider: var terms }, _) when Data.HasContract(terms) => new(terms with { LacksDetourLimit = true }, [], []),
        var (listed, _) => new(Provider.WithoutContract(providerId, listed?.Provider.Name ?? ""), [], []),
    };

    /// <summary>The providers with a contract, then any others that the plan gives a tour.</summary>
    internal IEnumerable<Provider> ProvidersOf(Plan plan) => Data.Providers.Where(Data.HasContract)
        .UnionBy(plan.Tours.Select(tour => TariffOf(tour.ProviderId, tour.Agreed).Provider), provider => provider.Id);

    internal Hours HoursOf(IPlace place) => _hours.GetValueOrDefault(place.Id) ?? Hours.Always;

    /// <summary>A truck at cost goes anywhere, unless its provider has zones. Any other needs a zone.</summary>
    internal bool Serves(string providerId, string vehicleTypeId, Depot from, Store store) =>
        (Tariffs[providerId].Card.Zones.Length == 0 && Fleet(providerId, vehicleTypeId) is { IsAtCost: true })
        || ZoneOf(Tariffs[providerId].Card, from, store) is not null;

    internal RateCard Card(FirmId firm) => firm.IsCarrier ? _carrierCards[firm.Id] : Tariffs[firm.Id].Card;

    /// <summary>Null where the firm does not serve the store from that depot.</summary>
    internal int? ZoneOf(RateCard card, Depot from, Store store) =>
        card.ZoneOf(store, from.Id, card.ZonesDependOnDepot ? Leg(from, store)?.Distance : null);

    /// <summary>Each carrier's prices from the order's depot to its store, by the carriers' identifiers.</summary>
    internal Lane[] Lanes(Order order) => _lanes.GetOrAdd((order.DepotId, order.StoreId), way =>
        [.. Data.Carriers.OrderBy(c => c.Id, StringComparer.Ordinal).Select(c => new Lane(this, c, Depots[way.Depot], Stores[way.Store]))]);

    private static Dictionary<string, T> Index<T>(IReadOnlyList<T> rows, Func<T, string> id, string kind)
    {
        var index = new Dictionary<string, T>(rows.Count);
        foreach (var row in rows)
        {
            if (!index.TryAdd(id(row), row))
            {
                throw new ArgumentException($"The {kind} {id(row)} is listed twice.");
            }
        }

        return index;
    }
}
