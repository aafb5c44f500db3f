using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>
/// For days where load, time, detour and depots all bind at once, so that stages are too many. Here a walk keeps only its truck's
/// capacity; the LP holds walks to time and length on <see cref="Average"/>. The bound is lower than that of stages, and far quicker.
/// </summary>
internal sealed class AveragedWalks : IWalkSource
{
    /// <summary>The kinds' stores times their layers that a pass may have, for each second of the solve and at most.</summary>
    private const double WorkPerSecond = 12_000, MostWork = 1_500_000;

    private const int QuickArcs = 35, WalksPerPass = 300, MostRest = 6;

    private readonly WalkDay _day;
    private readonly LayerPricer _pricer;
    private readonly Dictionary<int, int> _cells;
    private readonly ILookup<int, WalkKind> _kinds;
    private readonly Dictionary<WalkKind, int> _resting = [];
    private readonly int _walksPerKind;

    public AveragedWalks(WalkDay day, Neighbourhoods neighbourhoods)
    {
        var instance = day.Run.Instance;
        (_day, _pricer) = (day, new(instance, neighbourhoods));
        _cells = day.Fleets.ToDictionary(fleet => fleet.Key, fleet => LayerPricer.CellOf(fleet.Value.Graph, instance));
        var kinds = Kinds(instance);
        (_kinds, _walksPerKind) = (kinds.ToLookup(kind => kind.Graph.Fleet), Math.Clamp(WalksPerPass / (kinds.Count + 1), 2, 30));
        Rows = [.. kinds.SelectMany(kind => kind.Averages.Select(row => (Row: (SideRow)row, Guess(kind, row)))).DistinctBy(side => side.Row)];
    }

    public int Cares => 2;

    public int FullEvery => 12;

    public List<(SideRow Row, double Dual)> Rows { get; }

    /// <summary>A kind that is far from paying sits out some quick passes.</summary>
    public FoundWalks? Price(WalkCosts costs, int care)
    {
        if (_cells[costs.Graph.Fleet] is not (> 0 and var cell) || Drop.All(_day.Run.Instance, costs, all: false) is not { } drops)
        {
            return null;
        }

        var (found, least, restPerCent) = (new List<Walk>(), 0.0, 250 / (1 + Math.Abs(_day.TourCost)));
        var prices = costs.Duals.SideRows.ToLookup(side => side.Row, side => -side.Dual / 1000);
        foreach (var kind in _kinds[costs.Graph.Fleet].Where(kind => (_resting[kind] = _resting.GetValueOrDefault(kind) - 1) < 0 || care > 0))
        {
            _day.Run.Stop.ThrowIfCancellationRequested();
            var (perSecond, perMetre) = (prices[kind.Averages[0]].Sum(), kind.Averages.Skip(1).Sum(row => prices[row].Sum()));
            var own = _pricer.Price(kind, costs, drops, cell, (perSecond, perMetre), care == 0 ? QuickArcs : int.MaxValue, _walksPerKind);
            (least, _resting[kind]) = (Math.Min(least, own.Least), (int)Math.Clamp(own.Least * restPerCent, 0, MostRest));
            found.AddRange(own.Walks);
        }

        return new(found, least);
    }

    /// <summary>A tour's time is taken to be worth a fifth of its price, and its length a twentieth.</summary>
    private double Guess(WalkKind kind, Average row) => -1000 * Math.Abs(_day.TourCost) * (row.Lane == Lane.Work
        ? 0.2 / (2 + kind.Graph.Limits[Lane.Work]) : 0.05 / (2 + kind.Farthest.Max(store => kind.Graph.Allowed[store])));

    /// <summary>With as many districts as the time allows, if they leave a kind far fewer stores. Round one city they do not.</summary>
    private List<WalkKind> Kinds(Instance instance)
    {
        var shortcuts = new Shortcuts(instance, _day.Run.Stop);
        var fleets = _day.Fleets.Values
            .Select(tariff => (tariff.Graph, Companions: WalkKind.Companions(instance, tariff.Graph, shortcuts))).ToList();
        var allowed = Math.Min(WorkPerSecond * _day.Run.TimeLeft?.TotalSeconds ?? MostWork, MostWork);
        var whole = In(districts: 1);
        var kinds = whole;
        for (var count = 2; count <= instance.Stores.Length / 3 && In(count) is var finer && finer.Sum(Work) <= allowed;
            count += 1 + (count / 2))
        {
            kinds = finer;
        }

        return whole.Count > 0 && kinds.Average(kind => kind.Stores.Length) < 0.65 * whole.Average(kind => kind.Stores.Length) ? kinds : whole;

        List<WalkKind> In(int districts)
        {
            var centres = Districts.Of(instance, districts);
            return [.. fleets.SelectMany(fleet => WalkKind.Of(instance, fleet.Graph, fleet.Companions, centres, shares: districts > 3))];
        }

        double Work(WalkKind kind) =>
            kind.Stores.Length * (kind.Stores.Length + 100.0) / 140 * kind.Graph.Truck.Capacity / Math.Max(1, _cells[kind.Graph.Fleet]);
    }
}
