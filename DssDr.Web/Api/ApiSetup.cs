using System.Text.Json;
using System.Text.Json.Serialization;
using DssDr.Web.Api.Folder;
using DssDr.Web.Components;

namespace DssDr.Web.Api;

internal static class ApiSetup
{
    public const string Root = "/api/v1";

    public static IServiceCollection AddApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false));
        });

        // Without the exception, an answer could not name the field that failed to bind.
        services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
        services.AddOpenApi("v1", ApiDescription.Configure);
        services.AddOptions<FolderOptions>().BindConfiguration(FolderOptions.Section)
            .Validate(o => o.QuietSeconds is >= 1 and <= 3600, $"{FolderOptions.Section}:QuietSeconds must be between 1 and 3600.")
            .Validate(o => !o.IsOn || Directory.Exists(o.Path), $"{FolderOptions.Section}:Path names no folder. Create it first.")
            .ValidateOnStart();
        return services.AddSingleton<Idempotency>().AddScoped<WatchedFolder>().AddSingleton<ArrivingFiles>().AddHostedService<FolderWatcher>();
    }

    public static void MapApi(this WebApplication app)
    {
        app.UseWhen(http => http.Request.IsForApi(), api => api.UseMiddleware<Idempotency>());
        app.MapOpenApi().AllowAnonymous();
        var api = app.MapGroup(Root);
        api.MapGroup("").WithTags("Tables").MapTables();
        api.MapGroup("/rules").WithTags("Rules").MapRules();
        api.MapGroup("/solves").WithTags("Solves").MapSolves();
        api.MapGroup("/days").WithTags("Plans").MapDays();
        api.MapGroup("/days/{date}").WithTags("Agreements").MapAgreements();
        api.MapGroup("/days/{date}").WithTags("Plans").MapPostponing();
        api.MapGroup("/costs").WithTags("Costs").MapCosts();
    }
}
