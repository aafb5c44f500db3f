using DssDr.Optimization;
using static DssDr.Web.Tests.Optimization.EngineWays;

namespace DssDr.Web.Tests.Optimization;

public sealed class CardExactnessTests
{
    private readonly EngineWays _ways = new();

    [Fact]
    public void Each_way_of_the_engine_equals_brute_force_on_tiny_days_with_every_term_of_a_card()
    {
        var (withTours, withConsignments) = (0, 0);
        for (var seed = 0; seed < 400; seed++)
        {
            var day = Suit(seed, RandomCards.Make(seed, mostStores: 2 + (seed % 3)));
            var best = BruteForce.Best(day);
            var results = new[] { _ways.For(seed), Usual with { Method = SolveMethod.Exhaustive } }.Take(seed % 4 == 0 ? 2 : 1)
                .Select(options => Solver.Solve(day, options)).ToList();

            results.ForEach(result =>
                Assert.Equal((seed, best, true, true), (seed, BruteForce.Value(result.Plan), result.IsOptimal, result.Plan.IsValid)));
            withTours += results[0].Plan.Tours.Any(t => t.Tour.Stops.Count > 1) ? 1 : 0;
            withConsignments += results[0].Plan.Consignments.Any(c => c.IsJoined) ? 1 : 0;
        }

        Assert.InRange(withTours, 60, 400);
        Assert.InRange(withConsignments, 60, 400);
        _ways.AssertEachWasTaken(leastDays: 10);
    }

    [Fact]
    public void It_equals_brute_force_under_locks_and_wishes_too()
    {
        for (var seed = 1000; seed < 1200; seed++)
        {
            var day = Suit(seed, RandomCards.Make(seed, mostStores: 3));
            var earlier = Solver.Solve(day, Usual with { Method = SolveMethod.Sequential }).Plan.Plan;
            var wishes = RandomDays.Wishes(seed, day, earlier);
            var result = Solver.Solve(day, _ways.For(seed) with { Wishes = wishes, StartFrom = seed % 3 == 0 ? earlier : null });

            Assert.Equal((seed, BruteForce.Best(day, wishes), true), (seed, BruteForce.Value(result.Plan, wishes), result.IsOptimal));
        }

        _ways.AssertEachWasTaken(leastDays: 1);
    }

    [Fact]
    public void It_equals_the_exhaustive_method_on_days_that_need_cuts_and_branches()
    {
        long nodes = 0;
        for (var seed = 2000; seed < 2030; seed++)
        {
            var day = RandomCards.Make(seed, mostStores: 4 + (seed % 4), mostOrders: 13);
            var best = Solver.Solve(day, Usual with { Method = SolveMethod.Exhaustive });
            var exact = Solver.Solve(day, _ways.For(seed) with { Threads = 1 + (seed % 3) });

            Assert.Equal((seed, BruteForce.Value(best.Plan), true, true), (seed, BruteForce.Value(exact.Plan), exact.IsOptimal, best.IsOptimal));
            nodes += exact.Statistics.Nodes;
        }

        Assert.True(nodes > 0, "No day needed a branch.");
    }
}
