using DssDr.Domain.Units;

namespace DssDr.Domain.Agreements.Costs;

internal enum CostGrouping
{
    Store,
    Region,
    Depot,
    CostCentre,
}

/// <summary>The sums of some orders' costs.</summary>
/// <param name="Key">Empty for the orders that have no region or cost centre.</param>
/// <param name="Orders">Those that were delivered.</param>
internal sealed record CostGroup(string Key, int Orders, Load Delivered, Money Freight, Money Extras)
{
    public Money Cost => Freight + Extras;

    /// <summary>Null where nothing was delivered.</summary>
    public Money? PerPallet => Delivered.Hundredths == 0 ? null : Money.FromAmount(Cost.Amount / Delivered.Units);

    public static string KeyOf(OrderCost row, CostGrouping by) => by switch
    {
        CostGrouping.Store => row.Store.Id,
        CostGrouping.Region => row.Store.RegionOrArea,
        CostGrouping.Depot => row.Order.DepotId,
        _ => row.Store.CostCentre ?? "",
    };

    public static CostGroup Of(string key, IEnumerable<OrderCost> rows)
    {
        var (orders, delivered, freight, extras) = (0, 0L, 0L, 0L);
        foreach (var row in rows)
        {
            orders += row.Outcome == OrderOutcome.Carried ? 1 : 0;
            delivered += row.Delivered.Hundredths;
            freight += row.Freight.Cents;
            extras += row.Extras.Cents;
        }

        return new(key, orders, new(delivered), new(freight), new(extras));
    }

    /// <summary>The dearest first.</summary>
    public static List<CostGroup> By(CostGrouping by, IEnumerable<OrderCost> rows) =>
    [
        .. rows.GroupBy(row => KeyOf(row, by)).Select(group => Of(group.Key, group))
            .OrderByDescending(group => group.Cost.Cents).ThenBy(group => group.Key, StringComparer.Ordinal),
    ];
}
