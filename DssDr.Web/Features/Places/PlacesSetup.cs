namespace DssDr.Web.Features.Places;

internal static class PlacesSetup
{
    public static IServiceCollection AddPlaces(this IServiceCollection services)
    {
        services.AddDataProtection();
        return services.AddSingleton<OutsideServers>().AddSingleton<RoadShapes>();
    }

    public static WebApplication MapPlaces(this WebApplication app) => app;
}
