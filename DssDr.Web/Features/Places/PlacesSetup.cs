using DssDr.Web.Data.Places;

namespace DssDr.Web.Features.Places;

internal static class PlacesSetup
{
    public static IServiceCollection AddPlaces(this IServiceCollection services)
    {
        services.AddDataProtection();
        services.AddOptions<PlacesOptions>().BindConfiguration(PlacesOptions.Section)
            .Validate(
                o => string.IsNullOrEmpty(o.PostalCodesUrl) || o.PostalCodes is not null,
                $"{PlacesOptions.Section}:PostalCodesUrl takes an address that starts with http:// or https://, or nothing.")
            .ValidateOnStart();
        services.AddSingleton<OutsideServers>().AddSingleton<RoadShapes>().AddSingleton<FetchedRoadStore>().AddSingleton<Geocoding>();
        services.AddSingleton<RoadWork>().AddHostedService(provider => provider.GetRequiredService<RoadWork>());
        return services.AddScoped<RoadSettings>().AddScoped<ServerTrials>().AddScoped<PlaceDesk>();
    }

    public static WebApplication MapPlaces(this WebApplication app) => app;
}
