using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Costing.Busy;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Costing;

/// <summary>
/// Searches one route's choices of orders, one order at a time, depth first. A backward table bounds what the remaining
/// orders can still gain at each load; cuts only add to that. Each full choice is priced exactly, in double precision.
/// </summary>
internal sealed partial class OrderSearch(Instance instance, LoadGrid coarse, LoadGrid fine)
{
    private readonly int _manyOrders = instance.Thresholds.ManyOrders;
    private readonly bool _weighs = instance.Contracts.BillsWeight || instance.Contracts.LimitsWeight;

    /// <summary>By position: the order's reward, less the fine on its weight.</summary>
    private readonly double[] _gains = new double[instance.Orders.Length];
    private readonly int[] _orders = new int[instance.Orders.Length], _chosen = new int[instance.Orders.Length];
    private readonly bool[] _endsStore = new bool[instance.Orders.Length];
    private readonly ChoiceMemory _memory = new(instance);
    private readonly double[] _fleetDuals = new double[instance.Fleets.Length];
    private readonly float[] _seed = new float[fine.Width];
    private readonly int[] _stores = new int[instance.Stores.Length], _searchOrder = new int[instance.Stores.Length];
    private int[] _tally = [];
    private float[] _table = [];
    private int _storeCount, _count, _stride, _cell, _depotSet, _depots;
    private long _stepsLeft;

    // From this position on, the orders that branches name in pairs are decided.
    private int _pairsEnd;
    private double _threshold, _slack;
    private bool _found, _remembers;
    private int[]? _sharedStores;
    private Priced? _best;
    private CancellationToken _stop;

    // These three are set by each run before anything reads them.
    private RouteProfile _profile = null!;
    private Rewards _rewards = null!;
    private Harvest _harvest = null!;

    private ReadOnlySpan<int> Stores => _stores.AsSpan(0, _storeCount);

    /// <summary>Adds the route's tours to the harvest, and says whether there was one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(ReadOnlySpan<int> path, RouteProfile listed, ReadOnlySpan<float> seed, Rewards rewards, Harvest harvest, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        (_rewards, _harvest, _stop, _threshold, _found, _best, _sharedStores) = (rewards, harvest, stop, harvest.Threshold, false, null, null);
        _tally = Buffers.Grown(_tally, rewards.Duals.Cuts.Size);
        SortStores(path);
        _free = instance.IsPooled(_searchOrder[_storeCount - 1]) ? FreeOrdersOf(_searchOrder[_storeCount - 1]) : null;
        var profile = _profile = listed.Exact?.Of(listed, Stores, stop) ?? listed;
        var reseed = SetFleetDuals(out var fleetSize) || profile.DepotSets.Length > 1 || profile != listed;
        if (_free is Bulk bulk)
        {
            SearchWith(bulk, fleetSize);
        }

        for (_depotSet = 0; _free is not Bulk && _depotSet < profile.DepotSets.Length && _threshold > double.MinValue; _depotSet++)
        {
            var depots = _depots = profile.DepotSets[_depotSet];
            if (!GatherOrders(depots, out var size))
            {
                continue;
            }

            // Each addition in single precision loses at most 2^-24 of its result.
            _slack = 6e-8 * (_count + 5) * ((2 * size) + fleetSize + Math.Abs(_threshold));
            if (reseed && _free is null)
            {
                coarse.Seed(profile, depots, _fleetDuals, _seed);
            }

            if (_free is null && !FillTable(coarse.Width, coarse.Cell, reseed ? _seed : seed))
            {
                continue;
            }

            if (_free is not null || (_count >= _manyOrders && !coarse.IsExact))
            {
                fine.Seed(profile, depots, _fleetDuals, _seed);
                if (!FillTable(fine.Width, fine.Cell, _seed))
                {
                    continue;
                }
            }

            // A search for all tours cannot begin again, as it would list some twice.
            var quickSteps = !_weighs || _count < _manyOrders ? long.MaxValue
                : harvest.Mode == HarvestMode.AllTours ? 0 : instance.Thresholds.QuickSteps;
            if (quickSteps == 0 || !SearchAll(quickSteps, instance.Contracts.BillsWeight))
            {
                SearchByFleet(depots, size);
            }
        }

        if (_best is { } best)
        {
            harvest.Add(best);
        }

