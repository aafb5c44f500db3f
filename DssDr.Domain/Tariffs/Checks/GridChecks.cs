using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs.Checks;

/// <summary>The checks of one grid: the rates of one depot and truck type, in the firm's measure.</summary>
internal sealed class GridChecks
{
    /// <summary>Well under ten, because honest neighbours differ too.</summary>
    private const decimal OutlierFactor = 4;

    private const int Neighbours = 4;

    private readonly RateCard _card;
    private readonly List<List<Rate>> _rows;
    private readonly List<RateColumn> _columns;
    private readonly Dictionary<Rate, Rate> _outliers = [];

    public GridChecks(RateCard card, IEnumerable<Rate> rates)
    {
        var sorted = rates.OrderBy(rate => rate.From).ThenBy(rate => rate.Zone).ToList();
        (_card, _rows) = (card, [.. sorted.GroupBy(rate => rate.From).Select(row => row.ToList())]);
        _columns = [.. sorted.DistinctBy(r => r.Zone).OrderBy(r => r.Zone).Select(r => card.Column(r.DepotId, r.Zone, r.VehicleTypeId)!)];
        List<IReadOnlyList<Rate>> lines = [.. _rows, .. _columns.Select(column => column.Rows)];

        // Of only two, neither tells which is wrong, so such lines count only where there is no longer one.
        var least = lines.Exists(line => line.Count > 2) ? 3 : 2;
        lines.FindAll(line => line.Count >= least).ForEach(FindOutliers);
    }

    private CardTerms Terms => _card.Terms;

    /// <summary>Rates far from most of their nearest neighbours in their row or column. A zone that is so throughout is told once.</summary>
    public IEnumerable<Slip> Outliers() => _columns.SelectMany(column =>
        column.Rows.Where(_outliers.ContainsKey).Select(rate =>
            At(rate, SlipKind.Outlier, T($"{rate.Shown()}, beside {_outliers[rate].Shown()}")))
            .ToList() is var slips && slips.Count > Neighbours
            ? [slips[0] with { Message = T($"{slips[0].Message}; and {Format.Number(slips.Count - 1)} more in this zone") }]
            : slips);

    /// <summary>Under a band with an upper end, an empty cell is part of that band, a gap or the end of the rates.</summary>
    public IEnumerable<Slip> EmptyCells() =>
        from column in _columns
        where column.Rows.Count < _rows.Count
        from load in _rows.Select(row => row[0].From).Except(column.Rows.Select(rate => rate.From))
        where column.Rows.LastOrDefault(rate => rate.From < load)?.To is null
        select At(column.Rows[0] with { From = load }, SlipKind.MissingCell, T("empty"));

    public IEnumerable<Slip> Gaps() =>
        from column in _columns
        from pair in column.Rows.Zip(column.Rows.Skip(1))
        where pair.First.To is { } to && (Math.Floor(to / Terms.Step) + 1) * Terms.Step < pair.Second.From
        select At(pair.First, SlipKind.Gap, T($"no price above {Words(pair.First.To!.Value)} and below {Words(pair.Second.From)}"));

    public IEnumerable<Slip> EndsBelow(IEnumerable<VehicleType> trucks)
    {
        if (trucks.MaxBy(Full) is { } truck && _columns.FindAll(column => column.Rows[^1].To < Full(truck)) is [var first, ..] ending)
        {
            var last = first.Rows[^1];
            var what = T($"no price above {Words(last.To!.Value)}, but a {truck.Id} truck takes {Words(Full(truck))}");
            yield return At(last, SlipKind.EndsEarly,
                ending.Count > 1 ? T($"{what}; likewise in {Format.Count(ending.Count - 1, "other zone")}") : what);
        }

        decimal Full(VehicleType truck) =>
            Terms.Measure == CardMeasure.Kg && truck.MaxWeight is { } most ? most.Kg : truck.Capacity.Units * Terms.PerUnit;
    }

    /// <summary>An outlier is left out here, or it would be reported again by each comparison that it takes part in.</summary>
    public IEnumerable<Slip> HigherZoneIsCheaper() =>
        from row in _rows
        let sound = row.FindAll(rate => !_outliers.ContainsKey(rate))
        from pair in sound.Zip(sound.Skip(1))
        where pair.Second.FreightAt(Sample(pair.First)) < pair.First.FreightAt(Sample(pair.First))
        select At(pair.Second, SlipKind.FartherIsCheaper,
            T($"{pair.Second.Shown()}, but zone {_card.ZoneName(pair.First.Zone)} costs {pair.First.Shown()}"));

    public IEnumerable<Slip> MoreCostsLess() =>
        from column in _columns
        where !column.Rows.Any(_outliers.ContainsKey)
        from rate in column.Rows.Skip(1)
        let steps = (long)Math.Ceiling(rate.From / Terms.Step)
        let less = column.Bill(steps - 1)?.Total
        let more = column.Bill(steps)?.Total
        where less is { } before && more?.Cents + RoundingOf(rate, before) < before.Cents
        select At(rate, SlipKind.MoreCostsLess,
            T($"{Words(steps * Terms.Step)} cost {more}, but {Format.Number((steps - 1) * Terms.Step)} cost {less}"));

    /// <summary>The cents by which two equal freights can differ once their prices per unit are rounded, but at most a thousandth.</summary>
    private static long RoundingOf(Rate rate, Money freight) => rate.PricePerTour is null ? Math.Min(rate.FromUnits, freight.Cents / 1000) : 0;

    private string Words(decimal quantity) => Terms.Words(quantity);

    /// <summary>A quantity that the row prices.</summary>
    private decimal Sample(Rate rate) => rate.To ?? Math.Max(rate.From, Terms.Step);

    private Slip At(Rate rate, SlipKind kind, string what) =>
        new(kind, $"{rate.Cell(_card)}: {what}", rate.DepotId, rate.Zone, rate.From) { VehicleTypeId = rate.VehicleTypeId };

    private void FindOutliers(IReadOnlyList<Rate> line)
    {
        var levels = line.Select(rate => (Freight: rate.FreightAt(Sample(rate)).Amount, Quantity: Sample(rate))).ToList();
        for (var at = 0; at < line.Count; at++)
        {
            var first = Math.Max(0, Math.Min(at - (Neighbours / 2), line.Count - Neighbours - 1));
            var near = Enumerable.Range(first, Math.Min(Neighbours + 1, line.Count)).Where(other => other != at).ToList();
            var far = near.FindAll(other => FarAbove(at, other) || FarAbove(other, at));
            if (far.Count * 2 > near.Count)
            {
                _outliers.TryAdd(line[at], line[far.MinBy(other => Math.Abs(other - at))]);
            }
        }

        // From load to load, an honest tariff keeps either the freight or the price per unit about level.
        bool FarAbove(int one, int other) => levels[one].Freight > levels[other].Freight * OutlierFactor
            && levels[one].Freight * levels[other].Quantity > levels[other].Freight * levels[one].Quantity * OutlierFactor;
    }
}
