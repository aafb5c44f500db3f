using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Accounts;

/// <summary>Either the person, with the roles that they held at their last sign-in and hold no more, or why not.</summary>
internal sealed record Admission(Person? Person, CompanyRefusal Refusal = CompanyRefusal.Failed, Role Lost = Role.None);

/// <summary>Turns whom the company's identity provider vouches for into an account, whose roles follow their groups at each sign-in.</summary>
internal sealed partial class CompanySignIn(
    AccountStore accounts, Sessions sessions, IOptions<CompanySignInOptions> options, TimeProvider clock, ILogger<CompanySignIn> log)
{
    private const string Section = CompanySignInOptions.Section;

    private static readonly Actor Provider = Actor.Background("Company sign-in", Role.None);

    [GuardedBy("the identity provider's signed token")]
    public Task<Admission> AdmitAsync(string issuer, ClaimsPrincipal vouched) => accounts.WithAsync(async (users, db) =>
    {
        var externalId = $"{issuer} {vouched.FindFirstValue("sub")}";
        var name = vouched.FindFirstValue("name") ?? vouched.FindFirstValue("preferred_username") ?? vouched.FindFirstValue("sub") ?? "";
        List<string> groups = [.. vouched.FindAll(options.Value.GroupsClaim).Select(claim => claim.Value)];

        // Never matched by name or address, which would hand a password account to whoever can claim that name.
        var known = await users.Users.SingleOrDefaultAsync(p => p.ExternalId == externalId);
        if (known is { Disabled: true })
        {
            return Refuse(name, CompanyRefusal.Disabled, "The account is disabled here.");
        }

        if (groups.Count == 0 && LeavesGroupsOut(vouched))
        {
            return Refuse(name, CompanyRefusal.TooManyGroups, "The token leaves the groups out, as Entra ID's does above 200. The stored roles stay. "
                + $"Have it send only the groups assigned to the application, or app roles with {Section}:GroupsClaim set to roles.");
        }

        var roles = options.Value.RolesOf(groups);
        var lost = (known?.Roles ?? Role.None) & ~roles;
        var person = known ?? new Person { ExternalId = externalId, UserName = Guid.NewGuid().ToString() };
        if (known is not null || roles != Role.None)
        {
            person.Name = name;
            if (person.Roles != roles)
            {
                var action = known is null ? P($"Added the account") : P($"Changed the roles");
                db.Record(clock, Provider, person, action, known?.Roles.Words(), roles.Words());
            }

            (person.Roles, person.LastSignIn) = (roles, clock.GetUtcNow().UtcDateTime);
            await (known is null ? users.CreateAsync(person) : roles == Role.None
                ? users.UpdateSecurityStampAsync(person) : users.UpdateAsync(person))
                .OrRefuse();
            sessions.Announce(person.Id);
        }

        Note(name, lost, groups);
        return roles != Role.None ? new Admission(person, Lost: lost)
            : Refuse(name, groups.Count == 0 ? CompanyRefusal.NoGroups : CompanyRefusal.Refused, Describe(groups));
    });

    /// <summary>Entra ID then points to another source in _claim_names, or only says hasgroups.</summary>
    private bool LeavesGroupsOut(ClaimsPrincipal vouched) =>
        vouched.FindFirstValue("_claim_names")?.Contains($"\"{options.Value.GroupsClaim}\"", StringComparison.Ordinal) == true
        || (options.Value.GroupsClaim == "groups" && string.Equals(vouched.FindFirstValue("hasgroups"), "true", StringComparison.OrdinalIgnoreCase));

    private string Describe(List<string> groups) => groups.Count == 0
        ? $"The ID token has no claim \"{options.Value.GroupsClaim}\": the person is in no group, or the provider does not put groups in it."
        : $"The token's groups are {string.Join(", ", groups)}."
            + (groups.Exists(group => Guid.TryParse(group, out _))
                ? $" Where they are object IDs, {Section}:Roles must list the IDs, not names." : "");

    private void Note(string name, Role lost, List<string> groups)
    {
        if (lost != Role.None)
        {
            LogLost(name, lost.Words().English, Describe(groups));
        }

        foreach (var group in options.Value.NearMisses(groups))
        {
            LogNearMiss(name, group);
        }
    }

    private Admission Refuse(string name, CompanyRefusal refusal, string reason)
    {
        LogRefused(name, reason);
        return new(null, refusal);
    }

    [LoggerMessage(LogLevel.Warning, "The company sign-in of {Name} was refused. {Reason}")]
    private partial void LogRefused(string name, string reason);

    [LoggerMessage(LogLevel.Warning, "{Name} is no longer {Roles}. {Reason}")]
    private partial void LogLost(string name, string roles, string reason);

    [LoggerMessage(LogLevel.Warning, "{Name} is in the group {Group}, which is like a listed one but gives no role. If it should, list it exactly so.")]
    private partial void LogNearMiss(string name, string group);
}
