using Microsoft.AspNetCore.Authorization;

namespace DssDr.Web.Features.Accounts;

/// <summary>The rule of a page or an endpoint: who may open it.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class AllowAttribute : AuthorizeAttribute
{
    public AllowAttribute(Role allowed)
    {
        Allowed = allowed;
        Roles = string.Join(',', allowed.Each());
    }

    public Role Allowed { get; }
}

/// <summary>
/// The rule of a service's method that changes something. The method enforces it with <see cref="Access.Demand"/>; a test holds
/// the two together, and fails for a page or an endpoint that reaches the database's writes past every such method.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ChangesAttribute(Role allowed) : Attribute
{
    public Role Allowed { get; } = allowed;
}

/// <summary>In place of <see cref="ChangesAttribute"/>, for the few changes that something other than a role permits.</summary>
/// <param name="guard">What permits the change: "the person's password".</param>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class GuardedByAttribute(string guard) : Attribute
{
    public string Guard { get; } = guard;
}

internal static class EndpointRules
{
    public static T Allow<T>(this T endpoint, Role roles)
        where T : IEndpointConventionBuilder => endpoint.RequireAuthorization(new AllowAttribute(roles));
}
