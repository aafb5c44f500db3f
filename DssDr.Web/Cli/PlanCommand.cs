using System.CommandLine;
using System.Globalization;
using System.Runtime.InteropServices;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Files;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Cli;

/// <summary><c>plan DAY</c>: from files to a plan file, with no database.</summary>
internal sealed class PlanCommand(TextWriter output, TextWriter error, CommandClock clock)
{
    private const double LongestLimitSeconds = 30 * 24 * 3600;

    private readonly DayInput _input = new();
    private readonly Option<string> _timeLimit = new("--time-limit") { HelpName = "SECONDS", Description = "Stop with the best plan so that the whole command takes no longer. Default: run until it is proven." };
    private readonly Option<string> _method = new("--method") { HelpName = "exact|exhaustive|sequential", Description = "exact (default) proves the cheapest plan; exhaustive builds every tour, for small days; sequential simulates manual planning." };
    private readonly Option<string> _out = new("--out") { HelpName = "FILE", Description = "Write the plan to a .json or .xlsx file." };
    private readonly Option<string> _threads = new("--threads") { HelpName = "N", Description = "Processor cores to use. Default: all." };
    private readonly Option<string> _startFrom = new("--start-from") { HelpName = "PLAN.json", Description = "Start from an earlier plan, and keep it unless a cheaper one is found." };
    private readonly Option<string> _departure = new("--usual-departure")
    {
        HelpName = "HH:MM",
        Description = "When a tour that no window binds begins to load. Default: 06:00.",
    };

    public Command Build()
    {
        var command = new Command("plan", "Plan one delivery date. Ctrl-C stops and keeps the best plan. Exit code 0 with a plan, 2 on bad input.")
        {
            _timeLimit, _method, _out, _threads, _startFrom, _departure,
        };
        _input.AddTo(command);
        command.SetAction(arguments => BadInputException.Reported(error, () => Plan(arguments)));
        return command;
    }

    private void Plan(ParseResult arguments)
    {
        var limit = TimeLimit(arguments.GetValue(_timeLimit));
        var options = new SolveOptions
        {
            Method = Method(arguments.GetValue(_method)),
            Threads = Threads(arguments.GetValue(_threads)),
            StartFrom = arguments.GetValue(_startFrom) is { } earlier ? EarlierPlan(earlier) : null,
        };
        if (arguments.GetValue(_departure) is { } time)
        {
            Departures.Usual = ClockTime.Of(
                ClockText.TimeIn(time) ?? throw new BadInputException($"--usual-departure takes a time of day such as 05:30, not \"{time}\"."));
        }

        var file = arguments.GetValue(_out) is { } path ? new PlanFile(path) : null;
        var day = _input.Read(arguments, error);
        if (limit is { } whole)
        {
            var left = whole - clock.Elapsed - PlanFile.TimeToFinish(file, day, whole);
            options = options with { TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero };
        }

        (_input.Currency ?? Currency.Installed).During(() => Report(day, SolveKeepingDeals(day, options), file));
    }

    /// <summary>The earlier plan's agreed prices stay. The bound then holds only among plans that keep them, so none is claimed.</summary>
    private SolveResult SolveKeepingDeals(Day day, SolveOptions options)
    {
        if (options is not { Method: SolveMethod.Exact, StartFrom: { } earlier }
            || WishCheck.StillApplying(day, Deal.In(earlier).Select(deal => deal.Lock)) is not [_, ..] locks)
        {
            return Solve(day, options);
        }

        if (WishConflicts.Find(day, locks).Count > 0)
        {
            throw new BadInputException("--start-from: an order of this plan has more than one agreed price.");
        }

        var result = Solve(day, options with { Wishes = locks });
        return result with { LowerBound = null, Notes = [.. result.Notes, $"Agreed prices kept from the earlier plan: {locks.Count}."] };
    }

    private void Report(Day day, SolveResult result, PlanFile? file)
    {
        try
        {
            file?.Write(day, result);
        }
        finally
        {
            PlanSummary.Write(output, day, result, _input.Currency);
        }
    }

    private SolveResult Solve(Day day, SolveOptions options)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var display = new ProgressDisplay(error, onTerminal: error == Console.Error && !Console.IsErrorRedirected);
        return Solver.Solve(day, options, display, stop.Token);

        // The first signal keeps the best plan; a second one ends the process at once.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    private static TimeSpan? TimeLimit(string? text) =>
        text is null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds > 0 ? TimeSpan.FromSeconds(Math.Min(seconds, LongestLimitSeconds))
        : throw new BadInputException($"--time-limit takes seconds above 0, such as 60 or 0.5, not \"{text}\".");

    private static int Threads(string? text) =>
        text is null ? Environment.ProcessorCount
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var threads) && threads is >= 1 and <= 256 ? threads
        : throw new BadInputException($"--threads takes a whole number from 1 to 256, not \"{text}\".");

    private static SolveMethod Method(string? text) => text?.ToLowerInvariant() switch
    {
        null or "exact" => SolveMethod.Exact,
        "exhaustive" => SolveMethod.Exhaustive,
        "sequential" => SolveMethod.Sequential,
        _ => throw new BadInputException($"--method is exact, exhaustive or sequential, not \"{text}\"."),
    };

    private static Plan EarlierPlan(string path)
    {
        try
        {
            using var stream = File.Exists(path) ? File.OpenRead(path) : throw new BadInputException($"--start-from: there is no file \"{path}\".");
            return PlanJson.Read(stream);
        }
        catch (InvalidDataException e)
        {
            throw new BadInputException($"{path}: {e.Message}");
        }
    }
}
