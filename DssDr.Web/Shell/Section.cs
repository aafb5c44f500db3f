using DssDr.Web.Features.Accounts;
using MudBlazor;

namespace DssDr.Web.Shell;

/// <summary>An entry of the menu, shown to those who hold one of its roles.</summary>
internal sealed record Section(string Name, string Href, string Icon, Role Roles)
{
    public static IReadOnlyList<Section> Main =>
    [
        new(T("Days"), "./", Icons.Material.Outlined.CalendarMonth, Role.Any),
        new(T("Inbox"), "inbox", Icons.Material.Outlined.Inbox, Role.Approver),
        new(T("Import|noun"), "import", Icons.Material.Outlined.UploadFile, Role.Planner | Role.Negotiator | Role.Admin),
        new(T("Data"), "data", Icons.Material.Outlined.TableChart, Role.Any),
        new(T("Tariffs"), "tariffs", Icons.Material.Outlined.RequestQuote, Role.Any),
        new(T("Scenarios"), "scenarios", Icons.Material.Outlined.Science, Role.Any),
        new(T("Reports"), "reports", Icons.Material.Outlined.Insights, Role.Any),
        new(T("History"), "history", Icons.Material.Outlined.History, Role.Any),
    ];

    public static IReadOnlyList<Section> Settings =>
    [
        new(T("People"), "settings/people", Icons.Material.Outlined.Group, Role.Admin),
        new(T("API keys"), "settings/keys", Icons.Material.Outlined.Key, Role.Admin),
        new(T("Roads"), "settings/roads", Icons.Material.Outlined.Route, Role.Admin),
        new(T("Approval"), "settings/approval", Icons.Material.Outlined.FactCheck, Role.Admin),
        new(T("Mail"), "settings/mail", Icons.Material.Outlined.Mail, Role.Admin),
    ];

    /// <summary>Whether an address that begins with this segment belongs to the section.</summary>
    public bool Holds(string segment) => Href == "./" ? segment is "" or "days" : segment == Href;
}
