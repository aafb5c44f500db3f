using DssDr.Domain.Wording;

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
    public static Phrase Words(this Role roles) => roles == Role.None ? P($"no role") : P($"{roles.Each().Select(Word):comma}");

    /// <summary>"planner or admin".</summary>
    public static Phrase AnyOf(this Role roles) =>
        roles == Role.None ? roles.Words() : roles.Each().Select(Word).Aggregate((some, next) => P($"{some} or {next}"));

    /// <summary>One role, as a label.</summary>
    public static string Title(this Role role) => role switch
    {
        Role.Admin => T("Admin"),
        Role.Planner => T("Planner"),
        Role.Approver => T("Approver"),
        Role.Negotiator => T("Negotiator"),
        Role.Firm => T("Firm"),
        _ => T("Viewer"),
    };

    public static string Purpose(this Role role) => role switch
    {
        Role.Admin => T("Manages people, API keys and settings"),
        Role.Planner => T("Imports orders, solves, edits and hands over plans"),
        Role.Approver => T("Approves or returns plans, and accepts exceptions"),
        Role.Negotiator => T("Keeps the tariffs and runs scenarios"),
        _ => T("Reads plans and reports, and changes nothing"),
    };

    private static Phrase Word(Role role) => role switch
    {
        Role.Admin => P($"admin|role"),
        Role.Planner => P($"planner|role"),
        Role.Approver => P($"approver|role"),
        Role.Negotiator => P($"negotiator|role"),
        Role.Firm => P($"firm|role"),
        _ => P($"viewer|role"),
    };
}
