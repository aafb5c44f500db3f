using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Costing;

/// <summary>
/// A lower bound on price less rewards for choices of items, by one of their sizes. Where that has too many values for a table, sizes
/// round down and a cell's price is the least for that size or more.
/// </summary>
internal sealed class Knapsack
{
    private const int MostCells = 2000;

    private readonly long[] _sizes;
    private readonly long _cell;
    private readonly double[] _table;
    private readonly int _width;

    /// <param name="most">No larger choice has a price.</param>
    /// <param name="least">The least price of a choice whose size lies between the two.</param>
    public Knapsack(long[] sizes, long most, Func<long, long, long> least)
    {
        var divisor = Math.Max(1, sizes.Aggregate(0L, (a, b) => (long)BigInteger.GreatestCommonDivisor(a, b)));
        var isExact = most / divisor < MostCells;
        (_sizes, _cell) = (sizes, isExact ? divisor : (most / MostCells) + 1);
        _width = (int)(most / _cell) + 1;
        _table = new double[(sizes.Length + 1) * _width];
        for (var cell = 0; cell < _width; cell++)
        {
            _table[(sizes.Length * _width) + cell] = least(cell * _cell, isExact ? cell * _cell : most);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(double[] rewards)
    {
        for (var item = _sizes.Length - 1; item >= 0; item--)
        {
            var (cells, cell) = ((int)Math.Min(_sizes[item] / _cell, _width), 0);
            var next = _table.AsSpan((item + 1) * _width, _width);
            var row = _table.AsSpan(item * _width, _width);
            var reward = new Vector<double>(rewards[item]);
            for (; cell + cells + Vector<double>.Count <= _width; cell += Vector<double>.Count)
            {
                Vector.MinNative(new Vector<double>(next[cell..]), new Vector<double>(next[(cell + cells)..]) - reward).CopyTo(row[cell..]);
            }

            for (; cell + cells < _width; cell++)
            {
                row[cell] = Math.Min(next[cell], next[cell + cells] - rewards[item]);
            }

            next[cell..].CopyTo(row[cell..]);
        }
    }

    /// <summary>With this size chosen among the items before <paramref name="next"/>, whose rewards are left out.</summary>
    public double Bound(int next, long size) => size / _cell < _width ? _table[(next * _width) + (size / _cell)] : double.PositiveInfinity;
}
