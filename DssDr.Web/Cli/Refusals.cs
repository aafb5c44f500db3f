using System.CommandLine;
using DssDr.Optimization;

namespace DssDr.Web.Cli;

internal static class Refusals
{
    /// <summary>Runs a command's work and returns its exit code. Bad input becomes one line on standard error.</summary>
    public static int Guard(ParseResult arguments, Action work)
    {
        try
        {
            work();
            return 0;
        }
        catch (Exception e) when (e is BadInputException or SolveRefusedException or IOException or UnauthorizedAccessException)
        {
            arguments.InvocationConfiguration.Error.WriteLine($"error: {e.Message}");
            return CommandLine.BadInput;
        }
    }
}
