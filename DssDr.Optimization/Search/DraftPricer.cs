using System.Runtime.CompilerServices;
using DssDr.Domain.Timetables;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>Bills drafts by every rule, without allocating. It differs from the evaluator only in rounding nothing to cents.</summary>
internal sealed class DraftPricer(SearchDay day, Fines fines)
{
    private const double MostOverload = 0.25;
    private readonly Instance _instance = day.Instance;
    private readonly Legs _legs = day.Instance.Legs;
    private readonly FreightCurve?[][] _curves = [.. Enumerable.Repeat<FreightCurve?[]>([], day.Terms.Length * day.Instance.Depots.Length)];
    private readonly Hours[] _hours = new Hours[day.Instance.Hours.Length];
    private readonly long[] _gaps = new long[day.Instance.Hours.Length];

    /// <summary>The part of a bill that no sequence changes, less the fees of single stores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ForLoad(int fleet, int start, int zone, long load, long grams, int stops, out double overload)
    {
        var terms = day.Terms[fleet];
        var truck = terms.Truck;
        overload = 0;
        if (load > truck.Capacity || grams > truck.MaxGrams)
        {
            overload = Math.Max((load - truck.Capacity) / (truck.Capacity + 1.0), (grams - truck.MaxGrams) / (truck.MaxGrams + 1.0));
            (load, grams) = (Math.Min(load, truck.Capacity), Math.Min(grams, truck.MaxGrams));
        }

        if (zone < 0 || stops > terms.MaxStops || overload > MostOverload)
        {
            return double.PositiveInfinity;
        }

        var cents = terms.PerTour + (terms.StopFee * Math.Max(0, stops - terms.FreeStops));
        if (truck.AtCost is not null)
        {
            return cents;
        }

        var curves = _curves[(fleet * _instance.Depots.Length) + start];
        var curve = zone < curves.Length && curves[zone] is { } known ? known : Curve(fleet, start, zone);
        return curve?.At(truck.Steps(load, grams)) is < FreightCurve.NoPrice and var freight ? cents + freight : double.PositiveInfinity;
    }

    /// <summary>The part that the sequence decides.</summary>
    /// <param name="timing">What <see cref="Time"/> found, if anything.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bill ForDriving(Terms terms, Pickup pickup, in Trail trail, int direct, (long Late, long Seconds) timing = default)
    {
        long length = _legs.Metres(pickup.StartPlace, trail.First) + trail.Metres, lead = _legs.Seconds(pickup.StartPlace, trail.First);
        long back = terms.Returns ? _legs.Seconds(trail.Last, pickup.HomePlace) : 0, late = 0;
        var driven = pickup.Metres + length + (terms.Returns ? _legs.Metres(trail.Last, pickup.HomePlace) : 0);
        var driving = pickup.Seconds + lead + trail.Seconds + back;
        var work = driving + pickup.Loading + trail.Service;
        var rest = terms.Breaks ? BreakRule.Due(driving, work) : 0;
        var duration = work + rest;
        if (_instance.HasWindows)
        {
            var whole = pickup.Stretch.Then(lead, trail.Stretch);
            (late, duration) =
                (Math.Max(whole.Late, timing.Late), Math.Max(Math.Max(duration, whole.Seconds + back), timing.Seconds + back + rest));
        }

        return driven >= Legs.NoRoad || (direct >= Legs.NoRoad && terms.HasDetourLimit) ? Bill.None : new Bill
        {
            Cents = (terms.PerLength * length) + (terms.PerMetre * driven) + (terms.PerSecond * duration),
            Driven = driven,
            Late = late + Math.Max(0, duration - terms.MaxSeconds) + Math.Max(0, driving - terms.MaxDriving),
            Astray = terms.HasDetourLimit ? Math.Max(0, length - (long)((direct * terms.Detour) + 1e-6)) : 0,
        };
    }

