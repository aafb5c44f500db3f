using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Optimization;
using DssDr.Web.Features.Demo;

namespace DssDr.Web.Tests.Optimization;

public sealed class SteadinessTests
{
    private static readonly SyntheticOptions Options = new() { Seed = 5, Stores = 45, RadiusKm = 200 };
    private static readonly Day Day = new(Options.Date, SyntheticNetwork.Generate(Options));
    private static readonly Lazy<SolveResult> Optimum = new(() => Solver.Solve(Day, new SolveOptions { Threads = 1 }));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void The_proven_cost_depends_on_neither_the_threads_nor_the_order_of_rows(int threads)
    {
        var (random, data) = (new Random(threads), Day.Data);
        var shuffled = data with
        {
            Orders = Shuffled(data.Orders),
            Stores = Shuffled(data.Stores),
            Depots = Shuffled(data.Depots),
            Providers = Shuffled(data.Providers),
            Fleets = Shuffled(data.Fleets),
            Rates = Shuffled(data.Rates),
            Roads = Shuffled(data.Roads),
        };

        var result = Solver.Solve(new Day(Day.Date, shuffled), new SolveOptions { Threads = threads });

        Assert.Equal((true, Optimum.Value.Plan.Cost), (result.IsOptimal, result.Plan.Cost));

        List<T> Shuffled<T>(IEnumerable<T> rows) => [.. rows.OrderBy(_ => random.Next())];
    }

    [Fact]
    public void Solving_an_unchanged_day_again_reshuffles_nothing()
    {
        var earlier = Optimum.Value.Plan.Plan with { Tours = [.. Optimum.Value.Plan.Plan.Tours.Reverse()] };

        var again = Solver.Solve(Day, new SolveOptions { StartFrom = earlier, Threads = 3 });

        Assert.True(again.IsOptimal);
        Assert.Equal(earlier.Tours, again.Plan.Plan.Tours);
        Assert.Equal(earlier.Shipments, again.Plan.Plan.Shipments);
    }

    [Fact]
    public void An_earlier_plan_with_faults_does_no_harm()
    {
        var tour = Optimum.Value.Plan.Plan.Tours[0];
        var faulty = new Plan([tour, tour, tour with { ProviderId = "gone" }, tour with { Orders = ["cancelled"] }], [new Shipment("cancelled", "gone")], []);

        Assert.Equal(Optimum.Value.Plan.Cost, Solver.Solve(Day, new SolveOptions { StartFrom = faulty }).LowerBound);
    }

    [Fact]
    public void The_plan_only_gets_better_and_the_bound_only_rises()
    {
        List<SolveProgress> seen = [];

        var result = Solver.Solve(Day, new SolveOptions { Threads = 2 }, new Watcher(seen.Add));

        Assert.Equal(seen.Select(p => p.BestCost).OrderDescending(), seen.Select(p => p.BestCost));
        Assert.Equal(seen.Select(p => p.LowerBound).Order(), seen.Select(p => p.LowerBound));
        Assert.Equal(seen.Select(p => p.Step).Order(), seen.Select(p => p.Step));
        Assert.Equal(Enum.GetValues<SolveStep>(), seen.Select(p => p.Step).Distinct());
        Assert.Equal((result.Plan.Cost, result.LowerBound), (seen[^1].BestCost, seen[^1].LowerBound));
    }

    [Theory]
    [InlineData(SolveMethod.Exact, SolveStep.BuildTours)]
    [InlineData(SolveMethod.Exact, SolveStep.PriceTours)]
    [InlineData(SolveMethod.Exact, SolveStep.Choose)]
    [InlineData(SolveMethod.Exhaustive, SolveStep.BuildTours)]
    [InlineData(SolveMethod.Exhaustive, SolveStep.PriceTours)]
    public void A_stop_in_any_step_returns_a_valid_plan_and_an_honest_bound(SolveMethod method, SolveStep step)
    {
        using var stop = new CancellationTokenSource();

        var result = Solver.Solve(Day, new SolveOptions { Method = method }, new Watcher(p => (p.Step == step ? stop : null)?.Cancel()), stop.Token);

        Assert.True(result.Plan.IsValid && stop.IsCancellationRequested);
        Assert.False(result.LowerBound > Optimum.Value.Plan.Cost);
        Assert.Equal(step == SolveStep.Choose, result.LowerBound is not null);
    }

    [Fact]
    public void Routes_past_the_memory_budget_give_a_good_plan_with_a_simpler_bound()
    {
        var result = Solver.Solve(Day, new SolveOptions { MemoryBudgetBytes = 2000, Threads = 1 });

        Assert.InRange(result.LowerBound!.Value.Cents, 0.98 * Optimum.Value.Plan.Cost.Cents, Optimum.Value.Plan.Cost.Cents);
        Assert.Contains("too many possible routes", Assert.Single(result.Notes));
        Assert.True(result.Plan.IsValid);
        Assert.True(result.Plan.Cost < Solver.Solve(Day, new SolveOptions { Method = SolveMethod.Sequential }).Plan.Cost);
    }

    [Fact]
    public void The_exhaustive_method_refuses_a_model_that_would_not_fit_and_gives_the_count()
    {
        var day = RandomDays.Make(7, mostStores: 8, mostOrders: 14);
        var options = new SolveOptions { Method = SolveMethod.Exhaustive };
        var tours = Solver.Solve(day, options).Statistics.ToursPriced;

        var refusal = Assert.Throws<SolveRefusedException>(() => Solver.Solve(day, options with { MemoryBudgetBytes = tours * 3000 }));

        Assert.Contains(FormattableString.Invariant($"has {tours:#,0} feasible tours"), refusal.Message);
    }

    private sealed class Watcher(Action<SolveProgress> see) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => see(value);
    }
}
