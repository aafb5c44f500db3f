using System.CommandLine;
using System.Diagnostics;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Moving;
using static System.FormattableString;

namespace DssDr.Web.Cli;

internal static partial class CommandLine
{
    static partial void AddEditBenchCommands(RootCommand root) => root.Add(EditBenchmark.Build());
}

/// <summary><c>bench-edit</c>: the previews that the day's page works out for a pickup, and solves under locks as its worker runs them.</summary>
internal static class EditBenchmark
{
    private const int Runs = 5;

    private static readonly SolveOptions Options = new() { TimeLimit = TimeSpan.FromSeconds(120) };

    public static Command Build()
    {
        var input = new DayInput();
        var command = new Command("bench-edit", "Time the preview of every move on a day's plan, and solves with locks beside the first solve.");
        input.AddTo(command);
        command.SetAction(arguments => BadInputException.Reported(arguments.InvocationConfiguration.Error, () =>
            Run(input.Read(arguments, arguments.InvocationConfiguration.Error), arguments.InvocationConfiguration.Output)));
        return command;
    }

    private static void Run(Day day, TextWriter output)
    {
        // This solve is not timed: it would pay for compiling the engine, and flatter the ones with locks.
        var plan = Solver.Solve(day, Options).Plan;
        if (plan.Tours.Count == 0)
        {
            throw new BadInputException("The day's plan has no tour to move or to lock.");
        }

        output.WriteLine("| Picked up | Pickups | Targets each | First (ms) | Median (ms) | 95th percentile (ms) | Slowest (ms) |\n|---|--:|--:|--:|--:|--:|--:|");
        output.WriteLine(Previews(day, plan, PickupKind.Order, day.Orders.Keys));
        output.WriteLine(Previews(day, plan, PickupKind.Stop, plan.Tours.SelectMany(t => t.Visits.Skip(t.Tour.Depots.Count)).Select(stop => stop.Orders[0].Id)));
        output.WriteLine(Previews(day, plan, PickupKind.Tour, plan.Tours.Select(t => t.Tour.Orders[0])));

        output.WriteLine("\n| Solve | Runs | Proven | Median (s) | Slowest (s) |\n|---|--:|--:|--:|--:|");
        output.WriteLine(Solves(day, "First solve, no locks", _ => Options));
        foreach (var count in new[] { 1, plan.Tours.Count / 4, plan.Tours.Count / 2 }.Where(count => count > 0).Distinct())
        {
            output.WriteLine(Solves(day, Invariant($"{count} of {plan.Tours.Count} tours locked"), random => Locking(plan.Plan, plan.Plan.Tours.OrderBy(_ => random.Next()).Take(count))));
        }

        output.WriteLine(Solves(day, "An order moved by hand, its new tour locked", random => MovedAndLocked(day, plan, random)));
    }

    private static string Previews(Day day, PricedPlan plan, PickupKind kind, IEnumerable<string> orders)
    {
        var editor = Editors.For(day, plan);
        var runs = orders.Select(order => Timed(() => new Targets(editor, [], new Pickup(kind, order)).All.Count)).ToList();
        var ms = runs.Select(run => run.Time.TotalMilliseconds).Order().ToList();
        return Invariant($"| {kind} | {runs.Count} | {runs.Average(run => run.Result):0} | {runs[0].Time.TotalMilliseconds:0.0} | {ms[ms.Count / 2]:0.0} | {ms[ms.Count * 95 / 100]:0.0} | {ms[^1]:0.0} |");
    }

    /// <summary>Each run has a seed of its own, and so other locks.</summary>
    private static string Solves(Day day, string name, Func<Random, SolveOptions> choose)
    {
        var runs = Enumerable.Range(1, Runs).Select(seed => choose(new Random(seed))).Select(options => Timed(() => Solver.Solve(day, options).IsOptimal)).OrderBy(run => run.Time).ToList();
        return Invariant($"| {name} | {Runs} | {runs.Count(run => run.Result)} | {runs[Runs / 2].Time.TotalSeconds:0.00} | {runs[^1].Time.TotalSeconds:0.00} |");
    }

    private static SolveOptions MovedAndLocked(Day day, PricedPlan plan, Random random)
    {
        var editor = Editors.For(day, plan);
        var edit = day.Orders.Keys.OrderBy(_ => random.Next()).SelectMany(order => new Targets(editor, [], new Pickup(PickupKind.Order, order)).All)
            .FirstOrDefault(target => target is { Kind: TargetKind.Tour, Edit.IsValid: true })?.Edit;
        return Locking(edit?.Plan ?? plan.Plan, [edit?.Tour!.Tour ?? plan.Plan.Tours[0]]);
    }

    private static SolveOptions Locking(Plan plan, IEnumerable<Tour> tours) => Options with { StartFrom = plan, Wishes = [.. tours.Select(tour => new KeepTour(tour))] };

    private static (T Result, TimeSpan Time) Timed<T>(Func<T> work)
    {
        var start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start));
    }
}
