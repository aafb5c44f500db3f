using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Pooling;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Selection;

/// <summary>
/// The LP of set partitioning over the tours found so far: each order exactly once, each fleet within its trucks, and the
/// side rows. Each order's single and a penalised slack on each branch keep it feasible. It is loaded afresh for each
/// solve and starts from the last basis.
/// </summary>
internal sealed class Master(Instance instance)
{
    /// <summary>Above any value that a column can take, so the bound never binds at an optimum and the duals price every column.</summary>
    private const double Upper = 1.001;

    private readonly DualSimplex _lp = new();
    private readonly SideTable _sides = new(instance);
    private readonly int _orders = instance.Orders.Length, _firstSide = instance.Orders.Length + instance.Fleets.Length;
    private double[] _values = [];

    public MasterState State { get; set; } = new(instance);

    /// <summary>What a reduced cost may be off by, in cents; all orders together lose a tenth of a cent to it.</summary>
    public double Tolerance { get; } = Math.Min(1e-3, 0.1 / (instance.Orders.Length + 1));

    /// <summary>Whether the last solution breaks a branch and pays the penalty.</summary>
    public bool BreaksBranch { get; private set; }

    public double Objective { get; private set; }

    public Duals Solve(CancellationToken stop)
    {
        Load([]);
        _lp.Solve(stop);
        return Read();
    }

    /// <summary>Loads the last solution with a free row for each sum, ready for <see cref="Probe"/>.</summary>
    public void BeginProbes(Sum[] sums, CancellationToken stop)
    {
        Load(sums);
        _lp.Solve(stop);
    }

    /// <summary>An estimate, at most <paramref name="enough"/>, of how much the objective rises with the sum held within limits.</summary>
    public double Probe(int sum, double lower, double upper, int iterations, double enough) =>
        _lp.Probe(_firstSide + State.SideRows.Count + sum, lower, upper, iterations, _lp.Objective + enough) - _lp.Objective;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(Sum[] probes)
    {
        var sides = State.SideRows;
        _sides.Fill([.. sides.ConvertAll(side => side.Row), .. Array.ConvertAll(probes, sum => new Branch(sum, 0, AtLeast: true))]);
        _lp.Clear();
        foreach (ref readonly var column in CollectionsMarshal.AsSpan(State.Columns))
        {
            AddEntries(column.Candidate);

            // Costs a hair lower, each by its own amount, keep the simplex method from stalling on ties.
            var nudge = Tolerance * (0.5 + ((column.Candidate.GetHashCode() & 0xFFFF) / 65536.0));
            _lp.EndColumn(column.Candidate.Cost - nudge, Upper * (State.Pools?.Copies(column.Candidate) ?? 1), column.Weight);
        }

        for (var i = 0; i < sides.Count; i++)
        {
            if (sides[i].Row is Branch branch)
            {
                _lp.Columns.Add(_firstSide + i, branch.AtLeast ? 1 : -1);
                _lp.EndColumn(State.Penalty, _orders + 1, sides[i].SlackWeight);
            }
        }

        AddRows(probes.Length);
        _lp.Start();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEntries(Candidate candidate)
    {
        var entries = _lp.Columns;
        State.Pools?.AddEntries(candidate.Orders, entries);
        foreach (var order in State.Pools is null ? candidate.Orders : [])
        {
            entries.Add(order, 1);
        }

        if (candidate.IsTour)
        {
            entries.Add(_orders + candidate.Fleet, 1);
        }

        foreach (var entry in _sides.InCuts(candidate))
        {
            entries.Add(_firstSide + entry.Row, entry.Coefficient);
        }

        foreach (var entry in _sides.InSums(candidate))
        {
            entries.Add(_firstSide + entry.Row, entry.Coefficient);
        }
    }

    private void AddRows(int probes)
    {
        State.Pools?.AddRows(State, _lp);
        for (var order = 0; order < _orders && State.Pools is null; order++)
        {
            var (times, weight) = State.Taken[order] ? (0, 1) : (1, State.RowWeights[order]);
            _lp.AddRow(times, times, weight, dual: times * State.OrderDuals[order]);
        }

        for (var fleet = 0; fleet < State.Trucks.Length; fleet++)
        {
            _lp.AddRow(-1, Math.Min(State.Trucks[fleet], _orders + 1), State.RowWeights[_orders + fleet]);
        }

        foreach (var side in State.SideRows)
        {
            var (limit, far) = (side.Row.Limit - side.Used, (2 * _orders) + 2);
            _lp.AddRow(side.Row.AtLeast ? limit : Math.Min(limit, 0) - 1, side.Row.AtLeast ? far : limit, side.Weight, side.Row.AtLeast);
        }

        for (var i = 0; i < probes; i++)
        {
            _lp.AddRow(-1, _orders + 1, 10);
        }
    }

    /// <summary>Stores the solution and the basis in the state. A dual of the wrong sign becomes zero, which keeps every bound valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Duals Read()
    {
        var (logicals, next) = (_lp.Columns.Lines, 0);
        _values = Buffers.Grown(_values, logicals);
        _lp.CopyValues(_values.AsSpan(0, logicals));
        foreach (ref var column in CollectionsMarshal.AsSpan(State.Columns))
        {
            column = new Column(column.Candidate, _lp.Weight(next), _values[next], _lp.ReducedCost(next));
            next++;
        }

        for (var row = 0; row < _firstSide; row++)
        {
            State.RowWeights[row] = _lp.Weight(logicals + row);
        }

        var (orders, fleets) = (new double[_orders], new double[instance.Fleets.Length]);
        for (var order = 0; order < _orders; order++)
        {
            orders[order] = State.Taken[order] ? Duals.Taken : _lp.Dual(order);
        }

        State.Pools?.Spread(State, _lp, orders);
        for (var fleet = 0; fleet < fleets.Length; fleet++)
        {
            fleets[fleet] = State.Trucks[fleet] == 0 && State.Fixed.Count > 0 ? Duals.Taken : Math.Min(0, _lp.Dual(_orders + fleet));
        }

        List<(SideRow, double)> sides = new(State.SideRows.Count);
        (BreaksBranch, Objective, State.OrderDuals) = (false, _lp.Objective + State.FixedCost, orders);
        foreach (ref var side in CollectionsMarshal.AsSpan(State.SideRows))
        {
            var row = _firstSide + sides.Count;
            side = side with { Weight = _lp.Weight(logicals + row) };
            side = side with { Idle = side.Weight > 0 ? side.Idle + 1 : 0 };
            if (side.Row is Branch)
            {
                BreaksBranch |= _values[next] > 1e-6;
                side = side with { SlackWeight = _lp.Weight(next++) };
            }

            sides.Add((side.Row, side.Row.AtLeast ? Math.Max(0, _lp.Dual(row)) : Math.Min(0, _lp.Dual(row))));
        }

        return new Duals(instance, orders, fleets, sides);
    }
}
