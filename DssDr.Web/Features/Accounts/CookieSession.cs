using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;

namespace DssDr.Web.Features.Accounts;

/// <summary>Checks the sign-in cookie against its account at each request, and sends those without one to the sign-in page.</summary>
internal sealed class CookieSession(Sessions sessions) : CookieAuthenticationEvents
{
    /// <summary><paramref name="wanted"/> if it is an address of this app, else the start page.</summary>
    public static string LocalAddress(HttpRequest request, string? wanted)
    {
        var home = $"{request.PathBase}/";
        return RedirectHttpResult.IsLocalUrl(wanted) && wanted.All(c => c is > ' ' and < '\x7f')
            && Uri.TryCreate(new Uri("http://localhost"), wanted, out var resolved) && resolved.AbsolutePath.StartsWith(home, StringComparison.OrdinalIgnoreCase)
            ? wanted
            : home;
    }

    public static async Task BeginAsync(HttpContext http, Person person, string? returnUrl)
    {
        await http.SignInAsync(IdentityConstants.ApplicationScheme, person.ToPrincipal());
        http.Response.Redirect(LocalAddress(http.Request, returnUrl));
    }

    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        if (await sessions.RenewAsync(context.Principal!) is { } renewed)
        {
            context.ReplacePrincipal(renewed);
            return;
        }

        context.RejectPrincipal();
    }

    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context) => TurnAway(context.HttpContext, "sign-in", StatusCodes.Status401Unauthorized);

    /// <summary>Only someone who must choose a new password is signed in without a role.</summary>
    public override Task RedirectToAccessDenied(RedirectContext<CookieAuthenticationOptions> context) =>
        TurnAway(context.HttpContext, Actor.From(context.HttpContext.User)?.Roles == Role.None ? "password" : null, StatusCodes.Status403Forbidden);

    private static Task TurnAway(HttpContext http, string? page, int status)
    {
        var request = http.Request;
        if (page is null || !HttpMethods.IsGet(request.Method) || request.Path.StartsWithSegments("/_blazor"))
        {
            http.Response.StatusCode = status;
        }
        else
        {
            http.Response.Redirect($"{request.PathBase}/{page}{(request.Path.Value is null or "" or "/" ? QueryString.Empty : QueryString.Create("returnUrl", request.GetEncodedPathAndQuery()))}");
        }

        return Task.CompletedTask;
    }
}
