using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using DssDr.Optimization;
using DssDr.Optimization.Baselines;
using DssDr.Optimization.Model;

namespace DssDr.Web.Cli.Bench;

/// <summary>One run of the benchmark, in a process of its own, so that each has a cold start and its own peak memory.</summary>
internal sealed class BenchRun(CommandClock clock) : IProgress<SolveProgress>
{
    public const string Routing = "routing";

    private const string Name = "bench-run";

    private readonly List<(double Seconds, decimal Cost, int Unplanned)> _plans = [];

    public static Command Build()
    {
        var (input, method, seconds) = (new DayInput(), new Option<string>("--method") { Required = true }, new Option<string>("--time-limit") { Required = true });
        var command = new Command(Name) { method, seconds };
        command.Hidden = true;
        input.AddTo(command);
        command.SetAction(arguments => BadInputException.Reported(arguments.InvocationConfiguration.Error, () =>
        {
            WarmUp.Begin();
            var run = new BenchRun(CommandClock.ForThisProcess());
            var day = input.Read(arguments, TextWriter.Null);
            var limit = TimeSpan.FromSeconds(double.Parse(arguments.GetRequiredValue(seconds), CultureInfo.InvariantCulture));
            arguments.InvocationConfiguration.Output.WriteLine(run.Measure(day, arguments.GetRequiredValue(method), limit).ToLine());
        }));
        return command;
    }

    /// <exception cref="BadInputException">The run was refused; the message is what it said.</exception>
    /// <exception cref="InvalidOperationException">It broke down.</exception>
    public static Measurement Start(string day, string method, double seconds)
    {
        // The program is started as it was itself: by its own launcher, or by dotnet with its assembly.
        var (host, assembly) = (Environment.ProcessPath ?? "dotnet", typeof(BenchRun).Assembly.Location);
        string[] arguments = [Name, day, "--method", method, "--time-limit", seconds.ToString(CultureInfo.InvariantCulture)];
        var start = new ProcessStartInfo(host, Path.GetFileNameWithoutExtension(host) == "dotnet" ? [assembly, .. arguments] : arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(start) ?? throw new BadInputException($"{host} did not start.");
        var errors = process.StandardError.ReadToEndAsync();
        var line = process.StandardOutput.ReadToEnd().Trim();
        process.WaitForExit();
        if (process.ExitCode == 0)
        {
            return Measurement.Parse(line.Split('\n')[^1]) with { Seconds = watch.Elapsed.TotalSeconds };
        }

        var said = errors.Result.Split('\n')[0].Replace("error: ", "", StringComparison.Ordinal).Trim();
        throw process.ExitCode == CommandLine.BadInput ? new BadInputException(said)
            : new InvalidOperationException(said.Length > 0 ? said : $"It ended with code {process.ExitCode}.");
    }

    public void Report(SolveProgress value)
    {
        if (value.BestCost is { } cost && (_plans.Count == 0 || _plans[^1].Cost != cost.Amount))
        {
            _plans.Add((clock.Elapsed.TotalSeconds, cost.Amount, value.Unplanned));
        }
    }

    private Measurement Measure(Domain.Day day, string method, TimeSpan limit)
    {
        var options = new SolveOptions { TimeLimit = limit - clock.Elapsed - PlanFile.TimeToFinish(null, day, limit) };
        var result = method == Routing
            ? SolveRun.Execute(day, options, this, RoutingBaseline.Solve, CancellationToken.None)
            : Solver.Solve(day, options with { Method = Enum.Parse<SolveMethod>(method, ignoreCase: true) }, this);
        using var process = Process.GetCurrentProcess();
        var (spent, unplanned) = (result.Statistics, result.Plan.Plan.Unplanned.Count);

        // The other methods report "ship everything" before they have built a tour. That is not their first plan.
        var plans = _plans[(method != "exact" && _plans.Count > 1 ? 1 : 0)..].FindAll(plan => plan.Unplanned == unplanned);
        return new Measurement([spent.BuildTours.TotalSeconds, spent.PriceTours.TotalSeconds, spent.Choose.TotalSeconds], result.Plan.Cost.Amount, result.LowerBound?.Amount,
            unplanned, spent.Routes, spent.ToursPriced, spent.Nodes, process.PeakWorkingSet64, plans.ConvertAll(plan => (plan.Seconds, plan.Cost)));
    }
}
