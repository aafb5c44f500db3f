using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>A route that grows by a random store at its best position, under a group's most lenient limits. For estimates only.</summary>
internal sealed class RandomRoute(Instance instance, FleetGroup group)
{
    private const int MostStops = 60;

    private readonly StoreLoads _loads = new(instance, group);
    private readonly Legs _legs = instance.Legs;
    private readonly Random _random = new(1);
    private readonly int[] _open = new int[instance.Stores.Length];

    /// <summary>By position, the depot first: the place, when the truck can leave it, and when it must have reached it.</summary>
    private readonly int[] _calls = new int[MostStops + 1];
    private readonly long[] _ready = new long[MostStops + 1], _latest = new long[MostStops + 1];
    private long _spareMetres, _spareWork;
    private int _openCount, _load, _capacity;

    public int Stops { get; private set; }

    /// <summary>The positions tried so far.</summary>
    public long Trials { get; private set; }

    /// <summary>Starts with the farthest store alone. False where no truck can serve it.</summary>
    public bool Begin(int start, int farthest)
    {
        var ranking = instance.DepotPlace(group.HasDetourLimit ? start : 0);
        var direct = _legs.Metres(ranking, farthest);
        (_calls[0], Stops, _load, _capacity, _openCount) = (instance.DepotPlace(start), 0, 0, int.MaxValue, 0);
        (_spareMetres, _spareWork) = (group.MaxMetres(direct), group.MaxWork - instance.Runs.Loading(1 << start));
        _ready[0] = instance.Hours[_calls[0]].FirstOpens + instance.Runs.Loading(1 << start);
        if (Position(farthest) < 0)
        {
            return false;
        }

        Insert(farthest, 0);
        for (var store = 0; store < _open.Length; store++)
        {
            if (_legs.Metres(ranking, store) is var metres && (metres < direct || (metres == direct && store < farthest)))
            {
                _open[_openCount++] = store;
            }
        }

        return true;
    }

    /// <summary>Adds one of the stores that fit, and returns how many there were.</summary>
    public int Grow()
    {
        var fitting = 0;
        for (var i = 0; i < _openCount && Stops < Math.Min(MostStops, group.MaxStops); i++)
        {
            if (Position(_open[i]) >= 0)
            {
                _open[fitting++] = _open[i];
            }
        }

        if (fitting > 0)
        {
            var chosen = _random.Next(fitting);
            Insert(_open[chosen], Position(_open[chosen]));
            (_open[chosen], _openCount) = (_open[fitting - 1], fitting - 1);
        }

        return fitting;
    }

    /// <summary>How many of its stores could be the last, each of which the listing keeps labels for.</summary>
    public int Ends()
    {
        var ends = 1;
        for (var i = 1; i < Stops; i++)
        {
            var (before, store, after, last) = (_calls[i - 1], _calls[i], _calls[i + 1], _calls[Stops]);
            long metres = (long)_legs.Metres(before, after) - _legs.Metres(before, store) - _legs.Metres(store, after);
            long seconds = (long)_legs.Seconds(before, after) - _legs.Seconds(before, store) - _legs.Seconds(store, after);
            ends += metres + _legs.Metres(last, store) <= _spareMetres && seconds + _legs.Seconds(last, store) <= _spareWork
                && (!instance.HasWindows || _ready[Stops] - instance.Service[store] <= instance.Hours[store].LastCloses) ? 1 : 0;
        }

        return ends;
    }

    /// <summary>The position after which the store adds least work, or -1 where it fits nowhere.</summary>
    private int Position(int store)
    {
        var (best, least) = (-1, _spareWork);
        if ((long)_load + _loads.Lightest[store] > Math.Min(_capacity, _loads.Capacity[store]))
        {
            return best;
        }

        Trials += Stops + 1;
        for (var after = 0; after <= Stops; after++)
        {
            if (AddedMetres(store, after) <= _spareMetres && AddedWork(store, after) is var work && work <= least && IsInTime(store, after))
            {
                (best, least) = (after, work);
            }
        }

        return best;
    }

    private long AddedMetres(int store, int after) => (long)_legs.Metres(_calls[after], store)
        + (after < Stops ? _legs.Metres(store, _calls[after + 1]) - _legs.Metres(_calls[after], _calls[after + 1]) : 0);

    private long AddedWork(int store, int after)
    {
        var next = after < Stops ? _calls[after + 1] : group.Returns ? _calls[0] : -1;
        return (long)_legs.Seconds(_calls[after], store) + instance.Service[store]
            + (next < 0 ? 0 : _legs.Seconds(store, next) - _legs.Seconds(_calls[after], next));
    }

    private bool IsInTime(int store, int after) => !instance.HasWindows
        || (_ready[after] + _legs.Seconds(_calls[after], store) <= instance.Hours[store].LastCloses
            && (after == Stops || Ready(store, after) + _legs.Seconds(store, _calls[after + 1]) <= _latest[after + 1]));

    private long Ready(int store, int after) =>
        Math.Max(_ready[after] + _legs.Seconds(_calls[after], store), instance.Hours[store].FirstOpens) + instance.Service[store];

    private void Insert(int store, int after)
    {
        (_spareMetres, _spareWork) = (_spareMetres - AddedMetres(store, after), _spareWork - AddedWork(store, after));
        (_load, _capacity) = (_load + _loads.Lightest[store], Math.Min(_capacity, _loads.Capacity[store]));
        Array.Copy(_calls, after + 1, _calls, after + 2, Stops++ - after);
        _calls[after + 1] = store;
        for (int i = 1, back = Stops; i <= Stops && instance.HasWindows; i++, back--)
        {
            _ready[i] = Ready(_calls[i], i - 1);
            _latest[back] = Math.Min(instance.Hours[_calls[back]].LastCloses, back == Stops
                ? long.MaxValue
                : _latest[back + 1] - _legs.Seconds(_calls[back], _calls[back + 1]) - instance.Service[_calls[back]]);
        }
    }
}
