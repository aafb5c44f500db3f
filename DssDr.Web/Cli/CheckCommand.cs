using System.CommandLine;
using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files;

namespace DssDr.Web.Cli;

/// <summary><c>check DAY</c>: reads a day's files without planning, and can write them in the clean form.</summary>
internal static class CheckCommand
{
    public static Command Build(TextWriter output, TextWriter error)
    {
        var input = new DayInput();
        var target = new Option<string>("--out") { HelpName = "FOLDER|FILE.xlsx", Description = "Write the tables as they were understood, to a new folder of CSV files or a new workbook." };
        var command = new Command("check", "Read a day's files and list their faults and warnings. Exit code 0 if they can be planned, 2 if not.") { target };
        input.AddTo(command);
        command.SetAction(arguments => BadInputException.Reported(error, () =>
        {
            var data = input.ReadPlannable(arguments, error);
            if (arguments.GetValue(target) is { } path)
            {
                (input.Currency ?? Currency.Installed).During(() => Write(path, data));
            }

            foreach (var table in DataWriter.Lean(data))
            {
                output.WriteLine($"{table.Name,-14} {Format.Count(table.Rows.Count(), "row")}");
            }

            PlanSummary.WriteCurrency(output, input.Currency);
        }));
        return command;
    }

    /// <summary>It never writes over anything, least of all the user's own files.</summary>
    private static void Write(string path, PlanningData data)
    {
        if (path.Length == 0 || File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any()))
        {
            throw new BadInputException($"--out takes a new workbook, or a new or empty folder, not \"{path}\".");
        }

        if (path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            using var file = File.Create(path);
            DataWriter.WriteWorkbook(file, data);
        }
        else
        {
            DataWriter.WriteFolder(path, data);
        }
    }
}
