namespace DssDr.Web.Features.Accounts;

/// <summary>The history's areas and the app's own actors are stored and filtered by their English names. These are the reader's.</summary>
internal static class HistoryWords
{
    /// <summary>Ends the stored name of a firm that has answered by its link.</summary>
    public const string ByLink = " (by link)";

    public static string Area(string area) => area switch
    {
        "API keys" => T("API keys"),
        "Approval" => T("Approval"),
        "Data" => T("Data"),
        "Import" => T("Import|noun"),
        "Mail" => T("Mail"),
        "People" => T("People"),
        "Plans" => T("Plans"),
        "Reports" => T("Reports"),
        "Roads" => T("Roads"),
        "Rules" => T("Rules"),
        "Scenarios" => T("Scenarios"),
        "Settings" => T("Settings"),
        "Tariffs" => T("Tariffs"),
        _ => area,
    };

    public static string Actor(string name) => name switch
    {
        "Command line" => T("Command line"),
        "Company sign-in" => T("Company sign-in"),
        "Outbox" => T("Outbox"),
        "Road fetching" => T("Road fetching"),
        "Sign-in" => T("Sign-in"),
        "Watched folder" => T("Watched folder"),
        _ when name.EndsWith(ByLink, StringComparison.Ordinal) => T($"{name[..^ByLink.Length]} (by link)"),
        _ => name,
    };
}
