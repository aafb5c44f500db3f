using System.Runtime.CompilerServices;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// The best sequence through a set of stores where windows, a way back or costs by the hour count. It searches depth first, and leaves a
/// partial sequence only where even the cheapest legs into the remaining stores miss a window, break a limit or cost more than the best.
/// It never compares two partial sequences: a later one with less driving may still be the better, as its break falls elsewhere.
/// </summary>
internal sealed class TimedSearch
{
    public const int MostStores = 256;

    /// <summary>A beam of one allows this many steps.</summary>
    private const int StepsPerBeam = 10;

    private readonly Instance _instance;
    private readonly Legs _legs;
    private readonly int[] _stores, _path, _leastMetres, _leastSeconds;
    private readonly bool[] _visited;
    private readonly Hours[] _hours;
    private readonly long[] _gaps;
    private readonly int _beam;
    private readonly CancellationToken _stop;
    private int _fleet, _home;
    private long _fixed, _maxMetres, _maxSeconds, _maxDriving, _backMetres, _backSeconds, _stepsLeft;
    private double _perLength, _perMetre, _perSecond, _perTour;
    private bool _isAnyEnough;
    private Quote? _best;

    // These two are set by each search before anything reads them.
    private Provider _provider = null!;
    private Sequence _run = null!;

    /// <param name="beam">As for <see cref="TourQuotes"/>.</param>
    public TimedSearch(Instance instance, int[] stores, int beam, CancellationToken stop)
    {
        (_instance, _legs, _stores, _beam, _stop) = (instance, instance.Legs, stores, beam, stop);
        (_path, _visited, _leastMetres, _leastSeconds) =
            (new int[stores.Length], new bool[stores.Length], new int[stores.Length], new int[stores.Length]);
        (_hours, _gaps) = (new Hours[instance.Depots.Length + stores.Length], new long[instance.Depots.Length + stores.Length]);
        for (var to = 0; to < stores.Length; to++)
        {
            (_leastMetres[to], _leastSeconds[to]) = (Legs.NoRoad, Legs.NoRoad);
            foreach (var from in stores)
            {
                if (from != stores[to])
                {
                    _leastMetres[to] = Math.Min(_leastMetres[to], _legs.Metres(from, stores[to]));
                    _leastSeconds[to] = Math.Min(_leastSeconds[to], _legs.Seconds(from, stores[to]));
                }
            }
        }
    }

    /// <summary>The cheapest valid sequence after this run, and of those the shortest, or <paramref name="best"/> where none beats it.</summary>
    /// <param name="fixedCents">What the tour costs whatever its sequence.</param>
    /// <param name="isAnyEnough">Whether to end at the first valid one.</param>
    public Quote? Best(int fleet, Sequence run, long fixedCents, int maxMetres, Quote? best, bool isAnyEnough)
    {
        (_fleet, _run, _fixed, _maxMetres, _best, _isAnyEnough) = (fleet, run, fixedCents, maxMetres, best, isAnyEnough);
        (_provider, _home) = (_instance.Provider(_instance.Fleets[fleet]), _instance.DepotPlace(run.Calls[0]));
        (_maxSeconds, _maxDriving) = (Legs.Limit(_provider.MaxDuration.Seconds), Legs.Limit(_provider.DrivingLimit?.Seconds ?? long.MaxValue));
        _stepsLeft = _beam is TourQuotes.Exact or TourQuotes.AsGiven ? long.MaxValue : (long)StepsPerBeam * _beam;
        (_perTour, _perLength, _perMetre, _perSecond) = DrivingRates.Of(_provider, _instance.Fleets[fleet].AtCost);

        var (hours, loading) = (_instance.Hours[_home], _instance.Depots[run.Calls[0]].Loading.Seconds);
        var at = new Progress { Last = _home, Begins = hours.Next(-Hours.Far), Latest = hours.LastCloses, Stay = loading, Handling = loading };
        _hours[0] = hours;
        for (var call = 1; call < run.Calls.Length && at.Begins != Hours.Never; call++)
        {
            Enter(at, at = Call(at, _instance.DepotPlace(run.Calls[call]), _instance.Depots[run.Calls[call]].Loading.Seconds), call);
        }

        (_backMetres, _backSeconds) = _provider.Returns ? (Legs.NoRoad, Legs.NoRoad) : (0, 0);
        for (var i = 0; i < _stores.Length; i++)
        {
            (_backMetres, _backSeconds) =
                (Math.Min(_backMetres, _legs.Metres(_stores[i], _home)), Math.Min(_backSeconds, _legs.Seconds(_stores[i], _home)));
            at.RestMetres += _leastMetres[i];
            at.RestDriving += _leastSeconds[i];
            at.RestHandling += _instance.Service[_stores[i]];
        }

        if (at.Begins != Hours.Never && _stores.Length <= MostStores)
        {
            Extend(at with { Metres = 0 }, 0);
        }

        return _best;
    }

