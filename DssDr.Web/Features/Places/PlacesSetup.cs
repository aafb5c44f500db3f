using DssDr.Web.Data.Places;

namespace DssDr.Web.Features.Places;

internal static class PlacesSetup
{
    public static IServiceCollection AddPlaces(this IServiceCollection services)
    {
        services.AddDataProtection();
        services.AddSingleton<OutsideServers>().AddSingleton<RoadShapes>().AddSingleton<FetchedRoadStore>().AddSingleton<Geocoding>();
        services.AddSingleton<RoadWork>().AddHostedService(provider => provider.GetRequiredService<RoadWork>());
        return services.AddScoped<RoadSettings>().AddScoped<ServerTrials>().AddScoped<PlaceDesk>();
    }

    public static WebApplication MapPlaces(this WebApplication app) => app;
}
