using DssDr.Web.Data;

namespace DssDr.Web.Operations;

/// <summary>The server's flags. The host would pass over a mistyped one in silence, and start on the wrong port or with the wrong data.</summary>
internal static class ServerFlags
{
    public static readonly (string Flag, string Value, string Setting, string Help)[] All =
    [
        ("--urls", "URL", "urls", "Where to listen. Default: http://localhost:5000."),
        ("--data", "FOLDER", DataDirectory.Setting, "The data directory. Default: DssDr in the user's application data."),
        ("--settings", "FILE", SettingsFile.Setting, "A JSON file of settings."),
        ("--path-base", "/PREFIX", $"{ProxyOptions.Section}:{nameof(ProxyOptions.PathBase)}", "The path under which a reverse proxy serves the app."),
        ("--log-format", "FORMAT", OperationsSetup.LogFormatSetting, "simple (default), json or systemd."),
    ];

    /// <summary>The names without a colon that a host may pass: ASP.NET Core's own settings, and whole sections.</summary>
    private static readonly string[] HostSettings =
        ["environment", "applicationName", "contentRoot", "AllowedHosts", "http_ports", "https_ports", "hostBuilder", "Logging", "Kestrel", "DssDr"];

    public static string Help => string.Concat(Array.ConvertAll(All, flag => $"  {$"{flag.Flag} {flag.Value}",-22}{flag.Help}\n")) + "  --Section:Name VALUE  Any other setting.";

    /// <summary>Each flag as <c>--setting=value</c>.</summary>
    /// <exception cref="SettingsException">A flag is unknown or has no value.</exception>
    public static string[] Translate(string[] args)
    {
        List<string> settings = [];
        for (var i = 0; i < args.Length; i++)
        {
            var parts = args[i].Split('=', 2);
            var setting = SettingOf(parts[0]);
            var value = parts.Length == 2 ? parts[1]
                : i + 1 < args.Length && !args[i + 1].StartsWith("--", StringComparison.Ordinal) ? args[++i]
                : throw new SettingsException($"{parts[0]} needs a value.");
            settings.Add($"--{setting}={value}");
        }

        return [.. settings];
    }

    private static string SettingOf(string flag)
    {
        if (Array.Find(All, known => known.Flag == flag).Setting is { } setting)
        {
            return setting;
        }

        return flag is ['-', '-', .. var name] && (name.Contains(':', StringComparison.Ordinal) || HostSettings.Contains(name, StringComparer.OrdinalIgnoreCase))
            ? name
            : throw new SettingsException($"The server has no flag \"{flag}\". A command, such as plan, comes first. Add --help to see the commands and flags.");
    }
}
