using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing;

/// <summary>
/// Spares the search of a route with many orders the choices that only repeat an earlier one. Two partial choices end
/// alike when they have the same load, the same depots and the same of those orders that a cut, a branch or a wish
/// names. The dearer one, if it is no lighter, then leads to nothing better. Where weight is billed a heavier load can cost less,
/// so the weights must be equal; a fee for each unit names its store's orders. Twenty orders would otherwise tie in a million ways.
/// </summary>
internal sealed class ChoiceMemory(Instance instance)
{
    private readonly Dictionary<State, (double Cost, long Grams)> _seen = [];
    private readonly ulong[] _bit = new ulong[instance.Orders.Length];
    private readonly bool _weighs = instance.Contracts.LimitsWeight;
    private bool _billsWeight;

    // Past the last order that is in a cut, all penalties are paid, and only branches and wishes still name orders.
    private int _cutsEnd;
    private ulong _lasting;

    /// <summary>Starts on a route. False where too many of its orders are named for the memory to tell them apart.</summary>
    public bool Begin(ReadOnlySpan<int> orders, Duals duals, bool billsWeight)
    {
        _seen.Clear();
        var named = 0;
        (_lasting, _cutsEnd, _billsWeight) = (0, 0, billsWeight);
        for (var i = 0; i < orders.Length; i++)
        {
            var (order, lasts) = (orders[i], instance.Wishes.Binds(orders[i]) || duals.Names(orders[i]));
            lasts |= instance.StoreOf[orders[0]] != instance.StoreOf[orders[^1]] && instance.HasUnitFee(instance.StoreOf[order]);
            _cutsEnd = duals.Cuts.Of(order).IsEmpty ? _cutsEnd : i + 1;
            _bit[order] = lasts || _cutsEnd == i + 1 ? 1UL << named++ : 0;
            _lasting |= lasts ? _bit[order] : 0;
        }

        return named <= 64;
    }

    /// <param name="next">How many of the route's orders are decided.</param>
    /// <param name="fine">What the cost includes for each gram.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasSeenBetter(int next, bool served, ReadOnlySpan<int> chosen, int load, double cost, double fine)
    {
        var (named, flags, grams) = (0UL, (next << 10) | (served ? 1 << 9 : 0), 0L);
        foreach (var order in chosen)
        {
            (named, flags, grams) = (named | _bit[order], flags | (1 << instance.DepotOf[order]) | ((_bit[order] & _lasting) == 0 ? 1 << 8 : 0), grams + instance.Grams[order]);
        }

        cost -= fine * grams;
        ref var seen = ref CollectionsMarshal.GetValueRefOrAddDefault(_seen,
            new State(next < _cutsEnd ? named : named & _lasting, flags, load, _billsWeight ? grams : 0), out var known);
        if (known && seen.Cost <= cost + 1e-8 && (!_weighs || seen.Grams <= grams))
        {
            instance.Thresholds.Took?.Invoke(Technique.ChoiceMemory);
            return true;
        }

        seen = (cost, grams);
        return false;
    }

    /// <param name="Flags">The depots; whether there is an unnamed order (a refusal bars one exact set); whether the store is served; the position.</param>
    private readonly record struct State(ulong Named, int Flags, int Load, long Grams)
    {
        public override int GetHashCode() =>
            (int)(((Named * 0x9E3779B97F4A7C15) + ((ulong)Flags << 20) + (ulong)Load + ((ulong)Grams << 30)) * 0x9E3779B97F4A7C15 >> 32);
    }
}
