using System.Security.Claims;

namespace DssDr.Web.Features.Accounts;

/// <summary>Who is acting: a person, an API key or the app's own background work.</summary>
/// <param name="Id">Never changes; compare this, and show <paramref name="Name"/>.</param>
internal sealed record Actor(string Id, string Name, Role Roles)
{
    public static Actor Background(string name, Role roles) => new($"app:{name}", name, roles);

    public static Actor? From(ClaimsPrincipal principal) =>
        principal.Identity is { IsAuthenticated: true, Name: { } name } && principal.FindFirstValue(ClaimTypes.NameIdentifier) is { } id
            ? new Actor(id, name, RoleNames.All.Where(role => principal.IsInRole(role.ToString())).Aggregate(Role.None, (all, role) => all | role))
            : null;

    public ClaimsPrincipal ToPrincipal(string scheme, params IEnumerable<Claim> more) => new(new ClaimsIdentity(
        [new(ClaimTypes.NameIdentifier, Id), new(ClaimTypes.Name, Name), .. Roles.Each().Select(role => new Claim(ClaimTypes.Role, role.ToString())), .. more],
        scheme));
}
