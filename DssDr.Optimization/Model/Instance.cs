using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Model;

/// <summary>
/// A day, or a part of one, as flat arrays. Everything is numbered in the order of its identifiers, so the order of
/// the input's rows has no effect. A store's orders have consecutive numbers. Places are the stores, then the depots.
/// </summary>
internal sealed class Instance
{
    public const int MaxDepots = 8;
    public const int MaxStores = 5000;

    /// <summary>A store with more orders than this is a busy one, which the search treats with care.</summary>
    public const int UsualOrders = 5;

    private readonly Dictionary<string, int> _orderNumbers;

    /// <summary>The orders and trucks that kept tours and consignments leave over.</summary>
    public Instance(Day day, IReadOnlyList<Wish> wishes, int threads, Thresholds? thresholds = null)
    {
        (Day, Thresholds, Shipper) = (day, thresholds ?? new(), WishCheck.Shipper(day, wishes));
        var kept = wishes.OfType<KeepTour>().Select(k => k.Tour).Distinct().ToList();
        var taken = kept.SelectMany(t => t.Orders).Concat(wishes.OfType<KeepConsignment>().SelectMany(k => k.Orders)).ToHashSet();
        Orders = [.. day.Data.Orders.Where(o => !taken.Contains(o.Id)).OrderBy(o => o.StoreId, StringComparer.Ordinal).ThenBy(o => o.Id, StringComparer.Ordinal)];
        Stores = [.. Orders.Select(o => o.StoreId).Distinct().Select(id => day.Stores[id])];
        Depots = [.. Orders.Select(o => o.DepotId).Distinct().Order(StringComparer.Ordinal).Select(id => day.Depots[id])];
        if (Oversize(Depots.Length, Stores.Length) is { } refusal)
        {
            throw new SolveRefusedException(refusal);
        }

        Contracts = new Contracts(day, Depots);
        Available = [.. Fleets.Select(fleet => TrucksLeft(fleet, kept, wishes))];
        Legs = Legs.Between(day, [.. Stores, .. Depots], threads);
        Runs = new DepotRuns(Depots, Legs, Stores.Length);
        var avoided = wishes.OfType<AvoidProvider>().Select(w => (w.ProviderId, w.StoreId)).ToHashSet();
        Zones = Array.ConvertAll(Stores, store => Contracts.ZonesOf(store, p => avoided.Count > 0 && avoided.Contains((p.Id, store.Id))));
        Fees = Array.ConvertAll(Stores, store => Array.ConvertAll(Contracts.Tariffs, tariff => tariff.Card.FeesAt(store)));
        _orderNumbers = Number();
        Wishes = new TourWishes(this, wishes);
        long[] shipping = [.. Orders.Select(o => Shipper.Cheapest(o)?.Cost.Cents ?? -1)];
        UnplannedCost = shipping.Contains(-1) ? DearestPlan.Of(this, shipping) + 1 : 0;
        Singles = [.. shipping.Select((cost, o) => Make([o], cost < 0 ? Candidate.Unplanned : Candidate.Shipped, cost < 0 ? UnplannedCost : cost))];
        Preferred = [.. wishes.OfType<PreferTour>().Select(w => FromTour(w.Tour) is { } tour ? Make(tour.Orders, tour.Fleet, tour.Cost - w.Worth.Cents, tour.Sequence) : null).OfType<Candidate>()];
    }

    /// <summary>A part of a day: these orders (ascending) and trucks alone.</summary>
    public Instance(Instance whole, int[] orders, int[] available)
    {
        (Day, Depots, Contracts, Runs, UnplannedCost, Available) = (whole.Day, whole.Depots, whole.Contracts, whole.Runs, whole.UnplannedCost, available);
        var stores = whole.StoresOf(orders);
        Orders = Array.ConvertAll(orders, o => whole.Orders[o]);
        Stores = Array.ConvertAll(stores, s => whole.Stores[s]);
        Legs = whole.Legs.Among([.. stores, .. Enumerable.Range(whole.Stores.Length, Depots.Length)]);
        Zones = Array.ConvertAll(stores, s => whole.Zones[s]);
        Fees = Array.ConvertAll(stores, s => whole.Fees[s]);
        (Thresholds, Shipper) = (whole.Thresholds, whole.Shipper);
        _orderNumbers = Number();
        Wishes = new TourWishes(this, whole.Wishes.All);
        Singles = [.. orders.Select(o => Adopt(whole, whole.Singles[o])!)];
        Preferred = [.. whole.Preferred.Select(tour => Adopt(whole, tour)).OfType<Candidate>()];
    }

