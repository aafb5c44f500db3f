using System.Runtime.CompilerServices;
using DssDr.Optimization.Costing.Busy;

namespace DssDr.Optimization.Costing;

// The store with the most orders is searched last. Where it has very many, the search ends not with those but with a look at its menu.
internal sealed partial class OrderSearch
{
    private FreeOrders?[]? _byStore;
    private FreeOrders? _free;

    /// <summary>Null where the store's orders are searched one by one, as they are by weight once there is patience enough.</summary>
    private FreeOrders? FreeOrdersOf(int store)
    {
        if (!fine.IsExact)
        {
            return null;
        }

        var free = (_byStore ??= new FreeOrders?[instance.Stores.Length])[store] ??=
            _weighs ? new Bulk(instance, fine, store) : new LoadMenu(instance, fine, store);
        free.Renew(_rewards);
        return free.Count == 0 || (_weighs && Math.Log2(_rewards.Patience) > 1 + (0.6 * free.Count)) ? null : free;
    }

    /// <summary>The table's last two rows, for a store that has nothing yet and one that has.</summary>
    private unsafe void EndTable(FreeOrders free, ReadOnlySpan<float> seed, float* empty)
    {
        free.Bound(_depots, seed, empty);
        for (var cell = 0; cell < seed.Length && _count > 0 && !_endsStore[_count - 1]; cell++)
        {
            empty[_stride + cell] = float.MinNative(empty[cell], seed[cell]);
        }

        new Span<float>(empty + _stride + seed.Length, _stride - seed.Length).Fill(LoadGrid.Never);
    }

    private void FinishWith(FreeOrders free, bool served, int chosen, int load, double cost, double penalty)
    {
        cost += _count == _pairsEnd ? _rewards.PairsOverstated(_chosen.AsSpan(0, chosen)) : 0;
        if (free is Bulk bulk)
        {
            FinishWith(bulk, served, chosen, load, cost, penalty);
        }
        else
        {
            FinishWith((LoadMenu)free, served, chosen, load, cost, penalty);
        }
    }

    /// <summary>Tries the most promising load first, as it usually rules out the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishWith(LoadMenu menu, bool served, int chosen, int load, double cost, double penalty)
    {
        if (served)
        {
            Finish(_chosen.AsSpan(0, chosen), load, penalty);
        }

        cost -= _slack;
        var all = _depots & menu.Depots;
        var prices = _seed.AsSpan(load / _cell, fine.Width - (load / _cell));
        for (var depots = all; depots > 0 && _threshold > double.MinValue; depots = (depots - 1) & all)
        {
            var rewards = menu.Best(depots);
            var (first, least) = (-1, _threshold - cost);
            for (var cell = 0; cell < prices.Length; cell++)
            {
                if (prices[cell] - rewards[cell] < least)
                {
                    (first, least) = (cell, prices[cell] - rewards[cell]);
                }
            }

            if (first >= 0 && _harvest.Mode == HarvestMode.AllTours)
            {
                // A menu knows only the best choices, and all would be too many to write out.
                _harvest.CutShort(cost + least);
            }

            for (var turn = prices.Length; turn >= 0 && first >= 0; turn--)
            {
                var cell = turn == prices.Length ? first : turn;
                if (turn != first && cost + prices[cell] - rewards[cell] < _threshold)
                {
                    Finish(_chosen.AsSpan(0, chosen + menu.Choose(depots, cell, _chosen.AsSpan(chosen))), load + (cell * _cell), penalty);
                }
            }
        }
    }
}
