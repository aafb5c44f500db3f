using System.CommandLine;

namespace DssDr.Web.Cli;

/// <summary>The commands that run without the web server.</summary>
internal static partial class CommandLine
{
    public const int BadInput = 2;

    public static bool Handles(string[] args) =>
        args is ["plan" or "bench" or "bench-import" or "bench-edit" or "bench-sweep" or "generate" or "--help" or "-h" or "-?" or "--version", ..];

    public static Task<int> RunAsync(string[] args) => RunAsync(args, Console.Out, Console.Error, CommandClock.ForThisProcess());

    public static Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CommandClock clock)
    {
        var root = new RootCommand("Plans store deliveries at the least cost. With no command, it starts the web app.")
        {
            new PlanCommand(output, error, clock).Build(),
        };
        AddBenchCommands(root);
        AddImportBenchCommands(root);
        AddEditBenchCommands(root);
        AddSweepBenchCommands(root);

        // A leading @ is part of a file's name here, not a file of further arguments.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var mistake in parsed.Errors)
            {
                error.WriteLine($"error: {mistake.Message}");
            }

            error.WriteLine("Add --help to see the options.");
            return Task.FromResult(BadInput);
        }

        return parsed.InvokeAsync(new InvocationConfiguration { Output = output, Error = error, ProcessTerminationTimeout = null });
    }

    static partial void AddBenchCommands(RootCommand root);

    static partial void AddImportBenchCommands(RootCommand root);

    static partial void AddEditBenchCommands(RootCommand root);

    static partial void AddSweepBenchCommands(RootCommand root);
}
