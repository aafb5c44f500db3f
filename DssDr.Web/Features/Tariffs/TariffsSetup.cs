namespace DssDr.Web.Features.Tariffs;

internal static class TariffsSetup
{
    public static IServiceCollection AddTariffs(this IServiceCollection services) => services;

    public static WebApplication MapTariffs(this WebApplication app) => app;
}
