namespace DssDr.Web.Features.Scenarios;

internal static class ScenariosSetup
{
    public static IServiceCollection AddScenarios(this IServiceCollection services) => services;

    public static WebApplication MapScenarios(this WebApplication app) => app;
}
