using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// The best choice of a busy store's free orders for each load and set of depots. Where weight does not count, any other choice has the
/// same price for less reward.
/// </summary>
/// <param name="grid">Must be exact.</param>
internal sealed unsafe class LoadMenu(Instance instance, LoadGrid grid, int store) : FreeOrders(instance, store)
{
    /// <summary>A grid's width is a multiple of it.</summary>
    private const int Lanes = 4;

    private readonly int _width = grid.Width, _cell = grid.Cell;
    private readonly Page?[] _pages = new Page?[1 << instance.Depots.Length];

    /// <summary>By cell: the greatest reward of orders from exactly these depots.</summary>
    public ReadOnlySpan<double> Best(int depots) => Open(depots).Best.AsSpan(_width, _width);

    /// <summary>Writes the orders behind <see cref="Best"/>, and returns how many they are.</summary>
    public int Choose(int depots, int cell, Span<int> chosen)
    {
        var count = 0;
        for (; depots != 0; depots &= depots - 1)
        {
            var (orders, steps) = (ByDepot[BitOperations.TrailingZeroCount(depots)], Open(depots).Steps);
            for (var (i, isFirst) = (orders.Count - 1, false); !isFirst; i--)
            {
                var step = steps[((i * _width) + cell) / Lanes] >> (cell % Lanes);
                if ((step & 1) != 0)
                {
                    (chosen[count++], cell, isFirst) = (orders[i], cell - (Instance.Load[orders[i]] / _cell), (step >> Lanes & 1) != 0);
                }
            }
        }

        return count;
    }

    public override double Size(int depots) => Summed(depots & Depots).Size;

    protected override float[] UpTo(int depots) => Summed(depots).UpTo;

    protected override void Forget()
    {
        Instance.Thresholds.Took?.Invoke(Technique.LoadMenu);
        foreach (var page in _pages.OfType<Page>())
        {
            (page.IsFilled, page.IsSummed) = (false, false);
        }
    }

    private Page Summed(int depots)
    {
        var page = Open(depots);
        if (!page.IsSummed)
        {
            (page.IsSummed, page.Size) = (true, 0);
            Array.Fill(page.UpTo, LoadGrid.Never);
            for (var some = depots; some > 0; some = (some - 1) & depots)
            {
                var best = Best(some);
                for (var (cell, most) = (0, double.NegativeInfinity); cell < best.Length; cell++)
                {
                    most = best[cell] > most ? best[cell] : most;
                    page.Size = double.IsFinite(best[cell]) && Math.Abs(best[cell]) > page.Size ? Math.Abs(best[cell]) : page.Size;
                    page.UpTo[_width - 1 - cell] = float.MinNative(page.UpTo[_width - 1 - cell], (float)-most);
                }
            }
        }

        return page;
    }

    /// <summary>Adds one or more orders of the lowest depot to the page of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Page Open(int depots)
    {
        var page = _pages[depots] ??= new Page(_width);
        if (page.IsFilled)
        {
            return page;
        }

        page.IsFilled = true;
        Array.Fill(page.Best, double.NegativeInfinity);
        if (depots == 0)
        {
            page.Best[_width] = 0;
            return page;
        }

        var orders = ByDepot[BitOperations.TrailingZeroCount(depots)];
        page.Steps = Buffers.Grown(page.Steps, orders.Count * _width / Lanes);
        fixed (double* best = &page.Best[_width], others = &Open(depots & (depots - 1)).Best[_width])
        {
            for (var i = 0; i < orders.Count; i++)
            {
                var (cells, reward) = (Instance.Load[orders[i]] / _cell, Vector256.Create(Rewards.Order[orders[i]]));
                var steps = page.Steps.AsSpan(i * _width / Lanes);
                for (var cell = _width - Lanes; cell >= 0; cell -= Lanes)
                {
                    var (first, further) = (Vector256.Load(others + cell - cells), Vector256.Load(best + cell - cells));
                    var (take, skip) = (Vector256.MaxNative(first, further) + reward, Vector256.Load(best + cell));
                    steps[cell / Lanes] = (byte)(Vector256.GreaterThan(take, skip).ExtractMostSignificantBits()
                        | (Vector256.GreaterThan(first, further).ExtractMostSignificantBits() << Lanes));
                    Vector256.MaxNative(take, skip).Store(best + cell);
                }
            }
        }

        return page;
    }

    private sealed class Page(int width)
    {
        /// <summary>After a row's width of "impossible", so that a shifted load needs no check.</summary>
        public double[] Best { get; } = new double[2 * width];

        public float[] UpTo { get; } = new float[width + Vector<float>.Count];

        /// <summary>
        /// By order, a byte for four cells: a bit each for whether it is taken, then for whether it is its depot's first.
        /// </summary>
        public byte[] Steps { get; set; } = [];

        public double Size { get; set; }

        public bool IsFilled { get; set; }

        public bool IsSummed { get; set; }
    }
}
