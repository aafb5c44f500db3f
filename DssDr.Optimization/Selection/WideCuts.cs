using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Finds rank-1 cuts on many points. A cut is broken where rounding down takes less from the columns than from its right side, so its
/// weights should add up to a multiple of the divisor on all large columns. Elimination modulo the divisor, largest column first, makes
/// such weights. Whatever weights it makes, every plan satisfies the cut.
/// </summary>
internal sealed unsafe class WideCuts
{
    private const int Lanes = 32;

    private readonly int[][] _columnsOf;
    private readonly float[] _values;

    // A row has its remainders on the columns, by rank, and then its weights on the points.
    private readonly byte[] _rows;
    private readonly int[] _totals, _sizes;
    private readonly float[] _ranked;
    private readonly int _columns, _width;

    /// <param name="columnsOf">By point.</param>
    /// <param name="values">By column.</param>
    public WideCuts(int[][] columnsOf, float[] values)
    {
        (_columnsOf, _values, _columns) = (columnsOf, values, (values.Length + Lanes - 1) / Lanes * Lanes);
        _width = _columns + ((columnsOf.Length + Lanes - 1) / Lanes * Lanes);
        (_rows, _ranked) = (new byte[columnsOf.Length * _width], new float[_columns]);
        (_totals, _sizes) = (new int[columnsOf.Length], new int[columnsOf.Length]);
    }

    /// <summary>Calls <paramref name="found"/> with the points, weights, divisor and violation of each broken cut that it meets.</summary>
    /// <param name="divisor">A prime.</param>
    /// <param name="random">Varies the order of columns that are about equally large.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(int divisor, int mostPoints, double least, Random random, Action<int[], int[], int, double> found)
    {
        Load(random);
        var (points, isUsed) = (_columnsOf.Length, new bool[_columnsOf.Length]);
        fixed (byte* rows = _rows)
        {
            for (var column = 0; column < _values.Length; column++)
            {
                var pivot = -1;
                for (var row = 0; row < points; row++)
                {
                    pivot = rows[(row * _width) + column] != 0 && !isUsed[row] && (pivot < 0 || _sizes[row] < _sizes[pivot]) ? row : pivot;
                }

                if (pivot < 0)
                {
                    continue;
                }

                isUsed[pivot] = true;
                for (var row = 0; row < points; row++)
                {
                    if (row == pivot || rows[(row * _width) + column] == 0 || _sizes[row] > 2 * mostPoints)
                    {
                        continue;
                    }

                    while (rows[(row * _width) + column] != 0)
                    {
                        _sizes[row] = Add(rows + (row * _width), rows + (pivot * _width), divisor);
                        _totals[row] = (_totals[row] + _totals[pivot]) % divisor;
                    }

                    if (_totals[row] != 0 && _sizes[row] <= mostPoints)
                    {
                        Check(rows + (row * _width), row, divisor, least, found);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint NotZero(Vector256<byte> bytes) => ~Vector256.Equals(bytes, Vector256<byte>.Zero).ExtractMostSignificantBits();

    private void Load(Random random)
    {
        var (keys, byRank, rankOf) = (new float[_values.Length], new int[_values.Length], new int[_values.Length]);
        for (var column = 0; column < keys.Length; column++)
        {
            (keys[column], byRank[column]) = (-_values[column] * (0.5f + random.NextSingle()), column);
        }

        Array.Sort(keys, byRank);
        for (var rank = 0; rank < keys.Length; rank++)
        {
            (rankOf[byRank[rank]], _ranked[rank]) = (rank, _values[byRank[rank]]);
        }

        Array.Clear(_rows);
        for (var point = 0; point < _columnsOf.Length; point++)
        {
            (_rows[(point * _width) + _columns + point], _totals[point], _sizes[point]) = (1, 1, 1);
            foreach (var column in _columnsOf[point])
            {
                _rows[(point * _width) + rankOf[column]] = 1;
            }
        }
    }

    /// <summary>Adds the other row to the row, and returns how many points it then has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(byte* row, byte* other, int divisor)
    {
        var (size, divisors) = (0, Vector256.Create((byte)divisor));
        for (var at = 0; at < _width; at += Lanes)
        {
            var sum = Vector256.Load(row + at) + Vector256.Load(other + at);
            (sum = Vector256.Min(sum, sum - divisors)).Store(row + at);
            size += at < _columns ? 0 : BitOperations.PopCount(NotZero(sum));
        }

        return size;
    }

    /// <summary>Tries the multiple of the row from whose right side rounding takes the most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Check(byte* bytes, int row, int divisor, double least, Action<int[], int[], int, double> found)
    {
        var times = 1;
        while (times * _totals[row] % divisor != divisor - 1)
        {
            times++;
        }

        Span<int> multiple = stackalloc int[divisor];
        for (var rest = 0; rest < divisor; rest++)
        {
            multiple[rest] = rest * times % divisor;
        }

        var left = divisor - 1f;
        for (var at = 0; at < _columns && left > least * divisor; at += Lanes)
        {
            for (var bits = NotZero(Vector256.Load(bytes + at)); bits != 0; bits &= bits - 1)
            {
                var rank = at + BitOperations.TrailingZeroCount(bits);
                left -= _ranked[rank] * multiple[bytes[rank]];
            }
        }

        if (left > least * divisor)
        {
            var (points, weights, count) = (new int[_sizes[row]], new int[_sizes[row]], 0);
            for (var at = _columns; at < _width; at += Lanes)
            {
                for (var bits = NotZero(Vector256.Load(bytes + at)); bits != 0; bits &= bits - 1)
                {
                    var point = at + BitOperations.TrailingZeroCount(bits);
                    (points[count], weights[count++]) = (point - _columns, multiple[bytes[point]]);
                }
            }

            found(points, weights, divisor, left / divisor);
        }
    }
}
