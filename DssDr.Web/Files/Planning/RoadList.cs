using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Collects the rows of distance tables, sheet by sheet, and holds each against the straight line.</summary>
internal sealed class RoadList(ReadContext context)
{
    /// <summary>How many rows tell a sheet's units, and how many impossible distances are named.</summary>
    private const int Sampled = 101, MostNamed = 5;

    /// <summary>Between places this near, routing servers sometimes give no route, or one a little below zero.</summary>
    private const double NeighbourMetres = 1000;

    private readonly List<Road> _roads = [];
    private readonly List<int> _rowNumbers = [];
    private readonly Dictionary<string, End?> _ends = [];
    private readonly List<string> _unknown = [];
    private Sheet? _sheet;
    private bool _hasTimes;
    private int _first;

    public static bool IsNoRoad(string text) => text is "∞" or "x" or "X" || Names.MentionsAny(text, "no road|no route|unreachable|inf|keine straße|keine verbindung|nicht erreichbar");

    /// <summary>The column as it is read: <see cref="RaiseToZero"/> judges what is negative.</summary>
    public static ColumnSpec Signed(ColumnSpec column) => column with { Least = int.MinValue };

    /// <summary>Less than a km or a minute below zero is 0 between neighbours. Anything else is a fault, as -1 often stands for no road.</summary>
    /// <param name="ends">The places of a cell.</param>
    public void RaiseToZero(decimal?[] values, CellRun cells, Func<int, (string From, string To)> ends)
    {
        for (var cell = 0; cell < values.Length; cell++)
        {
            if (values[cell] is not (< 0 and var value))
            {
                continue;
            }

            var (from, to) = ends(cell);
            if (value > -1 && !(Apart(Find(from), Find(to)) > NeighbourMetres))
            {
                context.Log.Warn(cells.Sheet.Source, P($"Small negative values between neighbouring places were read as 0."));
            }
            else
            {
                context.Log.Fault(cells.At(cell, P($"{Quote(cells.Text(cell))} must not be negative. Where there is no road, write x.")));
            }

            values[cell] = 0;
        }
    }

    public void Begin(Sheet sheet, bool hasTimes, int rows)
    {
        CloseSheet();
        (_sheet, _hasTimes, _first) = (sheet, hasTimes, _roads.Count);
        _roads.EnsureCapacity(_first + rows);
    }

    public void Add(int rowNumber, string from, string to, decimal? km, decimal? minutes)
    {
        if (Find(from) is not { } start || Find(to) is not { } end || start == end)
        {
            return;
        }

        var road = new Road(start.Place.Id, end.Place.Id, km is { } length ? Distance.FromKm(length) : null, km is null ? default : Duration.FromMinutes(minutes ?? 0));
        if (start.Roads.TryAdd(end.Number, _roads.Count))
        {
            _roads.Add(road);
            _rowNumbers.Add(rowNumber);
        }
        else if (start.Roads[end.Number] is var earlier && _roads[earlier] != road)
        {
            var where = earlier >= _first ? P($"row {_rowNumbers[earlier]}") : P($"another sheet");
            context.Log.Fault(new Finding(_sheet!.Source, rowNumber, null,
                P($"The distance from {road.From} to {road.To} is also in {where}, with other values. Keep one of them.")));
        }
    }

    /// <summary>Whether the text names a depot or a store.</summary>
    public bool Knows(string text) => Find(text) is not null;

    public List<Road> Finish()
    {
        CloseSheet();
        return _roads;
    }

    /// <summary>The straight line in metres. Null where an end is unknown or has no place yet.</summary>
    private static double? Apart(End? start, End? end) =>
        (start?.Place.Location, end?.Place.Location) is ({ } from, { } to) && from != default && to != default ? from.MetresTo(to) : null;

    private End? Find(string text) => _ends.TryGetValue(text, out var end) ? end : Meet(text);

    private End? Meet(string text)
    {
        var (depot, store) = context.Places.ContainsKey(text) ? (text, null) : (context.Depots.Find(text), context.Stores.Find(text));
        var id = depot is null || store is null ? depot ?? store : null;
        if (id is null && text.Length > 0)
        {
            _unknown.Add(text);
        }

        return _ends[text] = id is null || !context.Places.TryGetValue(id, out var place) ? null : id == text ? new End(place, _ends.Count) : Find(id);
    }

    private void CloseSheet()
    {
        if (_unknown.Count > 0 && !context.Stores.IsIncomplete && !context.Depots.IsIncomplete)
        {
            var message = P($"{context.Stores.Unknown(_unknown[0])} Distances to unknown places are not read: {Few(_unknown)}.");
            (_roads.Count == _first ? (Action<string, Phrase>)context.Log.Fault : context.Log.Warn)(_sheet!.Source, message);
        }

        _unknown.Clear();
        if (_roads.Count > _first)
        {
            SettleUnits();
            PointOutShortCuts();
            PointOutClosedNeighbours();
        }
    }

