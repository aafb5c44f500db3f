using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Selection.Simplex;

/// <summary>
/// A dual simplex method with steepest-edge pricing, for programs whose variables and rows all have finite bounds, so that
/// any basis is a valid start. It is small and managed because the search reloads it thousands of times a second and takes
/// pivots back; docs/method.md has the comparison with library solvers. No proof rests on it: bounds are recomputed from its duals.
/// </summary>
internal sealed unsafe class DualSimplex
{
    /// <summary>In cents.</summary>
    public const double CostTolerance = 1e-6;

    private const double BoundTolerance = 1e-7;
    private const int UpdatesPerFactor = 50;

    private readonly Variables _variables = new(), _savedVariables = new();
    private readonly SparseLines _byRow = new();
    private readonly BasisFactor _factor = new();
    private readonly RatioTest _ratioTest = new();
    private int[] _basis = [], _savedBasis = [];
    private double[] _values = [], _savedValues = [], _inverseRow = [], _entering = [], _work = [], _pivotRow = [];
    private int _rows, _padded;

    /// <summary>Add a column's entries here, then call <see cref="EndColumn"/>.</summary>
    public SparseLines Columns { get; } = new();

    public double Objective { get; private set; }

    public void Clear()
    {
        Columns.Clear();
        _variables.Clear();
        _rows = 0;
    }

    /// <param name="weight">Its <see cref="Weight"/> in an earlier solve; positive where it starts in the basis.</param>
    public void EndColumn(double cost, double upper, double weight)
    {
        Columns.EndLine();
        _variables.Add(0, upper, cost, weight, 1);
    }

    /// <summary>Rows come after all columns. A row is A x + s = 0, and its bounds are those of s, negated.</summary>
    /// <param name="bindsBelow">Whether the lower bound is the one that can bind.</param>
    /// <param name="dual">For an equality that starts in the basis: the dual value to start from.</param>
    public void AddRow(double lower, double upper, double weight, bool bindsBelow = false, double dual = 0)
    {
        _variables.Add(-upper, -lower, dual, weight, bindsBelow ? -1 : 1);
        _rows++;
    }

    /// <summary>Ends the loading.</summary>
    public void Start()
    {
        _padded = Buffers.Padded(_rows);
        _byRow.Transpose(Columns, _rows);
        (_basis, _pivotRow) = (Buffers.Grown(_basis, _variables.Count), Buffers.Grown(_pivotRow, Buffers.Padded(_variables.Count)));
        (_values, _inverseRow) = (Buffers.Grown(_values, _padded + 1), Buffers.Grown(_inverseRow, _padded + 1));
        (_entering, _work) = (Buffers.Grown(_entering, _padded + 1), Buffers.Grown(_work, _padded + 1));
        Refactor();
    }

    /// <summary>Whether it reached the optimum; false where it finds no feasible point or runs out of iterations.</summary>
    public bool Solve(CancellationToken stop)
    {
        var retried = false;
        for (var left = 10_000 + (200 * _rows); left > 0; left--)
        {
            stop.ThrowIfCancellationRequested();
            if (_factor.Updates >= UpdatesPerFactor)
            {
                Refactor();
            }

            var row = Leaving();
            if (row < 0)
            {
                return true;
            }

            var moved = Iterate(row);
            if (!moved && retried)
            {
                return false;
            }

            if (retried = !moved)
            {
                Refactor();
            }
        }

        return false;
    }

