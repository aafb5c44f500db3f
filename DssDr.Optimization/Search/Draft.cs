using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>A sequence of stores, summed up from the first to the last.</summary>
internal struct Trail
{
    public int First, Last;
    public long Metres, Seconds, Service;
    public Stretch Stretch;
}

/// <summary>A tour that the search is changing, with the sums by which an insertion is judged in constant time.</summary>
internal sealed class Draft(Instance instance)
{
    public int[] Stops = new int[8], Orders = new int[8];
    public int StopCount, OrderCount, Depots, Fleet;
    public long Load, Grams;

    /// <summary>The same for the same orders.</summary>
    public ulong Key;

    public Trail Trail;
    public Bill Bill;
    public Pickup? Pickup;

    /// <summary>Made when first needed, and dropped at any change.</summary>
    public Sketch? Sketch;

    /// <summary>By stop: the calls up to it, and those from it on. Kept only on days with windows.</summary>
    private Stretch[] _upTo = new Stretch[8], _from = new Stretch[8];

    /// <summary>By slot, as <see cref="Contracts.Join(Span{int}, int[])"/> keeps them.</summary>
    public int[] Zones { get; } = new int[instance.Contracts.Slots];

    /// <summary>By depot: the metres to the farthest store.</summary>
    public int[] Direct { get; } = new int[instance.Depots.Length];

    /// <summary>By fleet, as of the last <see cref="DraftPricer.PriceAll"/>.</summary>
    public (Bill Bill, Pickup? Pickup)[] Offers { get; } = new (Bill, Pickup?)[instance.Fleets.Length];

    /// <summary>By provider.</summary>
    public double[] Fees { get; } = new double[instance.Contracts.Tariffs.Length];

    public Span<int> Sequence => Stops.AsSpan(0, StopCount);

    /// <summary>Ascending.</summary>
    public Span<int> Carried => Orders.AsSpan(0, OrderCount);

    public void CopyFrom(Draft other)
    {
        Reserve(other.OrderCount);
        (StopCount, OrderCount, Depots, Fleet, Load, Grams) =
            (other.StopCount, other.OrderCount, other.Depots, other.Fleet, other.Load, other.Grams);
        (Key, Trail, Bill, Pickup, Sketch) = (other.Key, other.Trail, other.Bill, other.Pickup, null);
        other.Sequence.CopyTo(Stops);
        other.Carried.CopyTo(Orders);
        other.Zones.AsSpan().CopyTo(Zones);
        other.Direct.AsSpan().CopyTo(Direct);
        other.Fees.AsSpan().CopyTo(Fees);
        if (instance.HasWindows)
        {
            other._upTo.AsSpan(0, StopCount).CopyTo(_upTo);
            other._from.AsSpan(0, StopCount).CopyTo(_from);
        }
    }

    /// <summary>The least by which it misses windows with one more stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LateWith(int store, int at, in Stretch call)
    {
        long late = 0, arrives = call.Earliest;
        if (at > 0)
        {
            ref readonly var before = ref _upTo[at - 1];
            arrives = Math.Max(arrives, before.Earliest + before.Seconds - before.Late + instance.Legs.Seconds(Stops[at - 1], store));
            late = before.Late + Math.Max(0, arrives - call.Latest);
        }

        return at == StopCount ? late : late + _from[at].Late
            + Math.Max(0, Math.Min(arrives, call.Latest) + call.Seconds + instance.Legs.Seconds(store, Stops[at]) - _from[at].Latest);
    }

    /// <summary>Its trail with one more stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TrailWith(int store, int at, in Stretch call, out Trail trail)
    {
        var legs = instance.Legs;
        trail = Trail;
        trail.Service += call.Seconds;
        trail.Stretch = call;
        if (at > 0)
        {
            var drive = legs.Seconds(Stops[at - 1], store);
            trail.Metres += legs.Metres(Stops[at - 1], store);
            trail.Seconds += drive;
            trail.Stretch = instance.HasWindows ? _upTo[at - 1].Then(drive, call) : call;
        }
        else
        {
            trail.First = store;
        }

        if (at < StopCount)
        {
            var drive = legs.Seconds(store, Stops[at]);
            trail.Metres += legs.Metres(store, Stops[at]) - (at > 0 ? legs.Metres(Stops[at - 1], Stops[at]) : 0);
            trail.Seconds += drive - (at > 0 ? legs.Seconds(Stops[at - 1], Stops[at]) : 0);
            trail.Stretch = instance.HasWindows ? trail.Stretch.Then(drive, _from[at]) : call;
        }
        else
        {
            trail.Last = store;
        }
    }

