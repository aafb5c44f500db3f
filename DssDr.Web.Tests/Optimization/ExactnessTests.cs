using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using static DssDr.Web.Tests.Optimization.EngineWays;

namespace DssDr.Web.Tests.Optimization;

public sealed class ExactnessTests
{
    private readonly EngineWays _ways = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Exact_and_exhaustive_equal_brute_force_on_tiny_days(bool terms)
    {
        var (withTours, withUnplanned) = (0, 0);
        for (var seed = 0; seed < 300; seed++)
        {
            var day = Suit(seed, RandomDays.Make(seed, terms));
            var best = BruteForce.Best(day);

            Assert.Equal((seed, best), (seed, Proven(day, Usual with { Method = SolveMethod.Exhaustive })));
            var exact = Solver.Solve(day, _ways.For(seed));
            Assert.Equal((seed, best, true, true), (seed, BruteForce.Value(exact.Plan), exact.IsOptimal, exact.Plan.IsValid));
            var manual = Solver.Solve(day, Usual with { Method = SolveMethod.Sequential });
            Assert.True(manual.Plan.IsValid && manual.LowerBound is null && BruteForce.Value(manual.Plan).CompareTo(best) >= 0, $"seed {seed}");
            withTours += exact.Plan.Tours.Any(t => t.Tour.Stops.Count > 1) ? 1 : 0;
            withUnplanned += Math.Sign(best.Unplanned);
        }

        Assert.InRange(withTours, 100, 300);
        Assert.InRange(withUnplanned, terms ? 30 : 0, terms ? 200 : 0);
        _ways.AssertEachWasTaken(leastDays: 10);
    }

    [Fact]
    public void Exact_equals_brute_force_under_random_locks_and_wishes()
    {
        for (var seed = 1000; seed < 1300; seed++)
        {
            var day = Suit(seed, RandomDays.Make(seed, terms: seed % 2 == 0));
            var earlier = Solver.Solve(day, Usual with { Method = seed % 3 == 0 ? SolveMethod.Exact : SolveMethod.Sequential }).Plan.Plan;
            var wishes = RandomDays.Wishes(seed, day, earlier);

            var result = Solver.Solve(day, _ways.For(seed) with { Wishes = wishes, StartFrom = seed % 5 == 0 ? earlier : null });

            Assert.Equal((seed, BruteForce.Best(day, wishes), true, true), (seed, BruteForce.Value(result.Plan, wishes), result.IsOptimal, result.Plan.IsValid));
            Assert.True(wishes.Exists(w => w is KeepTour) || wishes.TrueForAll(w => WishCheck.IsHonoured(w, result.Plan.Plan)), $"seed {seed}");
        }

        _ways.AssertEachWasTaken(leastDays: 5);
    }

    [Fact]
    public void Exact_equals_exhaustive_on_days_that_need_cuts_and_branches()
    {
        long nodes = 0;
        for (var seed = 2000; seed < 2030; seed++)
        {
            var day = RandomDays.Make(seed, terms: seed % 2 == 0, mostStores: 10, mostOrders: 13);

            var exact = Solver.Solve(day, _ways.For(seed) with { Threads = 1 + (seed % 3) });

            Assert.Equal((seed, Proven(day, Usual with { Method = SolveMethod.Exhaustive }), true), (seed, BruteForce.Value(exact.Plan), exact.IsOptimal));
            nodes += exact.Statistics.Nodes;
        }

        Assert.True(nodes > 0, "No day needed a branch.");
    }

    private static (int, long) Proven(Day day, SolveOptions options)
    {
        var result = Solver.Solve(day, options);
        Assert.True(result.IsOptimal && result.Plan.IsValid);
        return BruteForce.Value(result.Plan);
    }
}
