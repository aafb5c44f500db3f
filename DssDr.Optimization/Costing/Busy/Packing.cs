using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// Fills a room with orders for a high reward: greedily, then by the best exchange while there is one. It proves nothing.
/// </summary>
internal sealed class Packing(Instance instance)
{
    private const int MostExchanges = 40;

    private readonly record struct Item(int Order, int Load, long Grams, double Reward);

    private Item[] _items = [];
    private double[] _keys = [];
    private int _count, _packed, _loadLeft;
    private long _gramsLeft;

    /// <summary>Writes the orders, and returns how many they are.</summary>
    /// <param name="first">An order that must be among them, or -1.</param>
    /// <param name="fine">About what a gram of the room is worth.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Fill(int[] orders, int first, double[] rewards, int load, long grams, double fine, Span<int> chosen)
    {
        (_items, _keys) = _items.Length > orders.Length ? (_items, _keys) : (new Item[orders.Length + 1], new double[orders.Length + 1]);
        (_count, _packed) = (0, 0);
        (_loadLeft, _gramsLeft) = first < 0 ? (load, grams) : (load - instance.Load[first], grams - instance.Grams[first]);
        foreach (var order in orders)
        {
            if (order != first && instance.Load[order] <= _loadLeft && instance.Grams[order] <= _gramsLeft)
            {
                _keys[_count] = ((fine * instance.Grams[order]) - rewards[order]) / (instance.Load[order] + 1e-3);
                _items[_count++] = new Item(order, instance.Load[order], instance.Grams[order], rewards[order]);
            }
        }

        _keys.AsSpan(0, _count).Sort(_items.AsSpan(0, _count));
        _items[_count] = default;
        for (var i = 0; i < _count && _keys[i] < 0; i++)
        {
            if (_items[i].Load <= _loadLeft)
            {
                Exchange(_count, i);
            }
        }

        Improve(1.5 * fine);
        if (_gramsLeft < 0)
        {
            Improve(1e9 * (fine + 1e-6));
        }

        for (var i = 0; i < _packed; i++)
        {
            chosen[i] = _items[i].Order;
        }

        if (first >= 0)
        {
            chosen[_packed++] = first;
        }

        return _packed;
    }

    /// <param name="penalty">For each gram too many.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve(double penalty)
    {
        var items = _items.AsSpan(0, _count + 1);
        for (var round = 0; round < MostExchanges; round++)
        {
            var (leaving, entering, most) = (-1, -1, 1e-4 + (penalty * Math.Min(0, _gramsLeft)));
            for (var i = 0; i <= _packed; i++)
            {
                var from = i < _packed ? i : _count;
                var (load, grams, lost) = (_loadLeft + items[from].Load, _gramsLeft + items[from].Grams, items[from].Reward);
                for (var to = _packed; to < items.Length; to++)
                {
                    ref readonly var item = ref items[to];
                    if (item.Reward - lost + (penalty * double.MinNative(0, grams - item.Grams)) is var gain && gain > most
                        && item.Load <= load)
                    {
                        (leaving, entering, most) = (from, to, gain);
                    }
                }
            }

            if (leaving < 0)
            {
                return;
            }

            Exchange(leaving, entering);
        }
    }

    /// <summary>The packed items come first. The one past the last stands for nothing.</summary>
    private void Exchange(int leaving, int entering)
    {
        _loadLeft += _items[leaving].Load - _items[entering].Load;
        _gramsLeft += _items[leaving].Grams - _items[entering].Grams;
        (leaving, entering) = leaving == _count ? (_packed++, entering) : entering == _count ? (leaving, --_packed) : (leaving, entering);
        (_items[leaving], _items[entering]) = (_items[entering], _items[leaving]);
    }
}
