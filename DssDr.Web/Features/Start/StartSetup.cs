namespace DssDr.Web.Features.Start;

internal static class StartSetup
{
    public static IServiceCollection AddStart(this IServiceCollection services) =>
        services.AddScoped<StartDesk>().AddScoped<AssumptionList>();
}
