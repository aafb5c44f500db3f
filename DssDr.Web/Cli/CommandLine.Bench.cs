using System.CommandLine;
using DssDr.Web.Cli.Bench;

namespace DssDr.Web.Cli;

internal static partial class CommandLine
{
    static partial void AddBenchCommands(RootCommand root)
    {
        root.Add(BenchCommand.Build());
        root.Add(BenchRun.Build());
        root.Add(GenerateCommand.Build());
    }
}
