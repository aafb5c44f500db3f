using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// Bounds the reward of a busy store's free orders within a room of load and weight. With a fine for each gram, it is at most the best
/// fined reward within the load, plus the fine on the whole weight allowed. That holds for every fine, and is close for the best one.
/// </summary>
internal sealed class Bulk(Instance instance, LoadGrid grid, int store) : FreeOrders(instance, grid, store)
{
    /// <summary>Fines come in levels, so that their rows can be kept. The first is no fine; the others double every so many.</summary>
    public const int Levels = 512, LevelsPerDoubling = 48;

    /// <summary>On a grid that is wider, orders may be split: with so many loads that gives little away, and is far quicker.</summary>
    private readonly int _mostWholeCells = instance.Thresholds.WholeOrderCells;

    private readonly float[]?[]?[] _rows = new float[]?[]?[1 << instance.Depots.Length];
    private readonly int[]?[] _orders = new int[]?[1 << instance.Depots.Length];
    private readonly Stack<float[]> _spare = [];
    private readonly double[] _fines = new double[Levels], _best = new double[grid.Width], _keys = new double[instance.OrderCount(store)];
    private readonly int[] _sorted = new int[instance.OrderCount(store)];
    private double _size;

    /// <summary>The level that <see cref="FreeOrders.Bound"/> fines at.</summary>
    public int Level { get; set; }

    /// <summary>In cents for each gram.</summary>
    public double Fine(int level) => _fines[level];

    public override double Size(int depots) => _size;

    public int[] From(int depots) => _orders[depots &= Depots] ??= [.. ByDepot.Where((_, d) => (depots >> d & 1) != 0).SelectMany(orders => orders)];

    /// <summary>No choice within the cells and grams has a greater reward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Most(int depots, int cells, long grams, int level) => (_fines[level] * grams) - Row(depots & Depots, level)[Grid.Width - 1 - cells];

    /// <summary>The level at which <see cref="Most"/>, which is convex in the fine, is about least, or one at which it is below enough.</summary>
    public int BestLevel(int depots, int cells, long grams, double enough)
    {
        var (low, high) = (0, Levels - 2);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var most = Most(depots, cells, grams, middle);
            (low, high) = most < enough ? (middle, middle) : Most(depots, cells, grams, middle + 1) < most ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    protected override float[] UpTo(int depots) => Row(depots, Level);

    protected override void Forget()
    {
        Array.Clear(_orders);
        foreach (var rows in _rows.OfType<float[]?[]>())
        {
            foreach (var row in rows.OfType<float[]>())
            {
                _spare.Push(row);
            }

            Array.Clear(rows);
        }

        _size = From(Depots).Sum(order => Math.Abs(Rewards.Order[order]));
        var highest = Math.Ceiling(Math.Log2(8 * (_size + 1) / (From(Depots).Sum(order => Instance.Grams[order]) + 1)));
        for (var level = 1; level < Levels; level++)
        {
            _fines[level] = double.Exp2(highest - ((double)(Levels - level) / LevelsPerDoubling));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float[] Row(int depots, int level) => (_rows[depots] ??= new float[]?[Levels])[level] ??= Fill(From(depots), _fines[level]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Fill(int[] orders, double fine)
    {
        if (Grid.Width <= _mostWholeCells)
        {
            FillWhole(orders, fine);
        }
        else
        {
            FillSplit(orders, fine);
        }

        var row = _spare.TryPop(out var spare) ? spare : new float[_best.Length + Vector<float>.Count];
        for (var cell = 0; cell < _best.Length; cell++)
        {
            row[_best.Length - 1 - cell] = (float)-_best[cell];
        }

        row.AsSpan(_best.Length).Fill(LoadGrid.Never);
        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillWhole(int[] orders, double fine)
    {
        var best = _best;
        Array.Clear(best);
        foreach (var order in orders)
        {
            var (cells, gain) = (Instance.Load[order] / Grid.Cell, Rewards.Order[order] - (fine * Instance.Grams[order]));
            for (var cell = best.Length - 1; cell >= cells && gain > 0; cell--)
            {
                best[cell] = double.MaxNative(best[cell], best[cell - cells] + gain);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillSplit(int[] orders, double fine)
    {
        var (best, cell, total) = (_best, 0, 0.0);
        for (var i = 0; i < orders.Length; i++)
        {
            var (cells, gain) = (Instance.Load[orders[i]] / Grid.Cell, Rewards.Order[orders[i]] - (fine * Instance.Grams[orders[i]]));
            (_keys[i], total) = cells == 0 ? (0, total + Math.Max(0, gain)) : (-gain / cells, total);
        }

        orders.CopyTo(_sorted, 0);
        _keys.AsSpan(0, orders.Length).Sort(_sorted.AsSpan(0, orders.Length));
        for (var i = 0; i < orders.Length && _keys[i] < 0; i++)
        {
            for (var end = Math.Min(best.Length, cell + (Instance.Load[_sorted[i]] / Grid.Cell)); cell < end; total -= _keys[i])
            {
                best[cell++] = total;
            }
        }

        best.AsSpan(cell).Fill(total);
    }
}
