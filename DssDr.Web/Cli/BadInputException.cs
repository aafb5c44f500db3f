using DssDr.Optimization;

namespace DssDr.Web.Cli;

/// <summary>Ends a command with this message and exit code 2.</summary>
internal sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>Runs a command that works on files, and gives its exit code.</summary>
    public static int Reported(TextWriter error, Action work)
    {
        try
        {
            work();
            return 0;
        }
        catch (Exception e) when (e is BadInputException or SolveRefusedException or IOException or UnauthorizedAccessException)
        {
            error.WriteLine($"error: {e.Message}");
            return CommandLine.BadInput;
        }
    }
}
