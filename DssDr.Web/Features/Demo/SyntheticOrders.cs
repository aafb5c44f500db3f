using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using static System.FormattableString;

namespace DssDr.Web.Features.Demo;

/// <summary>About three orders a store, mostly one from each depot. Small loads are common; the mean is near 3.3 units.</summary>
internal static class SyntheticOrders
{
    private const int BusyStoreOrders = 20;
    private const double MostUnits = 16;

    public static List<Order> For(SyntheticOptions options, IReadOnlyList<Store> stores, IReadOnlyList<Depot> depots, int firstNumber, Random random)
    {
        var busy = options.BusyStore ? random.Pick(stores) : null;
        List<Order> orders = [];
        foreach (var store in stores)
        {
            var isBusy = ReferenceEquals(store, busy);
            var count = isBusy ? BusyStoreOrders : random.Pick([2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 3, 3]);
            var spread = random.Sample(depots, count).Concat(Enumerable.Range(0, count).Select(_ => random.Pick(depots))).Take(count);
            foreach (var depot in spread.OrderBy(d => d.Id, StringComparer.Ordinal))
            {
                var load = DrawLoad(options.LoadStep, isBusy ? 1.8 : 3.35, random);
                orders.Add(new Order(Invariant($"O{firstNumber + orders.Count:00000}"), options.Date, store.Id, depot.Id, load)
                {
                    Weight = options.ContractTerms ? Weight.FromKg(Math.Round(load.Units * random.Next(250, 950))) : default,
                });
            }
        }

        return orders;
    }

    /// <summary>Lets a fifth of each date's orders wait one day. It has draws of its own, so nothing else depends on it.</summary>
    public static List<Order> WithLatestDates(IReadOnlyList<Order> orders, int seed)
    {
        var random = new Random(~seed);
        var patient = orders.GroupBy(o => o.DeliveryDate).SelectMany(day => random.Sample([.. day], day.Count() / 5)).ToHashSet();
        return [.. orders.Select(order => patient.Contains(order) ? order with { LatestDate = order.DeliveryDate.AddDays(1) } : order)];
    }

    private static Load DrawLoad(LoadStep step, double meanUnits, Random random)
    {
        var units = Math.Min(MostUnits, 0.5 - ((meanUnits - 0.5) * Math.Log(1 - random.NextDouble())));
        return new Load((long)Math.Round(units * 100 / (int)step, MidpointRounding.AwayFromZero) * (int)step);
    }
}
