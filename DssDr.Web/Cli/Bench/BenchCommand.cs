using System.CommandLine;
using System.Globalization;

namespace DssDr.Web.Cli.Bench;

/// <summary><c>bench FOLDER</c>: the methods side by side on a folder of days.</summary>
internal static class BenchCommand
{
    private const int RoutingSeconds = 10;

    private static readonly string[] Methods = ["exact", "sequential", BenchRun.Routing, "exhaustive"];

    public static Command Build()
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "A folder with one folder or workbook for each day, and maybe a reference.csv.",
        };
        var days = new Option<string>("--days") { HelpName = "A,B", Description = "Only the days with these names." };
        var methods = new Option<string>("--methods") { HelpName = "A,B", Description = "The methods to run.", DefaultValueFactory = _ => string.Join(',', Methods) };
        var runs = new Option<int>("--runs") { HelpName = "N", Description = "Runs of each method. A run that takes over half a minute is not repeated.", DefaultValueFactory = _ => 3 };
        var limit = new Option<int>("--time-limit") { HelpName = "SECONDS", Description = "For each run.", DefaultValueFactory = _ => 300 };
        var routingLimit = new Option<int?>("--routing-limit")
        {
            HelpName = "SECONDS",
            Description = "For the routing solver, which always uses all of its time. "
                + $"Default: --time-limit where that is given, else {RoutingSeconds}.",
        };
        var command = new Command("bench", "Compare the methods' time, cost and memory on a folder of days. Each run is a new process.")
        {
            folder, days, methods, runs, limit, routingLimit,
        };
        command.SetAction(arguments =>
        {
            var (output, error) = (arguments.InvocationConfiguration.Output, arguments.InvocationConfiguration.Error);
            List<string> faults = [];
            var code = BadInputException.Reported(error, () =>
            {
                var chosen = arguments.GetRequiredValue(methods).ToLower(CultureInfo.InvariantCulture).Split(',');
                if (chosen.Except(Methods).FirstOrDefault() is { } unknown)
                {
                    throw new BadInputException($"--methods takes {string.Join(", ", Methods)}, not \"{unknown}\".");
                }

                var (count, seconds) = (Positive(runs, arguments.GetValue(runs)), Positive(limit, arguments.GetValue(limit)));
                var usual = arguments.GetResult(limit) is { Implicit: false } ? seconds : RoutingSeconds;
                var routing = Positive(routingLimit, arguments.GetValue(routingLimit) ?? usual);
                var paths = Days(arguments.GetRequiredValue(folder), arguments.GetValue(days)?.Split(','));
                var table = new BenchTable(output, KnownResult.Read(arguments.GetRequiredValue(folder)));
                foreach (var path in paths)
                {
                    table.Add(Name(path), [.. chosen.Select(method =>
                        Run(path, method, count, method == BenchRun.Routing ? routing : seconds))]);
                }

                table.Finish();
                faults = table.Faults;
            });
            faults.ForEach(fault => error.WriteLine($"error: {fault}"));
            return faults.Count > 0 ? 1 : code;
        });
        return command;
    }

    private static int Positive(Option option, int value) =>
        value >= 1 ? value : throw new BadInputException($"{option.Name} takes a whole number from 1 on.");

    /// <summary>A folder has no extension: "R101.25" and "R101.50" are two days.</summary>
    private static string Name(string path) => Directory.Exists(path) ? Path.GetFileName(path) : Path.GetFileNameWithoutExtension(path);

    private static List<string> Days(string folder, string[]? names)
    {
        List<string> all = Directory.Exists(folder)
            ? [.. Directory.GetDirectories(folder).Concat(Directory.GetFiles(folder, "*.xlsx")).Order(StringComparer.Ordinal)]
            : throw new BadInputException($"There is no folder \"{folder}\".");
        return all.Count == 0 ? throw new BadInputException($"\"{folder}\" holds no days. Each day is a folder or a workbook in it.")
            : names is null ? all
            : [.. names.Select(name => all.Find(path => Name(path) == name) ?? all.Find(path => Path.GetFileNameWithoutExtension(path) == name)
                ?? throw new BadInputException($"\"{folder}\" has no day \"{name}\"."))];
    }

    private static MethodRuns Run(string day, string method, int runs, int seconds)
    {
        List<Measurement> measured = [];
        try
        {
            while (measured.Count < runs && !measured.Exists(run => run.Seconds > 30))
            {
                measured.Add(BenchRun.Start(day, method, seconds));
            }

            return new MethodRuns(method, measured);
        }
        catch (Exception e) when (e is BadInputException or InvalidOperationException)
        {
            return new MethodRuns(method, []) { Refusal = e.Message, HasFailed = e is InvalidOperationException };
        }
    }
}
