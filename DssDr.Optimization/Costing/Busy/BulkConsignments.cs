using System.Numerics;
using DssDr.Domain.Plans;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>
/// Bounds one carrier's consignments of a busy store room by room. What it charges beside the freight is taken as a straight line in the
/// load that is nowhere above it. Promising rooms are packed; where that finds nothing they are searched, or leave their bound.
/// </summary>
internal sealed class BulkConsignments
{
    /// <summary>In the table of a room's search.</summary>
    private const int MostCells = 2_000_000;

    private readonly Instance _instance;
    private readonly int[] _orders, _chosen;
    private readonly double[] _rewards;
    private readonly Room[] _rooms;
    private readonly FinedKnapsack _knapsack;
    private readonly Packing _packing;
    private readonly RoomSearch _search;
    private readonly Func<int[], double> _offer;
    private readonly double _slope, _fixed;
    private readonly int _cell;
    private double _threshold;

    private BulkConsignments(Instance instance, int[] orders, Lane lane, Room[] rooms, int cell, Func<int[], double> offer)
    {
        var cells = rooms[0].Cells;
        (_instance, _orders, _rooms, _cell, _offer) = (instance, orders, rooms, cell, offer);
        (_chosen, _rewards) = (new int[orders.Length], new double[instance.Orders.Length]);
        (_knapsack, _packing, _search) = (new(instance, cell, cells + 1), new(instance), new(instance, cell, Offer));
        _slope = (double)(Beside(cells) - Beside(0)) / Math.Max(1, cells);
        _fixed = Enumerable.Range(0, cells + 1).Min(load => Beside(load) - (_slope * load));

        long Beside(int load) => lane.BesideFreight(new((long)load * cell)).Cents;
    }

    /// <summary>Null where the loads are too many for a table.</summary>
    /// <param name="offer">Prices a choice of orders (ascending) exactly, and returns the threshold from then on.</param>
    public static BulkConsignments? Of(Instance instance, int[] orders, Lane lane, FreightCurve freight, (long Load, long Grams) most,
        Func<int[], double> offer)
    {
        var cell = Math.Max(1,
            orders.Aggregate(0, (divisor, order) => (int)BigInteger.GreatestCommonDivisor(divisor, instance.Load[order])));
        var rooms = new Rooms(lane.Card.Scale, most.Load, most.Grams, cell).At(freight);
        return most.Load < int.MaxValue && rooms is [var largest, ..] && (largest.Cells + 1L) * (orders.Length + 1) <= MostCells
            ? new(instance, orders, lane, rooms, cell, offer) : null;
    }

    /// <summary>Returns a reduced cost that no consignment is below, unless it was offered or is not below the threshold.</summary>
    /// <param name="rewards">By position among its orders.</param>
    /// <param name="steps">For each room's search.</param>
    public double Price(double[] rewards, double threshold, long steps, CancellationToken stop)
    {
        for (var i = 0; i < _orders.Length; i++)
        {
            _rewards[_orders[i]] = rewards[i] - (_slope * (_instance.Load[_orders[i]] / _cell));
        }

        _instance.Thresholds.Took?.Invoke(Technique.BulkConsignments);
        _knapsack.Begin(_orders, _rewards);
        _threshold = threshold;
        List<(Room Room, int Level, double Bound)> promising = [];
        var level = 0;
        foreach (var room in _rooms)
        {
            stop.ThrowIfCancellationRequested();
            if (PriceOf(room) - _knapsack.Most(room.Cells, room.Grams, level) >= _threshold)
            {
                continue;
            }

            level = _knapsack.BestLevel(room.Cells, room.Grams, PriceOf(room) - _threshold);
            if (PriceOf(room) - _knapsack.Most(room.Cells, room.Grams, level) is var bound && bound < _threshold)
            {
                Offer(_chosen.AsSpan(0,
                    _packing.Fill(_orders, -1, _rewards, room.Cells * _cell, room.Grams, _knapsack.Fine(level), _chosen)));
                promising.Add((room, level, bound));
            }
        }

        // The first room that is left unsearched has the least bound of all such.
        foreach (var (room, best, bound) in promising.OrderBy(each => each.Bound).TakeWhile(each => each.Bound < _threshold))
        {
            if (_threshold < threshold || !_search.Run(_knapsack, room, best, PriceOf(room), _threshold, steps, stop))
            {
                return bound;
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>Less more than double precision loses.</summary>
    private double PriceOf(Room room) => room.Freight + _fixed - (1e-12 * _knapsack.Size);

    private double Offer(ReadOnlySpan<int> chosen) => _threshold = _offer([.. chosen.ToArray().Order()]);
}
