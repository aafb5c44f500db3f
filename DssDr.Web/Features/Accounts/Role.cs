namespace DssDr.Web.Features.Accounts;

/// <summary>What a person or an API key may do. In a rule, several roles mean any one of them; no role implies another.</summary>
[Flags]
internal enum Role
{
    None = 0,
    Viewer = 1,
    Planner = 2,
    Approver = 4,
    Negotiator = 8,
    Admin = 16,
    Any = Viewer | Planner | Approver | Negotiator | Admin,

    /// <summary>The key of one provider's or carrier's system. It is not part of <see cref="Any"/>: a rule has to name it.</summary>
    Firm = 32,
}

internal static class RoleNames
{
    /// <summary>The roles that people can hold.</summary>
    public static IReadOnlyList<Role> All { get; } = [Role.Admin, Role.Planner, Role.Approver, Role.Negotiator, Role.Viewer];

    public static IEnumerable<Role> Each(this Role roles) => All.Append(Role.Firm).Where(role => roles.HasFlag(role));

    /// <summary>"planner, approver".</summary>
    public static string Words(this Role roles, string separator = ", ") =>
        roles == Role.None ? "no role" : string.Join(separator, roles.Each().Select(role => role.ToString().ToLowerInvariant()));

    public static string Purpose(this Role role) => role switch
    {
        Role.Admin => "Manages people, API keys and settings",
        Role.Planner => "Imports orders, solves, edits and hands over plans",
        Role.Approver => "Approves or returns plans, and accepts exceptions",
        Role.Negotiator => "Keeps the tariffs and runs scenarios",
        _ => "Reads plans and reports, and changes nothing",
    };
}
