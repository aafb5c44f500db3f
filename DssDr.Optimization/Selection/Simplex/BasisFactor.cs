using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Selection.Simplex;

/// <summary>
/// The basis as LU factors, followed by one dense update for each pivot since. Taking back pivots is just forgetting
/// their updates, which is what makes trying a branch cheap. A basic variable's position is the row that it pivots on.
/// </summary>
internal sealed unsafe class BasisFactor
{
    private const double Zero = 1e-13;

    private readonly Elimination _elimination = new();
    private readonly SparseLines _lower = new(), _upperByRow = new(), _upperByColumn = new(), _onLogicalRows = new(), _logicalRows = new();
    private int[] _pivotRows = [], _lowerRows = [], _structural = [], _rowOf = [], _openRows = [], _compact = [], _updateRows = [];
    private double[] _inversePivots = [], _updates = [], _updatePivots = [];
    private Vector256<double>[] _sideBySide = [];
    private int _rows, _padded, _pivots;

    public int Updates { get; set; }

    /// <summary>
    /// Factors the basic variables (the first <paramref name="count"/> of <paramref name="basis"/>) and rewrites the array
    /// by position. Dependent ones are left out, and rows without a pivot get their logical variable.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(SparseLines columns, int rows, int[] basis, int count)
    {
        (_rows, _padded, _pivots, Updates) = (rows, Buffers.Padded(rows), 0, 0);
        var structurals = Load(columns, basis.AsSpan(0, count));
        _lower.Clear();
        _upperByRow.Clear();
        for (var row = 0; row < rows; row++)
        {
            basis[row] = columns.Lines + row;
        }

        while (_elimination.Choose(out var row, out var column))
        {
            var before = _lower.Entries;
            _inversePivots[_pivots] = 1 / _elimination.Pivot(row, column, _lower, _upperByRow);
            _upperByRow.EndLine();
            _pivotRows[_pivots++] = _rowOf[column] = _openRows[row];
            basis[_openRows[row]] = _structural[column];
            if (_lower.Entries > before)
            {
                _lowerRows[_lower.Lines] = _openRows[row];
                _lower.EndLine();
            }
        }

        if (_pivots < structurals || _pivots < rows - _compact.AsSpan(0, rows).Count(-1))
        {
            Factor(columns, rows, basis, rows);
            return;
        }

        Renumber(_lower, _openRows);
        Renumber(_upperByRow, _rowOf);
        _upperByColumn.Transpose(_upperByRow, rows);
        Renumber(_upperByColumn, _pivotRows);
        _logicalRows.Transpose(_onLogicalRows, rows);
        Renumber(_logicalRows, _rowOf);
    }

    /// <summary>Solves B x = vector in place for three vectors. One walk through the sparse factors serves them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double* first, double* second, double* third)
    {
        _sideBySide = Buffers.Grown(_sideBySide, _rows + 1);
        fixed (Vector256<double>* unaligned = _sideBySide)
        {
            var vectors = (Vector256<double>*)(((nint)unaligned + 31) & ~31);
            for (nint row = 0; row < _rows; row++)
            {
                vectors[row] = Vector256.Create(first[row], second[row], third[row], 0);
            }

            SolveFactors(vectors);
            for (nint row = 0; row < _rows; row++)
            {
                var values = (double*)(vectors + row);
                (first[row], second[row], third[row]) = (values[0], values[1], values[2]);
            }
        }

        fixed (double* updates = _updates)
        {
            for (var update = 0; update < Updates; update++)
            {
                SolveUpdate(first, update, updates);
                SolveUpdate(second, update, updates);
                SolveUpdate(third, update, updates);
            }
        }
    }

    /// <summary>Solves Bᵀ y = vector in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(double* vector)
    {
        fixed (double* updates = _updates)
        {
            for (var update = Updates - 1; update >= 0; update--)
            {
                var row = _updateRows[update];
                vector[row] = (vector[row] - Buffers.Dot(vector, updates + (update * _padded), _padded)) / _updatePivots[update];
            }
        }

        for (var row = 0; row < _rows; row++)
        {
            if (_compact[row] < 0 && Math.Abs(vector[row]) > Zero)
            {
                _logicalRows.AddTo(vector, row, -vector[row]);
            }
        }

        for (var pivot = 0; pivot < _pivots; pivot++)
        {
            var row = _pivotRows[pivot];
            if (vector[row] is var value && Math.Abs(value) > Zero)
            {
                vector[row] = value *= _inversePivots[pivot];
                _upperByRow.AddTo(vector, pivot, -value);
            }
        }

        for (var line = _lower.Lines - 1; line >= 0; line--)
        {
            vector[_lowerRows[line]] -= _lower.Dot(vector, line);
        }
    }

