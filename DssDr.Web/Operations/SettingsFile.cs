using Microsoft.Extensions.Configuration.Json;

namespace DssDr.Web.Operations;

/// <summary>The admin's own settings, which an update of the program leaves alone.</summary>
internal static class SettingsFile
{
    public const string Setting = "DssDr:SettingsFile";

    /// <summary>It counts above the appsettings.json beside the program, and below the environment and the flags.</summary>
    public static void AddSettingsFile(this IConfigurationManager configuration)
    {
        if (configuration[Setting] is not { Length: > 0 } chosen)
        {
            return;
        }

        var source = new JsonConfigurationSource { Path = Path.GetFullPath(chosen) };
        if (!File.Exists(source.Path))
        {
            throw new SettingsException($"There is no settings file {source.Path}.");
        }

        source.ResolveFileProvider();
        configuration.Sources.Insert(configuration.Sources.ToList().FindLastIndex(earlier => earlier is JsonConfigurationSource) + 1, source);
    }
}
