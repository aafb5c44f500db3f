using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>Looks for the best place on the tours for some orders of one store. Now and then it overlooks a place, for variety.</summary>
internal sealed class Insertion(SearchDay day, DraftPlan plan, DraftPricer pricer, Fines fines, Dice dice)
{
    private const int FewStops = 4, BlinkEvery = 100;
    private readonly Instance _instance = day.Instance;
    private readonly int _blinkEvery = Math.Clamp(2 * day.Keys.Length, 10, BlinkEvery);
    private int _store, _bound, _depots, _slot, _at, _fleet, _untilBlink;
    private long _grams;
    private bool _mayBeCalledAt;

    public long Load { get; private set; }

    /// <summary>What the best place so far adds.</summary>
    public double Least { get; private set; }

    /// <param name="limit">A place must add less than this.</param>
    public void Begin(ReadOnlySpan<int> orders, double limit)
    {
        (_store, _bound, _slot, Least) = (_instance.StoreOf[orders[0]], day.IsBound[orders[0]] ? orders[0] : -1, -1, limit);
        (Load, _grams, _depots, _mayBeCalledAt) = (0, 0, 0, _instance.OrderCount(_store) > orders.Length);
        foreach (var order in orders)
        {
            (Load, _grams, _depots) =
                (Load + _instance.Load[order], _grams + _instance.Grams[order], _depots | (1 << _instance.DepotOf[order]));
        }
    }

    /// <summary>Tries the tour's own truck, and where that cannot take the orders, the cheapest free one that can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(int slot)
    {
        var draft = plan.Drafts[slot];
        var excess = draft.Load + Load - _instance.Contracts.MaxCapacity;
        if (draft.StopCount == 0 || !draft.Bill.IsPriced
            || (excess > 0 && fines.Overload * ((excess / (_instance.Contracts.MaxCapacity + 1.0)) - draft.Bill.Overload) >= Least)
            || (_bound >= 0 && _instance.Wishes.KeepsApart(_bound, draft.Carried)) || PickupFor(draft) is not { } pickup)
        {
            return;
        }

        var isNew = !_mayBeCalledAt || !draft.Sequence.Contains(_store);
        var own = ForLoad(draft, draft.Fleet, pickup, isNew, out var fits);
        Try(slot, draft.Fleet, pickup, isNew, own);
        var other = -1;
        for (var fleet = 0; !fits && excess <= 0 && fleet < day.Terms.Length; fleet++)
        {
            if (plan.Trucks[fleet] > 0 && fleet != draft.Fleet && ForLoad(draft, fleet, pickup, isNew, out _) is var weight && weight < own)
            {
                (other, own) = (fleet, weight);
            }
        }

        if (other >= 0)
        {
            Try(slot, other, pickup, isNew, own);
        }
    }

    /// <summary>Puts the orders in the best place; false where none was found.</summary>
    public bool Apply(ReadOnlySpan<int> orders)
    {
        if (_slot >= 0)
        {
            plan.Refit(plan.Touch(_slot), _fleet);
            Put(orders, _slot, _at);
        }

        return _slot >= 0;
    }

    public void Put(ReadOnlySpan<int> orders, int slot, int at)
    {
        plan.Drafts[slot].Add(orders, at, day);
        pricer.Price(plan.Drafts[slot]);
        foreach (var order in orders)
        {
            plan.Move(order, slot);
        }
    }