    /// <summary>Replaces the variable at <paramref name="row"/> by one whose solved column is given.</summary>
    public void Update(int row, double* solved)
    {
        _updates = Buffers.Grown(_updates, (Updates + 1) * _padded);
        (_updateRows, _updatePivots) = (Buffers.Grown(_updateRows, Updates + 1), Buffers.Grown(_updatePivots, Updates + 1));
        new ReadOnlySpan<double>(solved, _padded).CopyTo(_updates.AsSpan(Updates * _padded));
        _updates[(Updates * _padded) + row] = 0;
        (_updateRows[Updates], _updatePivots[Updates]) = (row, solved[row]);
        Updates++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAny(Vector256<double> values) => Vector256.GreaterThanAny(Vector256.Abs(values), Vector256.Create(Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SolveFactors(Vector256<double>* vectors)
    {
        for (var line = 0; line < _lower.Lines; line++)
        {
            if (vectors[_lowerRows[line]] is var values && IsAny(values))
            {
                _lower.AddTo(vectors, line, -values);
            }
        }

        for (var pivot = _pivots - 1; pivot >= 0; pivot--)
        {
            var row = _pivotRows[pivot];
            if (vectors[row] is var values && IsAny(values))
            {
                vectors[row] = values *= _inversePivots[pivot];
                _upperByColumn.AddTo(vectors, row, -values);
            }
        }

        for (var column = 0; column < _pivots; column++)
        {
            if (vectors[_rowOf[column]] is var values && IsAny(values))
            {
                _onLogicalRows.AddTo(vectors, column, -values);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SolveUpdate(double* vector, int update, double* updates)
    {
        if (vector[_updateRows[update]] is var value && Math.Abs(value) > Zero)
        {
            value /= _updatePivots[update];
            Buffers.AddScaled(vector, updates + (update * _padded), -value, _padded);
            vector[_updateRows[update]] = value;
        }
    }

    private static void Renumber(SparseLines lines, int[] numbers)
    {
        foreach (ref var index in lines.Index.AsSpan(0, lines.Entries))
        {
            index = numbers[index];
        }
    }

    /// <summary>Rows whose logical variable is basic need no elimination: they are solved last, from the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Load(SparseLines columns, ReadOnlySpan<int> basis)
    {
        var size = Math.Max(_rows, basis.Length);
        (_pivotRows, _lowerRows, _structural) = (Buffers.Grown(_pivotRows, size), Buffers.Grown(_lowerRows, size), Buffers.Grown(_structural, size));
        (_rowOf, _openRows, _compact) = (Buffers.Grown(_rowOf, size), Buffers.Grown(_openRows, size), Buffers.Grown(_compact, size));
        _inversePivots = Buffers.Grown(_inversePivots, size);
        Array.Clear(_compact);
        int structurals = 0, open = 0;
        foreach (var variable in basis)
        {
            if (variable >= columns.Lines)
            {
                _compact[variable - columns.Lines] = -1;
            }
            else
            {
                _structural[structurals++] = variable;
            }
        }

        for (var row = 0; row < _rows; row++)
        {
            if (_compact[row] == 0)
            {
                (_compact[row], _openRows[open]) = (open, row);
                open++;
            }
        }

        _elimination.Begin(open, structurals);
        _onLogicalRows.Clear();
        for (var column = 0; column < structurals; column++)
        {
            for (int entry = columns.Start[_structural[column]], end = columns.Start[_structural[column] + 1]; entry < end; entry++)
            {
                if (_compact[columns.Index[entry]] is var row and >= 0)
                {
                    _elimination.Insert(row, column, columns.Value[entry]);
                }
                else
                {
                    _onLogicalRows.Add(columns.Index[entry], columns.Value[entry]);
                }
            }

            _onLogicalRows.EndLine();
        }

        return structurals;
    }
}
