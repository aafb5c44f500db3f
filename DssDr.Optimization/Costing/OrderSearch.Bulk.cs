using System.Runtime.CompilerServices;
using DssDr.Optimization.Costing.Busy;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Costing;

// Where weight counts, a busy store's choices are too many to tell apart. For each choice of the route's other orders, each room that is
// left gets a bound, and the most promising is packed. The bound stays with the harvest, so no proof rests on the packing.
internal sealed partial class OrderSearch
{
    /// <summary>In cents. A room that promises less is not worth a search.</summary>
    private const double Trifle = 20;

    private Rooms?[]? _roomsByFleet;
    private Packing? _packing;
    private RoomSearch? _roomSearch;
    private List<Promise>? _promising;
    private (bool IsServed, int Count, int Load, double Penalty) _choice;
    private int[]? _levels;
    private Room[] _rooms = [];
    private Offer _offer;

    private void SearchWith(Bulk bulk, double fleetSize)
    {
        instance.Thresholds.Took?.Invoke(Technique.Bulk);
        _depotSet = 0;
        foreach (var offer in _profile.Offers)
        {
            for (_depots = (1 << instance.Depots.Length) - 1; _depots > 0 && _threshold > double.MinValue; _depots--)
            {
                if (!IsLargestSet(offer) || _fleetDuals[offer.Fleet] < Duals.Taken / 1000 || !GatherOrders(_depots, out var size))
                {
                    continue;
                }

                var truck = instance.Fleets[offer.Fleet];
                var rooms = (_roomsByFleet ??= new Rooms?[instance.Fleets.Length])[offer.Fleet] ??=
                    new(truck.Scale, truck.Capacity, truck.MaxGrams, fine.Cell);
                (_offer, _onlyFleet, _rooms) = (offer, offer.Fleet, rooms.At(offer.Freight));
                var (grams, highestFine) = (truck.MaxGrams, bulk.From(_depots).Fine(FinedKnapsack.Levels - 1));
                foreach (var order in _orders.AsSpan(0, _count))
                {
                    grams += instance.Grams[order];
                }

                _slack = 6e-8 * (_count + 5) * ((2 * size) + fleetSize + Math.Abs(_threshold) + (2 * highestFine * grams));
                if (FindLevel(bulk) && _table[0] - _slack is var bound && !SearchAll(_rewards.Patience, billsWeight: true))
                {
                    Miss(bound);
                }
            }
        }

        (_onlyFleet, _fine) = (-1, 0);
    }

    private bool IsLargestSet(in Offer offer)
    {
        var isLargest = _profile.Collects(offer, _depots);
        for (var depot = 1; depot < 1 << instance.Depots.Length && isLargest; depot *= 2)
        {
            isLargest = (_depots & depot) != 0 || !_profile.Collects(offer, _depots | depot);
        }

        return isLargest;
    }

