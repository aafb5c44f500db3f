using System.Runtime.Intrinsics;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>Some of a store's orders, as one stop of a walk.</summary>
/// <param name="Use">With the unloading and the stop's price.</param>
/// <param name="Depots">As a stage's marks.</param>
/// <param name="Cuts">Those in which it has an odd number of orders.</param>
internal sealed record Drop(int[] Orders, Vector256<int> Use, ulong Depots, UInt128 Cuts)
{
    private const int Most = 512;

    /// <summary>By store; null where one has too many.</summary>
    /// <param name="all">Otherwise one is left out where another is as good in every way, as then is every walk with that one.</param>
    public static Drop[][]? All(Instance instance, WalkCosts costs, bool all)
    {
        var drops = new Drop[instance.Stores.Length][];
        foreach (var store in costs.Graph.Served)
        {
            if (At(store, instance, costs, all) is not { } own)
            {
                return null;
            }

            drops[store] = own;
        }

        return drops;
    }

    private static Drop[]? At(int store, Instance instance, WalkCosts costs, bool all)
    {
        var graph = costs.Graph;
        List<Drop> drops = [];
        foreach (var order in instance.OrdersOf(store).Where(graph.Takes))
        {
            var kg = graph.KeepsWeight ? Legs.Limit(instance.Grams[order] / 1000) : 0;
            var use = Vector256.Create(costs.Whole(-costs.Duals.Order[order]), instance.Load[order], 0, 0, 0, 0, kg, 0);
            var alone = new Drop([order], use, 1UL << (Stage.FirstDepot + instance.DepotOf[order]), costs.CutsOf[order]);
            foreach (var drop in drops.ConvertAll(other => other.With(alone, costs)).Append(alone))
            {
                if (Vector256.LessThanOrEqualAll(drop.Use, graph.Limits) && (all || !drops.Exists(other => other.IsAsGoodAs(drop))))
                {
                    drops.RemoveAll(other => !all && drop.IsAsGoodAs(other));
                    drops.Add(drop);
                }
            }

            if (drops.Count > Most)
            {
                return null;
            }
        }

        var (work, stops) = (graph.KeepsWork ? instance.Service[store] : 0, Math.Sign(graph.Limits[Lane.Stops]));
        return [.. drops.Select(drop => drop with
        {
            Use = drop.Use + Vector256.Create(costs.Whole(costs.Tariff.Stop(store, drop.Use[Lane.Load])), 0, work, 0, 0, 0, 0, stops),
        })];
    }

    private Drop With(Drop other, WalkCosts costs)
    {
        var cost = Math.Min(Use[Lane.Cost] + other.Use[Lane.Cost] + costs.Penalty(Cuts & other.Cuts), WalkCosts.Most);
        return new([.. Orders, .. other.Orders], (Use + other.Use).WithElement(Lane.Cost, (int)cost), Depots | other.Depots, Cuts ^ other.Cuts);
    }

    private bool IsAsGoodAs(Drop other) => Cuts == other.Cuts && (Depots & ~other.Depots) == 0 && Vector256.LessThanOrEqualAll(Use, other.Use);
}