    /// <summary>The objective after a few iterations with other bounds on a row whose logical is basic. The state stays as it was.</summary>
    public double Probe(int row, double lower, double upper, int iterations, double cutoff)
    {
        var (updates, objective) = (_factor.Updates, Objective);
        _savedVariables.CopyFrom(_variables);
        (_savedBasis, _savedValues) = (Buffers.Grown(_savedBasis, _rows), Buffers.Grown(_savedValues, _rows));
        Array.Copy(_basis, _savedBasis, _rows);
        Array.Copy(_values, _savedValues, _rows);
        (_variables.Lower[Columns.Lines + row], _variables.Upper[Columns.Lines + row]) = (-upper, -lower);
        while (iterations-- > 0 && Objective < cutoff && Leaving() is var leaving and >= 0)
        {
            Objective = Iterate(leaving) ? Objective : cutoff;
        }

        var reached = Math.Min(Objective, cutoff);
        _variables.CopyFrom(_savedVariables);
        Array.Copy(_savedBasis, _basis, _rows);
        Array.Copy(_savedValues, _values, _rows);
        (_factor.Updates, Objective) = (updates, objective);
        return reached;
    }

    /// <summary>Positive where the variable (a column, or the column count plus a row) is basic.</summary>
    public double Weight(int variable) => _variables.Weight[variable];

    public double ReducedCost(int column) => _variables.ReducedCost[column];

    public double Dual(int row) => _variables.Cost[Columns.Lines + row] - _variables.ReducedCost[Columns.Lines + row];

    public void CopyValues(Span<double> columns)
    {
        for (var column = 0; column < columns.Length; column++)
        {
            columns[column] = _variables.AtBound(column);
        }

        for (var row = 0; row < _rows; row++)
        {
            if (_basis[row] < columns.Length)
            {
                columns[_basis[row]] = _values[row];
            }
        }
    }

