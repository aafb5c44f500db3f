using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Optimization.Baselines;
using DssDr.Optimization.Model;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Optimization;

public sealed class ClassicModelTests
{
    [Fact]
    public void The_routing_solver_allows_and_prices_each_route_as_the_evaluator_does()
    {
        var (valid, refused) = (0, 0);
        for (var seed = 0; seed < 150; seed++)
        {
            var (day, random) = (Make(seed), new Random(seed));
            var instance = new Instance(day, [], threads: 1);
            using var problem = ClassicModel.Of(instance)!.Build();
            for (var trial = 0; trial < 8; trial++)
            {
                int[] all = [.. Enumerable.Range(0, instance.Orders.Length).OrderBy(_ => random.Next())];
                var route = all[..random.Next(1, 5)];
                var orders = Array.ConvertAll(route, order => instance.Orders[order]);
                var tour = Evaluator.Evaluate(day,
                    new Tour("P", "large", ["D1"], [.. orders.Select(o => o.StoreId)], [.. orders.Select(o => o.Id)]));

                var read = problem.Model.ReadAssignmentFromRoutes([Array.ConvertAll(route, problem.Nodes.NodeToIndex)], false);

                Assert.Equal((seed, trial, tour.IsValid), (seed, trial, read is not null));
                if (read is not null)
                {
                    var cents = tour.Cost.Cents + instance.ShippingCost(all[route.Length..]);
                    Assert.InRange((double)read.ObjectiveValue() / ClassicModel.PerCent, cents - 1.01, cents + 1.01);
                }

                (valid, refused) = read is null ? (valid, refused + 1) : (valid + Math.Sign(route.Length - 1), refused);
            }
        }

        Assert.All([valid, refused], count => Assert.InRange(count, 200, 1000));
    }

    [Fact]
    public void A_day_with_a_term_that_it_cannot_model_is_of_another_kind()
    {
        Func<DayBuilder, DayBuilder>[] changes =
        [
            day => day.Order("O2", "S", 1),
            day => day.Depot("D2").Store("T").Order("O2", "T", 1, "D2"),
            day => day.Truck("small", 9).Fleet("P", "small", 1),
            day => day.Store("T").Order("O2", "T", 9).Rate("P", fromUnits: 5, perTour: 120),
            day => day.Store("T", zone: 2).Order("O2", "T", 1).Rate("P", zone: 2, perTour: 120),
            day => day.With(data => data with { Providers = [data.Providers[0] with { MaxDetourPercent = 20 }] }),
            day => day.With(data => data with { Providers = [data.Providers[0] with { DriverBreaks = true }] }),
            day => day.With(data => data with { Providers = [data.Providers[0] with { FreeStops = 2 }] }),
            day => day.With(data => data with { Fleets = [data.Fleets[0] with { CostPerHour = 30 }] }),
            day => day.With(data => data with { Windows = [Open("S", 30, 40), Open("S", 50, 60)] }),
        ];

        Assert.NotNull(Of(day => day));
        Assert.All(changes, change => Assert.Null(Of(change)));

        static ClassicModel? Of(Func<DayBuilder, DayBuilder> change) => ClassicModel.Of(new Instance(
            change(new DayBuilder().Store("S").Order("O", "S", 1).Provider("P", detourPercent: 5000).Rate("P", perTour: 100)).Build(), [], 1));
    }

    /// <summary>Five stores, with windows and roads in whole tens of minutes, so that limits are met exactly.</summary>
    public static Day Make(int seed)
    {
        var random = new Random(seed);
        string[] places = ["D1", "S1", "S2", "S3", "S4", "S5"];
        var (stopFee, minutes) = (random.Next(3) * 12.5m, 10 * random.Next(20, Chance(0.3) ? 200 : 60));
        var day = new DayBuilder().Provider("P", stopFee, 10_000, minutes, 2, terms => terms with
        {
            Returns = Chance(0.5),
            LacksDetourLimit = Chance(0.5),
            FreeStops = random.Next(2),
            PricePerKm = random.Next(3) * 0.357m,
            MaxStops = Chance(0.2) ? 3 : null,
            MaxDriving = Chance(0.2) ? Duration.FromMinutes(200) : null,
        }).Rate("P", perTour: random.Next(3) * 40).Carrier("C", 300, 50, maxUnits: 12);
        foreach (var store in places[1..])
        {
            day.Store(store, Chance(0.05) ? 9 : 1, (10 * random.Next(3)) + 5)
                .Order($"O{store}", store, random.Next(1, 15), kg: random.Next(3000));
        }

        foreach (var (from, to) in places.SelectMany(from => places.Where(to => to != from).Select(to => (from, to))))
        {
            day.Road(from, to, Chance(0.04) ? null : random.Next(20_000, 90_000) / 1000m, (10 * random.Next(2, 9)) + 5);
        }

        var share = random.Next(3) / 2.5;
        return day.With(data => data with
        {
            VehicleTypes = [data.VehicleTypes[0] with { MaxWeight = Chance(0.3) ? Weight.FromKg(5000) : null }],
            Fleets = [Chance(0.5) ? data.Fleets[0] with { CostPerKm = 1.234m, CostPerTour = new(random.Next(9000)) } : data.Fleets[0]],
            Fees = [new Fee("P", "Ferry") { StoreId = "S1", Amount = new(1250), PerUnit = 1.5m }],
            Windows = [.. places.Where(_ => Chance(share)).Select(place => (place, opens: random.Next(30, place == "D1" ? 45 : 70)))
                .Select(each => Open(each.place, each.opens, each.opens + (random.Next(3) * random.Next(20))))],
        }).Build();

        bool Chance(double chance) => random.NextDouble() < chance;
    }

    private static Window Open(string place, int opens, int closes) =>
        new(place) { Opens = TimeOnly.MinValue.AddMinutes(10 * opens), Closes = TimeOnly.MinValue.AddMinutes(10 * closes) };
}
