using DssDr.Optimization.Labelling.Layers;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// A tour under eased rules: it may call at a store twice, and costs no more than the tour would. Walks only steer the duals. None is
/// ever part of a plan.
/// </summary>
/// <param name="Depots">Where it loads, as bits.</param>
/// <param name="Drops">By stop: the orders left there.</param>
internal sealed record Walk(int Fleet, int Depots, int Start, int[] Stores, int[][] Drops)
{
    /// <summary>Set where it keeps its limits only on average.</summary>
    public WalkKind? Kind { get; init; }

    public IEnumerable<int> Orders => Drops.SelectMany(orders => orders);

    /// <summary>Its coefficient: never less than a tour's where a row asks for at least, and never more where it allows at most.</summary>
    public double CountIn(SideRow row)
    {
        if (row is Average average)
        {
            return Kind?.Averages.Contains(average) == true ? Kind.Excess(this, average.Lane) : 0;
        }

        var (count, odd, inside) = (0, false, false);
        for (var stop = 0; stop < Stores.Length; stop++)
        {
            if (row is Branch { Sum.Region: { } region })
            {
                (count, inside) = (count + (region[Stores[stop]] && !inside ? 1 : 0), region[Stores[stop]]);
            }
            else if (row is Cut { Memory: { } memory } cut)
            {
                odd &= memory[Stores[stop]];
                foreach (var order in Drops[stop])
                {
                    (count, odd) = cut.Orders.Contains(order) ? (count + (odd ? 1 : 0), !odd) : (count, odd);
                }
            }
        }

        return count;
    }
}
