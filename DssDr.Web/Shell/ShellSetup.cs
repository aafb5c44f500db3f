using DssDr.Web.Api;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Solving;
using DssDr.Web.Operations;
using DssDr.Web.Translations;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Localization;
using MudBlazor;
using MudBlazor.Services;

namespace DssDr.Web.Shell;

internal static class ShellSetup
{
    public static IServiceCollection AddShell(this IServiceCollection services)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddScoped<ReaderClock>();
        services.AddSingleton<IStringLocalizerFactory>(Catalogue.Installed).AddLocalization();
        services.AddRequestLocalization(Locale.Configure).AddTransient<MudLocalizer, MudWords>();
        Catalogue.Installed.Use();

        // The names of all chosen files come in one message, and one beyond the limit drops the connection. The usual 32 KB hold 170.
        services.AddRazorComponents().AddInteractiveServerComponents().AddHubOptions(hub => hub.MaximumReceiveMessageSize = 1 << 20);
        services.AddMudServices(mud =>
        {
            mud.SnackbarConfiguration.PositionClass = Defaults.Classes.Position.BottomCenter;
            mud.SnackbarConfiguration.ShowTransitionDuration = 150;
            mud.SnackbarConfiguration.HideTransitionDuration = 150;
        });
        return services;
    }

    /// <summary>Call it after whatever sets the path prefix, the scheme or the caller's address.</summary>
    public static void MapShell(this WebApplication app)
    {
        app.UseHsts();
        app.UseMiddleware<BrowserGuards>();
        app.UseRequestLocalization();
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            ExceptionHandler = ExplainFaultAsync,
            AllowStatusCode404Response = true,
            SuppressDiagnosticsCallback = context => context.Exception is AccessDeniedException or BadHttpRequestException or SolveQueueFullException,
        });
        app.UseMiddleware<StorageFaultResponses>();
        app.UseStatusCodePages(context => ExplainStatusAsync(context.HttpContext));
        app.UseRouting();
        app.UseAccounts();
        app.UseAntiforgery();
        app.MapHealthChecks("/health").AllowAnonymous();
        app.MapStaticAssets().AllowAnonymous().ShortCircuit();
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
    }

    private static Task ExplainFaultAsync(HttpContext http)
    {
        var fault = http.Features.GetRequiredFeature<IExceptionHandlerFeature>().Error;
        return http.Request.IsForApi() ? ApiProblems.Of(fault).ExecuteAsync(http) : ShowAsync(http, () => Problem.Of(fault));
    }

    private static Task ExplainStatusAsync(HttpContext http) =>
        http.Request.IsForApi() ? ApiProblems.Of(http).ExecuteAsync(http) : ShowAsync(http, () => Problem.Of(http.Response.StatusCode));

    /// <summary>The person's own language was set further in, and is gone again when a failure has come back to here.</summary>
    private static async Task ShowAsync(HttpContext http, Func<Problem> problem)
    {
        Locale.Use(Locale.Of(http.Request));
        await ProblemDocument.WriteAsync(http, problem());
    }
}