    /// <summary>With a further depot, the quickest run to the same start depot stands for all.</summary>
    private Pickup? PickupFor(Draft draft)
    {
        if ((_depots & ~draft.Depots) == 0)
        {
            return draft.Pickup;
        }

        Pickup? chosen = null;
        foreach (var pickup in day.Pickups(draft.Depots | _depots))
        {
            chosen = chosen is null || (pickup.Start == draft.Pickup!.Start && chosen.Start != pickup.Start) ? pickup : chosen;
        }

        return chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ForLoad(Draft draft, int fleet, Pickup pickup, bool isNew, out bool fits)
    {
        var slot = _instance.Contracts.Slot(fleet, pickup.Start);
        var zone = _instance.Contracts.Join(slot, draft.Zones[slot], _instance.Zones[_store][slot]);
        var cents = pricer.ForLoad(fleet, pickup.Start, zone, draft.Load + Load, draft.Grams + _grams,
            draft.StopCount + (isNew ? 1 : 0), out var overload);
        if (_instance.Contracts.HasFees)
        {
            var provider = day.Terms[fleet].Truck.Provider;
            var (perStop, perLoad) = day.Fees[_store][provider];
            cents += draft.Fees[provider] + (isNew ? perStop : 0) + (perLoad * Load);
        }

        fits = overload == 0 && cents < double.PositiveInfinity;
        return cents + (fines.Overload * overload);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int slot, int fleet, Pickup pickup, bool isNew, double forLoad)
    {
        var (draft, terms, legs) = (plan.Drafts[slot], day.Terms[fleet], _instance.Legs);
        var added = forLoad - fines.Weigh(draft.Bill);
        int head = pickup.StartPlace, count = draft.StopCount, store = _store;
        var length = legs.Metres(head, draft.Trail.First) + draft.Trail.Metres;
        var driven = pickup.Metres + length + (terms.Returns ? legs.Metres(draft.Trail.Last, pickup.HomePlace) : 0);

        // What the metres alone cost rules out most places.
        var perMetre = fines.Slope + terms.PerMetre + (terms.Returns ? 0 : terms.PerLength);
        var floor = added + (perMetre * driven) + (terms.PerSecond * (draft.Trail.Seconds + draft.Trail.Service));
        if (floor >= Least)
        {
            return;
        }

        var direct = Math.Max(draft.Direct[pickup.Start], legs.Metres(head, store));
        if (!isNew)
        {
            Judge(slot, fleet, pickup, -1, draft.Trail, direct, added);
            return;
        }

        // On a long tour with no windows, the shortest way round is as good as any.
        var (metres, size, stops, isShortestEnough) = (legs.AllMetres, legs.Size, draft.Stops, count > FewStops && !_instance.HasWindows);
        var (shortestAt, shortest) = (-1, int.MaxValue);
        for (int at = 0, before = head; at <= count; at++)
        {
            var after = at < count ? stops[at] : terms.Returns ? pickup.HomePlace : -1;
            var more = metres[(before * size) + store] + (after < 0 ? 0 : metres[(store * size) + after] - metres[(before * size) + after]);
            before = after;
            if (isShortestEnough)
            {
                (shortestAt, shortest) = more < shortest && !Blinks() ? (at, more) : (shortestAt, shortest);
            }
            else if (floor + (perMetre * more) is var least && least < Least
                && !(_instance.HasWindows && least + (fines.Late * draft.LateWith(store, at, day.Calls[store])) >= Least))
            {
                draft.TrailWith(store, at, day.Calls[store], out var trail);
                Judge(slot, fleet, pickup, at, trail, direct, added);
            }
        }

        if (shortestAt >= 0 && floor + (perMetre * shortest) < Least)
        {
            draft.TrailWith(store, shortestAt, day.Calls[store], out var trail);
            Judge(slot, fleet, pickup, shortestAt, trail, direct, added);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Blinks()
    {
        if (--_untilBlink >= 0)
        {
            return false;
        }

        _untilBlink = dice.Below(2 * _blinkEvery);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Judge(int slot, int fleet, Pickup pickup, int at, in Trail trail, int direct, double added)
    {
        var terms = day.Terms[fleet];
        var weight = added + fines.Weigh(pricer.ForDriving(terms, pickup, trail, direct));
        if (weight >= Least || Blinks())
        {
            return;
        }

        if (day.HasIntricateHours)
        {
            var timing = pricer.Time(terms.Breaks, pickup, plan.Drafts[slot].Sequence, _store, at);
            weight = added + fines.Weigh(pricer.ForDriving(terms, pickup, trail, direct, timing));
        }

        if (weight < Least)
        {
            (Least, _slot, _at, _fleet) = (weight, slot, at, fleet);
        }
    }
}
