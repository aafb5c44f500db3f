using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts.Keys;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Accounts;

internal static class AccountsSetup
{
    private const string CookieOrKey = "CookieOrKey";

    /// <summary>What every changing service needs, without the web's sign-in.</summary>
    public static IServiceCollection AddAccess(this IServiceCollection services) => services.AddScoped<Access>().AddScoped<History>();

    /// <summary>Accounts and their passwords, without the web's sign-in.</summary>
    public static IServiceCollection AddAccountStore(this IServiceCollection services)
    {
        services.AddOptions<GuardOptions>().BindConfiguration(GuardOptions.Section)
            .Validate(o => o.WrongPasswordsBeforeLockOut is >= 1 and <= 100, $"{GuardOptions.Section}:WrongPasswordsBeforeLockOut must be between 1 and 100.")
            .Validate(o => o.LockOutMinutes is >= 1 and <= 1440, $"{GuardOptions.Section}:LockOutMinutes must be between 1 and 1440.")
            .Validate(o => o.AttemptsPerMinute >= 1 && o.ApiRequestsPerMinute >= 1, $"{GuardOptions.Section}:AttemptsPerMinute and ApiRequestsPerMinute must be at least 1.")
            .Validate(o => o.SessionHours is >= 1 and <= GuardOptions.MostSessionHours, $"{GuardOptions.Section}:SessionHours must be between 1 and {GuardOptions.MostSessionHours}.")
            .ValidateOnStart();
        services.AddIdentityCore<Person>().AddUserStore<UserOnlyStore<Person, AppDbContext>>();
        services.AddOptions<IdentityOptions>().Configure<IOptions<GuardOptions>>((identity, guards) =>
        {
            identity.User.AllowedUserNameCharacters = "";
            identity.Lockout.MaxFailedAccessAttempts = guards.Value.WrongPasswordsBeforeLockOut;
            identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(guards.Value.LockOutMinutes);
            identity.Password = new PasswordOptions
            {
                RequiredLength = AccountRules.ShortestPassword,
                RequiredUniqueChars = AccountRules.FewestDifferentCharacters,
                RequireDigit = false,
                RequireLowercase = false,
                RequireUppercase = false,
                RequireNonAlphanumeric = false,
            };
        });
        return services.AddSingleton<AccountStore>();
    }

    public static IServiceCollection AddAccounts(this IServiceCollection services)
    {
        services.AddAccess().AddAccountStore().AddScoped<CircuitHandler, CircuitAccess>().AddScoped<People>().AddScoped<ApiKeys>().AddScoped<HistorySearch>();
        services.AddScoped<LanguageChoice>();
        services.AddSingleton<Sessions>().AddSingleton<SignIns>().AddSingleton<CookieSession>().AddSingleton<FirstStart>();
        services.AddKeyedSingleton<TextWriter>(nameof(FirstStartNotice), Console.Error).AddHostedService<FirstStartNotice>();
        services.AddCookies();
        services.AddCompanySignIn();
        services.AddRateLimiter(_ => { }).AddOptions<RateLimiterOptions>().Configure<IOptions<GuardOptions>>((limiter, guards) => RateLimits.Configure(limiter, guards.Value));

        // The API takes keys alone and pages take cookies alone, so no other site can make a browser call the API.
        services.AddAuthentication(CookieOrKey)
            .AddPolicyScheme(CookieOrKey, null, policy => policy.ForwardDefaultSelector = http => http.Request.IsForApi() ? ApiKeyHandler.Name : IdentityConstants.ApplicationScheme)
            .AddScheme<AuthenticationSchemeOptions, ApiKeyHandler>(ApiKeyHandler.Name, null)
            .AddCookie(IdentityConstants.ApplicationScheme);
        services.AddAuthorizationBuilder().AddFallbackPolicy("AnyRole", policy => policy.RequireRole(RoleNames.All.Select(role => role.ToString())));
        return services.AddCascadingAuthenticationState();
    }

    public static void UseAccounts(this WebApplication app)
    {
        app.UseAuthentication();

        // Once more, now that the person and their choice are known.
        app.UseRequestLocalization();
        app.UseRateLimiter();
        app.Use((context, next) =>
        {
            context.RequestServices.GetRequiredService<Access>().ActAs(Actor.From(context.User));
            return next(context);
        });
        app.UseAuthorization();
    }

    public static void MapAccounts(this WebApplication app) => app.MapCompanySignIn();

    private static void AddCookies(this IServiceCollection services)
    {
        services.AddAntiforgery(antiforgery => (antiforgery.Cookie.Name, antiforgery.Cookie.SecurePolicy) = ("dssdr.form", CookieSecurePolicy.SameAsRequest));
        services.AddOptions<CookieAuthenticationOptions>(IdentityConstants.ApplicationScheme).Configure<IOptions<GuardOptions>>((cookie, guards) =>
        {
            (cookie.Cookie.Name, cookie.Cookie.SameSite, cookie.Cookie.SecurePolicy) = ("dssdr.session", SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
            cookie.ExpireTimeSpan = TimeSpan.FromHours(guards.Value.SessionHours);
            cookie.EventsType = typeof(CookieSession);
        });

        services.AddSingleton<SealingKeys>().AddDataProtection().SetApplicationName("DssDr");
        services.AddOptions<KeyManagementOptions>().Configure<SealingKeys>((management, keys) => management.XmlRepository = keys);
    }
}