    /// <summary>
    /// The exact timetable: by how much it misses windows, or else its seconds until the last stop is done, less the breaks.
    /// </summary>
    /// <param name="at">Where <paramref name="store"/> is inserted, or -1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Late, long Seconds) Time(bool breaks, Pickup pickup, ReadOnlySpan<int> stops, int store = -1, int at = -1)
    {
        var (depots, calls) = (pickup.Calls.Length, pickup.Calls.Length + stops.Length + (at < 0 ? 0 : 1));
        long driving = 0, handling = 0, rested = 0, stay = 0, begins = 0, late = 0;
        for (int call = 0, last = 0; call < calls; call++)
        {
            var stop = call - depots;
            var place = stop < 0 ? _instance.DepotPlace(pickup.Calls[call])
                : stop == at ? store : stops[at >= 0 && stop > at ? stop - 1 : stop];
            var (hours, drive, before) = (_hours[call] = _instance.Hours[place], call == 0 ? 0 : _legs.Seconds(last, place), stay - rested);
            stay = stop < 0 ? _instance.Depots[pickup.Calls[call]].Loading.Seconds : _instance.Service[place];
            (driving, handling, last) = (driving + drive, handling + stay, place);
            if (call == 0)
            {
                begins = hours.FirstOpens;
                continue;
            }

            rested = breaks ? BreakRule.Due(driving, driving + handling) : 0;
            begins += _gaps[call - 1] = before + drive + rested;
            (late, begins) = begins > hours.LastCloses ? (late + begins - hours.LastCloses, hours.LastCloses) : (late, hours.Next(begins));
        }

        return late > 0 ? (late, 0) : (0, Departures.ShortestSpan(_hours.AsSpan(0, calls), _gaps.AsSpan(0, calls - 1)) + stay - rested);
    }

    /// <summary>Gives the draft the best run through its depots for its own fleet. Wishes are left to <see cref="PriceAll"/>.</summary>
    public void Price(Draft draft) => (draft.Bill, draft.Pickup) = Offer(draft, draft.Fleet);

    /// <summary>Fills the draft's offers.</summary>
    public void PriceAll(Draft draft)
    {
        var isBound = false;
        for (var i = 0; i < draft.OrderCount && _instance.Wishes.All.Count > 0; i++)
        {
            isBound |= day.IsBound[draft.Orders[i]];
        }

        for (var fleet = 0; fleet < day.Terms.Length; fleet++)
        {
            var mayTake = _instance.Available[fleet] > 0
                && (!isBound || _instance.Wishes.Allows(draft.Carried, day.Terms[fleet].Truck.Provider));
            ref var offer = ref draft.Offers[fleet];
            offer = mayTake ? Offer(draft, fleet) : (Bill.None, null);
            if (offer.Bill.IsPriced && day.Preferred(draft.Key, draft.Carried, fleet) is { } preferred
                && (!offer.Bill.IsValid || preferred.Cost < offer.Bill.Cents))
            {
                offer.Bill = new Bill { Cents = preferred.Cost, Driven = offer.Bill.Driven };
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Bill Bill, Pickup? Pickup) Offer(Draft draft, int fleet)
    {
        var (terms, best, chosen, least) = (day.Terms[fleet], Bill.None, (Pickup?)null, double.PositiveInfinity);
        foreach (var pickup in day.Pickups(draft.Depots))
        {
            var zone = draft.Zones[_instance.Contracts.Slot(fleet, pickup.Start)];
            var cents = ForLoad(fleet, pickup.Start, zone, draft.Load, draft.Grams, draft.StopCount, out var overload)
                + draft.Fees[terms.Truck.Provider];
            var fixedPart = cents + (fines.Overload * overload);
            if (fixedPart >= least)
            {
                continue;
            }

            var bill = ForDriving(terms, pickup, draft.Trail, draft.Direct[pickup.Start]);
            if (day.HasIntricateHours && fixedPart + fines.Weigh(bill) < least)
            {
                bill = ForDriving(terms, pickup, draft.Trail, draft.Direct[pickup.Start], Time(terms.Breaks, pickup, draft.Sequence));
            }

            if (fixedPart + fines.Weigh(bill) is var weight && weight < least)
            {
                (best, chosen, least) = (bill with { Cents = bill.Cents + cents, Overload = overload }, pickup, weight);
            }
        }

        return (best, chosen);
    }

    private FreightCurve? Curve(int fleet, int start, int zone)
    {
        ref var curves = ref _curves[(fleet * _instance.Depots.Length) + start];
        if (zone >= curves.Length)
        {
            Array.Resize(ref curves, (2 * zone) + 1);
        }

        return curves[zone] = _instance.Contracts.Freight(fleet, start, zone);
    }
}