        return _found;
    }

    /// <summary>False where the steps were not enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SearchAll(long steps, bool billsWeight)
    {
        _remembers = _count >= _manyOrders && _harvest.Mode != HarvestMode.AllTours
            && _memory.Begin(_orders.AsSpan(0, _count), _rewards.Duals, billsWeight);
        _stepsLeft = steps;
        Search(0, false, 0, 0, 0, 0);
        return _stepsLeft >= 0 || _threshold == double.MinValue;
    }

    /// <summary>The search takes busy stores last: by then the cuts have had their say, and the table's bound is nearly exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SortStores(ReadOnlySpan<int> path)
    {
        _storeCount = path.Length;
        for (int i = 0, usual = 0, busy = path.Length; i < path.Length; i++)
        {
            _searchOrder[instance.IsBusy(path[i]) ? --busy : usual++] = path[i];
            var at = i;
            for (; at > 0 && _stores[at - 1] > path[i]; at--)
            {
                _stores[at] = _stores[at - 1];
            }

            _stores[at] = path[i];
        }

        for (var i = path.Length - 2; i >= 0 && instance.IsBusy(_searchOrder[i]); i--)
        {
            if (instance.OrderCount(_searchOrder[i]) > instance.OrderCount(_searchOrder[path.Length - 1]))
            {
                (_searchOrder[i], _searchOrder[path.Length - 1]) = (_searchOrder[path.Length - 1], _searchOrder[i]);
            }
        }
    }

    /// <summary>Adds the branches on this route's stores to the fleets' duals, and says whether there were any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SetFleetDuals(out double size)
    {
        var any = false;
        size = _rewards.FleetSize;
        _rewards.Duals.Fleet.CopyTo(_fleetDuals.AsSpan());
        foreach (ref readonly var term in _rewards.Duals.OnStores.AsSpan())
        {
            if (term.Sum.Region is null ? Stores.Contains(term.Sum.A) : term.Sum.Enters(Stores))
            {
                (any, size) = (true, size + (2 * Math.Abs(term.Dual)));
                for (var fleet = 0; fleet < _fleetDuals.Length; fleet++)
                {
                    _fleetDuals[fleet] += term.Sum.Counts([], Stores, fleet) ? term.Dual : 0;
                }
            }
        }

        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool GatherOrders(int depots, out double size)
    {
        (_count, size, _pairsEnd) = (0, 0, -1);
        foreach (var store in _searchOrder.AsSpan(0, _storeCount))
        {
            var (before, free) = (_count, store == _searchOrder[_storeCount - 1] ? _free : null);
            foreach (var order in _rewards.Open[store])
            {
                if ((depots >> instance.DepotOf[order] & 1) != 0 && free?.Holds(order) != true
                    && (instance.Wishes.Together.Count == 0 || HasItsCompanions(order)))
                {
                    (_orders[_count], _endsStore[_count]) = (order, false);
                    (_count, size) = (_count + 1, size + Math.Abs(_rewards.Order[order]));
                    _pairsEnd = _rewards.InPair[order] ? _count : _pairsEnd;
                }
            }

            if (free is not null)
            {
                size += free.Size(depots);
                return true;
            }

            if (_count == before)
            {
                return false;
            }

            _endsStore[_count - 1] = true;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasItsCompanions(int order)
    {
        for (var i = 0; i < instance.Wishes.Together.Count; i++)
        {
            foreach (var other in instance.Wishes.Together[i].Contains(order) ? instance.Wishes.Together[i] : [])
            {
                if (!Stores.Contains(instance.StoreOf[other]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Row 2i is for arriving at order i with nothing yet for its store, row 2i + 1 with something. Says whether the route is promising.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe bool FillTable(int width, int cellLoad, ReadOnlySpan<float> seed)
    {
        var never = new Vector<float>(LoadGrid.Never);
        (_stride, _cell) = (width + Vector<float>.Count, cellLoad);
        _table = Buffers.Grown(_table, ((2 * _count) + 2) * _stride);
        seed[..width].CopyTo(_table.AsSpan(2 * _count * _stride));
        fixed (float* table = _table)
        {
            never.Store(table + (2 * _count * _stride) + width);
            if (_free is not null)
            {
                EndTable(_free, seed[..width], table + (2 * _count * _stride));
            }

            for (var i = _count - 1; i >= 0; i--)
            {
                float* empty = table + (2 * i * _stride), served = empty + _stride, nextEmpty = served + _stride, nextServed = _endsStore[i] ? nextEmpty : nextEmpty + _stride;
                var cells = instance.Load[_orders[i]] / _cell;
                _gains[i] = _rewards.Order[_orders[i]] - (_fine * instance.Grams[_orders[i]]);
                var reward = new Vector<float>((float)_gains[i]);
                var endsStore = _endsStore[i];
                for (var cell = 0; cell < width; cell += Vector<float>.Count)
                {
                    var take = cell + cells < width ? Vector.Load(nextServed + cell + cells) - reward : never;
                    Vector.MinNative(take, Vector.Load(nextServed + cell)).Store(served + cell);
                    (endsStore ? take : Vector.MinNative(take, Vector.Load(nextEmpty + cell))).Store(empty + cell);
                }

                never.Store(empty + width);
                never.Store(served + width);
            }
        }

        return _table[0] - _slack < _threshold;
    }

    /// <param name="cost">The cuts' penalties less the gains of the orders chosen so far.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int i, bool served, int chosen, int load, double cost, double penalty)
    {
        if (i == _count)
        {
            if (_free is null)
            {
                Finish(_chosen.AsSpan(0, chosen), load, penalty);
            }
            else
            {
                FinishWith(_free, served, chosen, load, cost, penalty);
            }

            return;
        }

        if (--_stepsLeft < 0)
        {
            return;
        }

        if ((_stepsLeft & 0xFFFF) == 0)
        {
            _stop.ThrowIfCancellationRequested();
        }

        cost += i == _pairsEnd ? _rewards.PairsOverstated(_chosen.AsSpan(0, chosen)) : 0;
        if (_remembers && chosen > 1 && _memory.HasSeenBetter(i, served, _chosen.AsSpan(0, chosen), load, cost, _fine))
        {
            return;
        }

        var (order, endsStore) = (_orders[i], _endsStore[i]);
        var (next, loaded) = (2 * (i + 1) * _stride, load + instance.Load[order]);
        var skip = endsStore && !served ? LoadGrid.Never : cost - _slack + _table[next + (served && !endsStore ? _stride : 0) + (load / _cell)];
        var take = loaded > instance.Contracts.MaxCapacity ? LoadGrid.Never
            : cost - _slack - _gains[i] + _table[next + (endsStore ? 0 : _stride) + (loaded / _cell)];
        if (skip < take && skip < _threshold)
        {
            Search(i + 1, served && !endsStore, chosen, load, cost, penalty);
        }

        if (take < _threshold)
        {
            var more = _rewards.Duals.Enter(order, _tally);
            if (take + more < _threshold)
            {
                _chosen[chosen] = order;
                Search(i + 1, !endsStore, chosen + 1, loaded, cost + more - _gains[i], penalty + more);
            }

            _rewards.Duals.Leave(order, _tally);
        }

        if (skip >= take && skip < _threshold)
        {
            Search(i + 1, served && !endsStore, chosen, load, cost, penalty);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(ReadOnlySpan<int> orders, int load, double penalty)
    {
        var (duals, offers) = (_rewards.Duals, _profile.Offers);
        var (depots, grams, rest) = (0, 0L, penalty);
        foreach (var order in orders)
        {
            (depots, grams, rest) = (depots | (1 << instance.DepotOf[order]), grams + instance.Grams[order], rest - duals.Order[order]);
        }

        for (var earlier = 0; earlier < _depotSet; earlier++)
        {
            if ((depots & ~_profile.DepotSets[earlier]) == 0)
            {
                return;
            }
        }

        for (var i = 0; i < offers.Length;)
        {
            var fleet = offers[i].Fleet;
            var (truck, price) = (instance.Fleets[fleet], FreightCurve.NoPrice);
            var steps = truck.Steps(load, grams);
            for (var fits = load <= truck.Capacity && grams <= truck.MaxGrams
                && (_onlyFleet < 0 || _onlyFleet == fleet); i < offers.Length && offers[i].Fleet == fleet; i++)
            {
                price = fits && _profile.Collects(offers[i], depots) ? Math.Min(price, offers[i].Freight.At(steps) + offers[i].Fixed) : price;
            }

            if (price < FreightCurve.NoPrice && rest - _fleetDuals[fleet] - Duals.Total(duals.OnOrders, orders, Stores, fleet) is var offset
                && price + offset < _threshold)
            {
                Collect(orders.ToArray(), fleet, price, offers[i - 1].Fees, offset);
            }
        }
    }

    private void Collect(int[] orders, int fleet, long price, long leastFees, double offset)
    {
        Array.Sort(orders);
        price += instance.FeesOf(orders, instance.Fleets[fleet].Provider) - leastFees;
        if (price + offset >= _threshold || !instance.Wishes.Allows(orders, instance.Fleets[fleet].Provider))
        {
            return;
        }

        if (_harvest.Mode == HarvestMode.AnyTour)
        {
            (_found, _threshold) = (true, double.MinValue);
            return;
        }

        var tour = new Priced(new Candidate(orders, _sharedStores ??= Stores.ToArray(), fleet, price), price + offset);
        if (_harvest.Mode == HarvestMode.BestRoutes)
        {
            (_best, _threshold) = (tour, tour.ReducedCost);
        }
        else
        {
            _found = true;
            _harvest.Add(tour);
        }
    }
}
