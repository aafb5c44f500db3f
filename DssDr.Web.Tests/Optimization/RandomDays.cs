using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Optimization;

/// <summary>Seeded awkward days: roads that are asymmetric and break the triangle inequality, rates that rise and fall, and short fleets.</summary>
internal static class RandomDays
{
    /// <param name="terms">Adds the optional contract terms, closed roads, stores without a zone and orders that nothing can carry.</param>
    public static Day Make(int seed, bool terms = false, int mostStores = 5, int mostOrders = 7)
    {
        var random = new Random(seed);
        var day = new DayBuilder().Truck("small", random.Next(8, 18), terms ? random.Next(2000, 9000) : null);
        var depots = Names("D", random.Next(1, 4));
        var stores = Names("S", random.Next((mostStores + 1) / 2, mostStores + 1));
        depots.Skip(1).ToList().ForEach(depot => day.Depot(depot, random.Next(0, 40)));
        stores.ForEach(store => day.Store(store, Chance(0.05) ? 9 : random.Next(1, 4), random.Next(0, 70), admits: random.Next(6) == 0 ? ["small"] : null));
        var step = new[] { 1m, 0.5m, 0.01m }[random.Next(3)];
        foreach (var order in Names("O", random.Next((mostOrders + 1) / 2, mostOrders + 1)))
        {
            var units = Chance(0.05) ? 40 : step * random.Next(1, (int)(12 / step));
            day.Order(order, stores[random.Next(stores.Count)], units, depots[random.Next(depots.Count)], terms ? random.Next(3000) : 0);
        }

        AddRoads();
        Names("P", random.Next(1, 4)).ForEach(AddProvider);
        return day.Carrier("C1", random.Next(20, 150), random.Next(20, 90), 0.05m, Chance(0.5) ? random.Next(4, 12) : null).Build();

        bool Chance(double share) => terms && random.NextDouble() < share;

        void AddRoads()
        {
            var places = depots.Select(d => (Id: d, X: random.Next(30), Y: random.Next(30))).Concat(stores.Select(s => (Id: s, X: random.Next(40, 240), Y: random.Next(70)))).ToList();
            foreach (var (from, to) in places.SelectMany(from => places.Where(to => to != from).Select(to => (from, to))))
            {
                // Whole tens, so that distances tie and limits are met exactly.
                var km = 10 * Math.Round((decimal)(double.Hypot(from.X - to.X, from.Y - to.Y) * (0.5 + random.NextDouble())) / 10);
                day.Road(from.Id, to.Id, Chance(0.06) ? null : km, Math.Round(km * random.Next(5, 15) / 10));
            }
        }

        void AddProvider(string id)
        {
            day.Provider(id, random.Next(0, 7000) / 100m, 10 * random.Next(0, 7), 10 * random.Next(25, 60), random.Next(0, 2 + (mostOrders / 10)), provider => provider with
            {
                MaxStops = Chance(0.3) ? random.Next(1, 4) : null,
                DriverBreaks = Chance(0.5),
                FreeStops = Chance(0.4) ? random.Next(1, 3) : 0,
                MinimumCharge = Money.FromAmount(Chance(0.4) ? random.Next(100, 500) : 0),
                BillNextBreak = Chance(0.4),
                SurchargePercent = Chance(0.4) ? random.Next(-50, 150) / 10m : 0,
                PricePerKm = Chance(0.4) ? random.Next(50, 900) / 1000m : 0,
            }).Fleet(id, "small", random.Next(0, 3 + (mostOrders / 10)));
            foreach (var (depot, zone) in depots.SelectMany(depot => Enumerable.Range(1, 3).Select(zone => (depot, zone))).Where(_ => random.Next(12) > 0))
            {
                foreach (var from in new[] { random.Next(1, 4), random.Next(4, 9), random.Next(9, 20) })
                {
                    var (flat, price) = (Chance(0.15), random.Next(2500, 7000 - (150 * from)) / 100m);
                    day.Rate(id, flat ? null : price, zone, from, depot, flat ? price * from : null);
                }
            }
        }
    }

    /// <summary>One to four wishes of any kind, which may well contradict each other. Locks and preferences are for tours of <paramref name="plan"/>.</summary>
    public static List<Wish> Wishes(int seed, Day day, Plan plan)
    {
        var random = new Random(seed);
        var (orders, tours) = (day.Data.Orders, new Queue<Tour>(plan.Tours));
        return [.. Enumerable.Range(0, random.Next(1, 5)).Select<int, Wish>(_ => random.Next(8) switch
        {
            0 when tours.TryDequeue(out var tour) => new KeepTour(tour),
            1 when tours.TryDequeue(out var tour) => new PreferTour(tour, new Money(random.Next(20_000))),
            2 when tours.TryPeek(out var tour) => new RefusedTour(tour.ProviderId, tour.Orders),
            3 => new KeepTogether(Several()),
            4 => new AlwaysShip(Several()[0]),
            5 => new NeverShip(Several()[0]),
            6 => new AvoidProvider(day.Data.Providers[random.Next(day.Data.Providers.Count)].Id, orders[random.Next(orders.Count)].StoreId),
            _ => new KeepApart(Several()),
        })];

        List<string> Several() => [.. orders.Select(o => o.Id).OrderBy(_ => random.Next()).Take(random.Next(2, 4))];
    }

    private static List<string> Names(string prefix, int count) => [.. Enumerable.Range(1, count).Select(n => $"{prefix}{n}")];
}
