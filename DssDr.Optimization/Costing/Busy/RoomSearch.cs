using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// Offers every choice of orders that fits a room and whose price less rewards is below the threshold, depth first. It bounds as
/// <see cref="FinedKnapsack"/> does. That bound is loosest for rooms that hold only a few orders, and those are the ones that it gets
/// through.
/// </summary>
/// <param name="cell">Divides every order's load.</param>
/// <param name="offer">Prices a choice exactly, and returns the threshold from then on.</param>
internal sealed class RoomSearch(Instance instance, int cell, Func<ReadOnlySpan<int>, double> offer)
{
    private const int StepsPerOffer = 50;

    private readonly int[] _chosen = new int[instance.Orders.Length];

    /// <summary>By position and cells left: the best fined reward of the orders from there on.</summary>
    private double[] _table = [];
    private double[] _rewards = [];
    private int[] _orders = [];
    private double _threshold, _fine;
    private long _stepsLeft;
    private int _width;
    private CancellationToken _stop;

    /// <summary>False where the steps were not enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(FinedKnapsack knapsack, Room room, int level, double price, double threshold, long steps, CancellationToken stop)
    {
        instance.Thresholds.Took?.Invoke(Technique.RoomSearch);
        (_orders, _rewards, _fine) = (knapsack.Orders, knapsack.Rewards, knapsack.Fine(level));
        (_width, _threshold, _stepsLeft, _stop) = (room.Cells + 1, threshold, steps, stop);
        _table = Buffers.Grown(_table, (_orders.Length + 1) * _width);
        _table.AsSpan(_orders.Length * _width, _width).Clear();
        for (var i = _orders.Length - 1; i >= 0; i--)
        {
            var (cells, gain) = (instance.Load[_orders[i]] / cell, _rewards[_orders[i]] - (_fine * instance.Grams[_orders[i]]));
            var row = _table.AsSpan(i * _width, _width);
            var next = _table.AsSpan((i + 1) * _width, _width);
            next.CopyTo(row);
            for (var at = cells; at < row.Length && gain > 0; at++)
            {
                row[at] = double.MaxNative(row[at], next[at - cells] + gain);
            }
        }

        Extend(0, 0, room.Cells, room.Grams, price);
        return _stepsLeft >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int from, int chosen, int cells, long grams, double cost)
    {
        _stop.ThrowIfCancellationRequested();
        if (cost < _threshold)
        {
            (_stepsLeft, _threshold) = (_stepsLeft - StepsPerOffer, offer(_chosen.AsSpan(0, chosen)));
        }

        for (var i = from; i < _orders.Length && cost - _table[(i * _width) + cells] - (_fine * grams) < _threshold
            && --_stepsLeft >= 0; i++)
        {
            var order = _chosen[chosen] = _orders[i];
            if (instance.Load[order] / cell <= cells && instance.Grams[order] <= grams)
            {
                Extend(i + 1, chosen + 1, cells - (instance.Load[order] / cell), grams - instance.Grams[order], cost - _rewards[order]);
            }
        }
    }
}