    public Day Day { get; }

    public Order[] Orders { get; }

    public Store[] Stores { get; }

    public Depot[] Depots { get; }

    public Contracts Contracts { get; }

    public FleetType[] Fleets => Contracts.Fleets;

    /// <summary>Trucks by fleet.</summary>
    public int[] Available { get; }

    public Legs Legs { get; }

    public DepotRuns Runs { get; }

    public TourWishes Wishes { get; }

    /// <summary>By store and slot, as <see cref="Contracts.ZonesOf"/> gives them.</summary>
    public int[][] Zones { get; }

    /// <summary>By store and provider.</summary>
    public Fee[][][] Fees { get; }

    public Thresholds Thresholds { get; }

    /// <summary>Chooses among the carriers that the wishes allow.</summary>
    public Shipper Shipper { get; }

    public Consignments Consignments => field ??= new(this);

    public Pools Pools => field ??= new(this);

    /// <summary>What an unplanned order counts as: more than any plan costs, so that carrying more always wins.</summary>
    public long UnplannedCost { get; }

    /// <summary>By order: what becomes of it when no tour takes it.</summary>
    public Candidate[] Singles { get; }

    /// <summary>The preferred tours, at their cost less their worth.</summary>
    public Candidate[] Preferred { get; }

    public int[] StoreOf { get; private set; } = [];

    public int[] DepotOf { get; private set; } = [];

    /// <summary>By order, in hundredths.</summary>
    public int[] Load { get; private set; } = [];

    public long[] Grams { get; private set; } = [];

    /// <summary>By store, with one more entry that ends the last.</summary>
    public int[] FirstOrder { get; private set; } = [];

    /// <summary>By place.</summary>
    public Hours[] Hours { get; private set; } = [];

    public bool HasWindows { get; private set; }

    /// <summary>By store, in seconds.</summary>
    public int[] Service { get; private set; } = [];

    /// <summary>Why a day of this size is refused, or null.</summary>
    public static Phrase? Oversize(int depots, int stores) => depots <= MaxDepots && stores <= MaxStores ? null
        : P($"This day has orders from {depots} depots to {stores} stores. A day may have up to {MaxDepots} depots and {MaxStores} stores.");

    public Provider Provider(FleetType fleet) => Contracts.Tariffs[fleet.Provider].Provider;

    public int DepotPlace(int depot) => Stores.Length + depot;

    /// <summary>The order's number, or -1 where it is not in this instance.</summary>
    public int OrderNumber(string id) => _orderNumbers.GetValueOrDefault(id, -1);

    /// <summary>Whether some truck of this instance could take the order, judged by the order alone.</summary>
    public bool MayTour(int order) => Load[order] <= Contracts.MaxCapacity && !Wishes.ShipOnly[order] && !Hours[DepotPlace(DepotOf[order])].IsClosed;

    /// <summary>Whether the fleet may call at the store from some depot.</summary>
    public bool Serves(int fleet, int store) =>
        Zones[store].AsSpan(Contracts.Slot(fleet, 0)..(Contracts.Slot(fleet, Depots.Length - 1) + 1)).ContainsAnyExcept(-1);

    public long FeesAt(int store, int provider, long load) =>
        Fees[store][provider] is [] ? 0 : Fees[store][provider].Sum(fee => fee.Price(new(load)).Cents);

    /// <summary>The provider's fees at the stores of these orders, which are ascending.</summary>
    public long FeesOf(ReadOnlySpan<int> orders, int provider)
    {
        long fees = 0, load = 0;
        for (var i = 0; i < orders.Length && Contracts.HasFees; i++)
        {
            load += Load[orders[i]];
            if (i + 1 == orders.Length || StoreOf[orders[i + 1]] != StoreOf[orders[i]])
            {
                (fees, load) = (fees + FeesAt(StoreOf[orders[i]], provider, load), 0);
            }
        }

        return fees;
    }

    public bool HasUnitFee(int store) => Contracts.HasFees && Array.Exists(Fees[store], fees => Array.Exists(fees, fee => fee.PerUnit != 0));

    /// <summary>Whether the store has so many orders that like ones are handled together.</summary>
    public bool IsPooled(int store) => OrderCount(store) >= Thresholds.PooledOrders;

    public bool IsBusy(int store) => OrderCount(store) > UsualOrders;

    public int OrderCount(int store) => FirstOrder[store + 1] - FirstOrder[store];

    public IEnumerable<int> OrdersOf(int store) => Enumerable.Range(FirstOrder[store], OrderCount(store));

