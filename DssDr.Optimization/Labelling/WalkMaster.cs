using DssDr.Optimization.Costing;
using DssDr.Optimization.Labelling.Layers;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Labelling;

/// <summary>The LP over walks. It only proposes duals: bounds come from pricing them, and no plan is read from it.</summary>
internal sealed class WalkMaster
{
    private const int MostWeakRounds = 8;

    private readonly Instance _instance;
    private readonly DualSimplex _lp = new();
    private readonly double[] _rowWeights;
    private readonly HashSet<long> _known = [];
    private double[] _orderDuals;
    private double _highest = double.NegativeInfinity;
    private int _weakRounds;

    public WalkMaster(Instance instance)
    {
        (_instance, _orderDuals) = (instance, new double[instance.Orders.Length]);
        _rowWeights = [.. _orderDuals, .. instance.Fleets.Select(_ => 1.0)];
        Array.ForEach([.. instance.Singles, .. instance.Preferred], own => Add(own));
        Columns.ForEach(column => column.Weight = column.Candidate.IsSingle ? 1 : 0);
    }

    public List<WalkColumn> Columns { get; } = [];

    public List<Side> SideRows { get; } = [];

    public double Objective => _lp.Objective;

    public List<WalkColumn> Used => Columns.FindAll(column => column.Value > 1e-6);

    /// <summary>The most used first.</summary>
    public List<Walk> UsedWalks => [.. Used.OrderByDescending(column => column.Value).Select(column => column.Walk).OfType<Walk>()];

    public void Add(Candidate candidate) => Add(new WalkColumn(candidate, candidate.Cost, null));

    public void Add(Walk walk, double cost) =>
        Add(new WalkColumn(_instance.Make([.. walk.Orders.Order()], walk.Fleet, (long)cost), cost, walk));

    public void Add(SideRow row)
    {
        Columns.ForEach(column => Enter(column, row, SideRows.Count));
        SideRows.Add(new Side(row, 10));
    }

    public void Remove(Predicate<WalkColumn> unwanted)
    {
        var gone = Columns.FindAll(unwanted).ToHashSet();
        _known.ExceptWith(gone.Select(Key));
        Columns.RemoveAll(gone.Contains);
    }

    /// <summary>Keeps about this many columns outside the basis, the cheapest.</summary>
    public void Thin(int keep)
    {
        if (Columns.FindAll(IsSpare) is var spare && spare.Count > 1.25 * keep)
        {
            var limit = Math.Max(0.5, spare.Select(column => column.ReducedCost).Order().ElementAt(keep));
            Remove(column => IsSpare(column) && column.ReducedCost > limit);
        }

        bool IsSpare(WalkColumn column) =>
            column is { Weight: 0, Candidate.IsSingle: false } && !_instance.Preferred.Contains(column.Candidate);
    }

    /// <summary>Makes room for more rows. False where several rounds have not raised the LP, so that they only come and go.</summary>
    /// <param name="little">A rise that does not count.</param>
    public bool BeginRound(double little)
    {
        (_highest, _weakRounds) = Objective > _highest + little ? (Objective, 0) : (_highest, _weakRounds + 1);
        var numbers = new int[SideRows.Count];
        for (var (row, next) = (0, 0); row < numbers.Length; row++)
        {
            numbers[row] = IsIdle(SideRows[row]) ? -1 : next++;
        }

        SideRows.RemoveAll(IsIdle);
        foreach (var sides in Columns.Select(column => column.Sides))
        {
            var kept = sides.ConvertAll(side => (Row: numbers[side.Row], side.Count)).FindAll(side => side.Row >= 0);
            sides.Clear();
            sides.AddRange(kept);
        }

        return _weakRounds < MostWeakRounds;
    }

    public Duals Solve(CancellationToken stop)
    {
        Load();
        _lp.Solve(stop);
        var (values, orders) = (new double[Columns.Count], _instance.Orders.Length);
        _lp.CopyValues(values);
        foreach (var (number, column) in Columns.Index())
        {
            (column.Value, column.Weight, column.ReducedCost) = (values[number], _lp.Weight(number), _lp.ReducedCost(number));
        }

        for (var row = 0; row < _rowWeights.Length; row++)
        {
            _rowWeights[row] = _lp.Weight(Columns.Count + row);
        }

        List<(SideRow, double)> sides = [];
        for (var (side, row) = (0, _rowWeights.Length); side < SideRows.Count; side++, row++)
        {
            SideRows[side] = SideRows[side] with { Weight = _lp.Weight(Columns.Count + row) };
            sides.Add((SideRows[side].Row, SideRows[side].Row.AtLeast ? Math.Max(0, _lp.Dual(row)) : Math.Min(0, _lp.Dual(row))));
        }

        _orderDuals = [.. Enumerable.Range(0, orders).Select(_lp.Dual)];
        return new Duals(_instance, _orderDuals, [.. _instance.Fleets.Select((_, fleet) => Math.Min(0, _lp.Dual(orders + fleet)))], sides);
    }

    private static bool IsIdle(Side side) => side is { Weight: > 0, Row: not Average };

    /// <summary>Two columns that share a key by chance cost a step, as no bound rests on the LP having a column.</summary>
    private static long Key(WalkColumn column) =>
        (column.Walk?.Stores ?? []).Aggregate((long)HashCode.Combine(column.Candidate, column.Walk?.Kind, column.Walk?.Start, column.Walk?.Depots),
            (key, store) => (key * 1_000_003) + store + 1);

    private static void Enter(WalkColumn column, SideRow row, int number)
    {
        if (column.CountIn(row) is not 0 and var count)
        {
            column.Sides.Add((number, count));
        }
    }

    private void Add(WalkColumn column)
    {
        if (!_known.Add(Key(column)) && !column.Candidate.IsSingle)
        {
            return;
        }

        for (var row = 0; row < SideRows.Count; row++)
        {
            Enter(column, SideRows[row].Row, row);
        }

        Columns.Add(column);
    }

    private void Load()
    {
        var (entries, far) = (_lp.Columns, (4 * _orderDuals.Length) + 2);
        _lp.Clear();
        foreach (var column in Columns)
        {
            var orders = column.Candidate.Orders;
            for (var (first, next) = (0, 1); first < orders.Length; next++)
            {
                if (next == orders.Length || orders[next] != orders[first])
                {
                    entries.Add(orders[first], next - first);
                    first = next;
                }
            }

            if (column.Candidate.IsTour)
            {
                entries.Add(_orderDuals.Length + column.Candidate.Fleet, 1);
            }

            foreach (var (row, count) in column.Sides)
            {
                entries.Add(_rowWeights.Length + row, count);
            }

            // Costs a hair apart keep the simplex method from stalling on ties.
            _lp.EndColumn(column.Cost - ((column.Candidate.GetHashCode() & 0xFFFF) * 1e-7), 1.001, column.Weight);
        }

        for (var row = 0; row < _rowWeights.Length; row++)
        {
            var fleet = row - _orderDuals.Length;
            _lp.AddRow(fleet < 0 ? 1 : -1, fleet < 0 ? 1 : Math.Min(_instance.Available[fleet], far),
                _rowWeights[row], dual: fleet < 0 ? _orderDuals[row] : 0);
        }

        SideRows.ForEach(side => _lp.AddRow(side.Row.AtLeast ? side.Row.Limit : side.Row is Average ? -1e5 : -1,
            side.Row.AtLeast ? far : side.Row.Limit, side.Weight, side.Row.AtLeast));
        _lp.Start();
    }
}
