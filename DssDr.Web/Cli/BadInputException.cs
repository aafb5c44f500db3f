namespace DssDr.Web.Cli;

/// <summary>Ends a command with this message and exit code 2.</summary>
internal sealed class BadInputException(string message) : Exception(message);
