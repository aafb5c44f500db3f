using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Accounts;

internal sealed class CompanySignInOptions
{
    public const string Section = "DssDr:OpenIdConnect";

    /// <summary>Empty: people sign in with passwords only.</summary>
    public string? Authority { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    /// <summary>Ends the button's text "Sign in with …".</summary>
    public string Name { get; set; } = "your company account";

    /// <summary>Separated by spaces.</summary>
    public string Scopes { get; set; } = "openid profile";

    public string GroupsClaim { get; set; } = "groups";

    /// <summary>For each role's name, the groups whose members hold it.</summary>
    public Dictionary<string, string[]> Roles { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool IsOn => !string.IsNullOrWhiteSpace(Authority);

    public Role RolesOf(IReadOnlyCollection<string> groups) =>
        RoleNames.All.Where(role => Roles.GetValueOrDefault(role.ToString(), []).Intersect(groups).Any()).Aggregate(Role.None, (all, role) => all | role);
}

/// <summary>Turns whom the company's identity provider vouches for into an account, whose roles follow their groups at each sign-in.</summary>
internal sealed class CompanySignIn(AccountStore accounts, Sessions sessions, IOptions<CompanySignInOptions> options, TimeProvider clock)
{
    private static readonly Actor Provider = Actor.Background("Company sign-in", Role.None);

    /// <returns>Null for someone who is disabled here, or in no group with a role.</returns>
    [GuardedBy("the identity provider's signed token")]
    public Task<Person?> AdmitAsync(string issuer, ClaimsPrincipal vouched) => accounts.WithAsync(async (users, db) =>
    {
        var externalId = $"{issuer} {vouched.FindFirstValue("sub")}";
        var roles = options.Value.RolesOf([.. vouched.FindAll(options.Value.GroupsClaim).Select(claim => claim.Value)]);
        var name = vouched.FindFirstValue("name") ?? vouched.FindFirstValue("preferred_username") ?? vouched.FindFirstValue("sub") ?? "";

        // Never matched by name or address, which would hand a password account to whoever can claim that name.
        var known = await users.Users.SingleOrDefaultAsync(p => p.ExternalId == externalId);
        if (known is { Disabled: true } || (known is null && roles == Role.None))
        {
            return null;
        }

        var person = known ?? new Person { ExternalId = externalId, UserName = Guid.NewGuid().ToString() };
        person.Name = name;
        if (person.Roles != roles)
        {
            db.Record(clock, Provider, person, known is null ? "Added the account" : "Changed the roles", known?.Roles.Words(), roles.Words());
        }

        (person.Roles, person.LastSignIn) = (roles, clock.GetUtcNow().UtcDateTime);
        await (known is null ? users.CreateAsync(person) : roles == Role.None ? users.UpdateSecurityStampAsync(person) : users.UpdateAsync(person)).OrRefuse();
        sessions.Announce(person.Id);
        return roles == Role.None ? null : person;
    });
}
