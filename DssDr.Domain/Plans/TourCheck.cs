using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>The rules of a valid tour, one method each.</summary>
internal sealed class TourCheck
{
    private readonly Day _day;
    private readonly Tour _tour;
    private readonly Tariff _tariff;
    private readonly Order[] _orders;
    private readonly Store[] _stores;
    private readonly List<Violation> _violations = [];

    private TourCheck(Day day, Tour tour)
    {
        _day = day;
        _tour = tour;
        _tariff = day.TariffOf(tour.ProviderId, tour.Agreed);
        _orders = [.. tour.Orders.Select(id => day.Orders[id])];
        _stores = [.. tour.Stops.Select(id => day.Stores[id])];
    }

    private Provider Provider => _tariff.Provider;

    private FirmName Firm => Provider.Named();

    public static PricedTour Run(Day day, Tour tour)
    {
        List<Violation> unreadable =
        [
            .. Unknown(tour.Agreed is null ? [tour.ProviderId] : [], day.Tariffs, id => P($"unknown provider {id}")),
            .. Unknown([tour.VehicleTypeId], day.VehicleTypes, id => P($"unknown truck type {id}")),
            .. Unknown(tour.Depots, day.Depots, id => P($"unknown depot {id}")),
            .. Unknown(tour.Stops, day.Stores, id => P($"unknown store {id}")),
            .. Unknown(tour.Orders, day.Orders, id => P($"unknown order {id}")),
        ];
        if (tour.Orders.Count == 0 || tour.Stops.Count == 0 || tour.Depots.Count == 0)
        {
            unreadable.Add(new Violation(Rule.Stops, P($"a tour needs a depot, a stop and an order")));
        }

        return unreadable.Count > 0 ? new PricedTour(tour, unreadable) : new TourCheck(day, tour).Run();
    }

    private static IEnumerable<Violation> Unknown<T>(
        IEnumerable<string> ids, IReadOnlyDictionary<string, T> known, Func<string, Phrase> words) =>
        ids.Where(id => !known.ContainsKey(id)).Select(id => new Violation(Rule.UnknownName, words(id)));

    private PricedTour Run()
    {
        CallsAtItsDepots();
        CallsAtItsStores();
        var priced = FitsTheTruck(new PricedTour(_tour, _violations));
        priced = MeetsTheWindows(priced with
        {
            Visits = Drive(),
            WayBack = Provider.Returns
            ? LegOrNoRoad(_stores[^1], _day.Depots[_tour.Depots[0]]) : null
        });
        IsQuickEnough(priced);
        DrivesLittleEnough(priced);
        priced = IsDirectEnough(priced);
        return HasAPrice(priced);
    }

    private void CallsAtItsDepots() => CallsOnceAtEach(Rule.Depots, _tour.Depots, _orders.Select(o => o.DepotId));

    private void CallsAtItsStores()
    {
        CallsOnceAtEach(Rule.Stops, _tour.Stops, _orders.Select(o => o.StoreId));
        if (_stores.Length > Provider.MaxStops)
        {
            Break(Rule.MostStops, P($"{_stores.Length} stops, {Firm} allows {Provider.MaxStops}"));
        }
    }

    private PricedTour FitsTheTruck(PricedTour priced)
    {
        var truck = _day.VehicleTypes[_tour.VehicleTypeId];
        var load = _orders.Total(o => o.Load);
        var weight = _orders.Total(o => o.Weight);
        if (load > truck.Capacity)
        {
            Break(Rule.Capacity, P($"load {load} units, a {truck.Id} truck takes {truck.Capacity}"));
        }

        if (weight > truck.MaxWeight)
        {
            Break(Rule.Weight, P($"weight {weight}, a {truck.Id} truck takes {truck.MaxWeight}"));
        }

        foreach (var store in _stores.Where(s => !s.Admits(truck.Id)))
        {
            var admitted = store.VehicleTypes.Select(Phrase.AsIs).Aggregate((one, other) => P($"{one} or {other}"));
            Break(Rule.TruckAdmitted, P($"{store.Id} admits no {truck.Id} truck, only {admitted}"));
        }

        return priced with { Load = load, Weight = weight, FillPercent = load.Hundredths * 100m / Math.Max(1, truck.Capacity.Hundredths) };
    }

    private PricedTour MeetsTheWindows(PricedTour priced)
    {
        var calls = priced.Visits.Select(v => new Call(_day.HoursOf(v.Place), v.Leg.Duration, v.Departure - v.Arrival, v.Place is Depot)).ToList();
        var timetable = new Itinerary(calls, priced.WayBack?.Duration ?? default, Provider.DriverBreaks)
            .Schedule(_tour.Departure is { } fixedAt ? new ClockTime(fixedAt.Seconds) : null);
        foreach (var (visit, call, spell) in priced.Visits.Zip(calls, timetable.Calls))
        {
            var (place, closes) = (visit.Place.Id, new ClockTime(call.Hours.LastCloses));
            if (call.Hours.IsClosed)
            {
                Break(Rule.Window, P($"{place} is closed all day"));
            }
            else if (spell.From.Seconds > closes.Seconds)
            {
                // Rounded up, so that a late call never reads as in time.
                var late = Duration.FromMinutes(Math.Ceiling((spell.From - closes).Minutes));
                Break(Rule.Window, P($"reaches {place} at {closes + late}, {late} after it closes at {closes}"));
            }
        }

        return priced with { Timetable = timetable, Duration = timetable.End - timetable.Departure, Breaks = timetable.Total(Activity.Rest) };
    }

