using System.CommandLine;
using System.Globalization;
using DssDr.Optimization;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Operations;

namespace DssDr.Web.Cli;

/// <summary>The commands that run without the web server.</summary>
internal static partial class CommandLine
{
    public const int BadInput = 2;

    /// <summary>A first word is a command, also a mistyped one. Flags alone are the server's.</summary>
    public static bool Handles(string[] args) => args is [var first, ..] && (!first.StartsWith('-') || Array.Exists(args, arg => arg is "--help" or "-h" or "-?" or "--version"));

    public static Task<int> RunAsync(string[] args)
    {
        // Texts take their figures from the culture, and scripts read this output on machines of any locale.
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (args is ["plan", ..])
        {
            WarmUp.Begin(first: () => _ = PlanningTables.All, last: PlanJson.Rehearse);
        }

        return RunAsync(args, Console.Out, Console.Error, CommandClock.ForThisProcess());
    }

    public static Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CommandClock clock)
    {
        // The other commands would only delay a plan.
        RootCommand root = args is ["plan", ..] ? [new PlanCommand(output, error, clock).Build()] : Build(output, error, clock);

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

    public static RootCommand Build(TextWriter output, TextWriter error, CommandClock clock)
    {
        var root = new RootCommand($"Plans store deliveries at the least cost. With no command, it starts the web app, which takes:\n{ServerFlags.Help}")
        {
            new PlanCommand(output, error, clock).Build(),
            CheckCommand.Build(output, error),
            BackupCommands.Backup(output, error),
            BackupCommands.Restore(output, error),
        };
        AddAccountCommands(root, output, error);
        AddBenchCommands(root);
        AddImportBenchCommands(root);
        AddEditBenchCommands(root);
        AddSweepBenchCommands(root);
        return root;
    }

    static partial void AddAccountCommands(RootCommand root, TextWriter output, TextWriter error);

    static partial void AddBenchCommands(RootCommand root);

    static partial void AddImportBenchCommands(RootCommand root);

    static partial void AddEditBenchCommands(RootCommand root);

    static partial void AddSweepBenchCommands(RootCommand root);
}
