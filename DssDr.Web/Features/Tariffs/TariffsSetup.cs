using DssDr.Web.Features.Tariffs.Pricing;

namespace DssDr.Web.Features.Tariffs;

internal static class TariffsSetup
{
    public static IServiceCollection AddTariffs(this IServiceCollection services) => services.AddScoped<Drafts>().AddScoped<Publishing>().AddScoped<Calculator>();

    public static WebApplication MapTariffs(this WebApplication app) => app;
}
