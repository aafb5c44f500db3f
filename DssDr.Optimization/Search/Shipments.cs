using DssDr.Domain.Plans;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>
/// What the orders on no tour cost as they come and go, joined where a carrier joins them. Where a store has too many to write out
/// their consignments, each counts as its share of what all of them cost together.
/// </summary>
internal sealed class Shipments
{
    private readonly double[] _alone;
    private readonly (Partitions? Splits, int Way, int Bit)[] _joining;
    private readonly int[] _shipped;

    public Shipments(Instance instance)
    {
        var ways = instance.Consignments.Ways;
        _alone = Array.ConvertAll(instance.Singles, single => (double)single.Cost);
        (_joining, _shipped) = (new (Partitions?, int, int)[_alone.Length], new int[ways.Length]);
        var joined = Array.Exists(ways, way => way.Splits is null) ? instance.Consignments.Complete(new bool[_alone.Length], []) : [];
        foreach (var consignment in joined)
        {
            var share = consignment.Cost / Math.Max(1.0, instance.ShippingCost(consignment.Orders));
            Array.ForEach(consignment.Orders, order => _alone[order] *= share);
        }

        for (var way = 0; way < ways.Length; way++)
        {
            for (var i = 0; i < ways[way].Orders.Length && ways[way].Splits is { } splits; i++)
            {
                _joining[ways[way].Orders[i]] = (splits, way, 1 << i);
            }
        }
    }

    /// <summary>Ships the order or takes it back, and returns the change in cost.</summary>
    public double Change(int order, bool ship)
    {
        if (_joining[order] is not ({ } splits, var way, var bit))
        {
            return ship ? _alone[order] : -_alone[order];
        }

        var before = splits.Cost(_shipped[way]);
        return splits.Cost(_shipped[way] ^= bit) - before;
    }

    /// <summary>What shipping these orders too would add.</summary>
    public double Extra(ReadOnlySpan<int> orders)
    {
        double cents = 0;
        foreach (var order in orders)
        {
            cents += Change(order, ship: true);
        }

        for (var i = 0; i < orders.Length && _shipped.Length > 0; i++)
        {
            Change(orders[i], ship: false);
        }

        return cents;
    }
}
