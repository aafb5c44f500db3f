using DssDr.Domain.Units;

namespace DssDr.Domain.Orders;

/// <summary>A row of an import, and the stored orders that it turned out to be.</summary>
/// <param name="Now">Those orders with the row's values. A part for which no load is left is missing.</param>
internal sealed record Recognised(Order Sent, IReadOnlyList<Order> Stored, IReadOnlyList<Order> Now);

/// <summary>The stored orders that were moved, split or planned again, by which an import knows them under their first number and date.</summary>
internal sealed class TracedOrders(IReadOnlyList<Order> traced)
{
    private readonly Dictionary<(DateOnly, string), Order> _byKey = traced.ToDictionary(order => (order.DeliveryDate, order.Id));

    private readonly ILookup<((string Id, DateOnly Date) Origin, int Attempt), Order> _byOrigin = traced
        .OrderBy(order => order.DeliveryDate).ThenBy(order => order.Id.Length).ThenBy(order => order.Id, StringComparer.Ordinal)
        .ToLookup(order => (order.Origin, order.Attempt));

    public IReadOnlyList<Order> All => traced;

    /// <summary>Each as its sender knows it: whole, and on the date that was asked for.</summary>
    public IEnumerable<Order> AsSent => _byOrigin.Where(parts => parts.Key.Attempt == 0).Select(parts => Whole([.. parts]));

    /// <summary>The one that stands on this order's date under its number.</summary>
    public Order? At(Order order) => _byKey.GetValueOrDefault((order.DeliveryDate, order.Id));

    /// <summary>What has become of the order, earliest first. Empty where it was neither moved nor split.</summary>
    public List<Order> Of(Order order) => [.. _byOrigin[(order.Origin, order.Attempt)].Where(part => part.StemsFrom(order.Id))];

    /// <summary>Null for a row that is none of them.</summary>
    public Recognised? Recognise(Order sent)
    {
        var parts = Of(sent);
        if (At(sent) is { } same && (parts.Count == 0 || parts.Contains(same)))
        {
            return new(sent, [same], [sent with { OrderedFor = same.OrderedFor, PartOf = same.PartOf, Attempt = same.Attempt }]);
        }

        return parts.Count == 0 ? null : new(sent, parts, Updated(parts, sent));
    }

    private static Order Whole(List<Order> parts) => parts[0] with
    {
        Id = parts[0].Origin.Id,
        DeliveryDate = parts[0].Origin.Date,
        Load = parts.Total(part => part.Load),
        Weight = parts.Total(part => part.Weight),
        OrderedFor = null,
        PartOf = null,
    };

    /// <summary>The last parts take up a change of load, so that those which leave first stay as they are.</summary>
    private static List<Order> Updated(List<Order> parts, Order sent)
    {
        var whole = Whole(parts);
        var (load, grams) = (sent.Load.Hundredths, sent.Weight.Grams);
        var keepsWeights = sent.Load == whole.Load && sent.Weight == whole.Weight;
        List<Order> updated = [];
        for (var i = 0; load > 0; i++)
        {
            var part = parts[i];
            var share = i == parts.Count - 1 ? load : Math.Min(load, part.Load.Hundredths);
            var weight = keepsWeights ? part.Weight.Grams : grams * share / load;
            (load, grams) = (load - share, grams - weight);
            updated.Add(part with
            {
                Load = new(share),
                Weight = new(weight),
                StoreId = sent.StoreId == whole.StoreId ? part.StoreId : sent.StoreId,
                DepotId = sent.DepotId == whole.DepotId ? part.DepotId : sent.DepotId,
                Remark = sent.Remark == whole.Remark ? part.Remark : sent.Remark,
                LatestDate = sent.LatestDate == whole.LatestDate ? part.LatestDate : sent.LatestDate,
            });
        }

        return updated;
    }
}
