using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Builds one rank-1 cut greedily from a point, then swaps points while its left side grows. The columns through a point add up to 1
/// at most, so what a point would add fits a byte, and a few vector operations weigh all points at once.
/// </summary>
internal sealed unsafe class CutGrower
{
    private const int Lanes = 32, Stride = 4 * Lanes;

    /// <summary>What a column's value of 1 is as a byte.</summary>
    private const int Whole = 240;

    private readonly int[][] _columnsOf;
    private readonly float[] _values;

    // By column, then point: its value where it passes through the point. The columns follow once more, at a part of their value.
    private readonly byte[] _worth;

    // By point, then column: all bits where the column passes through the point.
    private readonly byte[] _passes;

    // By column: the cut's weights on it, modulo the divisor. By point: what it would add, and all bits unless it is in the cut.
    private readonly byte[] _rests, _gains, _outside;
    private readonly int[] _listed;
    private readonly int _points, _columns;

    /// <param name="columnsOf">By point.</param>
    /// <param name="values">By column.</param>
    public CutGrower(int[][] columnsOf, float[] values)
    {
        (_columnsOf, _values) = (columnsOf, values);
        _points = (columnsOf.Length + Stride - 1) / Stride * Stride;
        _columns = (values.Length + (2 * Lanes) - 1) / (2 * Lanes) * 2 * Lanes;
        (_worth, _passes) = (new byte[2 * _columns * _points], new byte[columnsOf.Length * _columns]);
        (_rests, _gains, _outside, _listed) = (new byte[_columns], new byte[_points], new byte[_points], new int[_columns]);
        _outside.AsSpan().Fill(byte.MaxValue);
        for (var point = 0; point < columnsOf.Length; point++)
        {
            foreach (var c in columnsOf[point])
            {
                _worth[(c * _points) + point] = (byte)((values[c] * Whole) + 0.5f);
                _worth[((_columns + c) * _points) + point] = (byte)((0.3f * values[c] * Whole) + 0.9f);
                _passes[(point * _columns) + c] = byte.MaxValue;
            }
        }
    }

    /// <summary>Fills <paramref name="points"/> and returns the cut's left side; 0 where there are too few neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Grow(int seed, int[] points, int[] weights, int divisor)
    {
        var filled = 0;
        for (var next = seed; next >= 0; next = filled < points.Length ? Best(-1, weights[filled], divisor) : -1)
        {
            Count(points[filled] = next, weights[filled], divisor, isIn: true);
            filled++;
        }

        for (int step = 0, at = 0, unchanged = 1; filled == points.Length && unchanged < filled && step < 3 * filled; step++)
        {
            var before = points[at];
            Count(before, divisor - weights[at], divisor, isIn: false);
            Count(points[at] = Best(before, weights[at], divisor), weights[at], divisor, isIn: true);
            (unchanged, at) = (points[at] == before ? unchanged + 1 : 1, at + 1 == filled ? 0 : at + 1);
        }

        float total = 0;
        Array.Clear(_rests);
        for (var i = 0; i < filled; i++)
        {
            _outside[points[i]] = byte.MaxValue;
            foreach (var c in _columnsOf[points[i]])
            {
                var tally = _rests[c] + weights[i];
                var full = (divisor - 1 - tally) >>> 31;
                _rests[c] = (byte)(tally - (full * divisor));
                total += _values[c] * full;
            }
        }

        Array.Clear(_rests);
        return filled == points.Length ? total : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AtLeast(byte* bytes, Vector256<byte> least) =>
        Vector256.GreaterThanOrEqual(Vector256.Load(bytes), least).ExtractMostSignificantBits()
        | ((ulong)Vector256.GreaterThanOrEqual(Vector256.Load(bytes + Lanes), least).ExtractMostSignificantBits() << Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte Greatest(Vector256<byte> bytes)
    {
        var most = Vector128.Max(bytes.GetLower(), bytes.GetUpper());
        most = Vector128.Max(most, Vector128.Shuffle(most.AsUInt64(), Vector128.Create(1UL, 0)).AsByte());
        most = Vector128.Max(most, (most.AsUInt64() >> 32).AsByte());
        most = Vector128.Max(most, (most.AsUInt64() >> 16).AsByte());
        return Vector128.Max(most, (most.AsUInt64() >> 8).AsByte()).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int point, int weight, int divisor, bool isIn)
    {
        var (weights, divisors) = (Vector256.Create((byte)weight), Vector256.Create((byte)divisor));
        _outside[point] = isIn ? default : byte.MaxValue;
        fixed (byte* rests = _rests, passes = &_passes[point * _columns])
        {
            for (nint c = 0; c < _columns; c += Lanes)
            {
                var sum = Vector256.Load(rests + c) + (Vector256.Load(passes + c) & weights);
                Vector256.Min(sum, sum - divisors).Store(rests + c);
            }
        }
    }

    /// <summary>The point that adds most to the left side, in place of <paramref name="replaced"/> or (-1) as a further one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Best(int replaced, int weight, int divisor)
    {
        fixed (byte* rests = _rests, worth = _worth, gains = _gains, outside = _outside)
        fixed (int* listed = _listed)
        {
            // A further point also gets some credit for the columns that it brings nearer to counting.
            var (full, some) = (Vector256.Create((byte)(divisor - weight)), Vector256.Create((byte)(replaced < 0 ? 1 : divisor - weight)));
            nint count = 0;
            for (var c = 0; c < _columns; c += 2 * Lanes)
            {
                var partial = ~AtLeast(rests + c, full);
                for (var bits = AtLeast(rests + c, some); bits != 0; bits &= bits - 1)
                {
                    var bit = BitOperations.TrailingZeroCount(bits);
                    listed[count++] = (c + bit + ((int)(partial >> bit & 1) * _columns)) * _points;
                }
            }

            var most = Vector256<byte>.Zero;
            for (nint point = 0; point < _points; point += Stride)
            {
                Vector256<byte> a = default, b = default, c = default, d = default;
                for (nint i = 0; i < count; i++)
                {
                    var row = worth + listed[i] + point;
                    a = Vector256.AddSaturate(a, Vector256.Load(row));
                    b = Vector256.AddSaturate(b, Vector256.Load(row + Lanes));
                    c = Vector256.AddSaturate(c, Vector256.Load(row + (2 * Lanes)));
                    d = Vector256.AddSaturate(d, Vector256.Load(row + (3 * Lanes)));
                }

                (a &= Vector256.Load(outside + point)).Store(gains + point);
                (b &= Vector256.Load(outside + point + Lanes)).Store(gains + point + Lanes);
                (c &= Vector256.Load(outside + point + (2 * Lanes))).Store(gains + point + (2 * Lanes));
                (d &= Vector256.Load(outside + point + (3 * Lanes))).Store(gains + point + (3 * Lanes));
                most = Vector256.Max(most, Vector256.Max(Vector256.Max(a, b), Vector256.Max(c, d)));
            }

            var greatest = Greatest(most);
            for (var point = 0; greatest > (replaced < 0 ? 0 : gains[replaced]); point += 2 * Lanes)
            {
                if (AtLeast(gains + point, Vector256.Create(greatest)) is var bits and not 0)
                {
                    return point + BitOperations.TrailingZeroCount(bits);
                }
            }

            return replaced;
        }
    }
}
