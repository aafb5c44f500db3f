using DssDr.Domain.Tariffs.Versions;
using DssDr.Optimization;
using DssDr.Optimization.Baselines;
using DssDr.Optimization.Model;
using DssDr.Web.Cli;
using DssDr.Web.Cli.Bench;
using DssDr.Web.Features.Demo;
using DssDr.Web.Files;
using DssDr.Web.Tests.Optimization;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Cli;

public sealed class BenchTests : IDisposable
{
    private readonly TempDirectory _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_generated_day_reads_back_and_is_never_overwritten()
    {
        var day = Path.Combine(_folder.Path, "day");

        Assert.Equal(0, (await Run("generate", day, "--stores", "12", "--terms")).Code);
        var again = await Run("generate", day);

        Assert.Equal(12, DataReader.ReadPath(day).Stores.Count);
        Assert.Equal(2, again.Code);
        Assert.Contains("not empty", again.Error);
    }

    [Fact]
    public async Task A_day_with_rate_cards_reads_back_with_all_its_prices()
    {
        Assert.Equal(0, (await Run("generate", _folder.Path, "--stores", "40", "--cards")).Code);
        var (made, read) =
            (SyntheticNetwork.Generate(new() { Stores = 40, RateCards = true, LatestDates = true }), DataReader.ReadPath(_folder.Path));

        Assert.NotEmpty(read.Fees);
        Assert.Equal(made.Orders, read.Orders);
        Assert.All(made.Firms, firm => Assert.True(Contract.Of(firm.Firm, made)!.IsSameAs(Contract.Of(firm.Firm, read)!), firm.Id));
    }

    [Fact]
    public async Task A_day_with_hours_and_own_trucks_reads_back()
    {
        Assert.Equal(0, (await Run("generate", _folder.Path, "--stores", "40", "--hours")).Code);
        var (made, read) = (SyntheticNetwork.Generate(new() { Stores = 40, Clock = true }), DataReader.ReadPath(_folder.Path));

        Assert.NotEmpty(read.Windows);
        Assert.Equal(made.Windows.ToHashSet(), [.. read.Windows]);
        Assert.Equal(made.Providers, read.Providers);
        Assert.Equal(made.Fleets, read.Fleets);
    }

    [Fact]
    public async Task A_run_reports_its_proof_and_when_it_found_each_plan()
    {
        await Run("generate", _folder.Path, "--stores", "12");

        var run = Measurement.Parse((await Run("bench-run", _folder.Path, "--method", "exact", "--time-limit", "600")).Output.Trim());

        Assert.Equal((run.Cost, run.Cost), (run.Bound, run.Plans[^1].Cost));
        Assert.True(run.Routes > 0 && run.PeakBytes > 0);
    }

