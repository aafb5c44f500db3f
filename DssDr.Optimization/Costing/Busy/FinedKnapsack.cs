using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// Bounds the reward of many orders within a room of load and weight. With a fine for each gram, it is at most the best fined reward within
/// the load, plus the fine on the whole weight allowed. That holds for every fine, and is close for the best one.
/// </summary>
/// <param name="cell">Divides every order's load.</param>
/// <param name="width">More cells than any room has.</param>
internal sealed class FinedKnapsack(Instance instance, int cell, int width)
{
    /// <summary>Fines come in levels, so that what is worked out for one can be kept. The first is no fine.</summary>
    public const int Levels = 512;

    private const int LevelsPerDoubling = 48;

    private static readonly double[] Shares =
        [.. Enumerable.Range(0, Levels).Select(level => level == 0 ? 0 : double.Exp2((double)(level - Levels) / LevelsPerDoubling))];

    /// <summary>With very many loads, splitting an order gives little away and is far quicker.</summary>
    private readonly bool _splits = width > instance.Thresholds.WholeOrderCells;

    private readonly Line?[] _lines = new Line?[Levels];
    private double _highestFine;
    private int _round;

    public int[] Orders { get; private set; } = [];

    /// <summary>By order.</summary>
    public double[] Rewards { get; private set; } = [];

    /// <summary>The rewards' sizes together.</summary>
    public double Size { get; private set; }

    public void Begin(int[] orders, double[] rewards)
    {
        (Orders, Rewards, _round, Size) = (orders, rewards, _round + 1, orders.Sum(order => Math.Abs(rewards[order])));
        _highestFine = double.Exp2(Math.Ceiling(Math.Log2(8 * (Size + 1) / (orders.Sum(order => instance.Grams[order]) + 1))));
    }

    /// <summary>In cents for each gram.</summary>
    public double Fine(int level) => _highestFine * Shares[level];

    /// <summary>No choice within the cells and grams has a greater reward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Most(int cells, long grams, int level)
    {
        var line = _lines[level] is { } known && known.Round == _round ? known : Fill(level);
        if (!_splits)
        {
            return line.Best[cells] + (Fine(level) * grams);
        }

        var whole = 0;
        for (var left = Orders.Length + 1; left > 1; left -= left / 2)
        {
            whole += line.Cells[whole + (left / 2)] <= cells ? left / 2 : 0;
        }

        return line.Best[whole] - (line.Slopes[whole] * (cells - line.Cells[whole])) + (Fine(level) * grams);
    }

    /// <summary>
    /// The level at which <see cref="Most"/>, which is convex in the fine, is about least, or one at which it is below enough.
    /// </summary>
    public int BestLevel(int cells, long grams, double enough)
    {
        var (low, high) = (0, Levels - 2);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var most = Most(cells, grams, middle);
            (low, high) = most < enough ? (middle, middle) : Most(cells, grams, middle + 1) < most ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private Line Fill(int level)
    {
        var line = _lines[level] ??= new Line();
        line.Round = _round;
        if (_splits)
        {
            FillSplit(line, Fine(level));
        }
        else
        {
            FillWhole(line, Fine(level));
        }

        return line;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillWhole(Line line, double fine)
    {
        var best = line.Best = line.Best is [] ? new double[width] : line.Best;
        Array.Clear(best);
        foreach (var order in Orders)
        {
            var (cells, gain) = (instance.Load[order] / cell, Rewards[order] - (fine * instance.Grams[order]));
            for (var at = best.Length - 1; at >= cells && gain > 0; at--)
            {
                best[at] = double.MaxNative(best[at], best[at - cells] + gain);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillSplit(Line line, double fine)
    {
        var count = Orders.Length;
        if (line.Cells.Length <= count)
        {
            (line.Best, line.Slopes, line.Cells) = (new double[count + 1], new double[count + 1], new long[count + 1]);
        }

        double total = 0;
        for (var i = 0; i < count; i++)
        {
            var (cells, gain) = (instance.Load[Orders[i]] / cell, Math.Max(0, Rewards[Orders[i]] - (fine * instance.Grams[Orders[i]])));
            (line.Cells[i], line.Slopes[i], total) = cells == 0 ? (0, 0, total + gain) : (cells, -gain / cells, total);
        }

        line.Slopes.AsSpan(0, count).Sort(line.Cells.AsSpan(0, count));
        line.Slopes[count] = 0;
        for (var (i, before) = (0, 0L); i <= count; i++)
        {
            var cells = line.Cells[i];
            (line.Cells[i], line.Best[i]) = (before, total);
            (before, total) = (before + cells, total - (line.Slopes[i] * cells));
        }
    }

    /// <summary>The best fined reward by cell; or, with the orders by falling gain for each cell, the totals before each.</summary>
    private sealed class Line
    {
        public int Round { get; set; }

        public double[] Best { get; set; } = [];

        public long[] Cells { get; set; } = [];

        /// <summary>The gain for each cell, negated.</summary>
        public double[] Slopes { get; set; } = [];
    }
}