    private void IsQuickEnough(PricedTour priced)
    {
        if (priced.Duration > Provider.MaxDuration)
        {
            var (time, breaks, waits, most) = (priced.Duration, priced.Breaks, priced.Timetable!.Total(Activity.Wait), Provider.MaxDuration);
            Break(Rule.Duration, (breaks.Seconds > 0, waits.Seconds > 0) switch
            {
                (true, true) => P($"duration {time} with {breaks} of breaks and {waits} of waiting, {Firm} allows {most}"),
                (true, false) => P($"duration {time} with {breaks} of breaks, {Firm} allows {most}"),
                (false, true) => P($"duration {time} with {waits} of waiting, {Firm} allows {most}"),
                _ => P($"duration {time}, {Firm} allows {most}"),
            });
        }
    }

    private void DrivesLittleEnough(PricedTour priced)
    {
        if (priced.Timetable!.Total(Activity.Drive) is var driving && driving > Provider.DrivingLimit)
        {
            Break(Rule.Driving, P($"driving {driving}, {Firm} allows {Provider.DrivingLimit}"));
        }
    }

    private PricedTour IsDirectEnough(PricedTour priced)
    {
        var start = _day.Depots[_tour.Depots[^1]];
        var farthest = _stores.Select(s => new { s.Id, LegOrNoRoad(start, s, isNeeded: !Provider.LacksDetourLimit).Distance })
            .MaxBy(s => s.Distance.Metres)!;
        var length = priced.Visits.Skip(_tour.Depots.Count).Total(v => v.Leg.Distance);
        priced = priced with { Length = length, Direct = farthest.Distance, FarthestStoreId = farthest.Id };
        priced = priced with { MaxLength = Provider.MaxLength(priced.Direct) };
        if (length > priced.MaxLength)
        {
            // Rounded up, so that a tour just past the limit never reads as meeting it.
            var (detour, most) = (Math.Ceiling(priced.DetourPercent * 10) / 10, Provider.MaxDetourPercent);
            Break(Rule.Detour, farthest.Distance.Metres == 0
                ? P($"detour {length} to stores at the depot's address, {Firm} allows {most:0.####} %")
                : P($"detour {detour:0.0} %, {Firm} allows {most:0.####} %"));
        }

        return priced;
    }

    private PricedTour HasAPrice(PricedTour priced)
    {
        if (_tour.Agreed is { } agreed)
        {
            return priced with { Price = _tariff.Price(_tour.Depots[^1], agreed.Price) };
        }

        var stops = priced.Visits.Skip(_tour.Depots.Count).ToList();
        var unserved = _stores.Where(store => !_day.Serves(Provider.Id, _tour.VehicleTypeId, _day.Depots[_tour.Depots[^1]], store)).ToList();
        unserved.ForEach(store => Break(Rule.Zone, _tariff.Card.NoZone(store)));
        var drops = _stores.Zip(stops, (store, stop) => (store, stop.Orders.Total(order => order.Load)));
        var haul = new Haul(_tour.Depots[^1], _tour.VehicleTypeId, priced.Weight, [.. drops], priced.Length) { Load = priced.Load };
        if (_day.Fleet(Provider.Id, _tour.VehicleTypeId) is { IsAtCost: true } truck)
        {
            return priced with { Price = _tariff.Price(haul, truck, priced.Driven, priced.Duration) };
        }

        if (unserved.Count > 0)
        {
            return priced;
        }

        var zones = stops.ConvertAll(stop => stop.Zone!.Value);
        var price = _tariff.Price(haul, zones);
        foreach (var why in price is null ? _tariff.NoPrice(haul, zones) : [])
        {
            Break(Rule.Rates, why);
        }

        return priced with { Price = price };
    }

    private List<Visit> Drive()
    {
        List<Visit> visits = [];
        foreach (var depot in _tour.Depots.Select(id => _day.Depots[id]))
        {
            Call(depot, depot.Loading, [.. _orders.Where(o => o.DepotId == depot.Id)], +1);
        }

        foreach (var store in _stores)
        {
            Call(store, store.Service, [.. _orders.Where(o => o.StoreId == store.Id)], -1);
        }

        return visits;

        void Call(IPlace place, Duration stay, Order[] orders, int sign)
        {
            var last = visits.LastOrDefault();
            var leg = last is null ? default : LegOrNoRoad(last.Place, place);
            var arrival = (last?.Departure ?? default) + leg.Duration;
            var onBoard = (last?.OnBoard ?? default) + new Load(sign * orders.Total(o => o.Load).Hundredths);
            var zone = place is Store store ? _day.ZoneOf(_tariff.Card, _day.Depots[_tour.Depots[^1]], store) : null;
            visits.Add(new Visit(place, leg, arrival, arrival + stay, orders, onBoard) { Zone = zone });
        }
    }

    /// <summary>Where there is no road, the estimate stands in, so that the tour's other figures still make sense.</summary>
    private Leg LegOrNoRoad(IPlace from, IPlace to, bool isNeeded = true)
    {
        if (_day.Leg(from, to) is { } leg)
        {
            return leg;
        }

        if (isNeeded)
        {
            Break(Rule.Road, P($"no road from {from.Id} to {to.Id}"));
        }

        return Leg.Estimate(from.Location, to.Location);
    }

    private void CallsOnceAtEach(Rule rule, IReadOnlyList<string> calls, IEnumerable<string> needed)
    {
        var places = needed.ToHashSet();
        foreach (var place in places.Union(calls))
        {
            var times = calls.Count(id => id == place);
            if (!places.Contains(place))
            {
                Break(rule, P($"calls at {place} with no order for it"));
            }
            else if (times != 1)
            {
                Break(rule, times == 0 ? P($"has an order for {place} but does not call there") : P($"calls at {place} {times} times"));
            }
        }
    }

    private void Break(Rule rule, Phrase words)
    {
        var violation = new Violation(rule, words);
        if (!_violations.Contains(violation))
        {
            _violations.Add(violation);
        }
    }
}