    [Theory]
    [InlineData("holds no days")]
    [InlineData("not \"fast\"", "--methods", "exact,fast")]
    [InlineData("--runs takes", "--runs", "0")]
    public async Task Bad_arguments_are_named(string cause, params string[] more)
    {
        var (code, _, error) = await Run(["bench", _folder.Path, .. more]);

        Assert.Equal(2, code);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void The_table_gives_medians_and_measures_each_method_against_the_best_plan()
    {
        var output = new StringWriter();
        var table = new BenchTable(output);
        var exact = new Measurement([0.1, 0.2, 0.3], 1000, 1000, 0, 5, 6, 7, 8 << 20, [(0.2, 1100), (0.4, 1005), (0.5, 1000)]);

        table.Add("day",
        [
            new("exact", [exact with { Seconds = 9 }, exact with { Seconds = 1 }, exact with { Seconds = 2 }]),
            new("sequential", [exact with { Cost = 1080, Bound = null, Plans = [(0.3, 1080)] }]),
            new("exhaustive", []) { Refusal = "Too large." },
        ]);
        table.Finish();

        Assert.Contains("| day | exact | 3 | 2.00 | 0.10 | 0.20 | 0.30 | 0.20 | 0.40 | 0.50 | 1,000.00 | 0.00 % | proven | 5 | 6 | 7 | 8 |", output.ToString());
        Assert.Contains("| 0.30 | never | never | 1,080.00 | 8.00 % | none |", output.ToString());
        Assert.Contains("day, exhaustive: Too large.", output.ToString());
    }

    [Fact]
    public void With_a_reference_it_gives_distances_and_gaps_and_names_each_contradiction()
    {
        File.WriteAllText(Path.Combine(_folder.Path, "reference.csv"), "day,best_cost,lower_bound\nR1.25,1000.00,990.00\nR1.50,2000,\n");
        var output = new StringWriter();
        var table = new BenchTable(output, KnownResult.Read(_folder.Path));
        var run = new Measurement([0, 0, 0], 1020, 1000, 0, 0, 0, 0, 0, []);

        table.Add("R1.25", [new("exact", [run])]);
        Assert.Empty(table.Faults);
        table.Add("R1.50", [new("exact", [run with { Cost = 2020, Bound = 2000.01m }])]);
        table.Add("new", [new("exact", [run]), new("routing", [run with { Cost = 999, Bound = null }])]);
        table.Finish();
        table.Add("R1.25", [new("routing", [run with { Cost = 980, Bound = null }]), new("exact", []) { Refusal = "Oh.", HasFailed = true }]);

        Assert.Contains("| 1,020.00 | 0.00 % | 1,000.00 | 0 | 0 | 0 | 0 | 2.00 % | 2.00 % |", output.ToString());
        Assert.Contains("exact, above the best known, on 2 of 3 days: mean 1.50 %, worst 2.00 % (R1.25).", output.ToString());
        Assert.Contains("exact, gap to its bound, on 3 of 3 days: mean 1.67 %, worst 2.00 % (R1.25).", output.ToString());
        Assert.Equal(
            [
                "R1.50, exact: the bound 2,000.01 is ABOVE a known plan of 2,000.00.",
                "new, exact: the bound 1,000.00 is ABOVE a known plan of 999.00.",
                "R1.25, routing: the plan of 980.00 is BELOW the known bound 990.00.",
                "R1.25, exact failed: Oh.",
            ],
            table.Faults);
    }

    [Theory]
    [InlineData("name,cost\nday,1", "columns day, best_cost")]
    [InlineData("day;best_cost\nday;48.731", "row 2: best_cost is \"48.731\"")]
    [InlineData("day,best_cost\nday,1\nday,2", "row 3: the day \"day\" is repeated")]
    public async Task A_faulty_reference_is_refused_before_any_run(string text, string cause)
    {
        Directory.CreateDirectory(Path.Combine(_folder.Path, "day"));
        await File.WriteAllTextAsync(Path.Combine(_folder.Path, "reference.csv"), text);

        var (code, output, error) = await Run("bench", _folder.Path);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(cause, error);
    }

    [Fact]
    public void The_routing_baseline_finds_the_cheapest_plan_of_a_classic_day()
    {
        var day = ClassicModelTests.Make(3);
        var best = BruteForce.Best(day);

        var routed = Enumerable.Range(0, 6)
            .Select(round => new SolveOptions { Threads = 6, TimeLimit = TimeSpan.FromMilliseconds(250 << round) })
            .Select(options => SolveRun.Execute(day, options, null, RoutingBaseline.Solve, CancellationToken.None));

        Assert.Contains(routed, result => result.Plan is { IsValid: true, Tours.Count: > 0 } && BruteForce.Value(result.Plan) == best);
    }

    [Fact]
    public void The_routing_baseline_is_repaired_into_a_valid_plan_with_no_claim_of_proof()
    {
        var day = RandomDays.Make(7, mostStores: 8, mostOrders: 14);

        // It always uses up its time, so it gets twice as much until that is enough for a tour.
        var routed = Enumerable.Range(0, 10).Select(round => new SolveOptions { TimeLimit = TimeSpan.FromMilliseconds(250 << round) })
            .Select(options => SolveRun.Execute(day, options, null, RoutingBaseline.Solve, CancellationToken.None))
            .First(result => result.Plan.Tours.Count > 0);

        Assert.True(routed.Plan.IsValid && routed.LowerBound is null);
        Assert.True(routed.Plan.Cost >= Solver.Solve(day).Plan.Cost);
    }

    private static async Task<(int Code, string Output, string Error)> Run(params string[] arguments)
    {
        var (output, error) = (new StringWriter(), new StringWriter());
        return (await CommandLine.RunAsync(arguments, output, error, new CommandClock(TimeProvider.System)), output.ToString(), error.ToString());
    }
}
