using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Search;
using DssDr.Web.Features.Demo;

namespace DssDr.Web.Tests.Optimization;

public sealed class PlanSearchTests
{
    private const int Days = 50;
    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    [Theory]
    [InlineData("terms")]
    [InlineData("cards")]
    [InlineData("clocks")]
    public void The_search_alone_meets_only_valid_tours_and_nearly_always_finds_the_best_plan(string kind)
    {
        List<int> missed = [];
        for (var seed = 3000; seed < 3000 + Days; seed++)
        {
            var day = kind switch
            {
                "terms" => RandomDays.Make(seed, terms: true),
                "cards" => RandomCards.Make(seed, mostStores: 3),
                _ => RandomClocks.Make(seed),
            };
            var earlier = Solver.Solve(day, OneThread with { Method = SolveMethod.Sequential }).Plan.Plan;
            var wishes = seed % 2 == 0 ? RandomDays.Wishes(seed, day, earlier) : [];
            long cents = 0;
            var plan = SolveRun.Execute(day, OneThread with { Wishes = wishes }, null, run =>
            {
                var search = new PlanSearch(run);
                for (var searcher = search.Join(); !searcher.IsExhausted;)
                {
                    searcher.Run(TimeSpan.MaxValue, default);
                }

                Assert.Equal((seed, search.Met.Best(1000).Length), (seed, search.Tours(1000).Count));
                cents = run.Plans.Cost(run.Incumbent.Best).Cents;
            }, default).Plan;

            var (value, best) = (BruteForce.Value(plan, wishes), BruteForce.Best(day, wishes));
            Assert.True(plan.IsValid && plan.Cost.Cents <= cents && value.CompareTo(best) >= 0, $"seed {seed}");
            Assert.True(wishes.Exists(w => w is KeepTour) || wishes.TrueForAll(w => WishCheck.IsHonoured(w, plan.Plan)), $"seed {seed}");
            missed.AddRange(value == best ? [] : [seed]);
        }

        Assert.True(missed.Count <= Days / 25, $"It missed the best plan for the seeds {string.Join(", ", missed)}.");
    }

    [Fact]
    public void Recombining_the_tours_met_gives_a_plan_as_good_as_the_best_and_proves_nothing()
    {
        var day = Synthetic(stores: 15);
        SolveRun.Execute(day, OneThread, null, run =>
        {
            var search = new PlanSearch(run);
            search.Begin(run, null);
            var fresh = new Incumbent(run.Instance);
            Assert.True(Recombination.Run(run.Instance, fresh, search.Met.Best(5000), Timeout.InfiniteTimeSpan, default));
            Assert.InRange(fresh.Best.Value, 1, run.Incumbent.Best.Value);
            Assert.Null(fresh.Bound);
        }, default);
    }

    [Fact]
    public void A_tour_of_ninety_stops_is_built_from_its_own_sequence_and_shortened()
    {
        var data = Synthetic(stores: 90).Data;
        var provider = data.Providers[0] with { LacksDetourLimit = true, MaxDuration = new(100_000_000) };
        var day = new Day(data.Orders[0].DeliveryDate, data with
        {
            Providers = [provider],
            Stores = [.. data.Stores.Select(store => new Store(store.Id, "", store.PostalCode, store.Location, store.Service))],
            VehicleTypes = [new("T", new(10_000_000))],
            Fleets = [new(provider.Id, "T", 1) { CostPerTour = new(100) }],
            Rates = [],
            Zones = [],
        });
        long before = 0;
        var plan = SolveRun.Execute(day, OneThread, null, run =>
        {
            int[] orders = [.. Enumerable.Range(0, run.Instance.Orders.Length)];
            var stops = run.Instance.StoresOf(orders);
            var quote = new TourQuotes(run.Instance, stops, TourQuotes.AsGiven).Best(orders, 0)!;
            before = quote.Metres;
            run.Incumbent.Offer([run.Instance.Make(orders, 0, quote.Cost, stops)]);
        }, default).Plan;

        Assert.True(plan.IsValid);
        Assert.InRange(Assert.Single(plan.Tours).Length.Metres, 1, before * 0.9);
    }

    [Fact]
    public void Sequencing_ends_at_a_stop()
    {
        var instance = new Instance(Synthetic(stores: 30), [], threads: 1);
        int[] stores = [.. Enumerable.Range(0, instance.Stores.Length)];
        Assert.Throws<OperationCanceledException>(() =>
            Sequencer.Front(instance.Legs, instance.DepotPlace(0), stores, Legs.NoRoad - 1, Legs.NoRoad - 1,
                TourQuotes.Exact, new(canceled: true)));
    }

    private static Day Synthetic(int stores)
    {
        var options = new SyntheticOptions { Seed = 5, Stores = stores, RadiusKm = 120 };
        return new(options.Date, SyntheticNetwork.Generate(options));
    }
}
