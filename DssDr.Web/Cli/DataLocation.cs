using System.CommandLine;
using DssDr.Web.Data;
using DssDr.Web.Operations;

namespace DssDr.Web.Cli;

/// <summary>The options of a command that works on the server's data. It finds the data directory as the server does.</summary>
internal sealed class DataLocation
{
    private readonly Option<string> _data = new("--data") { HelpName = "FOLDER", Description = "The server's data directory, where that is not the default." };
    private readonly Option<string> _settings = new("--settings") { HelpName = "FILE", Description = "The server's settings file, where that names the data directory." };

    /// <summary>Gives the command its options and its work. A refusal becomes a message and exit code 2.</summary>
    public Command Runs(Command command, TextWriter error, Action<ParseResult, IConfiguration> work)
    {
        command.Add(_data);
        command.Add(_settings);
        command.SetAction(arguments =>
        {
            try
            {
                using var settings = Settings(arguments);
                work(arguments, settings);
                return 0;
            }
            catch (Exception fault) when ((fault is BadInputException ? fault.Message : StartFault.Explain(fault)) is { } why)
            {
                error.WriteLine($"error: {why}");
                return CommandLine.BadInput;
            }
        });
        return command;
    }

    private ConfigurationManager Settings(ParseResult arguments)
    {
        KeyValuePair<string, string?>[] flags = [new(DataDirectory.Setting, arguments.GetValue(_data)), new(SettingsFile.Setting, arguments.GetValue(_settings))];
        var settings = new ConfigurationManager();
        settings.AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"), optional: true).AddEnvironmentVariables()
            .AddInMemoryCollection(flags.Where(flag => flag.Value is not null));
        settings.AddSettingsFile();
        return settings;
    }
}
