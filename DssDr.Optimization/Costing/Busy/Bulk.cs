using System.Numerics;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>A busy store's free orders where weight counts: a <see cref="FinedKnapsack"/> for each set of depots.</summary>
internal sealed class Bulk(Instance instance, LoadGrid grid, int store) : FreeOrders(instance, store)
{
    private static readonly int[] Strides = [1, 2, 5, 10, 20];

    private readonly Page?[] _pages = new Page?[1 << instance.Depots.Length];
    private int _round;

    /// <summary>
    /// How many of the grid's cells make one of the search's table. Loads round down and rooms up, so it stays a lower bound; whole units
    /// lose nothing.
    /// </summary>
    public int Stride { get; } = Strides.FirstOrDefault(stride => grid.Width <= 2 * stride * instance.Thresholds.WholeOrderCells, 25);

    /// <summary>The cells in a row of that table.</summary>
    public int Width => (((grid.Width + Stride - 2) / Stride) + Vector<float>.Count) / Vector<float>.Count * Vector<float>.Count;

    /// <summary>The level that <see cref="FreeOrders.Bound"/> fines at.</summary>
    public int Level { get; set; }

    public FinedKnapsack From(int depots) => Open(depots & Depots).Knapsack;

    public override double Size(int depots) => From(depots).Size;

    protected override float[] UpTo(int depots)
    {
        var page = Open(depots);
        var row = page.Rows[Level] ??= new float[Width + Vector<float>.Count];
        if (page.Rounds[Level] != _round)
        {
            page.Rounds[Level] = _round;
            row.AsSpan().Fill(LoadGrid.Never);
            for (var (cell, width) = (0, Width); cell < width; cell++)
            {
                row[width - 1 - cell] = (float)-page.Knapsack.Most(Math.Min(cell * Stride, grid.Width - 1), 0, Level);
            }
        }

        return row;
    }

    protected override void Forget() => _round++;

    private Page Open(int depots)
    {
        var page = _pages[depots] ??= new Page(new FinedKnapsack(Instance, grid.Cell, grid.Width));
        if (page.Round != _round)
        {
            page.Round = _round;
            page.Knapsack.Begin(Gather(depots), Rewards.Order);
        }

        return page;
    }

    private int[] Gather(int depots) => [.. ByDepot.Where((_, depot) => (depots >> depot & 1) != 0).SelectMany(orders => orders)];

    private sealed record Page(FinedKnapsack Knapsack)
    {
        public int Round { get; set; }

        /// <summary>By level.</summary>
        public float[]?[] Rows { get; } = new float[]?[FinedKnapsack.Levels];

        public int[] Rounds { get; } = new int[FinedKnapsack.Levels];
    }
}
