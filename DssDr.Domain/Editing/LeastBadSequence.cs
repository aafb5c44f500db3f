using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;

namespace DssDr.Domain.Editing;

/// <summary>
/// For orders that have no valid sequence: the one that oversteps windows, duration, driving and detour least, each as a
/// share of a limit, and of those the cheapest and shortest. Past <see cref="MostSteps"/> it keeps the best so far.
/// </summary>
internal sealed class LeastBadSequence
{
    private const int MostSteps = 20_000;

    /// <summary>A missing road or rate weighs more than any overrun.</summary>
    private const double Impossible = 1e6;

    private readonly Provider _provider;
    private readonly IPlace[] _places;
    private readonly int _depots;
    private readonly (Leg Leg, bool Missing)[,] _legs;
    private readonly int[][] _nearestFirst;
    private readonly (long MaxMetres, Money? Freight)[] _starts;
    private readonly Duration _handling;
    private readonly (Hours Hours, long Stay)[] _calls;
    private readonly double _centsPerMetre;
    private readonly int[] _path;
    private readonly bool[] _visited;
    private readonly Duration? _departure;
    private int[]? _best;
    private (double Overrun, double Cents, long Metres) _bestScore;
    private int _steps;

    private LeastBadSequence(Day day, IReadOnlyList<string> orderIds, Tariff tariff, string truck, Duration? departure, bool isAgreed)
    {
        _departure = departure;
        var orders = orderIds.Select(id => day.Orders[id]).ToList();
        Depot[] depots = [.. orders.Select(o => o.DepotId).Distinct().Order(StringComparer.Ordinal).Select(id => day.Depots[id])];
        Store[] stores = [.. orders.Select(o => o.StoreId).Distinct().Order(StringComparer.Ordinal).Select(id => day.Stores[id])];
        (_provider, _places, _depots) = (tariff.Provider, [.. depots, .. stores], depots.Length);
        var all = Enumerable.Range(0, _places.Length).ToArray();
        _legs = new (Leg, bool)[all.Length, all.Length];
        foreach (var (from, to) in all.SelectMany(_ => all, (from, to) => (from, to)).Where(pair => pair.from != pair.to))
        {
            var road = day.Leg(_places[from], _places[to]);
            _legs[from, to] = (road ?? Leg.Estimate(_places[from].Location, _places[to].Location), road is null);
        }

        var haul = new Haul("", truck, orders.Total(o => o.Weight), [], default) { Load = orders.Total(o => o.Load) };
        _nearestFirst = [.. all.Select(from => all.OrderBy(to => _legs[from, to].Leg.Distance).ToArray())];
        _starts = [.. depots.Select((depot, d) =>
            (_provider.MaxLength(all[_depots..].Max(s => _legs[d, s].Leg.Distance)).Metres, FreightFrom(depot)))];
        _handling = depots.Total(d => d.Loading) + stores.Total(s => s.Service);
        _calls = [.. depots.Select(d => (day.HoursOf(d), d.Loading.Seconds)), .. stores.Select(s => (day.HoursOf(s), s.Service.Seconds))];
        var atCost = day.Fleet(_provider.Id, truck) is { IsAtCost: true } fleet ? fleet : null;
        _centsPerMetre = (double)(_provider.PricePerKm + (atCost?.CostPerKm ?? 0)) / 10;
        (_path, _visited) = (new int[all.Length], new bool[all.Length]);

        Money? FreightFrom(Depot start) => isAgreed || day.Fleet(_provider.Id, truck) is { IsAtCost: true } ? default(Money)
            : tariff.Price(haul with { DepotId = start.Id }, stores.Select(store => day.ZoneOf(tariff.Card, start, store) ?? 0))?.Total;
    }

    public static Tour Find(
        Day day, IReadOnlyList<string> orders, string providerId, string vehicleTypeId, Duration? departure = null, AgreedPrice? agreed = null)
    {
        var search = new LeastBadSequence(day, orders, day.TariffOf(providerId, agreed), vehicleTypeId, departure, agreed is not null);
        search.Extend(0, default, 0, 0, new(departure?.Seconds ?? -Hours.Far, 0, default, default));
        string[] calls = [.. search._best!.Select(i => search._places[i].Id)];
        return new Tour(providerId, vehicleTypeId, calls[..search._depots], calls[search._depots..], orders)
        {
            Departure = departure,
            Agreed = agreed,
        };
    }

    private void Extend(int count, Duration driving, long metres, int missingRoads, Clock clock)
    {
        // A score only grows as the path does, so a path that has reached the best one's can be left.
        var score = count < _depots ? default : Score(driving, WayBack(count), metres, missingRoads, clock);
        if (_best is not null && (++_steps > MostSteps || score.CompareTo(_bestScore) >= 0))
        {
            return;
        }

        if (count == _path.Length)
        {
            (_best, _bestScore) = ([.. _path], score);
            return;
        }

        foreach (var next in _nearestFirst[count == 0 ? 0 : _path[count - 1]])
        {
            if (!_visited[next] && next < _depots == count < _depots)
            {
                var (leg, missing) = count == 0 ? default : _legs[_path[count - 1], next];
                (_path[count], _visited[next]) = (next, true);
                var later = Call(next, leg, count == 0 ? null : driving + leg.Duration, clock);
                Extend(count + 1, driving + leg.Duration,
                    metres + (count < _depots ? 0 : leg.Distance.Metres), missingRoads + (missing ? 1 : 0), later);
                _visited[next] = false;
            }
        }
    }

    private Duration WayBack(int count) => _provider.Returns && count == _path.Length ? _legs[_path[^1], _path[0]].Leg.Duration : default;

    /// <param name="driving">Up to this place. Null at the first, before which no break is due.</param>
    private Clock Call(int place, Leg leg, Duration? driving, Clock clock)
    {
        var (hours, stay) = _calls[place];
        var handled = clock.Handled + new Duration(stay);
        var rested = driving is { } driven ? _provider.Breaks(driven, handled) : default;
        var arrival = clock.Ready + (leg.Duration + rested - clock.Rested).Seconds;
        return hours.Next(arrival) is not Hours.Never and var begins ? new(begins + stay, clock.Late, handled, rested)
            : new(arrival + stay, clock.Late + (hours.IsClosed ? 0 : arrival - hours.LastCloses), handled, rested);
    }

    private (double Overrun, double Cents, long Metres) Score(Duration driving, Duration back, long metres, int missingRoads, Clock clock)
    {
        var (maxMetres, freight) = _starts[_path[_depots - 1]];
        var waited = _departure is { } start ? new Duration(clock.Ready) - start - driving - clock.Handled - clock.Rested : default;
        var duration = driving + back + _handling + _provider.Breaks(driving + back, _handling) + waited;
        var overrun = Past(duration.Seconds, _provider.MaxDuration.Seconds) + Past(metres, maxMetres)
            + (_provider.DrivingLimit is { } most ? Past((driving + back).Seconds, most.Seconds) : 0)
            + (clock.Late / (double)Math.Max(1, _provider.MaxDuration.Seconds)) + (Impossible * (missingRoads + (freight is null ? 1 : 0)));
        return (overrun, (freight?.Cents ?? 0) + (metres * _centsPerMetre), metres);

        static double Past(long value, long limit) => Math.Max(0, value - limit) / (double)Math.Max(1, limit);
    }

    /// <param name="Ready">The earliest that the truck can go on.</param>
    /// <param name="Late">The seconds by which it has missed windows.</param>
    private readonly record struct Clock(long Ready, long Late, Duration Handled, Duration Rested);
}
