using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Selection.Simplex;

/// <summary>
/// Gaussian elimination of a sparse matrix, with Markowitz's rule to keep it sparse. The values sit in a dense array and
/// the pattern in bit sets, which is quick for the few hundred rows of a day and needs no lists to be kept in order.
/// </summary>
internal sealed class Elimination
{
    private const double Zero = 1e-11, Threshold = 0.1;
    private const ushort Gone = ushort.MaxValue;

    private double[] _values = [], _multipliers = [];
    private ulong[] _rowsOf = [], _columnsOf = [];
    private ushort[] _rowCounts = [], _columnCounts = [];
    private int[] _below = [];
    private int _rows, _columns, _words;

    /// <summary>Starts an empty matrix. A finished elimination leaves the buffers zero.</summary>
    public void Begin(int rows, int columns)
    {
        (_rows, _columns, _words) = (rows, columns, (Math.Max(rows, columns) + 63) / 64);
        _values = Buffers.Grown(_values, rows * columns);
        (_rowsOf, _columnsOf) = (Buffers.Grown(_rowsOf, columns * _words), Buffers.Grown(_columnsOf, rows * _words));
        (_multipliers, _below) = (Buffers.Grown(_multipliers, rows), Buffers.Grown(_below, rows));
        (_rowCounts, _columnCounts) = (Buffers.Grown(_rowCounts, Padded(rows)), Buffers.Grown(_columnCounts, Padded(columns)));

        // Counts are kept less one, so that an empty line wraps round to "gone" and is never chosen.
        _rowCounts.AsSpan().Fill(Gone);
        _columnCounts.AsSpan().Fill(Gone);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int row, int column, double value)
    {
        _values[(column * _rows) + row] = value;
        Toggle(row, column, 1);
    }

    /// <summary>The next pivot; false when nothing is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Choose(out int row, out int column)
    {
        (row, column) = (-1, Sparsest(_columnCounts, _columns));
        if (column < 0)
        {
            return false;
        }

        var least = Threshold * Largest(column);
        foreach (var i in new Bits(_rowsOf.AsSpan(column * _words, _words)))
        {
            row = (row < 0 || _rowCounts[i] < _rowCounts[row]) && Math.Abs(_values[(column * _rows) + i]) >= least ? i : row;
        }

        var fill = _rowCounts[row] * _columnCounts[column];
        if (fill > 0)
        {
            var i = Sparsest(_rowCounts, _rows);
            foreach (var j in new Bits(_columnsOf.AsSpan(i * _words, _words)))
            {
                if (_rowCounts[i] * _columnCounts[j] < fill && Math.Abs(_values[(j * _rows) + i]) >= Threshold * Largest(j))
                {
                    (row, column, fill) = (i, j, _rowCounts[i] * _columnCounts[j]);
                }
            }
        }

        return true;
    }

    /// <summary>Eliminates, adds the multipliers (by row) and the pivot row (by column) to the open lines, and returns the pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Pivot(int row, int column, SparseLines lower, SparseLines upper)
    {
        var pivot = Take(row, column);
        var count = 0;
        foreach (var i in new Bits(_rowsOf.AsSpan(column * _words, _words)))
        {
            (_below[count], _multipliers[count]) = (i, Take(i, column) / pivot);
            lower.Add(i, _multipliers[count++]);
        }

        foreach (var j in new Bits(_columnsOf.AsSpan(row * _words, _words)))
        {
            var entry = Take(row, j);
            upper.Add(j, entry);
            var values = _values.AsSpan(j * _rows, _rows);
            for (var k = 0; k < count; k++)
            {
                var before = values[_below[k]];
                var after = before - (_multipliers[k] * entry);
                var isZero = Math.Abs(after) < Zero;
                values[_below[k]] = isZero ? 0 : after;
                if (isZero != (before == 0))
                {
                    Toggle(_below[k], j, isZero ? -1 : 1);
                }
            }
        }

        return pivot;
    }

    private static int Padded(int length) => length + Vector<ushort>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sparsest(ushort[] counts, int length)
    {
        if (counts.AsSpan(0, length).IndexOf((ushort)0) is var single and >= 0)
        {
            return single;
        }

        var least = new Vector<ushort>(Gone);
        for (var i = 0; i < length; i += Vector<ushort>.Count)
        {
            least = Vector.Min(least, Vector.LoadUnsafe(ref counts[i]));
        }

        var count = Gone;
        for (var lane = 0; lane < Vector<ushort>.Count; lane++)
        {
            count = Math.Min(count, least[lane]);
        }

        return count == Gone ? -1 : counts.AsSpan(0, length).IndexOf(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Largest(int column)
    {
        double largest = 0;
        foreach (var i in new Bits(_rowsOf.AsSpan(column * _words, _words)))
        {
            largest = double.MaxNative(largest, Math.Abs(_values[(column * _rows) + i]));
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Take(int row, int column)
    {
        var value = _values[(column * _rows) + row];
        _values[(column * _rows) + row] = 0;
        Toggle(row, column, -1);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Toggle(int row, int column, int change)
    {
        _rowsOf[(column * _words) + (row >> 6)] ^= 1UL << row;
        _columnsOf[(row * _words) + (column >> 6)] ^= 1UL << column;
        _rowCounts[row] += (ushort)change;
        _columnCounts[column] += (ushort)change;
    }

    /// <summary>The positions of the set bits. The bit at hand may be cleared meanwhile.</summary>
    private ref struct Bits(ReadOnlySpan<ulong> words)
    {
        private readonly ReadOnlySpan<ulong> _words = words;
        private int _word = -1;
        private ulong _rest;

        public int Current { get; private set; }

        public readonly Bits GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (_rest == 0)
            {
                if (++_word == _words.Length)
                {
                    return false;
                }

                _rest = _words[_word];
            }

            Current = (_word << 6) + BitOperations.TrailingZeroCount(_rest);
            _rest &= _rest - 1;
            return true;
        }
    }
}
