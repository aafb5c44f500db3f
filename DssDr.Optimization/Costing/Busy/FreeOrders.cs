using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// A busy store's open orders that no cut, branch or wish names. A tour's reduced cost sees only their rewards, depots, load and weight,
/// so what is worked out for them once serves all of the store's routes.
/// </summary>
internal abstract class FreeOrders(Instance instance, int store)
{
    private readonly bool[] _holds = new bool[instance.OrderCount(store)];

    /// <summary>Their depots, as bits.</summary>
    public int Depots { get; private set; }

    public int Count { get; private set; }

    protected Instance Instance => instance;

    protected List<int>[] ByDepot { get; } = [.. instance.Depots.Select(_ => new List<int>())];

    /// <summary>Set by <see cref="Renew"/> before anything reads it.</summary>
    protected Rewards Rewards { get; private set; } = null!;

    public bool Holds(int order) => _holds[order - instance.FirstOrder[store]];

    public void Renew(Rewards rewards)
    {
        if (Rewards == rewards)
        {
            return;
        }

        (Rewards, Depots, Count) = (rewards, 0, 0);
        Array.Clear(_holds);
        Array.ForEach(ByDepot, orders => orders.Clear());
        foreach (var order in rewards.Open[store])
        {
            if (rewards.Duals.Cuts.Of(order).IsEmpty && !rewards.Duals.Names(order) && !instance.Wishes.Binds(order))
            {
                (_holds[order - instance.FirstOrder[store]], Depots, Count) = (true, Depots | (1 << instance.DepotOf[order]), Count + 1);
                ByDepot[instance.DepotOf[order]].Add(order);
            }
        }

        Forget();
    }

    /// <summary>How large the rewards of a choice from these depots get, for the allowance for rounding.</summary>
    public abstract double Size(int depots);

    /// <summary>
    /// For each load on the truck, a lower bound on the price less the reward once a choice from these depots is added. A load is bounded
    /// by the least price at or above it, so only the cells after which that rises need a look.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Bound(int depots, ReadOnlySpan<float> prices, float* row)
    {
        new Span<float>(row, prices.Length).Fill(LoadGrid.Never);
        fixed (float* upTo = UpTo(depots & Depots))
        {
            var least = LoadGrid.Never / 2;
            for (var full = prices.Length - 1; full >= 0; full--)
            {
                if (prices[full] < least)
                {
                    var price = new Vector<float>(least = prices[full]);
                    var room = upTo + prices.Length - 1 - full;
                    for (var cell = 0; cell <= full; cell += Vector<float>.Count)
                    {
                        Vector.MinNative(Vector.Load(row + cell), Vector.Load(room + cell) + price).Store(row + cell);
                    }
                }
            }
        }
    }

    /// <summary>
    /// From the last cell to the first: at least the greatest reward up to that load, negated. A vector of "never" follows.
    /// </summary>
    protected abstract float[] UpTo(int depots);

    /// <summary>Drops what was worked out for earlier rewards.</summary>
    protected abstract void Forget();
}
