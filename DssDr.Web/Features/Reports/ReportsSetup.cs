namespace DssDr.Web.Features.Reports;

internal static class ReportsSetup
{
    public static IServiceCollection AddReports(this IServiceCollection services) => services;

    public static WebApplication MapReports(this WebApplication app) => app;
}
