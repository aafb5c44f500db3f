using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace DssDr.Web.Features.Accounts;

/// <summary>OpenID Connect's code flow with PKCE. The scheme exists only where the settings name a provider.</summary>
internal static partial class CompanySignInSetup
{
    private const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;
    private const string Section = CompanySignInOptions.Section;

    public static void AddCompanySignIn(this IServiceCollection services)
    {
        services.AddOptions<CompanySignInOptions>().BindConfiguration(Section)
            .Validate(o => !o.IsOn || (Uri.TryCreate(o.Authority, UriKind.Absolute, out var url) && (url.Scheme == "https" || (url.Scheme == "http" && url.IsLoopback))), $"{Section}:Authority must be an https address.")
            .Validate(o => !o.IsOn || !string.IsNullOrWhiteSpace(o.ClientId), $"{Section}:ClientId is missing.")
            .Validate(o => !o.IsOn || o.Roles.Values.Any(groups => groups.Length > 0), $"{Section}:Roles must give at least one role a list of groups.")
            .Validate(o => o.Roles.Keys.All(name => RoleNames.All.Any(role => name.Equals(role.ToString(),
                StringComparison.OrdinalIgnoreCase))), $"{Section}:Roles takes only {Role.Any.Words().English}.")
            .ValidateOnStart();
        services.AddSingleton<CompanySignIn>().AddTransient<OpenIdConnectHandler>().AddSingleton<IPostConfigureOptions<OpenIdConnectOptions>, OpenIdConnectPostConfigureOptions>();
        services.AddOptions<OpenIdConnectOptions>(Scheme).Configure<IOptions<CompanySignInOptions>>((oidc, company) => Configure(oidc, company.Value));
        services.AddOptions<AuthenticationOptions>().Configure<IOptions<CompanySignInOptions>>((authentication, company) =>
        {
            if (company.Value.IsOn)
            {
                authentication.AddScheme<OpenIdConnectHandler>(Scheme, null);
            }
        });
    }

    public static void MapCompanySignIn(this IEndpointRouteBuilder routes) => routes.MapGet("/sign-in/company", ChallengeAsync).AllowAnonymous();

    private static async Task ChallengeAsync(HttpContext http, IOptions<CompanySignInOptions> company, string? returnUrl)
    {
        if (!company.Value.IsOn)
        {
            http.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        try
        {
            await http.ChallengeAsync(Scheme, new AuthenticationProperties { RedirectUri = CookieSession.LocalAddress(http.Request, returnUrl) });
        }
        catch (Exception fault) when (fault is InvalidOperationException or HttpRequestException or OpenIdConnectProtocolException
            or TaskCanceledException)
        {
            Fail(http, fault, wasPushing: true);
        }
    }

    private static void Configure(OpenIdConnectOptions oidc, CompanySignInOptions company)
    {
        (oidc.Authority, oidc.ClientId, oidc.ClientSecret) = (company.Authority, company.ClientId, company.ClientSecret);
        oidc.RequireHttpsMetadata = !new Uri(company.Authority!).IsLoopback;
        oidc.SignInScheme = IdentityConstants.ApplicationScheme;
        (oidc.ResponseType, oidc.ResponseMode) = (OpenIdConnectResponseType.Code, OpenIdConnectResponseMode.Query);
        oidc.RemoteSignOutPath = PathString.Empty;
        oidc.MapInboundClaims = false;
        oidc.Scope.Clear();
        Array.ForEach(company.Scopes.Split(' ', StringSplitOptions.RemoveEmptyEntries), oidc.Scope.Add);
        foreach (var cookie in new[] { oidc.NonceCookie, oidc.CorrelationCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        oidc.Events.OnTicketReceived = AdmitAsync;
        oidc.Events.OnRemoteFailure = context =>
        {
            Fail(context.HttpContext, context.Failure);
            context.HandleResponse();
            return Task.CompletedTask;
        };
    }

    private static async Task AdmitAsync(TicketReceivedContext context)
    {
        var http = context.HttpContext;
        context.HandleResponse();
        var admission = context.Principal?.FindFirst("sub") is { } subject
            ? await http.RequestServices.GetRequiredService<CompanySignIn>().AdmitAsync(subject.Issuer, context.Principal)
            : new Admission(null);
        if (admission.Person is null)
        {
            TurnAway(http, admission.Refusal);
            return;
        }

        var notice = $"{http.Request.PathBase}/sign-in{QueryString.Create("lost", $"{admission.Lost:D}").Add("returnUrl", context.ReturnUri ?? "")}";
        await CookieSession.BeginAsync(http, admission.Person, admission.Lost == Role.None ? context.ReturnUri : notice);
    }

    /// <summary>Providers word a wrong secret differently. A refused pushed request is always about the app, as nobody has signed in yet.</summary>
    private static void Fail(HttpContext http, Exception? fault, bool wasPushing = false)
    {
        var isClient = fault is OpenIdConnectProtocolException && (wasPushing || fault.Data["error"] is "invalid_client" or "unauthorized_client");
        var advice = isClient ? $" Check {Section}:ClientId and ClientSecret, and the redirect address registered at the provider." : "";
        LogFailure(http.RequestServices.GetRequiredService<ILogger<CompanySignIn>>(), fault?.Message + advice);
        TurnAway(http, isClient ? CompanyRefusal.Client : CompanyRefusal.Failed);
    }

    private static void TurnAway(HttpContext http, CompanyRefusal refusal) =>
        http.Response.Redirect($"{http.Request.PathBase}/sign-in?company={refusal.ToString().ToLowerInvariant()}");

    [LoggerMessage(LogLevel.Warning, "A sign-in through OpenID Connect failed: {Reason}")]
    private static partial void LogFailure(ILogger log, string? reason);
}
