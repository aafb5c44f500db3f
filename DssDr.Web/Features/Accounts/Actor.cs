using System.Security.Claims;
using DssDr.Domain.Tariffs;

namespace DssDr.Web.Features.Accounts;

/// <summary>Who is acting: a person, an API key or the app's own background work.</summary>
/// <param name="Id">Never changes; compare this, and show <paramref name="Name"/>.</param>
internal sealed record Actor(string Id, string Name, Role Roles)
{
    private const string ProviderClaim = "provider", CarrierClaim = "carrier";

    /// <summary>With <see cref="Role.Firm"/>: the one firm whose work it may read and answer.</summary>
    public FirmId? Firm { get; init; }

    public static Actor Background(string name, Role roles) => new($"app:{name}", name, roles);

    public static Actor? From(ClaimsPrincipal principal) =>
        principal.Identity is { IsAuthenticated: true, Name: { } name } && principal.FindFirstValue(ClaimTypes.NameIdentifier) is { } id
            ? new Actor(id, name, RolesOf(principal)) { Firm = FirmOf(principal) }
            : null;

    public ClaimsPrincipal ToPrincipal(string scheme, params IEnumerable<Claim> more) => new(new ClaimsIdentity(
        [
            new(ClaimTypes.NameIdentifier, Id),
            new(ClaimTypes.Name, Name),
            .. Roles.Each().Select(role => new Claim(ClaimTypes.Role, role.ToString())),
            .. Firm is { } firm ? [new Claim(firm.IsCarrier ? CarrierClaim : ProviderClaim, firm.Id)] : Array.Empty<Claim>(),
            .. more,
        ],
        scheme));

    private static Role RolesOf(ClaimsPrincipal principal) =>
        (Role.Any | Role.Firm).Each().Where(role => principal.IsInRole(role.ToString())).Aggregate(Role.None, (all, role) => all | role);

    private static FirmId? FirmOf(ClaimsPrincipal principal) =>
        principal.FindFirstValue(ProviderClaim) is { } provider ? new FirmId(provider)
        : principal.FindFirstValue(CarrierClaim) is { } carrier ? new FirmId(carrier, IsCarrier: true)
        : null;
}
