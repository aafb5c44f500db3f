using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Identity;

namespace DssDr.Web.Features.Accounts;

internal static class AccountsSetup
{
    /// <summary>What every changing service needs, without the web's sign-in.</summary>
    public static IServiceCollection AddAccess(this IServiceCollection services) => services.AddScoped<Access>().AddScoped<History>();

    public static IServiceCollection AddAccounts(this IServiceCollection services)
    {
        services.AddAccess().AddScoped<CircuitHandler, CircuitAccess>();
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddCookie(IdentityConstants.ApplicationScheme);
        return services.AddAuthorization().AddCascadingAuthenticationState();
    }

    public static void UseAccounts(this WebApplication app)
    {
        app.UseAuthentication();
        app.Use((context, next) =>
        {
            context.RequestServices.GetRequiredService<Access>().ActAs(Actor.From(context.User));
            return next(context);
        });
        app.UseAuthorization();
    }

    public static WebApplication MapAccounts(this WebApplication app) => app;
}