    /// <summary>Adds orders of one store.</summary>
    /// <param name="at">The store's place in the sequence, or -1 where it has one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> orders, int at, SearchDay day)
    {
        Reserve(OrderCount + orders.Length);
        var store = instance.StoreOf[orders[0]];
        if (at >= 0)
        {
            TrailWith(store, at, day.Calls[store], out var trail);
            Trail = trail;
            for (var i = StopCount++; i > at; i--)
            {
                (Stops[i], _from[i]) = (Stops[i - 1], _from[i - 1]);
            }

            Stops[at] = store;
            CountStop(store, StopCount == 1, day);
            Time(at, at, day);
        }

        foreach (var order in orders)
        {
            var i = OrderCount++;
            for (; i > 0 && Orders[i - 1] > order; i--)
            {
                Orders[i] = Orders[i - 1];
            }

            Orders[i] = order;
            CountOrder(order, day);
        }
    }

    /// <summary>Sums up anew, after stops or orders were taken out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum(SearchDay day)
    {
        (Load, Grams, Depots, Key, Trail) = (0, 0, 0, 0, default);
        Array.Clear(Fees);
        Array.Clear(Direct);
        foreach (var order in Carried)
        {
            CountOrder(order, day);
        }

        for (var i = 0; i < StopCount; i++)
        {
            CountStop(Stops[i], i == 0, day);
            Trail.Service += instance.Service[Stops[i]];
            Trail.Metres += i == 0 ? 0 : instance.Legs.Metres(Stops[i - 1], Stops[i]);
            Trail.Seconds += i == 0 ? 0 : instance.Legs.Seconds(Stops[i - 1], Stops[i]);
        }

        if (StopCount > 0)
        {
            (Trail.First, Trail.Last) = (Stops[0], Stops[StopCount - 1]);
            Time(0, StopCount - 1, day);
        }
    }

    public void Reserve(int orders)
    {
        if (orders > Orders.Length)
        {
            Array.Resize(ref Orders, 2 * orders);
            Array.Resize(ref Stops, 2 * orders);
            Array.Resize(ref _upTo, 2 * orders);
            Array.Resize(ref _from, 2 * orders);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountOrder(int order, SearchDay day)
    {
        Load += instance.Load[order];
        Grams += instance.Grams[order];
        Depots |= 1 << instance.DepotOf[order];
        Key ^= day.Keys[order];
        for (var provider = 0; instance.Contracts.HasFees && provider < Fees.Length; provider++)
        {
            Fees[provider] += day.Fees[instance.StoreOf[order]][provider].PerLoad * instance.Load[order];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountStop(int store, bool isOnly, SearchDay day)
    {
        if (isOnly)
        {
            instance.Zones[store].AsSpan().CopyTo(Zones);
        }
        else
        {
            instance.Contracts.Join(Zones, instance.Zones[store]);
        }

        for (var depot = 0; depot < Direct.Length; depot++)
        {
            Direct[depot] = Math.Max(Direct[depot], instance.Legs.Metres(instance.DepotPlace(depot), store));
        }

        for (var provider = 0; instance.Contracts.HasFees && provider < Fees.Length; provider++)
        {
            Fees[provider] += day.Fees[store][provider].PerStop;
        }
    }

    /// <summary>Renews the stretches that hold one of the stops from <paramref name="first"/> to <paramref name="last"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Time(int first, int last, SearchDay day)
    {
        if (!instance.HasWindows)
        {
            return;
        }

        for (var i = first; i < StopCount; i++)
        {
            _upTo[i] = i == 0 ? day.Calls[Stops[0]] : _upTo[i - 1].Then(instance.Legs.Seconds(Stops[i - 1], Stops[i]), day.Calls[Stops[i]]);
        }

        for (var i = last; i >= 0; i--)
        {
            ref readonly var call = ref day.Calls[Stops[i]];
            _from[i] = i == StopCount - 1 ? call : call.Then(instance.Legs.Seconds(Stops[i], Stops[i + 1]), _from[i + 1]);
        }

        Trail.Stretch = _from[0];
    }
}
