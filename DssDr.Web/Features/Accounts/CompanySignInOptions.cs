namespace DssDr.Web.Features.Accounts;

internal sealed class CompanySignInOptions
{
    public const string Section = "DssDr:OpenIdConnect";
    public const string Unnamed = "your company account";

    /// <summary>Empty: people sign in with passwords only.</summary>
    public string? Authority { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    /// <summary>Ends the button's text "Sign in with …".</summary>
    public string Name { get; set; } = Unnamed;

    /// <summary>Separated by spaces.</summary>
    public string Scopes { get; set; } = "openid profile";

    public string GroupsClaim { get; set; } = "groups";

    /// <summary>For each role's name, the groups whose members hold it.</summary>
    public Dictionary<string, string[]> Roles { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool IsOn => !string.IsNullOrWhiteSpace(Authority);

    public Role RolesOf(IReadOnlyCollection<string> groups) => RoleNames.All
        .Where(role => Roles.GetValueOrDefault(role.ToString(), []).Any(listed => groups.Any(group => Matches(listed, group))))
        .Aggregate(Role.None, (all, role) => all | role);

    /// <summary>Paths such as /north/dispatch or /dispatch/north, which an admin who listed "dispatch" may have meant.</summary>
    public IEnumerable<string> NearMisses(IEnumerable<string> groups) => groups.Where(group => RolesOf([group]) == Role.None && Roles.Values
        .SelectMany(listed => listed)
        .Any(listed => $"/{group}/".Contains($"/{listed.Trim('/')}/", StringComparison.OrdinalIgnoreCase)));

    /// <summary>
    /// Keycloak sends paths, and a bare name stands for the top level only: /partners/dispatch is another group.
    /// Entra ID sends object IDs, in which case does not count.
    /// </summary>
    private static bool Matches(string listed, string group) =>
        group == listed || group == $"/{listed}" || (Guid.TryParse(listed, out var id) && Guid.TryParse(group, out var sent) && id == sent);
}
