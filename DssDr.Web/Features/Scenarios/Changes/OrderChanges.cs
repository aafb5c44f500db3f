using System.Numerics;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using static System.FormattableString;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>What the changes to demand, stores and delivery days do with orders.</summary>
internal static class OrderChanges
{
    /// <summary>Adds orders to a day. One whose number is taken there becomes "A7 (2)".</summary>
    public static PlanningData Adding(this PlanningData data, IEnumerable<Order> orders)
    {
        var taken = data.Orders.Select(o => o.Id).ToHashSet();
        List<Order> all = [.. data.Orders];
        foreach (var order in orders)
        {
            var id = order.Id;
            for (var n = 2; !taken.Add(id); n++)
            {
                id = Invariant($"{order.Id} ({n})");
            }

            all.Add(order with { Id = id });
        }

        return data with { Orders = all };
    }

    public static PlanningData Without(this PlanningData data, Func<Order, bool> gone) => data with { Orders = [.. data.Orders.Where(o => !gone(o))] };

    public static Snapshot Moving(this Snapshot snapshot, DateOnly from, DateOnly to, Func<Order, bool> chosen) => snapshot with
    {
        Tables = snapshot.Tables
            .SetItem(from, snapshot.Tables[from].Without(chosen))
            .SetItem(to, snapshot.Tables[to].Adding(snapshot.Tables[from].Orders.Where(chosen).Select(o => o with { DeliveryDate = to }))),
    };

    /// <summary>
    /// Scales loads and weights. Loads keep the step that the day's orders come in (whole pallets stay whole), and what rounding takes
    /// from one order goes to the next, so that the total is right to within half a step. An order that falls to nothing is left out.
    /// One that outgrows the largest truck which its store admits goes on as a further order with the same number.
    /// </summary>
    public static List<Order> Scaled(this PlanningData data, IEnumerable<Order> orders, decimal factor)
    {
        var step = (long)data.Orders.Aggregate(new BigInteger(100), (all, o) => BigInteger.GreatestCommonDivisor(all, o.Load.Hundredths));
        var stores = data.Stores.ToDictionary(s => s.Id);
        var owed = 0m;
        List<Order> scaled = [];
        foreach (var order in orders)
        {
            owed += order.Load.Hundredths * factor;
            var left = Math.Max(0, Rounding.Whole(owed / step)) * step;
            owed -= left;
            var truck = data.VehicleTypes.Where(v => stores[order.StoreId].Admits(v.Id)).Select(v => v.Capacity.Hundredths).DefaultIfEmpty().Max();
            var most = truck >= Math.Max(step, order.Load.Hundredths) ? truck / step * step : left;
            for (; left > 0; left -= most)
            {
                var load = Math.Min(left, most);
                var grams = Rounding.Whole((decimal)order.Weight.Grams * load / Math.Max(1, order.Load.Hundredths));
                scaled.Add(order with { Load = new Load(load), Weight = new Weight(grams) });
            }
        }

        return scaled;
    }
}
