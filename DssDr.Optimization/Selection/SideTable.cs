using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Selection;

/// <summary>
/// Gives a candidate's coefficients in many side rows at once. Each order has a byte for each row, so a few vector operations
/// for each of its orders settle all rows: the bytes are added up for cuts, and joined as bits for sums.
/// </summary>
internal sealed class SideTable(Instance instance)
{
    private const int Lanes = 32, FleetsBelowZero = -Candidate.Unplanned;

    /// <summary>A sum counts a candidate whose orders bring both bits together, if its fleet has them too.</summary>
    private const byte First = 1, Second = 2, Both = First | Second;

    private byte[] _byOrder = [], _byFleet = [], _divisors = [];
    private int[] _rowOf = [];
    private Entry[] _entries = [];
    private int _cutLanes, _width;

    /// <summary>Takes these rows in place of those before. Each is then known by its place in the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(List<SideRow> rows)
    {
        var cuts = 0;
        foreach (var row in rows)
        {
            cuts += row is Cut ? 1 : 0;
        }

        (_cutLanes, _width) = (Padded(cuts), Padded(cuts) + Padded(rows.Count - cuts));
        _byOrder = Cleared(_byOrder, instance.Orders.Length * _width);
        _byFleet = Cleared(_byFleet, (instance.Fleets.Length + FleetsBelowZero) * _width);
        (_divisors, _rowOf, _entries) = (Buffers.Grown(_divisors, _width), Buffers.Grown(_rowOf, _width), Buffers.Grown(_entries, _width));
        _divisors.AsSpan().Fill(byte.MaxValue);
        for (int row = 0, cutLane = 0, sumLane = _cutLanes; row < rows.Count; row++)
        {
            if (rows[row] is Cut cut)
            {
                for (var i = 0; i < cut.Orders.Length; i++)
                {
                    _byOrder[(cut.Orders[i] * _width) + cutLane] = (byte)cut.Weights[i];
                }

                (_divisors[cutLane], _rowOf[cutLane++]) = ((byte)cut.Divisor, row);
            }
            else
            {
                Fill(((Branch)rows[row]).Sum, sumLane);
                _rowOf[sumLane++] = row;
            }
        }
    }

    /// <summary>Its coefficients in the cuts, other than zero. They last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> InCuts(Candidate candidate)
    {
        var count = 0;
        for (var lane = 0; lane < _cutLanes; lane += Lanes)
        {
            var tally = Vector256<byte>.Zero;
            foreach (var order in candidate.Orders)
            {
                tally += At(_byOrder, (order * _width) + lane);
            }

            var divisors = At(_divisors, lane);
            var once = Vector256.GreaterThanOrEqual(tally, divisors).ExtractMostSignificantBits();
            var twice = Vector256.GreaterThanOrEqual(tally - divisors, divisors).ExtractMostSignificantBits();
            for (; once != 0; once &= once - 1)
            {
                var bit = BitOperations.TrailingZeroCount(once);
                var times = (twice >> bit & 1) == 0 ? 1 : Tally(candidate, lane + bit) / _divisors[lane + bit];
                _entries[count++] = new Entry(_rowOf[lane + bit], times);
            }
        }

        return _entries.AsSpan(0, count);
    }

    /// <summary>The sums that count it. They last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> InSums(Candidate candidate)
    {
        var count = 0;
        for (var lane = _cutLanes; lane < _width; lane += Lanes)
        {
            var bits = Vector256<byte>.Zero;
            foreach (var order in candidate.Orders)
            {
                bits |= At(_byOrder, (order * _width) + lane);
            }

            bits &= At(_byFleet, ((candidate.Fleet + FleetsBelowZero) * _width) + lane);
            for (var hits = Vector256.Equals(bits, Vector256.Create(Both)).ExtractMostSignificantBits(); hits != 0; hits &= hits - 1)
            {
                _entries[count++] = new Entry(_rowOf[lane + BitOperations.TrailingZeroCount(hits)], 1);
            }
        }

        return _entries.AsSpan(0, count);
    }

    private static int Padded(int lanes) => (lanes + Lanes - 1) / Lanes * Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> At(byte[] bytes, int at) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(bytes), (nuint)at);

    private static byte[] Cleared(byte[] bytes, int length)
    {
        bytes = Buffers.Grown(bytes, length);
        Array.Clear(bytes, 0, length);
        return bytes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Tally(Candidate candidate, int lane)
    {
        var tally = 0;
        foreach (var order in candidate.Orders)
        {
            tally += _byOrder[(order * _width) + lane];
        }

        return tally;
    }

    private void Fill(Sum sum, int lane)
    {
        for (var order = 0; order < instance.Orders.Length; order++)
        {
            var own = sum.IsOnStores ? instance.StoreOf[order] : order;
            _byOrder[(order * _width) + lane] = (byte)(sum.Kind switch
            {
                SumKind.Unplanned or SumKind.Tours => Both,
                SumKind.Region => sum.Region![own] ? Both : 0,
                SumKind.StorePair or SumKind.OrderPair => (own == sum.A ? First : 0) | (own == sum.B ? Second : 0),
                _ => own == sum.A ? Both : 0,
            });
        }

        int[] named = [sum.A, sum.B], stores = sum.Region is null ? named : [Array.IndexOf(sum.Region, true)];
        for (var fleet = -FleetsBelowZero; fleet < instance.Fleets.Length; fleet++)
        {
            _byFleet[((fleet + FleetsBelowZero) * _width) + lane] = stores[0] >= 0 && sum.Counts(named, stores, fleet) ? Both : default;
        }
    }

    internal readonly record struct Entry(int Row, int Coefficient);
}