    /// <summary>Zero where an end has no place yet.</summary>
    private double Straight(Road road) => Apart(_ends[road.From], _ends[road.To]) ?? 0;

    /// <summary>The median, over a sample of the longer roads, of a ratio in thousandths.</summary>
    private double? Typical(Func<Road, double> ratio)
    {
        List<int> ratios = [];
        for (var i = _first; i < _roads.Count; i += 1 + ((_roads.Count - _first) / Sampled))
        {
            if (_roads[i].Distance is { Metres: > 0 } && Straight(_roads[i]) > 3000)
            {
                ratios.Add((int)Math.Min(ratio(_roads[i]) * 1000, int.MaxValue));
            }
        }

        ratios.Sort();
        return ratios.Count == 0 ? null : ratios[ratios.Count / 2] / 1000.0;
    }

    private void SettleUnits()
    {
        var (log, source) = (context.Log, _sheet!.Source);
        var detour = Typical(road => road.Distance!.Value.Metres / Straight(road));
        if (detour is > 700 and < 3000)
        {
            log.Warn(source, P($"The distances are about a thousand times the straight line, so they are metres given as km. "
                + $"They were read as metres."));
            Change(road => road with { Distance = Distance.FromKm(road.Distance!.Value.Km / 1000) });
        }
        else if (detour > 5)
        {
            log.Warn(source, P($"The distances are about {Figure(Math.Round((decimal)detour.Value))} times the straight line. "
                + $"Check their unit (metres given as km?) and the coordinates."));
        }

        if (!_hasTimes)
        {
            var stored = (context.Options.StoredRoads?.Invoke() ?? []).Where(road => road.Distance is not null)
                .ToDictionary(road => (road.From, road.To), road => road.Duration);
            log.Warn(source, stored.Count > 0
                ? P($"There are no driving times, so stored ones stay, and the others are estimated at {Leg.KmPerHour} km/h.")
                : P($"There are no driving times, so they are estimated at {Leg.KmPerHour} km/h."));
            Change(road => road with
            {
                Duration = stored.TryGetValue((road.From, road.To), out var kept)
                ? kept : Leg.TimeFor(road.Distance!.Value)
            });
        }
        else if (Typical(road => road.Distance!.Value.Metres * 3.6 / Math.Max(road.Duration.Seconds, 1)) is (< 8 or > 150) and var speed)
        {
            log.Warn(source, P($"The driving times make about {Figure(Math.Round((decimal)speed, 1))} km/h.").Then(speed < 8
                ? P($"If they are seconds, say so in the title: \"Duration (s)\".")
                : P($"If they are hours, say so in the title: \"Duration (h)\".")));
        }
    }

    private void Change(Func<Road, Road> change)
    {
        for (var i = _first; i < _roads.Count; i++)
        {
            _roads[i] = _roads[i].Distance is null ? _roads[i] : change(_roads[i]);
        }
    }

    /// <summary>Coordinates are rarely those of the ramp, so a road may be a little shorter than the line between them.</summary>
    private void PointOutShortCuts()
    {
        var count = 0;
        for (var i = _first; i < _roads.Count; i++)
        {
            if (_roads[i] is { Distance: { } distance } road && Straight(road) is var straight && distance.Metres < (straight * 0.95) - 1000 && ++count <= MostNamed)
            {
                var message = P($"From {road.From} to {road.To}, {distance} "
                    + $"is shorter than the straight line of {Figure(Math.Round((decimal)straight / 1000, 1))} km.");
                context.Log.Warn(new Finding(_sheet!.Source, _rowNumbers[i], null, message));
            }
        }

        if (count > MostNamed)
        {
            context.Log.Warn(_sheet!.Source,
                P($"In all, {count:#,0} distances are shorter than the straight line. Check their unit and the coordinates."));
        }
    }

    private void PointOutClosedNeighbours()
    {
        var count = 0;
        for (var i = _first; i < _roads.Count; i++)
        {
            if (_roads[i] is { Distance: null } road
                && Apart(_ends[road.From], _ends[road.To]) is <= NeighbourMetres and var metres && ++count <= MostNamed)
            {
                var message = P($"From {road.From} to {road.To} there is no road, "
                    + $"although they lie {Figure(Math.Round((decimal)metres))} m apart. "
                    + $"No tour drives from one to the other. If there is a road, give its distance.");
                context.Log.Warn(new Finding(_sheet!.Source, _rowNumbers[i], null, message));
            }
        }

        if (count > MostNamed)
        {
            context.Log.Warn(_sheet!.Source, P($"In all, {count:#,0} pairs of places within a km of each other have no road."));
        }
    }

    private sealed class End(IPlace place, int number)
    {
        public IPlace Place => place;

        public int Number => number;

        /// <summary>By the number of the other end, the road's place in the list.</summary>
        public Dictionary<int, int> Roads { get; } = [];
    }
}