    private long Due(long driving, long handling) => _provider.DriverBreaks ? BreakRule.Due(driving, driving + handling) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Progress Call(in Progress from, int place, long stay)
    {
        var (next, drive) = (from, _legs.Seconds(from.Last, place));
        (next.Last, next.Stay, next.Metres) = (place, stay, from.Metres + _legs.Metres(from.Last, place));
        (next.Driving, next.Handling) = (from.Driving + drive, from.Handling + stay);
        next.Rested = Due(next.Driving, next.Handling);
        var gap = from.Stay + drive + next.Rested - from.Rested;
        next.Offset += gap;
        next.Begins = drive >= Legs.NoRoad ? Hours.Never : _instance.Hours[place].Next(from.Begins + gap);
        next.Latest = Math.Min(from.Latest, _instance.Hours[place].LastCloses - next.Offset);
        return next;
    }

    private void Enter(Progress from, in Progress next, int call) =>
        (_hours[call], _gaps[call - 1]) = (_instance.Hours[next.Last], next.Offset - from.Offset);

    /// <summary>The stores that can begin soonest are tried first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(in Progress at, int stops)
    {
        if (stops == _stores.Length)
        {
            Finish(at);
            return;
        }

        Span<long> order = stackalloc long[_stores.Length - stops];
        var count = 0;
        for (var i = 0; i < _stores.Length; i++)
        {
            if (_visited[i])
            {
                continue;
            }

            var (hours, ready) = (_instance.Hours[_stores[i]], at.Begins + at.Stay);
            if (stops > 0 && ready + _leastSeconds[i] > hours.LastCloses)
            {
                return;
            }

            if ((_beam != TourQuotes.AsGiven || i == stops)
                && hours.Next(ready + _legs.Seconds(at.Last, _stores[i])) is not Hours.Never and var begins)
            {
                order[count++] = ((begins + Hours.Far) * MostStores) + i;
            }
        }

        order[..count].Sort();
        for (var k = 0; k < count && --_stepsLeft >= 0; k++)
        {
            _stop.ThrowIfCancellationRequested();
            var i = (int)(order[k] % MostStores);
            var next = Call(at, _stores[i], _instance.Service[_stores[i]]);
            next.RestMetres -= _leastMetres[i];
            next.RestDriving -= _leastSeconds[i];
            next.RestHandling -= next.Stay;
            if (next.Begins != Hours.Never && IsPromising(next))
            {
                Enter(at, next, _run.Calls.Length + stops);
                (_visited[i], _path[stops]) = (true, _stores[i]);
                Extend(next, stops + 1);
                _visited[i] = false;
            }
        }
    }

    /// <summary>No timetable begins this call before <see cref="Progress.Begins"/>, and none leaves after <see cref="Progress.Latest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPromising(in Progress at)
    {
        var (length, toDrive) = (at.Metres + at.RestMetres, at.RestDriving + _backSeconds);
        var seconds = Math.Max(at.Offset, at.Begins - at.Latest) + at.Stay + toDrive + at.RestHandling
            + Due(at.Driving + toDrive, at.Handling + at.RestHandling) - at.Rested;
        if (length > _maxMetres || seconds > _maxSeconds || at.Driving + toDrive > _maxDriving)
        {
            return false;
        }

        // Each of three amounts is rounded to cents.
        var (driven, variable) = (_run.Metres + length + _backMetres, _perLength + _perMetre + _perSecond > 0);
        var cents = _fixed + _perTour + (variable ? (_perLength * length) + (_perMetre * driven) + (_perSecond * seconds) - 1.6 : 0);
        return _best is null || cents < _best.Cost || (cents == _best.Cost && driven < _best.Metres);
    }

    private void Finish(in Progress at)
    {
        var (metres, seconds) = _provider.Returns ? (_legs.Metres(at.Last, _home), _legs.Seconds(at.Last, _home)) : (0, 0);
        var calls = _run.Calls.Length + _stores.Length;
        var duration = Departures.ShortestSpan(_hours.AsSpan(0, calls), _gaps.AsSpan(0, calls - 1))
            + at.Stay + seconds + Due(at.Driving + seconds, at.Handling) - at.Rested;
        if (duration > _maxSeconds || at.Driving + seconds > _maxDriving)
        {
            return;
        }

        var driven = _run.Metres + at.Metres + metres;
        var cost = _fixed + _instance.Contracts.ForDriving(_fleet, at.Metres, driven, duration);
        if (_best is null || cost < _best.Cost || (cost == _best.Cost && driven < _best.Metres))
        {
            _best = new Quote(cost, _run, new Sequence((int)(at.Driving - _run.Seconds), (int)at.Metres, [.. _path])) { BackMetres = metres };
            _stepsLeft = _isAnyEnough ? 0 : _stepsLeft;
        }
    }

    /// <summary>A partial sequence as its last call begins. "Rest" is the least that the remaining stores add.</summary>
    private record struct Progress
    {
        public int Last;

        /// <summary>The earliest that the call can begin, and the latest that the tour can.</summary>
        public long Begins, Latest;

        /// <summary>From the tour's beginning to the call's, with no wait.</summary>
        public long Offset;
        public long Stay, Driving, Handling, Rested, Metres, RestMetres, RestDriving, RestHandling;
    }
}
