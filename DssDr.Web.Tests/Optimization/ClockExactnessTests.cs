using DssDr.Domain.Timetables;
using DssDr.Optimization;
using static DssDr.Web.Tests.Optimization.EngineWays;

namespace DssDr.Web.Tests.Optimization;

public sealed class ClockExactnessTests
{
    private readonly EngineWays _ways = new();

    [Fact]
    public void The_engine_equals_brute_force_on_tiny_days_with_windows_breaks_returns_costs_and_cards()
    {
        var (waits, rests, returns, byTheHour) = (0, 0, 0, 0);
        for (var seed = 0; seed < 500; seed++)
        {
            var day = Suit(seed, RandomClocks.Make(seed));
            var result = Solver.Solve(day, seed % 10 == 0 ? Usual with { Method = SolveMethod.Exhaustive } : _ways.For(seed));
            Assert.Equal((seed, BruteForce.Best(day), true, true), (seed, BruteForce.Value(result.Plan), result.IsOptimal, result.Plan.IsValid));

            var tours = result.Plan.Tours.Where(tour => tour.Tour.Stops.Count > 1).ToList();
            waits += tours.Count(tour => tour.Timetable!.Total(Activity.Wait).Seconds > 0);
            rests += tours.Count(tour => tour.Breaks.Seconds > 0);
            returns += tours.Count(tour => tour.WayBack is not null);
            byTheHour += tours.Count(tour => day.Fleet(tour.Tour.ProviderId, tour.Tour.VehicleTypeId)!.CostPerHour > 0);
        }

        Assert.All([waits, rests, returns, byTheHour], count => Assert.InRange(count, 15, 1000));
        _ways.AssertEachWasTaken(leastDays: 10);
    }

    [Fact]
    public void It_equals_brute_force_under_locks_and_wishes_too()
    {
        for (var seed = 1000; seed < 1150; seed++)
        {
            var day = Suit(seed, RandomClocks.Make(seed));
            var earlier = Solver.Solve(day, Usual with { Method = SolveMethod.Sequential }).Plan.Plan;
            var wishes = RandomDays.Wishes(seed, day, earlier);
            var result = Solver.Solve(day, _ways.For(seed) with { Wishes = wishes, StartFrom = seed % 2 == 0 ? earlier : null });

            Assert.Equal((seed, BruteForce.Best(day, wishes), true), (seed, BruteForce.Value(result.Plan, wishes), result.IsOptimal));
        }

        _ways.AssertEachWasTaken(leastDays: 1);
    }

    [Fact]
    public void It_equals_the_exhaustive_method_on_longer_tours()
    {
        for (var seed = 2000; seed < 2030; seed++)
        {
            var day = RandomClocks.Make(seed, mostStores: 8, mostOrders: 10);
            var best = Solver.Solve(day, Usual with { Method = SolveMethod.Exhaustive });
            var exact = Solver.Solve(day, _ways.For(seed) with { Threads = 2 });

            Assert.Equal((seed, BruteForce.Value(best.Plan), true, true), (seed, BruteForce.Value(exact.Plan), exact.IsOptimal, best.IsOptimal));
        }
    }
}
