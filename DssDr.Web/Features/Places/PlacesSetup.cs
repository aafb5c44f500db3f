namespace DssDr.Web.Features.Places;

internal static class PlacesSetup
{
    public static IServiceCollection AddPlaces(this IServiceCollection services) => services;

    public static WebApplication MapPlaces(this WebApplication app) => app;
}
