using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Costing;

/// <summary>
/// The best choice of a busy store's orders for each load and set of depots, worked out once for all its routes. It is for orders that no
/// cut, branch or wish names and whose weight does not count. A tour's price and validity see only the load and the depots of those,
/// so any other choice has the same price for less reward.
/// </summary>
/// <param name="grid">Must be exact.</param>
internal sealed unsafe class LoadMenu(Instance instance, LoadGrid grid, int store)
{
    private const int Lanes = 4;

    private readonly int _width = (grid.Width + Lanes - 1) / Lanes * Lanes;
    private readonly List<int>[] _byDepot = [.. instance.Depots.Select(_ => new List<int>())];
    private readonly bool[] _holds = new bool[instance.OrderCount(store)];
    private readonly Page?[] _pages = new Page?[1 << instance.Depots.Length];
    private Rewards? _rewards;

    /// <summary>The depots of its orders, as bits.</summary>
    public int Depots { get; private set; }

    public bool Holds(int order) => _holds[order - instance.FirstOrder[store]];

    public void Renew(Rewards rewards)
    {
        if (_rewards == rewards)
        {
            return;
        }

        (_rewards, Depots) = (rewards, 0);
        Array.Clear(_holds);
        Array.ForEach(_byDepot, orders => orders.Clear());
        foreach (var order in rewards.Open[store])
        {
            if (rewards.Duals.Cuts.Of(order).IsEmpty && !rewards.Duals.Names(order) && !instance.Wishes.Binds(order))
            {
                (_holds[order - instance.FirstOrder[store]], Depots) = (true, Depots | (1 << instance.DepotOf[order]));
                _byDepot[instance.DepotOf[order]].Add(order);
            }
        }
    }

    /// <summary>By cell: the greatest reward of orders from exactly these depots.</summary>
    public ReadOnlySpan<double> Best(int depots) => Open(depots).Best.AsSpan(_width, grid.Width);

    /// <summary>Writes the orders behind <see cref="Best"/>, and returns how many they are.</summary>
    public int Choose(int depots, int cell, Span<int> chosen)
    {
        var count = 0;
        for (; depots != 0; depots &= depots - 1)
        {
            var (orders, steps) = (_byDepot[BitOperations.TrailingZeroCount(depots)], Open(depots).Steps);
            for (var (i, isFirst) = (orders.Count - 1, false); !isFirst; i--)
            {
                var step = steps[((i * _width) + cell) / Lanes] >> (cell % Lanes);
                if ((step & 1) != 0)
                {
                    (chosen[count++], cell, isFirst) = (orders[i], cell - (instance.Load[orders[i]] / grid.Cell), (step >> Lanes & 1) != 0);
                }
            }
        }

        return count;
    }

    /// <summary>How large the rewards of a choice from these depots get, for the allowance for rounding.</summary>
    public double Size(int depots) => UpTo(depots & Depots).Size;

    /// <summary>
    /// For each load on the truck, a lower bound on the price less the reward once a choice from these depots is added. A load is bounded
    /// by the least price at or above it, so only the cells after which that rises need a look.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Bound(int depots, ReadOnlySpan<float> prices, float* row)
    {
        new Span<float>(row, grid.Width).Fill(LoadGrid.Never);
        fixed (float* upTo = UpTo(depots & Depots).UpTo)
        {
            var least = LoadGrid.Never / 2;
            for (var full = grid.Width - 1; full >= 0; full--)
            {
                if (prices[full] < least)
                {
                    var price = new Vector<float>(least = prices[full]);
                    var room = upTo + _width - 1 - full;
                    for (var cell = 0; cell <= full; cell += Vector<float>.Count)
                    {
                        Vector.MinNative(Vector.Load(row + cell), Vector.Load(room + cell) + price).Store(row + cell);
                    }
                }
            }
        }
    }

    private Page UpTo(int depots)
    {
        var page = Open(depots);
        if (page.UpToFor != _rewards)
        {
            (page.UpToFor, page.Size) = (_rewards, 0);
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
        if (page.For == _rewards)
        {
            return page;
        }

        page.For = _rewards;
        Array.Fill(page.Best, double.NegativeInfinity);
        if (depots == 0)
        {
            page.Best[_width] = 0;
            return page;
        }

        var orders = _byDepot[BitOperations.TrailingZeroCount(depots)];
        page.Steps = Buffers.Grown(page.Steps, orders.Count * _width / Lanes);
        fixed (double* best = &page.Best[_width], others = &Open(depots & (depots - 1)).Best[_width])
        {
            for (var i = 0; i < orders.Count; i++)
            {
                var (cells, reward) = (instance.Load[orders[i]] / grid.Cell, Vector256.Create(_rewards!.Order[orders[i]]));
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

        /// <summary>From the last cell to the first: the greatest reward up to that load from any of the depots, negated.</summary>
        public float[] UpTo { get; } = new float[width + Vector<float>.Count];

        /// <summary>By order, a byte for four cells: a bit each for whether it is taken, then for whether it is its depot's first.</summary>
        public byte[] Steps { get; set; } = [];

        public double Size { get; set; }

        public Rewards? For { get; set; }

        public Rewards? UpToFor { get; set; }
    }
}
