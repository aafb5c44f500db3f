using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Optimization.Bounding;
using DssDr.Optimization.Improving;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Optimization;

public sealed class BoundingTests
{
    private static readonly SolveOptions OneThread = new() { Threads = 1 };
    private static readonly SolveOptions Manual = OneThread with { Method = SolveMethod.Sequential };
    private static readonly Lazy<long> Cheapest = new(() => Solver.Solve(Generated(30), OneThread).Plan.Cost.Cents);
    private static readonly Thresholds Hurried = new() { FamilySteps = 0, ListedOrders = 1, Patience = 3, ClosedStores = 0 };

    [Theory]
    [InlineData("days")]
    [InlineData("cards")]
    [InlineData("clocks")]
    public void No_bound_is_above_brute_force_and_most_are_close(string kind)
    {
        List<double> floors = [], bounds = [], guessed = [];
        for (var seed = 0; seed < 60; seed++)
        {
            var day = kind == "days" ? RandomDays.Make(seed, terms: seed % 3 > 0)
                : kind == "cards" ? RandomCards.Make(seed, mostStores: 2 + (seed % 3)) : RandomClocks.Make(seed);
            var wishes = seed % 2 == 0 ? [] : RandomDays.Wishes(seed, day, Solver.Solve(day, Manual).Plan.Plan);
            var (unplanned, cents) = BruteForce.Best(day, wishes);
            cents -= wishes.OfType<KeepTour>().Sum(keep => Evaluator.Evaluate(day, keep.Tour).Cost.Cents);
            foreach (var (thresholds, ratios) in new[] { (new Thresholds(), bounds), (Hurried, guessed) })
            {
                var instance = new Instance(day, wishes, 1, thresholds);
                var (floor, bound, dived) = Bounds(instance, unplanned, threads: 1);
                Assert.True(floor <= bound && bound <= cents + 0.01, $"seed {seed}: {floor}, {bound}, {cents}");
                Assert.True(dived >= cents + (unplanned * instance.UnplannedCost), $"seed {seed}: a plan below the cheapest");
                floors.AddRange(cents > 0 ? [floor / cents] : []);
                ratios.AddRange(cents > 0 ? [bound / cents] : []);
            }
        }

        Assert.InRange(Median(floors), 0.4, 1);
        Assert.InRange(Median(guessed), 0.6, 1.001);
        Assert.InRange(Median(bounds), 0.97, 1.001);
    }

    [Theory]
    [InlineData(1, 2000)]
    [InlineData(3, 0)]
    public void The_bound_of_a_generated_day_is_within_two_per_cent_of_its_proven_cost(int threads, int closedStores)
    {
        var (day, cents) = (Generated(30), Cheapest.Value);

        var (floor, bound, dived) = Bounds(new(day, [], 1, new() { ClosedStores = closedStores }), 0, threads);

        Assert.InRange(floor, 0.7 * cents, cents);
        Assert.InRange(bound, 0.98 * cents, cents);
        Assert.InRange(dived, cents, 1.05 * cents);
    }

    [Fact]
    public void A_tour_with_more_stops_than_are_sequenced_or_counted_is_allowed_for()
    {
        var day = InARow(14);
        var instance = new Instance(day, [], 1);
        var cents = TourQuotes.Cheapest(instance, [.. Enumerable.Range(0, 14)], instance.Available)!.Cost;

        Assert.InRange(Bounds(instance, 0, threads: 1).Bound, 0.95 * cents, cents);
    }

    [Fact]
    public void A_day_that_is_short_of_trucks_gets_a_bound_near_its_cost()
    {
        var data = Generated(30).Data;
        var day = new Day(data.Orders[0].DeliveryDate, data with
        {
            Carriers = [.. data.Carriers.Select(carrier => carrier with { MaxLoad = new(200) })],
            Fleets = [.. data.Fleets.Select(fleet => fleet with { Available = fleet.VehicleTypeId == "large" ? 1 : 0 })],
        });
        var instance = new Instance(day, [], 1);
        var incumbent = new Incumbent(instance);
        incumbent.Offer(Greedy.Complete(instance, [], default));
        var (best, bound) = (incumbent.Best, new ShareBound(instance, incumbent, default));

        while (!bound.IsSettled)
        {
            bound.Run(TimeSpan.FromSeconds(1));
        }

        var cents = best.Value - (best.Unplanned * instance.UnplannedCost);
        Assert.True(best.Unplanned > 0);
        Assert.InRange(incumbent.LeastCosts[best.Unplanned], 0.6 * cents, cents);
    }

