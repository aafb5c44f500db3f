using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>
/// The tours and consignments of a day's plan that lie nearest to a store, with their trucks and the free ones, as a small day of its own.
/// Planning it again with or without the store or its hours is quick, and whatever that saves, the whole day can save too.
/// </summary>
internal sealed class Neighbourhood
{
    private const int MostStores = 10;

    private readonly DateOnly _date;
    private readonly PlanningData _data;
    private readonly string _storeId;
    private readonly Plan _rest;

    public Neighbourhood(Solution whole, Store store, PlanningData tables)
        : this(whole.Day, whole.Priced, store, tables)
    {
    }

    /// <param name="tables">The date's, with the store's fees and hours, which the day's own need not hold.</param>
    public Neighbourhood(Day day, PricedPlan plan, Store store, PlanningData tables)
    {
        var trips = plan.Tours.Select(t => (t.Tour.Orders, t.Cost, Tour: (Tour?)t.Tour))
            .Concat(plan.Consignments.Select(c => (c.Orders, c.Cost, Tour: (Tour?)null)));
        HashSet<string> stores = [], orders = [];
        List<Tour> tours = [];
        foreach (var (carried, cost, tour) in trips.OrderBy(trip => trip.Orders.Min(Away)))
        {
            var stops = carried.Select(id => day.Orders[id].StoreId).ToList();
            if (stops.Contains(store.Id) || stores.Union(stops).Count() <= MostStores)
            {
                stores.UnionWith(stops);
                orders.UnionWith(carried);
                tours.AddRange(tour is null ? [] : [tour]);
                Cost += cost;
            }
        }

        (_date, _storeId) = (day.Date, store.Id);
        _rest = plan.Plan with
        {
            Tours = [.. plan.Plan.Tours.Except(tours)],
            Shipments = [.. plan.Plan.Shipments.Where(s => !orders.Contains(s.OrderId))],
        };
        _data = day.Data with
        {
            Stores = [.. day.Data.Stores.UnionBy([store], s => s.Id)],
            Fees = tables.Fees,
            Windows = tables.Windows,
            Orders = [.. day.Data.Orders.Where(o => orders.Contains(o.Id))],
            Fleets = [.. day.Data.Fleets.Select(f => f with { Available = Math.Max(0, f.Available - Used(f, _rest.Tours)) })],
        };

        static int Used(Fleet fleet, IEnumerable<Tour> among) =>
            among.Count(tour => tour.Uses(fleet.ProviderId, fleet.VehicleTypeId));

        double Away(string orderId) => day.Stores[day.Orders[orderId].StoreId].Location.MetresTo(store.Location);
    }

    /// <summary>What these tours and consignments cost in the day's plan.</summary>
    public Money Cost { get; }

    /// <summary>What a new plan of this part saves. Null where it strands an order.</summary>
    public Money? SavingOf(PricedPlan part) => part.Plan.Unplanned.Count > 0 ? null : Cost - part.Cost;

    /// <summary>The whole day's plan, with a new plan in the place of this part.</summary>
    public Plan Around(Plan part) =>
        _rest with { Tours = [.. _rest.Tours, .. part.Tours], Shipments = [.. _rest.Shipments, .. part.Shipments] };

    public Day Without() => Without(o => o.StoreId == _storeId);

    public Day Without(Func<Order, bool> gone) => new(_date, _data.Without(gone));

    /// <summary>With the store always open.</summary>
    public Day Unbound() => new(_date, _data with { Windows = [.. _data.Windows.Where(row => row.PlaceId != _storeId)] });

    /// <param name="roads">They must reach the store, which the day's own need not.</param>
    public Day With(IEnumerable<Order> orders, IReadOnlyList<Road> roads) => new(_date, _data.Adding(orders.Select(o => o with { DeliveryDate = _date })) with { Roads = roads });
}
