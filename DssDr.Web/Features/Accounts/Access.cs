using DssDr.Domain;

namespace DssDr.Web.Features.Accounts;

/// <summary>Who is acting in this request, live connection or piece of background work.</summary>
internal sealed class Access
{
    private volatile Actor? _current;

    /// <summary>Null for nobody.</summary>
    public Actor? Current => _current;

    /// <summary>Whether the actor holds at least one of the roles.</summary>
    public bool Has(Role roles) => Current is { } actor && (actor.Roles & roles) != Role.None;

    /// <summary>The first statement of every method marked <see cref="ChangesAttribute"/>.</summary>
    /// <exception cref="AccessDeniedException">The actor holds none of the roles.</exception>
    public Actor Demand(Role roles) => Current switch
    {
        null => throw new AccessDeniedException(T("You are not signed in. Nothing was changed.")),
        var actor when (actor.Roles & roles) != Role.None => actor,
        _ => throw new AccessDeniedException(T($"This needs the role {roles.AnyOf()}. Nothing was changed.")),
    };

    public void ActAs(Actor? actor) => _current = actor;
}

internal sealed class AccessDeniedException(string message) : RefusalException(message);

internal static class BackgroundAccess
{
    /// <summary>A scope whose services act for <paramref name="actor"/>, for work that outlives or has no request.</summary>
    public static AsyncServiceScope ActAs(this IServiceScopeFactory scopes, Actor? actor)
    {
        var scope = scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<Access>().ActAs(actor);
        return scope;
    }
}