    /// <summary>
    /// Climbs from the fleet's last level to a good one, fills the table for it, and says whether that is still promising.
    /// </summary>
    private bool FindLevel(Bulk bulk)
    {
        ref var level =
            ref (_levels ??= [.. instance.Fleets.Select(fleet => fleet.Scale.BillsWeight ? FinedKnapsack.Levels / 2 : 0)])[_offer.Fleet];
        var highest = FillTable(bulk, level);
        foreach (var step in (ReadOnlySpan<int>)[128, -128, 32, -32, 8, -8])
        {
            while (highest < _threshold && Math.Clamp(level + step, 0, FinedKnapsack.Levels - 1) is var next && next != level
                && FillTable(bulk, next) is var bound && bound > highest)
            {
                (level, highest) = (next, bound);
            }
        }

        return highest < _threshold && FillTable(bulk, level) < _threshold;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FillTable(Bulk bulk, int level)
    {
        (bulk.Level, _fine) = (level, bulk.From(_depots).Fine(level));
        _seed.AsSpan(0, bulk.Width).Fill(LoadGrid.Never);
        foreach (var (cells, grams, freight) in _rooms)
        {
            ref var price = ref _seed[(cells + bulk.Stride - 1) / bulk.Stride];
            price = float.MinNative(price, (float)(freight + _offer.Fixed - _fleetDuals[_offer.Fleet] - (_fine * grams)));
        }

        FillTable(bulk.Width, bulk.Stride * fine.Cell, _seed);
        return _table[0] - _slack;
    }

    /// <summary>
    /// The store needs an order, and so does the start depot. Where the choice so far has none, each free one is tried as the first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishWith(Bulk bulk, bool served, int chosen, int load, double cost, double penalty)
    {
        var (knapsack, grams, starts) = (bulk.From(_depots), 0L, false);
        foreach (var order in _chosen.AsSpan(0, chosen))
        {
            (grams, starts) = (grams + instance.Grams[order], starts || instance.DepotOf[order] == _offer.Start);
        }

        cost += _offer.Fixed - _fleetDuals[_offer.Fleet] - (_fine * grams) - _slack;
        (_choice, _promising) = ((served, chosen, load, penalty), _promising ?? []);
        _promising.Clear();
        foreach (var whole in _rooms)
        {
            var room = new Room(whole.Cells - (load / fine.Cell), whole.Grams - grams, whole.Freight);
            if (room.Cells < 0 || room.Grams < 0)
            {
                break;
            }

            var enough = cost + room.Freight - _threshold;
            if (knapsack.Most(room.Cells, room.Grams, bulk.Level) <= enough)
            {
                continue;
            }

            var (level, first) = (knapsack.BestLevel(room.Cells, room.Grams, enough), -1);
            var most = knapsack.Most(room.Cells, room.Grams, level);
            if (most > enough && !(served && starts))
            {
                most = Math.Min(most,
                    MostWithOneOf(bulk.From(starts ? _depots : 1 << _offer.Start).Orders, knapsack, room, level, out first));
            }

            if (most > enough)
            {
                _promising.Add(new Promise(room, level, first, cost + room.Freight - most));
            }
        }

        if (_promising.Count > 0)
        {
            Settle(_promising, knapsack, cost);
        }
    }

    /// <summary>Packs the best room. Where the route has no tour even then, the rooms are searched, until one is not got through.</summary>
    private void Settle(List<Promise> rooms, FinedKnapsack knapsack, double cost)
    {
        rooms.Sort((a, b) => a.Bound.CompareTo(b.Bound));
        var (best, isPricing) = (rooms[0], _harvest.Mode == HarvestMode.BestRoutes);
        if (isPricing)
        {
            var packed = _chosen.AsSpan(_choice.Count);
            var count = (_packing ??= new(instance)).Fill(knapsack.Orders, best.First, _rewards.Order,
                best.Room.Cells * fine.Cell, best.Room.Grams, knapsack.Fine(best.Level), packed);
            FinishWith(packed[..count]);
        }

        foreach (var (room, level, _, bound) in rooms)
        {
            var isWorthIt = isPricing && _best is null && bound <= _threshold - Trifle && room.Cells <= instance.Thresholds.WholeOrderCells;
            if (bound < _threshold && !(isWorthIt && (_roomSearch ??= new(instance, fine.Cell, FinishWith))
                .Run(knapsack, room, level, cost + room.Freight, _threshold, _rewards.Patience, _stop)))
            {
                Miss(bound);
                return;
            }
        }
    }

    /// <summary>Adds these free orders to the choice, and returns the threshold from then on.</summary>
    private double FinishWith(ReadOnlySpan<int> free)
    {
        var load = _choice.Load;
        foreach (var order in free)
        {
            load += instance.Load[order];
        }

        if (_choice.IsServed || free.Length > 0)
        {
            free.CopyTo(_chosen.AsSpan(_choice.Count));
            Finish(_chosen.AsSpan(0, _choice.Count + free.Length), load, _choice.Penalty);
        }

        return _threshold;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MostWithOneOf(int[] orders, FinedKnapsack knapsack, Room room, int level, out int first)
    {
        (var most, first) = (double.NegativeInfinity, -1);
        foreach (var order in orders)
        {
            var (cells, grams) = (room.Cells - (instance.Load[order] / fine.Cell), room.Grams - instance.Grams[order]);
            if (cells >= 0 && grams >= 0 && _rewards.Order[order] + knapsack.Most(cells, grams, level) is var reward && reward > most)
            {
                (most, first) = (reward, order);
            }
        }

        return most;
    }

    private void Miss(double bound)
    {
        _harvest.CutShort(bound);
        (_found, _threshold) = _harvest.Mode == HarvestMode.BestRoutes ? (false, _threshold) : (true, double.MinValue);
    }

    /// <param name="First">The order that a packing must have, or -1.</param>
    private readonly record struct Promise(Room Room, int Level, int First, double Bound);
}