    [Fact]
    public void A_plan_that_leaves_orders_behind_gets_a_bound_that_does_not_call_it_the_best()
    {
        var incumbent = new Incumbent(new Instance(InARow(3, carrierTakes: 0.5m), [], 1));

        incumbent.ProveCosts([30_000, 20_000, 10_000, 0]);

        Assert.Equal((3, false), (incumbent.Best.Unplanned, incumbent.IsProven));
        Assert.Equal(incumbent.Best.Value - 1, incumbent.BoundBeside(incumbent.Best));
    }

    [Fact]
    public void The_estimate_is_near_the_listing_and_tells_long_tours()
    {
        var instance = new Instance(Generated(80), [], 1);
        var routes = RouteLister.List(instance, long.MaxValue, 1, (_, _) => true, default)!.Routes;

        var estimate = Assert.Single(RouteEstimate.Of(instance));

        Assert.InRange(estimate.Routes, routes / 2, routes * 2);
        Assert.False(estimate.HasLongTours(new()));
        Assert.True(Assert.Single(RouteEstimate.Of(new(InARow(30), [], 1))).HasLongTours(new()));
        Assert.Equal(0, RouteLister.List(instance, long.MaxValue, 1, (_, _) => true, default, only: [])!.Routes);
    }

    [Fact]
    public void The_closure_gives_the_shortest_ways_by_the_first_places()
    {
        var random = new Random(1);
        foreach (var (size, vias) in new[] { (3, 1), (19, 16), (37, 35) })
        {
            int[] table = [.. Enumerable.Range(0, size * size).Select(_ => random.Next(4) == 0 ? random.Next(1000) : Legs.NoRoad)];
            int[] expected = [.. table];
            for (var step = 0; step < vias * table.Length; step++)
            {
                var (via, from, to) = (step / table.Length, step / size % size, step % size);
                var round = expected[(from * size) + via] + expected[(via * size) + to];
                expected[(from * size) + to] = Math.Min(expected[(from * size) + to], round);
            }

            Closure.Close(table, size, vias, default);

            Assert.Equal(expected, table);
        }
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    /// <summary>
    /// The floor and the settled bound, on the cost of plans that leave so many orders unplanned, and the value after a dive.
    /// </summary>
    private static (double Floor, double Bound, long Dived) Bounds(Instance instance, int unplanned, int threads)
    {
        var incumbent = new Incumbent(instance);
        var bound = new ShareBound(instance, incumbent, default);
        var floor = incumbent.LeastCosts[unplanned];
        Workers.Run(threads, _ =>
        {
            while (!bound.IsSettled)
            {
                bound.Run(TimeSpan.FromSeconds(1));
                Thread.Yield();
            }
        });
        incumbent.Offer(bound.Dive(() => null));
        return (floor, incumbent.LeastCosts[unplanned], incumbent.Best.Value);
    }

    private static Day Generated(int stores)
    {
        var options = new SyntheticOptions { Seed = 5, Stores = stores, RadiusKm = 200 };
        return new(options.Date, SyntheticNetwork.Generate(options));
    }

    /// <summary>Stores a kilometre apart with one unit each, which a single truck can serve.</summary>
    private static Day InARow(int stores, decimal? carrierTakes = null)
    {
        var day = new DayBuilder().Provider("P", 10, 50, 600, 1, provider => provider with { PricePerKm = 1 })
            .Rate("P", null, 1, 1, "D1", 300).Carrier("C", 500, 0, 0, carrierTakes);
        for (var store = 1; store <= stores; store++)
        {
            day.Store($"S{store}", 1, 5).Order($"O{store}", $"S{store}", 1).Road("D1", $"S{store}", 50 + store, 50 + store);
            Enumerable.Range(1, store - 1).ToList().ForEach(other => day.Road($"S{other}", $"S{store}", store - other, store - other));
        }

        return day.Build();
    }
}