    /// <summary>What the orders cost, or count as, on no tour.</summary>
    public long ShippingCost(int[] orders)
    {
        long cost = 0;
        foreach (var order in orders)
        {
            cost += Singles[order].Cost;
        }

        return cost;
    }

    public int[] StoresOf(ReadOnlySpan<int> ascendingOrders)
    {
        var stores = new List<int>(8);
        foreach (var order in ascendingOrders)
        {
            if (stores.Count == 0 || stores[^1] != StoreOf[order])
            {
                stores.Add(StoreOf[order]);
            }
        }

        return [.. stores];
    }

    public Candidate Make(int[] ascendingOrders, int fleet, long cost, int[]? sequence = null) => new(ascendingOrders, StoresOf(ascendingOrders), fleet, cost) { Sequence = sequence };

    /// <summary>The tours, each unless its orders are taken or its trucks are gone. It marks the orders and counts the trucks down.</summary>
    public static List<Candidate> Fitting(IEnumerable<Candidate> tours, bool[] taken, int[] trucks)
    {
        List<Candidate> fitting = [];
        foreach (var tour in tours)
        {
            if (trucks[tour.Fleet] > 0 && !Array.Exists(tour.Orders, order => taken[order]))
            {
                trucks[tour.Fleet]--;
                Array.ForEach(tour.Orders, order => taken[order] = true);
                fitting.Add(tour);
            }
        }

        return fitting;
    }

    /// <summary>Another instance's candidate in this one's numbers, or null where this one lacks one of its orders.</summary>
    public Candidate? Adopt(Instance from, Candidate candidate)
    {
        var orders = Array.ConvertAll(candidate.Orders, o => OrderNumber(from.Orders[o].Id));
        return orders.Contains(-1) ? null : Make(orders, candidate.Fleet, candidate.Cost, candidate.Sequence?.Select(s => StoreOf[orders[Array.FindIndex(candidate.Orders, o => from.StoreOf[o] == s)]]).ToArray());
    }

    /// <summary>The tour at its present price, or null where it is not valid here.</summary>
    public Candidate? FromTour(Tour tour)
    {
        int[] orders = [.. tour.Orders.Select(OrderNumber).Distinct().Order()];
        var fleet = Array.FindIndex(Fleets, f => Provider(f).Id == tour.ProviderId && f.Truck.Id == tour.VehicleTypeId);
        return fleet >= 0 && tour.Agreed is null && orders.Length == tour.Orders.Count && !orders.Contains(-1)
            && Wishes.All.All(w => w is KeepTour || w.Allows(tour))
            && Evaluator.Evaluate(Day, tour) is { IsValid: true } priced
            ? Make(orders, fleet, priced.Cost.Cents, [.. tour.Stops.Select(id => StoreOf[Array.Find(orders, o => Orders[o].StoreId == id)])])
            : null;
    }

    private int TrucksLeft(FleetType fleet, List<Tour> kept, IReadOnlyList<Wish> wishes)
    {
        var kind = (Provider: Provider(fleet).Id, Truck: fleet.Truck.Id);
        var most = wishes.OfType<LimitTrucks>().Where(w => (w.ProviderId, w.VehicleTypeId) == kind).Select(w => w.Most).Append(fleet.Available).Min();
        return Math.Max(0, most - kept.Count(t => t.Uses(kind.Provider, kind.Truck)));
    }

    private Dictionary<string, int> Number()
    {
        var numbers = new Dictionary<string, int>(Orders.Length);
        (StoreOf, DepotOf, Load, Grams) = (new int[Orders.Length], new int[Orders.Length], new int[Orders.Length], new long[Orders.Length]);
        (FirstOrder, Service) = (new int[Stores.Length + 1], new int[Stores.Length]);
        for (int o = 0, store = 0; o < Orders.Length; o++)
        {
            var order = Orders[o];
            store += order.StoreId == Stores[store].Id ? 0 : 1;
            numbers[order.Id] = o;
            StoreOf[o] = store;
            DepotOf[o] = Array.FindIndex(Depots, d => d.Id == order.DepotId);
            Load[o] = (int)Math.Min(order.Load.Hundredths, int.MaxValue / 2);
            Grams[o] = order.Weight.Grams;
            FirstOrder[store + 1] = o + 1;
            Service[store] = Legs.Limit(Stores[store].Service.Seconds);
        }

        Hours = [.. Stores.Select(Day.HoursOf), .. Depots.Select(Day.HoursOf)];
        HasWindows = Array.Exists(Hours, hours => !hours.IsAlways);
        return numbers;
    }
}
