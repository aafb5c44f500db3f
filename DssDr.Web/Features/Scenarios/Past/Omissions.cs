using DssDr.Domain;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>Why an order is on neither side of the comparison. Stored by name.</summary>
internal enum Omission
{
    NoAmount,
    NoLoad,
    UnknownStore,
    NoPlace,
    UnknownDepot,
    NotCarried,
    DayApart,
    PaidTogether,
}

/// <param name="Detail">The solver's reason, where it gave one.</param>
internal sealed record OmittedOrder(PastOrder Order, Omission Why, Phrase? Detail = null)
{
    internal string Reason => Why switch
    {
        Omission.NoAmount => T("The file gives no amount"),
        Omission.NoLoad => T("The file gives no load"),
        Omission.UnknownStore => T("The store is not known"),
        Omission.NoPlace => T("The store has no place on the map"),
        Omission.UnknownDepot => T("The depot is not known"),
        Omission.NotCarried => T("No stored tariff or truck can carry it"),
        Omission.DayApart => T("Its day is set apart: no plan was found that carries all orders"),
        _ => T("One amount paid for it and for an order that is left out"),
    };
}

/// <summary>The orders that have left the comparison. Each takes along all that the same amount paid for.</summary>
internal sealed class Omissions
{
    private readonly Dictionary<int, OmittedOrder> _left = [];
    private readonly ILookup<int, PastOrder> _bills;

    /// <summary>Begins with those that cannot be compared on this network, whatever the plans.</summary>
    public Omissions(PastOrders past, PlanningData network)
    {
        _bills = past.Orders.ToLookup(order => order.Bill);
        var stores = network.Stores.ToDictionary(store => store.Id);
        Add([.. from order in past.Orders
                let why = Obstacle(order)
                where why is not null
                select new OmittedOrder(order, why.Value)]);

        Omission? Obstacle(PastOrder order) =>
            order.Paid is null ? Omission.NoAmount
            : order.Load == default ? Omission.NoLoad
            : !stores.TryGetValue(order.StoreId, out var store) ? Omission.UnknownStore
            : store.Location == default ? Omission.NoPlace
            : network.Depots.All(depot => depot.Id != order.DepotId) ? Omission.UnknownDepot
            : null;
    }

    public List<OmittedOrder> All => [.. _left.Values.OrderBy(left => left.Order.Row)];

    public bool Keeps(PastOrder order) => !_left.ContainsKey(order.Row);

    public void Add(List<OmittedOrder> orders)
    {
        orders.ForEach(left => _left.TryAdd(left.Order.Row, left));
        foreach (var other in orders.Select(left => left.Order.Bill).Distinct().SelectMany(bill => _bills[bill]))
        {
            _left.TryAdd(other.Row, new(other, Omission.PaidTogether));
        }
    }
}