    /// <summary>Factors the basis afresh and recomputes all values from it, which sheds the rounding errors of the updates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refactor()
    {
        var v = _variables;
        var count = 0;
        for (var j = 0; j < v.Count; j++)
        {
            if (v.Weight[j] > 0)
            {
                (_basis[count++], _pivotRow[j], v.Weight[j]) = (j, v.Weight[j], 0);
            }
            else
            {
                _pivotRow[j] = 1;
            }
        }

        _factor.Factor(Columns, _rows, _basis, count);
        Array.Clear(_work);
        Array.Clear(_values);
        for (var row = 0; row < _rows; row++)
        {
            (v.Weight[_basis[row]], _work[row]) = (_pivotRow[_basis[row]], v.Cost[_basis[row]]);
        }

        fixed (double* duals = _work, values = _values, unused = _entering)
        {
            _factor.SolveTransposed(duals);
            double objective = 0;
            for (var j = 0; j < v.Count; j++)
            {
                var reduced = v.ReducedCost[j] = v.Weight[j] > 0 ? 0 : v.Cost[j] - (j < Columns.Lines ? Columns.Dot(duals, j) : duals[j - Columns.Lines]);
                v.Direction[j] = v.Weight[j] > 0 || v.Lower[j] == v.Upper[j] ? 0
                    : Math.Abs(reduced) > 10 * CostTolerance ? Math.Sign(reduced) : v.Direction[j] < 0 ? -1 : 1;
                if (v.Weight[j] == 0 && v.AtBound(j) is var value and not 0)
                {
                    AddColumn(values, j, -value);
                    objective += (reduced - (j < Columns.Lines ? 0 : v.Cost[j])) * value;
                }
                else if (j >= Columns.Lines)
                {
                    objective -= v.Cost[j] * v.Lower[j];
                }
            }

            Objective = objective;
            Array.Clear(_work);
            Array.Clear(_entering);
            _factor.Solve(values, duals, unused);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Leaving()
    {
        var (leaving, best) = (-1, 0.0);
        var (lower, upper, weight) = (_variables.Lower, _variables.Upper, _variables.Weight);
        for (var row = 0; row < _rows; row++)
        {
            var j = _basis[row];
            var excess = double.MaxNative(0, double.MaxNative(lower[j] - _values[row], _values[row] - upper[j]) - BoundTolerance);
            if (excess * excess > best * weight[j])
            {
                (leaving, best) = (row, excess * excess / weight[j]);
            }
        }

        return leaving;
    }

    /// <summary>One pivot; false, with nothing changed, where no variable can enter or the pivot is unsound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Iterate(int row)
    {
        var v = _variables;
        var leaving = _basis[row];
        var target = _values[row] > v.Upper[leaving] ? v.Upper[leaving] : v.Lower[leaving];
        var excess = _values[row] - target;
        fixed (double* inverseRow = _inverseRow, pivotRow = _pivotRow, column = _entering, work = _work, values = _values, reduced = v.ReducedCost)
        {
            ComputePivotRow(row, inverseRow, pivotRow);
            var entering = _ratioTest.Choose(v, pivotRow, excess);
            if (entering < 0)
            {
                return false;
            }

            Array.Clear(_entering);
            AddColumn(column, entering, 1);
            SumFlips(work);
            var own = Buffers.Dot(inverseRow, inverseRow, _padded);
            _factor.Solve(column, inverseRow, work);
            if (Math.Abs(column[row] - pivotRow[entering]) > 1e-6 * Math.Abs(column[row]))
            {
                return false;
            }

            if (reduced[entering] * v.Direction[entering] < 0)
            {
                // Wrong by less than the tolerance: shift its cost rather than step backwards.
                v.Cost[entering] -= entering < Columns.Lines ? reduced[entering] : 0;
                reduced[entering] = 0;
            }

            Flip(work, values);
            var dualStep = reduced[entering] / pivotRow[entering];
            var step = (values[row] - target) / column[row];
            Objective += dualStep * (values[row] - target);
            Buffers.AddScaled(reduced, pivotRow, -dualStep, Buffers.Padded(v.Count));
            Buffers.AddScaled(values, column, -step, _padded);
            values[row] = v.AtBound(entering) + step;
            UpdateWeights(row, entering, own, inverseRow, column);
            (reduced[entering], v.Direction[entering], _basis[row]) = (0, 0, entering);
            (reduced[leaving], v.Weight[leaving]) = (-dualStep, 0);
            v.Direction[leaving] = v.Lower[leaving] == v.Upper[leaving] ? 0 : -Math.Sign(excess);
            _factor.Update(row, column);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputePivotRow(int row, double* inverseRow, double* pivotRow)
    {
        Array.Clear(_inverseRow);
        inverseRow[row] = 1;
        _factor.SolveTransposed(inverseRow);
        Array.Clear(_pivotRow, 0, Buffers.Padded(_variables.Count));
        for (var i = 0; i < _rows; i++)
        {
            if (Math.Abs(inverseRow[i]) > 1e-12)
            {
                _byRow.AddTo(pivotRow, i, inverseRow[i]);
                pivotRow[Columns.Lines + i] = inverseRow[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumFlips(double* work)
    {
        var v = _variables;
        Array.Clear(_work);
        foreach (var j in _ratioTest.Flips)
        {
            AddColumn(work, j, v.Direction[j] * (v.Upper[j] - v.Lower[j]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(double* work, double* values)
    {
        if (_ratioTest.Flips.IsEmpty)
        {
            return;
        }

        var v = _variables;
        foreach (var j in _ratioTest.Flips)
        {
            Objective += v.ReducedCost[j] * v.Direction[j] * (v.Upper[j] - v.Lower[j]);
            v.Direction[j] = -v.Direction[j];
        }

        Buffers.AddScaled(values, work, -1, _padded);
    }

    /// <summary>Forrest and Goldfarb's update of the squared lengths of the inverse's rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int row, int entering, double own, double* solvedRow, double* column)
    {
        var weights = _variables.Weight;
        var inversePivot = 1 / column[row];
        for (var i = 0; i < _rows; i++)
        {
            var ratio = column[i] * inversePivot;
            ref var weight = ref weights[_basis[i]];
            weight = double.MaxNative(1e-3, weight + (ratio * ((ratio * own) - (2 * solvedRow[i]))));
        }

        weights[entering] = Math.Max(1e-3, own * inversePivot * inversePivot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddColumn(double* target, int variable, double factor)
    {
        if (variable < Columns.Lines)
        {
            Columns.AddTo(target, variable, factor);
        }
        else
        {
            target[variable - Columns.Lines] += factor;
        }
    }
}
