using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;

namespace DssDr.Domain.Agreements.Costs;

/// <summary>Splits all that is owed for one date over its orders, by load and to the cent.</summary>
/// <param name="newest">The number of the date's approved revision.</param>
/// <param name="goodsIn">What a revision held. It is asked for an earlier one only where an extra needs it.</param>
internal sealed class CostShares(int newest, Func<int, ApprovedGoods> goodsIn)
{
    private readonly Dictionary<int, Held> _revisions = [];

    /// <summary>
    /// Each order gets its exact share rounded down. The cents left go to the largest remainders, and among equal ones to the first
    /// order numbers. Orders that have no load at all share equally.
    /// </summary>
    public static Money[] Split(Money amount, IReadOnlyList<ApprovedOrder> orders)
    {
        if (orders.Count == 1)
        {
            return [amount];
        }

        var total = orders.Sum(order => order.Hundredths);
        var (shares, remainders) = (new Money[orders.Count], new long[orders.Count]);
        var (sign, left) = (Math.Sign(amount.Cents), Math.Abs(amount.Cents));
        for (var i = 0; i < orders.Count; i++)
        {
            var (part, whole) = total == 0 ? (1L, orders.Count) : (orders[i].Hundredths, total);
            var (cents, remainder) = Int128.DivRem(Math.BigMul(Math.Abs(amount.Cents), part), whole);
            (shares[i], remainders[i]) = (new(sign * (long)cents), (long)remainder);
            left -= (long)cents;
        }

        int[] places = [.. Enumerable.Range(0, orders.Count)];
        Array.Sort(places, (a, b) =>
            remainders[a] == remainders[b] ? string.CompareOrdinal(orders[a].Id, orders[b].Id) : remainders[b].CompareTo(remainders[a]));
        foreach (var place in places.AsSpan(0, (int)left))
        {
            shares[place] += new Money(sign);
        }

        return shares;
    }

    /// <summary>One row for each order that was carried or bears an extra, by order number. They add up to what the charges owe.</summary>
    public List<OrderCost> Of(IReadOnlyList<Charge> charges, IEnumerable<Undelivered> undelivered)
    {
        var (failed, approved) = (undelivered.Select(each => each.OrderId).ToHashSet(), In(newest));
        Dictionary<string, OrderCost> rows = new(approved.Orders.Count);
        foreach (var charge in charges.Where(charge => charge.Stands))
        {
            var orders = approved.OrdersOf(charge);
            var shares = Split(charge.Price, orders);
            for (var i = 0; i < orders.Count; i++)
            {
                var outcome = failed.Contains(orders[i].Id) ? OrderOutcome.NotDelivered : OrderOutcome.Carried;
                rows.Add(orders[i].Id, new(orders[i], approved.Stores[orders[i].StoreId], charge, outcome, shares[i], default));
            }
        }

        // An order that was sent to another store since leaves its fee with the store that it was for, in a row of its own.
        Dictionary<(string Order, string Store), OrderCost> apart = [];
        foreach (var (charge, extra) in charges.SelectMany(charge => charge.Extras, (charge, extra) => (charge, extra)))
        {
            var (held, orders) = Bearers(charge, extra);
            foreach (var (order, share) in orders.Zip(Split(extra.Amount, orders)))
            {
                if (rows.TryGetValue(order.Id, out var row) && row.Store.Id == order.StoreId)
                {
                    rows[order.Id] = row with { Extras = row.Extras + share };
                    continue;
                }

                row = apart.GetValueOrDefault((order.Id, order.StoreId))
                    ?? new(order, held.Stores[order.StoreId], charge, OrderOutcome.NotCarried, default, default);
                apart[(order.Id, order.StoreId)] = row with { Extras = row.Extras + share };
            }
        }

        return [.. rows.Values.Concat(apart.Values).OrderBy(row => row.Order.Id, StringComparer.Ordinal)];
    }

    /// <summary>
    /// The work's orders as they were when it was last approved; of those, the named store's. Where a revision has taken that store
    /// off the work, the store's orders in the last revision that had any.
    /// </summary>
    private (Held Revision, List<ApprovedOrder> Orders) Bearers(Charge charge, Extra extra)
    {
        var last = (charge.Work.WithdrawnInRevision - 1) ?? newest;
        var all = In(last).OrdersOf(charge);
        if (extra.StoreId is not { } store)
        {
            return (In(last), all);
        }

        if (all.FindAll(order => order.StoreId == store) is [_, ..] own)
        {
            return (In(last), own);
        }

        for (var revision = last; revision >= 0; revision--)
        {
            if (In(revision).Orders.Values.Where(order => order.StoreId == store).ToList() is [_, ..] others)
            {
                return (In(revision), others);
            }
        }

        return (In(last), all);
    }

    private Held In(int revision) => _revisions.GetValueOrDefault(revision) ?? (_revisions[revision] = new(goodsIn(revision)));

    private sealed class Held(ApprovedGoods goods)
    {
        public Dictionary<string, ApprovedOrder> Orders { get; } = goods.Orders.ToDictionary(order => order.Id);

        public Dictionary<string, ApprovedStore> Stores { get; } = goods.Stores.ToDictionary(store => store.Id);

        public List<ApprovedOrder> OrdersOf(Charge charge) => [.. charge.OrderIds.Select(id => Orders[id])];
    }
}
