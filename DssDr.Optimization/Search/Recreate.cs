using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>
/// Puts loose orders back, a store's together or apart, each where it adds least: on a tour, on a new one, or with a
/// carrier.
/// </summary>
internal sealed class Recreate(SearchDay day, DraftPlan plan, DraftPricer pricer, Fines fines, Dice dice)
{
    /// <summary>With more tours than this, only those at the nearest stores are tried.</summary>
    private const int FewTours = 40, NearStores = 30;

    /// <summary>The shares of steps with a bargain for each closed tour, and with one more.</summary>
    private const double Reopening = 0.5, Opening = 0.1;

    private const double MostSplitting = 0.6, BargainShare = 3;
    private readonly Instance _instance = day.Instance;
    private readonly Insertion _insertion = new(day, plan, pricer, fines, dice);
    private readonly Draft _alone = new(day.Instance);
    private readonly long[] _queue = new long[day.Keys.Length], _tried = new long[plan.Drafts.Length];
    private readonly int[] _ends = new int[day.Keys.Length];

    /// <summary>By order: the least that a tour for it alone costs, once known.</summary>
    private readonly double[] _leastAlone = new double[day.Keys.Length];

    private readonly Predicate<int> _isPlaced = order => plan.PlaceOf[order] != DraftPlan.Loose;
    private long _turn;
    private int _bargains;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Ruin ruin)
    {
        var (loose, closed) = (ruin.Loose, ruin.Closed);
        loose.RemoveAll(_isPlaced);
        var orders = CollectionsMarshal.AsSpan(loose);
        orders.Sort();
        _bargains = dice.Chance(Reopening) ? closed : dice.Below(closed + 1);
        _bargains += ruin.IsGathering || dice.Chance(Opening) ? 1 : 0;
        var (count, rule, splitting) = (0, dice.Below(_instance.HasWindows ? 13 : 11), dice.Share() * MostSplitting);
        for (int first = 0, end = 1; first < orders.Length; first = end++)
        {
            var store = _instance.StoreOf[orders[first]];
            long load = _instance.Load[orders[first]];
            while (end < orders.Length && _instance.StoreOf[orders[end]] == store
                && !day.IsBound[orders[first]] && !day.IsBound[orders[end]]
                && !dice.Chance(splitting))
            {
                load += _instance.Load[orders[end++]];
            }

            (_ends[first], _queue[count++]) = (end, (Rank(rule, orders[first], load) << 24) + first);
        }

        _queue.AsSpan(0, count).Sort();
        foreach (var key in _queue.AsSpan(0, count))
        {
            var first = (int)(key & 0xFFFFFF);
            Place(orders[first.._ends[first]]);
        }
    }

    /// <summary>At random, the largest first, the farthest, the nearest, or by the windows.</summary>
    private long Rank(int rule, int order, long load)
    {
        var store = _instance.StoreOf[order];
        long direct = _instance.Legs.Metres(_instance.DepotPlace(_instance.DepotOf[order]), store);
        var rank = rule switch
        {
            < 4 => dice.Below(1 << 20),
            < 8 => -Math.Min(load, int.MaxValue),
            < 10 => -direct,
            10 => direct,
            11 => day.Calls[store].Latest - day.Calls[store].Earliest,
            _ => day.Calls[store].Latest,
        };
        return (rank << 6) + dice.Below(64);
    }

    private void Place(ReadOnlySpan<int> orders)
    {
        var shipping = plan.Shipments.Extra(orders);
        var mates = PlaceOfMates(orders[0]);
        _insertion.Begin(orders, mates >= 0 || dice.Chance(0.01) ? double.MaxValue : shipping);
        if (mates >= 0)
        {
            _insertion.Try(mates);
        }
        else if (mates == DraftPlan.Loose && day.MayTour[orders[0]] && !(day.IsBound[orders[0]] && dice.Chance(0.1)))
        {
            TryTours(_instance.StoreOf[orders[0]]);
            if (Open(orders))
            {
                return;
            }
        }

        if (_insertion.Apply(orders))
        {
            return;
        }

        var isSplit = orders.Length > 1 && dice.Chance(0.8);
        for (int i = 0, offset = dice.Below(orders.Length); i < orders.Length; i++)
        {
            if (isSplit)
            {
                Place(orders.Slice((i + offset) % orders.Length, 1));
            }
            else
            {
                plan.Move(orders[i], DraftPlan.Shipped);
            }
        }
    }

    /// <summary>Where the orders are that this one must stay with; loose where it is free to choose.</summary>
    private int PlaceOfMates(int order)
    {
        foreach (var mate in day.Mates[order] ?? [])
        {
            if (plan.PlaceOf[mate] != DraftPlan.Loose)
            {
                return plan.PlaceOf[mate];
            }
        }

        return DraftPlan.Loose;
    }

    /// <summary>The tours with fresh room come first, as a good place found early spares the look at most others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryTours(int store)
    {
        _turn++;
        foreach (var slot in plan.Touched)
        {
            Try(slot);
        }

        if (plan.Slots <= FewTours)
        {
            for (var slot = 0; slot < plan.Slots; slot++)
            {
                Try(slot);
            }

            return;
        }

        var near = day.Near(store, alongTheWay: true);
        foreach (var other in near.AsSpan(0, Math.Min(near.Length, NearStores)))
        {
            for (var order = _instance.FirstOrder[other]; order < _instance.FirstOrder[other + 1]; order++)
            {
                Try(plan.PlaceOf[order]);
            }
        }
    }

    private void Try(int slot)
    {
        if (slot >= 0 && _tried[slot] != _turn)
        {
            _tried[slot] = _turn;
            _insertion.Try(slot);
        }
    }

    /// <summary>
    /// Opens a tour if that beats the best place so far. A tour's first order would bear the whole minimum freight, so a few tours in a
    /// step are bargains: on a truck drawn by lot, and judged at about the orders' share of it.
    /// </summary>
    private bool Open(ReadOnlySpan<int> orders)
    {
        var share = _bargains > 0
            ? Math.Min(1, dice.Share() * BargainShare * _insertion.Load / Math.Max(1, _instance.Contracts.MaxCapacity)) : 1;
        if (share * _leastAlone[orders[0]] >= _insertion.Least || !plan.Trucks.AsSpan().ContainsAnyExcept(0))
        {
            return false;
        }

        (_alone.StopCount, _alone.OrderCount) = (0, 0);
        _alone.Sum(day);
        _alone.Add(orders, 0, day);
        var (chosen, least, cheapest) = (-1, _insertion.Least, double.PositiveInfinity);
        for (int i = 0, offset = dice.Below(day.Terms.Length); i < day.Terms.Length; i++)
        {
            var fleet = (i + offset) % day.Terms.Length;
            if (plan.Trucks[fleet] > 0 && (chosen < 0 || _bargains == 0))
            {
                var bill = pricer.Offer(_alone, fleet).Bill;
                cheapest = Math.Min(cheapest, bill.Cents);
                (chosen, least) = share * fines.Weigh(bill) < least ? (fleet, share * fines.Weigh(bill)) : (chosen, least);
            }
        }

        if (cheapest < double.PositiveInfinity && (_leastAlone[orders[0]] == 0 || cheapest < _leastAlone[orders[0]]))
        {
            _leastAlone[orders[0]] = orders.Length == 1 ? 0.9 * cheapest : 0.7 * cheapest;
        }

        if (chosen < 0)
        {
            return false;
        }

        _bargains = Math.Max(0, _bargains - 1);
        _insertion.Put(orders, plan.Open(chosen), 0);
        return true;
    }
}
